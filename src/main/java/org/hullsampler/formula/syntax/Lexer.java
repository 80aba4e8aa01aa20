package org.hullsampler.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullsampler.formula.syntax.Token.Kind;
import org.hullsampler.refusal.Refusal;

/** Cuts a formula into tokens, reading symbols pasted from papers and other languages as their plain forms. */
public final class Lexer {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\u200B\\uFEFF]++");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+−]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_.₀-₉]*+");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|[<>=!]=|<>|&&|\\|\\||[-+*/^(),<>=!&|√−–—×·⋅∗÷⁄≤≥≠ˆ]");
    private static final Pattern SUPERSCRIPT = Pattern.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]++");
    private static final Pattern MODULE = Pattern.compile("(?i)^(?:np|numpy|math|scipy\\.special|special)\\.");
    private static final String PASTED = "−–—×·⋅∗÷⁄ˆ";
    private static final String TYPED = "---****//^";
    private static final Map<String, String> SYNONYMS =
            Map.of("**", "^", "&", "&&", "|", "||", "<>", "!=", "≠", "!=", "≤", "<=", "≥", ">=");

    private final String text;
    private final Matcher matcher;
    private final List<Token> tokens = new ArrayList<>();
    private int position;

    private Lexer(String text) {
        this.text = text;
        this.matcher = SPACE.matcher(text);
    }

    public static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.position < text.length()) {
            lexer.readOne();
        }
        lexer.add(Kind.END, "");
        return lexer.tokens;
    }

    private void readOne() {
        if (sees(SYMBOL)) {
            int pasted = PASTED.indexOf(matcher.group());
            add(
                    Kind.SYMBOL,
                    pasted >= 0
                            ? TYPED.substring(pasted, pasted + 1)
                            : SYNONYMS.getOrDefault(matcher.group(), matcher.group()));
        } else if (sees(NUMBER)) {
            add(Kind.NUMBER, matcher.group().replace('−', '-'));
        } else if (sees(NAME)) {
            add(Kind.NAME, MODULE.matcher(Names.plain(matcher.group())).replaceFirst(""));
        } else if (sees(SUPERSCRIPT)) {
            add(Kind.SYMBOL, "^");
            add(Kind.NUMBER, Names.plain(matcher.group()).replace('−', '-'));
        } else if (text.charAt(position) == '∞') {
            add(Kind.NAME, "Inf");
            position++;
            return;
        } else if (!sees(SPACE)) {
            String character = Character.toString(text.codePointAt(position));
            String hint = "[]{}".contains(character) ? " Use round brackets." : "";
            throw Token.fault(position, "the character " + Refusal.quote(character) + " has no meaning here." + hint);
        }
        position = matcher.end();
    }

    private boolean sees(Pattern pattern) {
        return matcher.usePattern(pattern).region(position, text.length()).lookingAt();
    }

    private void add(Kind kind, String word) {
        tokens.add(new Token(kind, word, position));
    }
}

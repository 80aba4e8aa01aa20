package org.hullsampler.formula.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullsampler.formula.syntax.Token.Kind;
import org.hullsampler.refusal.Refusal;

/** Cuts a formula into tokens, reading symbols pasted from papers and other languages as their plain forms. */
final class Lexer {
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    /** A space, a comment, or the mark with which Python or MATLAB continues a line. */
    private static final Pattern IGNORED =
            Pattern.compile("[\\h\\u200B\\uFEFF]++|#\\V*+|(?:\\\\|\\.\\.\\.)\\h*+\\R|(?s:/\\*.*?\\*/|\"\"\".*?\"\"\")");

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+−]?\\d++)?");
    /** Unicode counts ˆ, the caret of a formula copied from a PDF file, as a letter. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_.₀-₉&&[^ˆ]]*+");

    private static final Pattern RAISED_LETTER = Pattern.compile("[ʰ-ʸˠ-ˤᴬ-ᵡᶛ-ᶿⁱⁿ]");
    private static final Pattern PI_AS_FACTOR = Pattern.compile("π\\p{L}|\\p{L}π");
    private static final String JULIA_TYPE = "(?:Float64|Float32|AbstractFloat|Real|Number)\\b";
    /** What is passed over around a name: a namespace of C++ or R before it, or a type of Julia after it. */
    private static final Pattern QUALIFIER =
            Pattern.compile("[A-Za-z][\\w.]*+:::?+(?!" + JULIA_TYPE + ")(?=\\p{L})|::" + JULIA_TYPE);
    /** A line of Python that leaves every name its usual meaning. */
    private static final Pattern IMPORT = Pattern.compile("import\\h++[\\w.]++(?:\\h++as\\h++\\w++)?+(?=\\h*+[#\\v])"
            + "|from\\h++(?:math|numpy|scipy(?:\\.special|\\.stats)?+)\\h++import\\h++(?!\\V*?\\bas\\b)[\\w,*\\h]++");
    /** The dot that makes an operator or a call act on each element, as all do here. */
    private static final Pattern ELEMENTWISE = Pattern.compile("\\.(?=[-+*/^(<>&|]|[=!]=)");

    private static final Pattern SYMBOL =
            Pattern.compile("\\*\\*|[=!]==|[-+*/<>=!~:]=|<>|[-=]>|&&|\\|\\||//|%(?:/|\\*|in)?%"
                    + "|[-+*/^%()\\[\\]{},;:?<>=!~&|@\\\\√−–—×·⋅∗÷⁄≤≥≠ˆ∧∨¬←→↦]");
    private static final Pattern SUPERSCRIPT = Pattern.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]++");
    /** Only {@code pi} and {@code e} keep these paths, which tell them from a variable of the same name. */
    private static final Pattern MODULE =
            Pattern.compile("(?i)^(?:np|numpy|math|scipy\\.special|special)\\.(?!(?:pi|e)?$)");

    private static final String PASTED = "−–—×·⋅∗÷⁄ˆ¬←";
    private static final String TYPED = "---****//^!=";
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("**", "^"),
            Map.entry("&", "&&"),
            Map.entry("∧", "&&"),
            Map.entry("|", "||"),
            Map.entry("∨", "||"),
            Map.entry("===", "=="),
            Map.entry("!==", "!="),
            Map.entry("<>", "!="),
            Map.entry("~=", "!="),
            Map.entry("≠", "!="),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry(":=", "="),
            Map.entry("=>", "->"),
            Map.entry("→", "->"),
            Map.entry("↦", "->"));

    private final String text;
    private final Vocabulary vocabulary;
    private final Matcher matcher;
    private final List<Token> tokens = new ArrayList<>();
    private final BitSet lineStarts = new BitSet();
    private int position;

    private Lexer(String text, Vocabulary vocabulary) {
        this.text = text;
        this.vocabulary = vocabulary;
        this.matcher = IGNORED.matcher(text);
    }

    static Tokens read(String text, Vocabulary vocabulary, int maxNesting) {
        Lexer lexer = new Lexer(text, vocabulary);
        while (lexer.position < text.length()) {
            lexer.position = lexer.readOne();
        }
        lexer.add(Kind.END, "");
        return new Tokens(text, lexer.tokens, lexer.lineStarts, vocabulary, maxNesting);
    }

    /** Returns where the next token may start. */
    private int readOne() {
        if (sees(LINE_BREAK)) {
            lineStarts.set(tokens.size());
        } else if (sees(IGNORED) || sees(ELEMENTWISE) || sees(QUALIFIER) || (tokens.isEmpty() && sees(IMPORT))) {
            return matcher.end();
        } else if (text.startsWith("/*", position)) {
            throw Token.fault(position, "'/*' opens a comment that is never closed.");
        } else if (sees(SYMBOL)) {
            add(Kind.SYMBOL, plainSymbol(matcher.group()));
        } else if (sees(NUMBER)) {
            add(Kind.NUMBER, matcher.group().replace('−', '-'));
        } else if (sees(NAME)) {
            return readName(matcher.end());
        } else if (sees(SUPERSCRIPT)) {
            add(Kind.SYMBOL, "^");
            add(Kind.NUMBER, Names.plain(matcher.group()).replace('−', '-'));
        } else if (text.charAt(position) == '∞') {
            add(Kind.NAME, "Inf");
            return position + 1;
        } else {
            throw Mistakes.strayCharacter(text, position);
        }
        return matcher.end();
    }

    /** A name may end with a dot, as in R, but the dot of {@code x.^2} belongs to the operator. */
    private int readName(int end) {
        String name = Names.plain(text.substring(position, end));
        if (matcher.usePattern(ELEMENTWISE).region(end - 1, text.length()).lookingAt() && !vocabulary.isValue(name)) {
            name = name.substring(0, name.length() - 1);
        }
        requireOneName(text.substring(position, end), vocabulary.isValue(name));
        add(Kind.NAME, MODULE.matcher(name).replaceFirst(""));
        return end;
    }

    /** A power such as eˣ, or a product such as πx, would pass for a new name, and so for the variable. */
    private void requireOneName(String typed, boolean hasValue) {
        Matcher raised = RAISED_LETTER.matcher(typed);
        if (raised.find() && (raised.start() == 0 || !hasValue)) {
            throw Token.fault(
                    position + raised.start(), "raised letters are not read. Write a power with ^, as in e^(a*x).");
        }
        if (!hasValue && PI_AS_FACTOR.matcher(typed).find()) {
            throw Token.fault(
                    position, Refusal.quote(typed) + " would be one name. Write a product with *, as in π*x.");
        }
    }

    private static String plainSymbol(String symbol) {
        int pasted = PASTED.indexOf(symbol);
        return pasted >= 0 ? TYPED.substring(pasted, pasted + 1) : SYNONYMS.getOrDefault(symbol, symbol);
    }

    private boolean sees(Pattern pattern) {
        return matcher.usePattern(pattern).region(position, text.length()).lookingAt();
    }

    private void add(Kind kind, String word) {
        tokens.add(new Token(kind, word, position));
    }
}

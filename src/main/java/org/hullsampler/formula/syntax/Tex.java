package org.hullsampler.formula.syntax;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the common part of TeX in plain notation, for a refusal to show. Products stay implied. */
final class Tex {
    /** A command, a braced script, or dollar signs around the whole. */
    static final Pattern MARK = Pattern.compile("\\\\[A-Za-z]|[_^]\\{|^\\s*+\\$");

    private static final Pattern LAYOUT =
            Pattern.compile("\\$|\\\\(?:left|right|[bB]igg?[lr]?|displaystyle|quad)(?![A-Za-z])|\\\\[,;! ]");
    private static final Pattern UPRIGHT = Pattern.compile("\\\\(?:mathrm|operatorname|text)\\{(\\w++)\\}");
    private static final Pattern SUBSCRIPT = Pattern.compile("_\\{(\\w++)\\}");
    private static final Pattern BARS = Pattern.compile("\\|([^|]++)\\|");
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]++)");
    private static final Pattern ATOM = Pattern.compile("[\\w.]++");
    /** Forms that plain notation would read otherwise: in TeX, x^23 is 3 times the square of x. */
    private static final Pattern MISLEADING =
            Pattern.compile("\\^\\s*+[-\\w][\\w.]|_\\{|\\\\log_|\\d\\s*+\\\\[dt]?frac|\\\\sqrt\\s*+\\[");

    private static final Map<String, String> COMMANDS = Map.of(
            "cdot", "*", "times", "*", "le", "<=", "leq", "<=", "ge", ">=", "geq", ">=", "infty", " Inf ", "Gamma",
            " gamma");

    private final String text;
    private final Vocabulary vocabulary;
    private int position;
    private boolean understood = true;

    private Tex(String text, Vocabulary vocabulary) {
        this.text = text;
        this.vocabulary = vocabulary;
    }

    /** Empty if any part is not understood. */
    static Optional<String> plain(String tex, Vocabulary vocabulary) {
        String text = LAYOUT.matcher(tex).replaceAll(" ").replace("\\{", "(").replace("\\}", ")");
        text = SUBSCRIPT.matcher(UPRIGHT.matcher(text).replaceAll(" $1")).replaceAll("_$1 ");
        if (MISLEADING.matcher(text).find()
                || text.chars().filter(c -> c == '|').count() > 2) {
            return Optional.empty();
        }
        Tex reader = new Tex(
                BARS.matcher(text).replaceAll(" abs($1)").replace('[', '(').replace(']', ')'), vocabulary);
        String plain = reader.sequence();
        return reader.understood && reader.position == reader.text.length()
                ? Optional.of(plain.replaceAll("\\s++", " ")
                        .replaceAll("(?<=[(/^*]) | (?=[()/^*_!])|(?<=\\S[-+]) |(?<=\\S) (?=[-+]\\S)", ""))
                : Optional.empty();
    }

    private String sequence() {
        StringBuilder plain = new StringBuilder();
        while (position < text.length() && text.charAt(position) != '}') {
            Matcher command = COMMAND.matcher(text).region(position, text.length());
            if (command.lookingAt()) {
                position = command.end();
                plain.append(command(command.group(1)));
            } else if (text.charAt(position) == '{') {
                plain.append('(').append(group()).append(')');
            } else {
                plain.append(text.charAt(position++));
            }
        }
        return plain.toString().strip();
    }

    private String command(String name) {
        if (name.matches("[dt]?frac")) {
            return "(" + operand(group()) + "/" + operand(group()) + ")";
        } else if (name.equals("sqrt")) {
            return " sqrt(" + group() + ")";
        } else if (COMMANDS.containsKey(name)) {
            return COMMANDS.get(name);
        }
        // \beta(1 - x) is a product, though beta is also a function.
        boolean isLetter = Names.isGreek(name);
        understood &= isLetter || (vocabulary.isFunction(name) && !name.matches("sum|prod"));
        return " " + name + (isLetter && text.substring(position).stripLeading().startsWith("(") ? "*" : " ");
    }

    private String group() {
        while (text.startsWith(" ", position)) {
            position++;
        }
        if (!text.startsWith("{", position)) {
            understood = false;
            return "";
        }
        position++;
        String inner = sequence();
        position++;
        return inner;
    }

    private static String operand(String plain) {
        return ATOM.matcher(plain).matches() ? plain : "(" + plain + ")";
    }
}

package org.hullsampler.formula.syntax;

import java.util.Map;
import org.hullsampler.formula.syntax.Token.Kind;
import org.hullsampler.refusal.Refusal;

/** What is said of text that does not parse. Where it could mean two things, the advice gives both. */
final class Mistakes {
    private static final String ARRAYS = " Give arrays under \"parameters\" or \"data\", and use their names.";
    private static final String CASES = "ifelse(test, yes, no)";
    private static final String COMMENTS = " A comment starts with #.";
    private static final String METHODS =
            " A result has no methods: write sum(term), not (term).sum(), and norm.pdf(x, 0, 1), not norm(0, 1).pdf(x).";
    private static final String RANGE = " The range of the variable goes under \"bounds\".";
    private static final String BARS = " Write |x| as abs(x).";
    private static final Map<String, String> OUT_OF_PLACE = Map.ofEntries(
            Map.entry(",", " Write decimals with a point, as in 0.5, and no commas between thousands." + RANGE),
            Map.entry(
                    "=",
                    " Test equality with ==. A definition has one name on its left, and comes first: z = x/2; exp(-z)."),
            Map.entry(":", " Write the range 1:n as seq(1, n). An array cannot be sliced."),
            Map.entry("//", " For a quotient rounded down, write floor(a/b)." + COMMENTS),
            Map.entry("%/%", " Write floor(a/b)."),
            Map.entry("%", COMMENTS),
            Map.entry("%*%", " There are no matrices; write the product of two arrays as sum(a*b)."),
            Map.entry("@", " There are no matrices; write the product of two arrays as sum(a*b)."),
            Map.entry("%in%", " Write each case, as in k == 1 || k == 5."),
            Map.entry(
                    "~",
                    " Write y ~ normal(mu, s) as its term of the logDensity: sum(dnorm(y, mu, s, log = TRUE))."
                            + " dnorm takes a standard deviation, not a variance or a precision."),
            Map.entry("->", " A function head stands at the start, and a definition has its name on the left."));

    private Mistakes() {}

    static Refusal strayCharacter(String text, int position) {
        String character = Character.toString(text.codePointAt(position));
        String hint = switch (character) {
            case "$" -> " Name a column of \"data\" alone: y, not frame$y.";
            case "`" -> " A name has only letters, digits, _ and dots, so rename a column that has other characters.";
            case "'", "\"" ->
                " A formula has no text, derivatives or transposes. Name a column of \"data\" alone: y, not frame['y'].";
            case "∑", "∏" -> " Write sum(term) or prod(term), over arrays or over seq(1, n).";
            case "∫" -> " Integrals are lacking; one that only normalizes the density can be left out.";
            case "." -> text.startsWith("...", position) ? " Name each argument of the function." : METHODS;
            case "∝" -> " Give the right-hand side alone; it need not be normalized.";
            default -> "";
        };
        return Token.fault(position, "the character " + Refusal.quote(character) + " has no meaning here." + hint);
    }

    /** The next token stands where an operand should. */
    static Refusal missingOperand(Tokens tokens) {
        Token found = tokens.peek();
        String hint = "";
        if (found.is("[") || found.is("{")) {
            hint = " Group with round brackets; [0] and [1] are parameters, as in ROOT." + ARRAYS;
        } else if (found.is("=") && tokens.peek(-1).kind() == Kind.END) {
            hint = " Leave out a spreadsheet's =, and mind that its -x^2 is (-x)^2, and its LOG is log10.";
        } else if (found.is("||")) {
            hint = BARS;
        } else if (found.is("%") || found.is("//")) {
            hint = COMMENTS;
        } else if (tokens.peek(-1).is("%")) {
            hint = " % is a remainder; write 5% as 0.05.";
        }
        return found.fault("expected a number, a name or '(', but found " + found.described() + "." + hint);
    }

    /** The next token follows a whole operand, and is not what is wanted there. */
    static Refusal unexpected(Tokens tokens, String wanted) {
        Token found = tokens.peek();
        String hint = found.startsOperand() ? adjacentOperands(tokens) : OUT_OF_PLACE.getOrDefault(found.text(), "");
        return found.fault("expected " + wanted + ", but found " + found.described() + "." + hint);
    }

    private static String adjacentOperands(Tokens tokens) {
        Token before = tokens.peek(-1);
        Token found = tokens.peek();
        if (found.text().matches("for|where|when|with|on|in")) {
            return RANGE + " Definitions come first: z = x/2; exp(-z).";
        } else if (before.isWord("import") || before.isWord("from")) {
            return " Only plain imports from math, numpy and scipy are passed over. Give the values of other names under \"parameters\".";
        } else if (AcceptedForm.followsHead(tokens)) {
            return " A function head stands only at the start. Leave out a wrapper such as Vectorize; in place of sapply,"
                    + " sum(term) and prod(term) run over the elements of the arrays in the term.";
        } else if (isBareFunction(tokens, -1)) {
            return " A function's argument goes in brackets: " + before.text() + "(x).";
        } else if (tokens.peek(-2).is("^") && isBareFunction(tokens, -3)) {
            return " A power of a function follows its argument, as in sin(x)^2; an inverse has its own name, such as asin.";
        } else if (tokens.peek(-2).is("%")) {
            return " % is a remainder." + COMMENTS;
        } else if (before.kind() == Kind.NUMBER && found.kind() == Kind.NUMBER) {
            return " Write a number without spaces, and a product with *.";
        } else if (before.kind() == Kind.NUMBER && found.text().matches("[fFL]|[dD]\\d*+|_\\d[\\d_.]*+")) {
            return " Write a number in plain digits, as in 1000 or 1e3, and a product with *.";
        } else if (found.is("[")) {
            return " Only the name of an array takes an index. Write a product with *, and group with round brackets.";
        } else if (before.isWord("int") || before.isWord("function")) {
            return " A definition is written z = x/2, and a function f(x) = exp(-x).";
        }
        String indexing =
                before.kind() == Kind.NAME && found.is("(") && tokens.peek(2).is(")")
                        ? " An element of an array is a[1]."
                        : "";
        return " Write a product with *, as in 2*x; a divisor or an exponent that is a product needs brackets, as in 1/(2*x)."
                + indexing;
    }

    private static boolean isBareFunction(Tokens tokens, int offset) {
        Token name = tokens.peek(offset);
        return name.kind() == Kind.NAME
                && tokens.vocabulary.isFunction(name.text())
                && !tokens.vocabulary.isValue(name.text());
    }

    static Refusal squareCall(Token name, Token opening) {
        return opening.fault(
                "a function takes round brackets, as in " + name.text() + "(x). Mathematica's order of"
                        + " arguments can differ: Log[b, x] is log(x, b), ArcTan[x, y] is atan2(y, x), BesselK[n, x] is besselK(x, n).");
    }

    static Refusal missingElse(Tokens tokens) {
        Token found = tokens.peek();
        return found.fault("expected 'else', but found " + found.described()
                + ". A density needs a value in both cases: " + CASES + ".");
    }

    static Refusal conditionalStatement(Token at) {
        return at.fault("a branch can only give a value. Write z = " + CASES + ".");
    }

    static Refusal signStartsLine(Token sign) {
        return sign.fault("this line could continue the definition above it, or start the density. To continue, put "
                + sign.described() + " at the end of the line above; otherwise end that line with ';'.");
    }

    static Refusal secondFunction(Token at) {
        return at.fault("a formula is one function. Name the values of others instead: z = (x - m)/s; exp(-z^2).");
    }

    static Refusal afterDensity(Token found, boolean hasHead) {
        return found.fault(
                "found " + found.described() + " after the expression that gives the density. Definitions come first,"
                        + " a choice is z = " + CASES + ", and a product over two lines needs its *."
                        + (hasHead ? " A formula is one function, and cannot call a function that it defines." : ""));
    }
}

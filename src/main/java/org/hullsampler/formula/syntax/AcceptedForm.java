package org.hullsampler.formula.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullsampler.formula.syntax.Token.Kind;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;

/**
 * Shows a refused formula in the accepted notation: without TeX, Mathematica's brackets or implied products. It is only
 * ever shown, never run, and none is shown where the text has two readings, as {@code 1/2x} has.
 */
final class AcceptedForm {
    /** Longer text is not echoed. This also bounds the work and the recursion of rewriting it. */
    private static final int LONGEST = 300;

    private static final Pattern COMMENT = Pattern.compile("#\\V*+");
    /** Digits that other languages read as one number. */
    private static final Pattern NUMBER_SUFFIX = Pattern.compile("[fFL]|[dDeE]\\d*+|_.*");

    private AcceptedForm() {}

    static Refusal addTo(Refusal refusal, String formula, Vocabulary vocabulary) {
        Integer position = refusal.position();
        if (refusal.code() != Code.INVALID_EXPRESSION || position == null) {
            return refusal;
        }
        String text = COMMENT.matcher(formula)
                .replaceAll(comment -> " ".repeat(comment.group().length()));
        boolean isShort = text.length() <= LONGEST;
        Matcher loop = Loop.MARK.matcher(text);
        if (loop.find()) {
            return Loop.refusal(text, loop.start(), isShort);
        }
        Matcher tex = Tex.MARK.matcher(text);
        if (tex.find()) {
            Optional<String> form =
                    isShort ? Tex.plain(text, vocabulary).flatMap(plain -> of(plain, vocabulary)) : Optional.empty();
            return Token.fault(
                    tex.start(),
                    "TeX is not read."
                            + form.map(AcceptedForm::shown)
                                    .orElse(
                                            " Write \\frac{a}{b} as (a)/(b), e^{u} as exp(u), \\sqrt{u} as sqrt(u), \\sin x as sin(x), and each product with *."));
        }
        return (isShort ? of(text, vocabulary) : Optional.<String>empty())
                .map(form ->
                        refusal.code().because(refusal.detail() + shown(form)).at(position))
                .orElse(refusal);
    }

    private static String shown(String form) {
        return " The accepted form is: " + form;
    }

    private static Optional<String> of(String text, Vocabulary vocabulary) {
        try {
            Optional<String> form =
                    rewritten(Lexer.read(text, vocabulary, LONGEST)).map(String::strip);
            form.ifPresent(candidate -> Parser.parseWithoutAdvice(candidate, LONGEST, vocabulary));
            return form;
        } catch (Refusal stillRefused) {
            return Optional.empty();
        }
    }

    private static Optional<String> rewritten(Tokens tokens) {
        StringBuilder form = new StringBuilder();
        // For each open square bracket, 'f' if it is a function's and 'i' if it is an index.
        StringBuilder squares = new StringBuilder();
        for (; !tokens.atEnd(); tokens.take()) {
            Token token = tokens.peek();
            String typed =
                    tokens.text.substring(token.position(), tokens.peek(1).position());
            if (token.is("%") || (token.is(",") && squares.indexOf("f") >= 0)) {
                return Optional.empty();
            } else if (token.is("[")) {
                boolean isCall = isFunction(tokens, -1);
                squares.append(isCall ? 'f' : 'i');
                typed = isCall ? typed.replace('[', '(') : typed;
            } else if (token.is("]") && !squares.isEmpty()) {
                typed = squares.charAt(squares.length() - 1) == 'f' ? typed.replace(']', ')') : typed;
                squares.setLength(squares.length() - 1);
            } else if (isImpliedProduct(tokens)) {
                if (isInDoubt(tokens)) {
                    return Optional.empty();
                }
                form.setLength(form.toString().stripTrailing().length());
                form.append('*');
            }
            form.append(typed);
        }
        return Optional.of(form.toString());
    }

    private static boolean isImpliedProduct(Tokens tokens) {
        Token before = tokens.peek(-1);
        Token token = tokens.peek();
        if (tokens.startsLine()
                || followsHead(tokens)
                || !token.startsOperand()
                || isKeyword(token)
                || isKeyword(before)) {
            return false;
        }
        if (before.kind() == Kind.NAME && token.is("(")) {
            return !tokens.vocabulary.isFunction(before.text())
                    && (tokens.vocabulary.isValue(before.text()) || before.isWord("pi"));
        }
        return before.kind() == Kind.NAME
                || before.kind() == Kind.NUMBER
                || before.is(")")
                || before.is("]")
                || before.is("!");
    }

    /** Whether the cursor stands just after R's function(...). */
    static boolean followsHead(Tokens tokens) {
        return tokens.peek(-1).is(")")
                && tokens.peek(startOfOperand(tokens, -1)).isWord("function");
    }

    /** Whether the two operands at the cursor could be something other than plain factors. */
    private static boolean isInDoubt(Tokens tokens) {
        Token before = tokens.peek(-1);
        Token token = tokens.peek();
        boolean mayBeIndex = before.kind() == Kind.NAME
                && token.is("(")
                && tokens.peek(2).is(")")
                && !tokens.peek(1).isWord("x");
        if (mayBeIndex
                || isFunction(tokens, -1)
                || token.kind() == Kind.NUMBER
                || (before.kind() == Kind.NUMBER
                        && !tokens.followsSpace(0)
                        && !tokens.peek(1).is("^")
                        && NUMBER_SUFFIX.matcher(token.text()).matches())) {
            return true;
        }
        int start = startOfOperand(tokens, -1);
        // The exponent of e^2x may go on; that of x^2(1 - x) or x^2 y does not.
        boolean mayGoOn =
                !tokens.followsSpace(0) && token.kind() == Kind.NAME && !isFunction(tokens, 0) && !before.is(")");
        while (true) {
            boolean isSigned = tokens.peek(start - 1).isSign();
            Token operator = tokens.peek(start - (isSigned ? 2 : 1));
            if (!operator.is("^")) {
                return operator.is("/") || operator.is("√") || operator.is("%%");
            }
            start = startOfOperand(tokens, start - (isSigned ? 3 : 2));
            if (mayGoOn
                    || (isSigned && !before.is(")"))
                    || (isFunction(tokens, start) && tokens.peek(start + 1).is("^"))) {
                return true;
            }
        }
    }

    /** The offset of the first token of the operand that ends at this offset. */
    private static int startOfOperand(Tokens tokens, int end) {
        int start = tokens.peek(end).is("!") ? end - 1 : end;
        for (int depth = 0; tokens.peek(start).kind() != Kind.END; start--) {
            Token token = tokens.peek(start);
            depth += token.is(")") || token.is("]") ? 1 : token.is("(") || token.is("[") ? -1 : 0;
            if (depth <= 0) {
                return token.kind() == Kind.SYMBOL && tokens.peek(start - 1).kind() == Kind.NAME ? start - 1 : start;
            }
        }
        return start;
    }

    /** A Greek letter, such as beta, is a function only where it is called. */
    private static boolean isFunction(Tokens tokens, int offset) {
        Token name = tokens.peek(offset);
        return name.kind() == Kind.NAME
                && tokens.vocabulary.isFunction(name.text())
                && !tokens.vocabulary.isValue(name.text())
                && (!Names.isGreek(name.text()) || tokens.peek(offset + 1).is("("));
    }

    private static boolean isKeyword(Token token) {
        return token.kind() == Kind.NAME
                && token.text()
                        .matches(
                                "for|where|when|with|on|otherwise|import|from|and|or|not|if|elif|else|return|function|def|end|in|mod|int|const|let|var|auto|double|float");
    }
}

package org.hullsampler.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import org.hullsampler.formula.syntax.Expression.Link;
import org.hullsampler.formula.syntax.Token.Kind;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Recursive descent, from the loosest operator to the tightest: {@code ||}, {@code &&}, comparisons, sums, products,
 * signs, powers. Chains of one operator are loops, so only brackets, calls, signs and powers count as nesting.
 */
public final class Parser {
    private static final List<Operator> COMPARISONS = List.of(
            Operator.LESS,
            Operator.LESS_OR_EQUAL,
            Operator.GREATER,
            Operator.GREATER_OR_EQUAL,
            Operator.EQUAL,
            Operator.NOT_EQUAL);

    private final List<Token> tokens;
    private final int maxNesting;
    private int next;
    private int nesting;

    private Parser(String text, int maxNesting) {
        this.tokens = Lexer.tokens(text);
        this.maxNesting = maxNesting;
    }

    public static Expression parse(String text, int maxNesting) {
        Parser parser = new Parser(text, maxNesting);
        Expression formula = parser.disjunction();
        if (parser.peek().kind() != Kind.END) {
            throw unexpected(parser.peek(), "an operator");
        }
        return formula;
    }

    private Expression disjunction() {
        Expression first = conjunction();
        List<Link> links = new ArrayList<>();
        while (accept(Operator.OR.symbol)) {
            links.add(new Link(Operator.OR, conjunction()));
        }
        return chain(first, links);
    }

    private Expression conjunction() {
        Expression first = comparison();
        List<Link> links = new ArrayList<>();
        while (accept(Operator.AND.symbol)) {
            links.add(new Link(Operator.AND, comparison()));
        }
        return chain(first, links);
    }

    private Expression comparison() {
        Expression first = sum();
        List<Link> links = new ArrayList<>();
        for (Operator operator; (operator = acceptAny(COMPARISONS)) != null; ) {
            links.add(new Link(operator, sum()));
        }
        return links.isEmpty() ? first : new Expression.Comparison(first, links);
    }

    private Expression sum() {
        Expression first = product();
        List<Link> links = new ArrayList<>();
        for (Operator operator; (operator = acceptAny(List.of(Operator.PLUS, Operator.MINUS))) != null; ) {
            links.add(new Link(operator, product()));
        }
        return chain(first, links);
    }

    private Expression product() {
        Expression first = signed();
        List<Link> links = new ArrayList<>();
        for (Operator operator; (operator = acceptAny(List.of(Operator.TIMES, Operator.OVER))) != null; ) {
            links.add(new Link(operator, signed()));
        }
        return chain(first, links);
    }

    private static Expression chain(Expression first, List<Link> links) {
        return links.isEmpty() ? first : new Expression.Chain(first, links);
    }

    private Expression signed() {
        if (nesting++ > maxNesting) {
            throw Refusal.pastLimit("The nesting of the formula", maxNesting, "max-nesting")
                    .at(peek().position());
        }
        Expression term;
        if (accept("-")) {
            term = new Expression.Negation(signed());
        } else if (accept("+")) {
            term = signed();
        } else if (accept("!")) {
            // As in R, !x > 0 is !(x > 0).
            term = new Expression.Not(comparison());
        } else if (accept("√")) {
            term = new Expression.Power(signed(), new Expression.Literal(0.5));
        } else {
            Expression base = primary();
            term = accept("^") ? new Expression.Power(base, signed()) : base;
        }
        nesting--;
        return term;
    }

    private Expression primary() {
        if (peek().kind() == Kind.NUMBER) {
            return number(take());
        }
        if (peek().kind() == Kind.NAME) {
            Token name = take();
            return peek().is("(") ? call(name) : new Expression.Name(name);
        }
        Token opening = peek();
        if (!accept("(")) {
            throw take().fault("expected a number, a name or '(', but found " + opening.described() + ".");
        }
        Expression inner = disjunction();
        close(opening);
        return inner;
    }

    private static Expression number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value) || (value == 0 && token.text().matches("[0.]*+[1-9].*"))) {
            throw token.fault(
                    "the number " + token.described() + " is outside the range of doubles; write it with exp().");
        }
        return new Expression.Literal(value);
    }

    private Expression call(Token name) {
        Token opening = take();
        List<Expression.Argument> arguments = new ArrayList<>();
        if (!peek().is(")")) {
            do {
                arguments.add(argument());
            } while (accept(","));
        }
        close(opening);
        return new Expression.Call(name, opening, arguments);
    }

    private Expression.Argument argument() {
        Token label = null;
        if (peek().kind() == Kind.NAME && tokens.get(next + 1).is("=")) {
            label = take();
            take();
        }
        return new Expression.Argument(label, disjunction());
    }

    private void close(Token opening) {
        if (!accept(")")) {
            throw unexpected(peek(), "')' to close the bracket at position " + opening.position());
        }
    }

    public static Refusal unexpected(Token found, String wanted) {
        String hint = "";
        if (found.kind() == Kind.NAME || found.kind() == Kind.NUMBER || found.is("(") || found.is("√")) {
            hint = " Write a product with *, as in 2*x.";
        } else if (found.is(",")) {
            hint = " Write decimals with a point, as in 0.5.";
        } else if (found.is("=")) {
            hint = " Give only the right-hand side of a definition; test equality with ==.";
        }
        return found.fault("expected " + wanted + ", but found " + found.described() + "." + hint);
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Token take() {
        return tokens.get(next++);
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        next += found ? 1 : 0;
        return found;
    }

    private @Nullable Operator acceptAny(List<Operator> operators) {
        for (Operator operator : operators) {
            if (accept(operator.symbol)) {
                return operator;
            }
        }
        return null;
    }
}

package org.hullsampler.formula.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.hullsampler.formula.syntax.Expression.Case;
import org.hullsampler.formula.syntax.Expression.Link;
import org.hullsampler.formula.syntax.Token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Recursive descent. Cases are looser than any infix operator; signs, powers and factorials are ever tighter. Chains of
 * one level are loops, so they do not count as nesting.
 */
final class ExpressionParser {
    /** From the loosest to the tightest. R's %% binds more tightly than a product; the % of Python and C does not. */
    private enum Level {
        OR,
        AND,
        COMPARISON,
        SUM,
        PRODUCT,
        R_REMAINDER
    }

    private record Infix(Operator operator, Level level) {}

    /** A chain whose last operator still lacks its operand. */
    private static final class OpenChain {
        final Expression first;
        final List<Link> links = new ArrayList<>();
        Infix last;

        OpenChain(Expression first, Infix last) {
            this.first = first;
            this.last = last;
        }

        void add(Expression operand, Infix next) {
            links.add(new Link(last.operator(), operand));
            last = next;
        }

        Expression endWith(Expression operand) {
            links.add(new Link(last.operator(), operand));
            return last.level() == Level.COMPARISON
                    ? new Expression.Comparison(first, links)
                    : new Expression.Chain(first, links);
        }
    }

    private static final Map<String, Infix> INFIXES = Map.ofEntries(
            infix("||", Operator.OR, Level.OR),
            infix("or", Operator.OR, Level.OR),
            infix("&&", Operator.AND, Level.AND),
            infix("and", Operator.AND, Level.AND),
            infix("<", Operator.LESS, Level.COMPARISON),
            infix("<=", Operator.LESS_OR_EQUAL, Level.COMPARISON),
            infix(">", Operator.GREATER, Level.COMPARISON),
            infix(">=", Operator.GREATER_OR_EQUAL, Level.COMPARISON),
            infix("==", Operator.EQUAL, Level.COMPARISON),
            infix("!=", Operator.NOT_EQUAL, Level.COMPARISON),
            infix("+", Operator.PLUS, Level.SUM),
            infix("-", Operator.MINUS, Level.SUM),
            infix("*", Operator.TIMES, Level.PRODUCT),
            infix("/", Operator.OVER, Level.PRODUCT),
            infix("%", Operator.REMAINDER, Level.PRODUCT),
            infix("%%", Operator.REMAINDER, Level.R_REMAINDER));

    private final Tokens tokens;
    private int openBrackets;
    private boolean endsWithLine;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    private static Map.Entry<String, Infix> infix(String spelling, Operator operator, Level level) {
        return Map.entry(spelling, new Infix(operator, level));
    }

    /** An expression that goes on over line breaks for as long as it can. */
    Expression overLines() {
        endsWithLine = false;
        return expression();
    }

    /** An expression that ends where a line could start another, as in R and Python. */
    Expression toEndOfLine() {
        endsWithLine = true;
        return expression();
    }

    /** {@code (test)}, as it follows R's or C's {@code if}. */
    Expression bracketed() {
        if (!tokens.peek().is("(")) {
            throw Mistakes.unexpected(tokens, "'(' before the test");
        }
        return enclosed(")");
    }

    /** Whether {@code if} comes next, and is not the function {@code if(test, yes, no)}. */
    boolean seesIf() {
        return tokens.seesKeyword("if") && !(tokens.peek(1).is("(") && tokens.bracketsHoldCommas(1));
    }

    private Expression expression() {
        List<Case> cases = new ArrayList<>();
        while (true) {
            if (seesIf()) {
                tokens.take();
                cases.add(new Case(tokens.nested(this::bracketed), tokens.nested(this::branch)));
                expectElse();
                if (tokens.peek().is("{")) {
                    return new Expression.Cases(cases, tokens.nested(this::branch));
                }
                continue;
            }
            Expression first = operations(Level.OR);
            if (tokens.accept("?")) {
                cases.add(new Case(first, tokens.nested(this::expression)));
                tokens.expect(":", "and the value where the test is false");
            } else if (!startsOuterLine() && tokens.acceptWord("if")) {
                cases.add(new Case(operations(Level.OR), first));
                expectElse();
            } else {
                return cases.isEmpty() ? first : new Expression.Cases(cases, first);
            }
        }
    }

    private Expression branch() {
        return tokens.peek().is("{") ? enclosed("}") : expression();
    }

    private void expectElse() {
        if (!tokens.acceptWord("else")) {
            throw Mistakes.missingElse(tokens);
        }
    }

    /** Operands joined by the operators of this level and tighter ones, by Dijkstra's shunting-yard algorithm. */
    private Expression operations(Level loosest) {
        Deque<OpenChain> open = new ArrayDeque<>();
        Expression operand = signed();
        for (Infix next; (next = infixAhead()) != null && next.level().compareTo(loosest) >= 0; operand = signed()) {
            while (!open.isEmpty() && open.element().last.level().compareTo(next.level()) > 0) {
                operand = open.pop().endWith(operand);
            }
            if (!open.isEmpty() && open.element().last.level() == next.level()) {
                open.element().add(operand, next);
            } else {
                open.push(new OpenChain(operand, next));
            }
            if (tokens.peek().is("%")
                    && tokens.peek(-1).kind() == Kind.NUMBER
                    && tokens.peek(1).isSign()) {
                throw tokens.peek()
                        .fault("% is a remainder. Write 5% as 0.05, and a remainder by a negative number as a % (-b).");
            }
            tokens.take();
        }
        while (!open.isEmpty()) {
            operand = open.pop().endWith(operand);
        }
        return operand;
    }

    /** A line that starts with % is a comment from MATLAB, never a remainder. */
    private @Nullable Infix infixAhead() {
        Token next = tokens.peek();
        return (next.isSign() && lineHasEnded()) || (next.text().startsWith("%") && tokens.startsLine())
                ? null
                : INFIXES.get(next.text());
    }

    private Expression signed() {
        tokens.descend();
        Expression term;
        if (tokens.accept("-")) {
            term = new Expression.Negation(signed());
        } else if (tokens.accept("+")) {
            term = signed();
        } else if (tokens.peek().is("!") || tokens.seesKeyword("not")) {
            term = not();
        } else if (tokens.peek().is("~")) {
            term = tilde();
        } else if (tokens.accept("√")) {
            term = new Expression.Power(signed(), new Expression.Literal(0.5));
        } else {
            Expression base = withFactorial(primary());
            term = tokens.accept("^") ? new Expression.Power(base, signed()) : base;
        }
        tokens.ascend();
        return term;
    }

    /** As in R and Python, !x > 0 is !(x > 0). C's {@code !(x < 0)*exp(-x)} would lose its second factor that way. */
    private Expression not() {
        Token mark = tokens.take();
        int afterBrackets = tokens.peek().is("(") ? tokens.mark() + tokens.afterBrackets(0) : Integer.MAX_VALUE;
        Expression operand = operations(Level.COMPARISON);
        if (mark.is("!")
                && tokens.mark() > afterBrackets
                && operand instanceof Expression.Chain
                && !isOfTestsAlone(operand)) {
            throw mark.fault("in C and Julia, !(a)*b is (!(a))*b, and in R it is !((a)*b). Write one of the two.");
        }
        return new Expression.Not(operand);
    }

    /** MATLAB's and NumPy's "not", which at the very start could also open a model formula of R. */
    private Expression tilde() {
        boolean opensFormula = tokens.peek(-1).kind() == Kind.END;
        Token mark = tokens.take();
        Expression operand = signed();
        if (opensFormula && !isOfTestsAlone(operand)) {
            throw mark.fault("~ means \"not\" here. Leave out the ~ of an R formula; to negate, write (a == 0).");
        }
        return new Expression.Not(operand);
    }

    private static boolean isOfTestsAlone(Expression expression) {
        return expression instanceof Expression.Comparison
                || expression instanceof Expression.Not
                || (expression instanceof Expression.Chain
                        && expression.children().stream().allMatch(ExpressionParser::isOfTestsAlone));
    }

    private Expression withFactorial(Expression operand) {
        Token mark = tokens.peek();
        if (tokens.startsLine() || !mark.is("!")) {
            return operand;
        }
        if (tokens.peek(1).is("!")) {
            throw mark.fault("the double factorial is lacking. For an even k, write 2^(k/2)*(k/2)!;"
                    + " for an odd k, 2^(k/2 + 0.5)*gamma(k/2 + 1)/sqrt(pi).");
        }
        // A superscript is two tokens at one position.
        if (tokens.peek(-1).position() == tokens.peek(-2).position()) {
            throw mark.fault("write the factorial of a power with brackets, as in (k^2)!.");
        }
        tokens.take();
        return new Expression.Call(
                new Token(Kind.NAME, "factorial", mark.position()),
                mark,
                List.of(new Expression.Argument(null, operand)));
    }

    private Expression primary() {
        Token first = tokens.peek();
        if (first.kind() == Kind.NUMBER) {
            return number(tokens.take());
        } else if (first.kind() == Kind.NAME) {
            return named(tokens.take());
        } else if (first.is("(")) {
            return enclosed(")");
        } else if (first.is("[")
                && tokens.peek(2).is("]")
                && tokens.peek(1).text().matches("0|[1-9]\\d*+|\\p{L}\\w*+")) {
            // ROOT's [0] is the parameter called 0, and its [mean] the one called mean.
            String name = tokens.peek(1).text();
            tokens.skip(3);
            return new Expression.Name(new Token(Kind.NAME, name, first.position()));
        }
        throw Mistakes.missingOperand(tokens);
    }

    private static Expression number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value) || (value == 0 && token.text().matches("[0.]*+[1-9].*"))) {
            throw token.fault("the number " + token.described()
                    + " is outside the range of doubles; write it as a power, such as 10^400.");
        }
        return new Expression.Literal(value);
    }

    private Expression named(Token name) {
        Token opening = tokens.peek();
        boolean isValue = tokens.vocabulary.isValue(name.text());
        boolean isFunction = tokens.vocabulary.isFunction(name.text());
        if (opening.is("(") && !lineHasEnded()) {
            if (isValue && !isFunction) {
                throw Mistakes.unexpected(tokens, "an operator");
            }
            return new Expression.Call(name, tokens.take(), arguments(opening));
        }
        if (opening.is("[") && !tokens.startsLine()) {
            if (isFunction && !isValue && !Names.isGreek(name.text())) {
                throw Mistakes.squareCall(name, opening);
            }
            return new Expression.Index(name, enclosed("]"));
        }
        return new Expression.Name(name);
    }

    private List<Expression.Argument> arguments(Token opening) {
        List<Expression.Argument> arguments = new ArrayList<>();
        openBrackets++;
        while (!tokens.peek().is(")")) {
            Token label = null;
            if (tokens.peek().kind() == Kind.NAME && tokens.peek(1).is("=")) {
                label = tokens.take();
                tokens.take();
            }
            arguments.add(new Expression.Argument(label, expression()));
            if (!tokens.accept(",")) {
                break;
            }
        }
        openBrackets--;
        tokens.close(")", opening);
        return arguments;
    }

    private Expression enclosed(String closing) {
        Token opening = tokens.take();
        openBrackets++;
        Expression inner = expression();
        openBrackets--;
        tokens.close(closing, opening);
        return inner;
    }

    private boolean startsOuterLine() {
        return openBrackets == 0 && tokens.startsLine();
    }

    private boolean lineHasEnded() {
        return endsWithLine && startsOuterLine();
    }
}

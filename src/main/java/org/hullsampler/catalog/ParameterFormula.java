package org.hullsampler.catalog;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Expression.Link;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Parser;

/**
 * A formula in an entry's parameters alone: a rule, an end of the support or a hint. A batch evaluates several for each
 * draw, so they run as plain arithmetic on doubles, without the logarithms and error bounds of a compiled program.
 */
final class ParameterFormula {
    private static final int MAX_NESTING = 20;
    private static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "Inf", Double.POSITIVE_INFINITY);
    private static final Map<String, DoubleUnaryOperator> UNARY =
            Map.of("abs", Math::abs, "sqrt", Math::sqrt, "log", Math::log, "expm1", Math::expm1);
    private static final Map<String, DoubleBinaryOperator> BINARY = Map.of("min", Math::min, "max", Math::max);

    private final List<String> names;
    private final ToDoubleFunction<double[]> function;

    ParameterFormula(String text, List<String> names) {
        this.names = names;
        this.function = compile(Parser.parse(text, MAX_NESTING));
    }

    /** {@code values} are in the order of the names. */
    double at(double[] values) {
        return function.applyAsDouble(values);
    }

    boolean holdsAt(double[] values) {
        return at(values) == 1;
    }

    private ToDoubleFunction<double[]> compile(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return values -> literal.value();
        } else if (expression instanceof Expression.Name name) {
            return named(name.token().text());
        } else if (expression instanceof Expression.Negation negation) {
            return apply(value -> -value, compile(negation.operand()));
        } else if (expression instanceof Expression.Power power) {
            return apply(Math::pow, compile(power.base()), compile(power.exponent()));
        } else if (expression instanceof Expression.Chain chain) {
            return fold(chain.first(), chain.links());
        } else if (expression instanceof Expression.Comparison comparison
                && comparison.links().size() == 1) {
            return fold(comparison.first(), comparison.links());
        } else if (expression instanceof Expression.Call call) {
            return call(
                    call.name().text(),
                    call.children().stream().map(this::compile).toList());
        }
        throw unsupported(expression);
    }

    private ToDoubleFunction<double[]> named(String name) {
        int place = names.indexOf(name);
        if (place >= 0) {
            return values -> values[place];
        }
        double constant = entry(CONSTANTS, name);
        return values -> constant;
    }

    private ToDoubleFunction<double[]> fold(Expression first, List<Link> links) {
        ToDoubleFunction<double[]> result = compile(first);
        for (Link link : links) {
            result = apply(meaning(link.operator()), result, compile(link.operand()));
        }
        return result;
    }

    private static ToDoubleFunction<double[]> call(String name, List<ToDoubleFunction<double[]>> arguments) {
        if (name.equals("ifelse")) {
            return values -> arguments
                    .get(arguments.get(0).applyAsDouble(values) == 1 ? 1 : 2)
                    .applyAsDouble(values);
        }
        return arguments.size() == 1
                ? apply(entry(UNARY, name), arguments.get(0))
                : apply(entry(BINARY, name), arguments.get(0), arguments.get(1));
    }

    private static ToDoubleFunction<double[]> apply(DoubleUnaryOperator operator, ToDoubleFunction<double[]> operand) {
        return values -> operator.applyAsDouble(operand.applyAsDouble(values));
    }

    private static ToDoubleFunction<double[]> apply(
            DoubleBinaryOperator operator, ToDoubleFunction<double[]> left, ToDoubleFunction<double[]> right) {
        return values -> operator.applyAsDouble(left.applyAsDouble(values), right.applyAsDouble(values));
    }

    private static DoubleBinaryOperator meaning(Operator operator) {
        return switch (operator) {
            case OR -> Math::max;
            case AND -> Math::min;
            case LESS -> (a, b) -> a < b ? 1 : 0;
            case LESS_OR_EQUAL -> (a, b) -> a <= b ? 1 : 0;
            case GREATER -> (a, b) -> a > b ? 1 : 0;
            case GREATER_OR_EQUAL -> (a, b) -> a >= b ? 1 : 0;
            case EQUAL -> (a, b) -> a == b ? 1 : 0;
            case NOT_EQUAL -> (a, b) -> a != b ? 1 : 0;
            case PLUS -> (a, b) -> a + b;
            case MINUS -> (a, b) -> a - b;
            case TIMES -> (a, b) -> a * b;
            case OVER -> (a, b) -> a / b;
            default -> throw unsupported(operator);
        };
    }

    private static <T> T entry(Map<String, T> table, String name) {
        T entry = table.get(name);
        if (entry == null) {
            throw unsupported(name);
        }
        return entry;
    }

    private static IllegalArgumentException unsupported(Object part) {
        return new IllegalArgumentException("A catalog formula in the parameters cannot hold " + part);
    }
}

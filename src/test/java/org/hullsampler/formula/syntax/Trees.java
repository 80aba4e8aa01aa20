package org.hullsampler.formula.syntax;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hullsampler.formula.function.Functions;

/** Parses with a small vocabulary, and writes a tree with all its brackets. */
final class Trees {
    static final int MAX_NESTING = 100;
    static final Vocabulary VOCABULARY =
            new Vocabulary(Set.of("a", "y", "n", "sigma", "sd.")::contains, name -> Functions.named(name) != null);

    private Trees() {}

    /** A table of cases writes a line break as ⏎. */
    static Expression parse(String text) {
        return Parser.parse(text.replace('⏎', '\n'), MAX_NESTING, VOCABULARY);
    }

    static String written(Expression tree) {
        if (tree instanceof Expression.Literal literal) {
            return BigDecimal.valueOf(literal.value()).stripTrailingZeros().toPlainString();
        } else if (tree instanceof Expression.Name name) {
            return name.token().text();
        } else if (tree instanceof Expression.Negation negation) {
            return "(-" + written(negation.operand()) + ")";
        } else if (tree instanceof Expression.Not not) {
            return "(!" + written(not.operand()) + ")";
        } else if (tree instanceof Expression.Power power) {
            return "(" + written(power.base()) + "^" + written(power.exponent()) + ")";
        } else if (tree instanceof Expression.Chain chain) {
            return written(chain.first(), chain.links());
        } else if (tree instanceof Expression.Comparison comparison) {
            return written(comparison.first(), comparison.links());
        } else if (tree instanceof Expression.Index index) {
            return index.array().text() + "[" + written(index.index()) + "]";
        } else if (tree instanceof Expression.Cases cases) {
            return "(" + joined(cases.cases(), "", c -> written(c.test()) + " ? " + written(c.value()) + " : ")
                    + written(cases.otherwise()) + ")";
        } else if (tree instanceof Expression.Block block) {
            return "{"
                    + joined(
                            block.bindings(),
                            "",
                            b -> b.name().text() + (b.isDefault() ? " ?= " : " = ") + written(b.value()) + "; ")
                    + written(block.result()) + "}";
        } else if (tree instanceof Expression.Lambda lambda) {
            return joined(lambda.arguments(), ",", Token::text) + " -> " + written(lambda.body());
        }
        Expression.Call call = (Expression.Call) tree;
        return call.name().text() + "("
                + joined(
                        call.arguments(),
                        ", ",
                        a -> (a.label() == null ? "" : a.label().text() + " = ") + written(a.value()))
                + ")";
    }

    private static String written(Expression first, List<Expression.Link> links) {
        return "(" + written(first) + joined(links, "", link -> symbol(link.operator()) + written(link.operand()))
                + ")";
    }

    private static String symbol(Operator operator) {
        return switch (operator) {
            case OR -> "||";
            case AND -> "&&";
            case LESS -> "<";
            case LESS_OR_EQUAL -> "<=";
            case GREATER -> ">";
            case GREATER_OR_EQUAL -> ">=";
            case EQUAL -> "==";
            case NOT_EQUAL -> "!=";
            case PLUS -> "+";
            case MINUS -> "-";
            case TIMES -> "*";
            case OVER -> "/";
            case REMAINDER -> "%";
        };
    }

    private static <T> String joined(List<T> parts, String separator, Function<T, String> writer) {
        return parts.stream().map(writer).collect(Collectors.joining(separator));
    }
}

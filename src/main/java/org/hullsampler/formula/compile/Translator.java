package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Expression.Link;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Parser;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Spelling;
import org.jspecify.annotations.Nullable;

/** Gives a formula's tree its meaning, as terms of the algebra. */
final class Translator {
    private static final Map<String, Double> CONSTANTS = Map.of(
            "pi",
            Math.PI,
            "e",
            Math.E,
            "inf",
            Double.POSITIVE_INFINITY,
            "infinity",
            Double.POSITIVE_INFINITY,
            "true",
            1.0,
            "false",
            0.0);

    private final Algebra algebra;
    private final Map<String, Term> names;
    private final Set<String> used = new HashSet<>();
    private int openSums;
    private @Nullable Token looseArray;

    Translator(Algebra algebra, Map<String, Term> names) {
        this.algebra = algebra;
        this.names = names;
    }

    boolean uses(String name) {
        return used.contains(name);
    }

    /** The first array that the formula names outside any sum. */
    @Nullable
    Token looseArray() {
        return looseArray;
    }

    Term term(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return algebra.number(literal.value());
        } else if (expression instanceof Expression.Name name) {
            return named(name.token());
        } else if (expression instanceof Expression.Negation negation) {
            return algebra.negate(term(negation.operand()));
        } else if (expression instanceof Expression.Not not) {
            return algebra.not(term(not.operand()));
        } else if (expression instanceof Expression.Power power) {
            return algebra.power(term(power.base()), term(power.exponent()));
        } else if (expression instanceof Expression.Chain chain) {
            Term term = term(chain.first());
            for (Link link : chain.links()) {
                term = combine(link.operator(), term, term(link.operand()));
            }
            return term;
        } else if (expression instanceof Expression.Comparison comparison) {
            Term left = term(comparison.first());
            Term all = algebra.number(1);
            for (Link link : comparison.links()) {
                Term right = term(link.operand());
                all = algebra.and(all, combine(link.operator(), left, right));
                left = right;
            }
            return all;
        }
        return call((Expression.Call) expression);
    }

    private Term combine(Operator operator, Term left, Term right) {
        return switch (operator) {
            case OR -> algebra.or(left, right);
            case AND -> algebra.and(left, right);
            case LESS -> algebra.compare(Op.LESS, left, right);
            case LESS_OR_EQUAL -> algebra.compare(Op.LESS_OR_EQUAL, left, right);
            case GREATER -> algebra.compare(Op.LESS, right, left);
            case GREATER_OR_EQUAL -> algebra.compare(Op.LESS_OR_EQUAL, right, left);
            case EQUAL -> algebra.compare(Op.EQUAL, left, right);
            case NOT_EQUAL -> algebra.not(algebra.compare(Op.EQUAL, left, right));
            case PLUS -> algebra.add(left, right);
            case MINUS -> algebra.subtract(left, right);
            case TIMES -> algebra.multiply(left, right);
            case OVER -> algebra.divide(left, right);
        };
    }

    private Term named(Token name) {
        Term term = names.get(name.text());
        if (term != null) {
            used.add(name.text());
            if (openSums == 0 && looseArray == null && algebra.graph.dependsOnRow(term.value())) {
                looseArray = name;
            }
            return term;
        }
        String lower = name.text().toLowerCase(Locale.ROOT);
        if (lower.equals("x")) {
            return algebra.plain(algebra.graph.x);
        }
        Double constant = CONSTANTS.get(lower);
        if (constant != null) {
            return algebra.number(constant);
        }
        Set<String> known = new TreeSet<>(names.keySet());
        known.addAll(List.of("x", "pi", "e", "Inf"));
        throw name.fault("the name " + name.described() + " is unknown; give its value under \"parameters\"."
                + Spelling.hint(name.text(), known));
    }

    private Term call(Expression.Call call) {
        Token name = call.name();
        if (names.containsKey(name.text()) && !Functions.has(name.text())) {
            throw Parser.unexpected(call.openingBracket(), "an operator");
        }
        Definition function = Functions.named(name);
        int isSum = function.name().equals("sum") ? 1 : 0;
        openSums += isSum;
        List<Definition.Argument> arguments = new ArrayList<>();
        for (Expression.Argument argument : call.arguments()) {
            arguments.add(new Definition.Argument(argument.label(), argument(argument.value())));
        }
        openSums -= isSum;
        return function.call(algebra, name, arguments);
    }

    private Term argument(Expression value) {
        if (value instanceof Expression.Name name
                && name.token().text().matches("[TF]")
                && !names.containsKey(name.token().text())) {
            return algebra.number(name.token().text().equals("T") ? 1 : 0);
        }
        return term(value);
    }
}

package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hullsampler.formula.function.Definition;
import org.hullsampler.formula.function.Functions;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Parser;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Spelling;
import org.jspecify.annotations.Nullable;

/** Gives a formula's tree its meaning: looks up its names and functions, and applies the {@link Operations}. */
final class Translator {
    private static final Map<String, Double> NUMBERS =
            Map.of("inf", Double.POSITIVE_INFINITY, "infinity", Double.POSITIVE_INFINITY, "true", 1.0, "false", 0.0);
    private static final Map<String, String> IRRATIONALS = Map.of("pi", "pi()", "e", "exp(1)");
    /** The parameters that take TRUE or FALSE, and so R's T and F. */
    private static final Set<String> FLAGS = Set.of("log", "log.p", "lower.tail", "expon.scaled");

    private static final int DEFINITION_NESTING = 40;
    /** Holds only formulas of the service's own, so it is bounded. */
    private static final Map<String, Expression> PARSED_DEFINITIONS = new ConcurrentHashMap<>();

    private final Operations operations;
    private final Map<String, Subformula> names;
    private final boolean insideDefinition;
    private final Set<String> used = new HashSet<>();
    private int openSums;
    private @Nullable Token looseArray;

    /** For a user's formula. The names include the variable's. */
    Translator(Algebra algebra, Map<String, Term> names) {
        this(algebra, names, false);
    }

    private Translator(Algebra algebra, Map<String, Term> names, boolean insideDefinition) {
        operations = new Operations(algebra);
        this.names = new HashMap<>();
        names.forEach((name, term) -> this.names.put(name, operations.of(term)));
        this.insideDefinition = insideDefinition;
    }

    /** A formula of the service's own, with terms for its parameters. */
    static Subformula expand(Algebra algebra, String formula, List<String> parameters, List<Term> arguments) {
        Map<String, Term> names = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            names.put(parameters.get(i), arguments.get(i));
        }
        return new Translator(algebra, names, true)
                .translate(PARSED_DEFINITIONS.computeIfAbsent(formula, text -> Parser.parse(text, DEFINITION_NESTING)));
    }

    static boolean isConstant(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return NUMBERS.containsKey(lower) || IRRATIONALS.containsKey(lower);
    }

    boolean uses(String name) {
        return used.contains(name);
    }

    /** The first array that the formula names outside any sum. */
    @Nullable
    Token looseArray() {
        return looseArray;
    }

    Subformula translate(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return operations.number(literal.value());
        } else if (expression instanceof Expression.Name name) {
            return named(name.token());
        } else if (expression instanceof Expression.Negation negation) {
            return operations.negate(translate(negation.operand()));
        } else if (expression instanceof Expression.Not not) {
            return operations.not(translate(not.operand()));
        } else if (expression instanceof Expression.Power power) {
            return operations.power(translate(power.base()), translate(power.exponent()));
        } else if (expression instanceof Expression.Chain chain) {
            Subformula result = translate(chain.first());
            for (Expression.Link link : chain.links()) {
                result = operations.combine(link.operator(), result, translate(link.operand()));
            }
            return result;
        } else if (expression instanceof Expression.Comparison comparison) {
            Subformula left = translate(comparison.first());
            Subformula all = operations.number(1);
            for (Expression.Link link : comparison.links()) {
                Subformula right = translate(link.operand());
                all = operations.combine(Operator.AND, all, operations.combine(link.operator(), left, right));
                left = right;
            }
            return all;
        }
        return call((Expression.Call) expression);
    }

    private Subformula named(Token name) {
        Subformula given = names.get(name.text());
        if (given != null) {
            used.add(name.text());
            if (openSums == 0
                    && looseArray == null
                    && graph().dependsOnRow(given.term().value())) {
                looseArray = name;
            }
            return given;
        }
        String lower = name.text().toLowerCase(Locale.ROOT);
        Double number = NUMBERS.get(lower);
        if (number != null) {
            return operations.number(number);
        }
        String irrational = IRRATIONALS.get(lower);
        if (irrational != null) {
            return expand(operations.algebra(), irrational, List.of(), List.of());
        }
        Set<String> known = new TreeSet<>(names.keySet());
        known.remove("X");
        known.addAll(List.of("pi", "e", "Inf"));
        throw name.fault("the name " + name.described() + " is unknown; give its value under \"parameters\"."
                + Spelling.hint(name.text(), known));
    }

    private Subformula call(Expression.Call call) {
        Definition function = function(call);
        List<Expression> given = Arguments.match(function, call);
        if (insideDefinition && function.body() == Definition.Builtin.IFELSE) {
            // A flag such as log is mostly a number, and then only one branch is worth building.
            Subformula test = translate(given.get(0));
            double flag = graph().literal(test.term().value());
            return Double.isNaN(flag)
                    ? operations.choose(test, translate(given.get(1)), translate(given.get(2)))
                    : withDomainsOf(List.of(test), translate(given.get(flag != 0 ? 1 : 2)));
        }
        int isSum = function.body() == Definition.Builtin.SUM ? 1 : 0;
        openSums += isSum;
        List<Subformula> arguments = new ArrayList<>();
        for (Expression value : given) {
            int place = arguments.size();
            arguments.add(argument(
                    value,
                    place < function.parameters().size()
                            && FLAGS.contains(function.parameters().get(place))));
        }
        openSums -= isSum;
        if (function.body() instanceof Definition.Written written) {
            List<Term> terms = arguments.stream().map(Subformula::term).toList();
            return withDomainsOf(
                    arguments, expand(operations.algebra(), written.formula(), function.parameters(), terms));
        }
        return function.body() instanceof Definition.Direct direct
                ? operations.call(direct.primitive(), arguments)
                : operations.call((Definition.Builtin) function.body(), arguments);
    }

    private Subformula withDomainsOf(List<Subformula> operands, Subformula result) {
        return operations.of(
                result.term(),
                Stream.concat(operands.stream(), Stream.of(result)).toList());
    }

    private Definition function(Expression.Call call) {
        Token name = call.name();
        Definition function = Functions.named(name.text());
        if (function != null && (insideDefinition || !function.isInternal())) {
            return function;
        }
        if (isVariable(name.text())) {
            throw name.fault(
                    "the function " + name.described() + " is unknown. Write a product with *, as in x*(1 - x).");
        }
        if (names.containsKey(name.text())) {
            throw Parser.unexpected(call.openingBracket(), "an operator");
        }
        throw name.fault("the function " + name.described() + " is unknown."
                + Spelling.hint(
                        name.text(),
                        Functions.offered().stream()
                                .map(Definition::name)
                                .sorted()
                                .toList()));
    }

    /** R's T and F stand for a flag. In a formula in x they do so for any argument, unless they are given. */
    private Subformula argument(Expression value, boolean isFlag) {
        if (value instanceof Expression.Name name
                && Variable.isTruthLetter(name.token().text())) {
            String letter = name.token().text();
            if (isVariable(letter) ? isFlag : !names.containsKey(letter) && (isFlag || isVariable("x"))) {
                return operations.number(letter.equals("T") ? 1 : 0);
            }
        }
        return translate(value);
    }

    private boolean isVariable(String name) {
        Subformula given = names.get(name);
        return given != null && given.term().value() == graph().x;
    }

    private Graph graph() {
        return operations.algebra().graph;
    }
}

package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hullsampler.formula.function.Definition;
import org.hullsampler.formula.function.Definition.Builtin;
import org.hullsampler.formula.function.Functions;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Parser;
import org.hullsampler.formula.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Gives a formula's tree its meaning: looks up its names and functions, and applies the {@link Operations}. */
final class Translator {
    /** The parameters that take TRUE or FALSE, and so R's T and F. */
    private static final Set<String> FLAGS = Set.of("log", "log.p", "lower.tail", "expon.scaled");

    private static final Set<Definition.Body> OVER_ROWS =
            Set.of(Builtin.SUM, Builtin.PRODUCT, Builtin.MEAN, Builtin.LENGTH, Builtin.INTERPOLATE);
    private static final int MOST_LISTED = 25;
    private static final int DEFINITION_NESTING = 40;
    /** Holds only formulas of the service's own, so it is bounded. */
    private static final Map<String, Expression> PARSED_DEFINITIONS = new ConcurrentHashMap<>();

    private final Operations operations;
    private final Scope scope;
    private final DerivedArrays arrays;
    private final boolean insideDefinition;
    /** The sums and definitions that are being translated. Only in one of these may an array stand. */
    private int openSums;

    private @Nullable Token looseArray;

    /** The numbers that stand for a column while {@link LikeTerms} are translated as one. */
    private final IdentityHashMap<Expression.Literal, Integer> columnsOfNumbers = new IdentityHashMap<>();

    /** For a user's formula. The names include the variable's. */
    Translator(Algebra algebra, Map<String, Term> names, DerivedArrays arrays) {
        this(algebra, names, arrays, false);
    }

    private Translator(Algebra algebra, Map<String, Term> names, DerivedArrays arrays, boolean insideDefinition) {
        operations = new Operations(algebra);
        Map<String, Subformula> given = new HashMap<>();
        names.forEach((name, term) -> given.put(name, operations.of(term)));
        scope = new Scope(given);
        this.arrays = arrays;
        this.insideDefinition = insideDefinition;
    }

    /** A formula of the service's own, with terms for its parameters. */
    static Subformula expand(Algebra algebra, String formula, List<String> parameters, List<Term> arguments) {
        Map<String, Term> names = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            names.put(parameters.get(i), arguments.get(i));
        }
        return new Translator(algebra, names, new DerivedArrays(algebra.graph, null), true)
                .translate(PARSED_DEFINITIONS.computeIfAbsent(formula, text -> Parser.parse(text, DEFINITION_NESTING)));
    }

    boolean uses(String name) {
        return scope.wasUsed(name);
    }

    /** The first array that the formula names outside any sum. */
    @Nullable
    Token looseArray() {
        return looseArray;
    }

    Subformula translate(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            Integer column = columnsOfNumbers.get(literal);
            if (column != null) {
                return operations.of(operations.algebra().plain(column));
            }
            return Double.isNaN(literal.value()) ? operations.missing() : operations.number(literal.value());
        } else if (expression instanceof Expression.Name name) {
            return noted(name.token(), named(name.token()));
        } else if (expression instanceof Expression.Negation negation) {
            return operations.negate(translate(negation.operand()));
        } else if (expression instanceof Expression.Not not) {
            return operations.not(translate(not.operand()));
        } else if (expression instanceof Expression.Power power) {
            return operations.power(translate(power.base()), translate(power.exponent()));
        } else if (expression instanceof Expression.Chain chain) {
            return chain(chain);
        } else if (expression instanceof Expression.Comparison comparison) {
            return comparison(comparison);
        } else if (expression instanceof Expression.Cases cases) {
            return cases(cases);
        } else if (expression instanceof Expression.Index index) {
            return element(index);
        } else if (expression instanceof Expression.Block block) {
            return block(block);
        } else if (expression instanceof Expression.Lambda lambda) {
            return translate(lambda.body());
        }
        return call((Expression.Call) expression);
    }

    private Subformula longSum(Expression.Chain sum) {
        Subformula result = operations.number(0);
        for (LikeTerms like : LikeTerms.of(sum, this::isSingle)) {
            like.columns().forEach((number, values) -> columnsOfNumbers.put(number, arrays.typed(values)));
            if (columnsOfNumbers.isEmpty()) {
                for (Expression term : like.terms()) {
                    result = operations.combine(like.operator(), result, translate(term));
                }
            } else {
                openSums++;
                Subformula row = translate(like.terms().get(0));
                openSums--;
                result = operations.combine(
                        like.operator(),
                        result,
                        operations.sum(row, like.terms().size()));
                columnsOfNumbers.clear();
            }
        }
        return result;
    }

    private boolean isSingle(Token name) {
        Subformula given = scope.find(name.text());
        Definition function = FunctionLookup.find(name.text());
        return (given == null || !graph().dependsOnRow(given.term().value()))
                && (function == null
                        || !(function.body() instanceof Builtin builtin
                                && (OVER_ROWS.contains(builtin) || builtin == Builtin.SEQUENCE)));
    }

    private Subformula chain(Expression.Chain chain) {
        Operator first = chain.links().get(0).operator();
        if (chain.links().size() >= LikeTerms.FEWEST_IN_SUM
                && (first == Operator.PLUS || first == Operator.MINUS)
                && columnsOfNumbers.isEmpty()
                && arrays.takesTypedColumns) {
            return longSum(chain);
        }
        Subformula result = translate(chain.first());
        for (Expression.Link link : chain.links()) {
            result = operations.combine(link.operator(), result, translate(link.operand()));
        }
        return result;
    }

    private Subformula comparison(Expression.Comparison comparison) {
        Subformula left = translate(comparison.first());
        Subformula all = operations.number(1);
        for (Expression.Link link : comparison.links()) {
            Subformula right = translate(link.operand());
            all = operations.combine(Operator.AND, all, operations.combine(link.operator(), left, right));
            left = right;
        }
        return all;
    }

    private Subformula cases(Expression.Cases cases) {
        List<Subformula> parts = cases.children().stream().map(this::translate).toList();
        Subformula result = parts.get(parts.size() - 1);
        for (int test = parts.size() - 3; test >= 0; test -= 2) {
            result = operations.choose(parts.get(test), parts.get(test + 1), result);
        }
        return result;
    }

    private Subformula element(Expression.Index element) {
        Token name = element.array();
        Subformula array = named(name);
        Subformula index = translate(element.index());
        if (arrays instanceof JointArrays joint) {
            Subformula picked = joint.pick(name, array, index.term().value());
            return operations.of(picked.term(), picked, index);
        }
        return operations.of(
                operations
                        .algebra()
                        .plain(arrays.select(
                                name, array.term().value(), index.term().value())),
                array,
                index);
    }

    /** A definition is translated once, however often it is used. It need be defined only where a use of it counts. */
    private Subformula block(Expression.Block block) {
        List<String> defined = new ArrayList<>();
        openSums++;
        for (Expression.Binding binding : block.bindings()) {
            String name = binding.name().text();
            if (!binding.isDefault() || scope.find(name) == null) {
                scope.define(
                        name,
                        binding.isDefault()
                                ? argument(binding.value(), FLAGS.contains(name))
                                : translate(binding.value()));
                defined.add(name);
            }
        }
        openSums--;
        Subformula result = translate(block.result());
        defined.forEach(scope::undefine);
        return result;
    }

    private Subformula noted(Token name, Subformula value) {
        if (openSums == 0
                && looseArray == null
                && graph().dependsOnRow(value.term().value())) {
            looseArray = name;
        }
        return value;
    }

    private Subformula named(Token name) {
        Subformula given = scope.use(name.text());
        if (given != null) {
            return given;
        }
        Expression constant = NamedConstants.formulaOf(name.text());
        if (constant != null) {
            return translate(constant);
        }
        if (Names.isNumbered(name.text())) {
            throw name.fault(
                    "[" + name.text()
                            + "] is a parameter, as in ROOT, and has no value. Give \"parameters\" as a list, whose first number is [0].");
        }
        Set<String> known = scope.names();
        known.remove("X");
        known.addAll(List.of("pi", "e", "Inf"));
        throw name.fault("the name " + name.described()
                + " is unknown; give its value under \"parameters\", or define it before its first use."
                + Misspelling.hint(name.text(), known)
                + (known.size() > MOST_LISTED ? "" : " Known here: " + String.join(", ", known) + "."));
    }

    private Subformula call(Expression.Call call) {
        Definition function = insideDefinition
                ? Objects.requireNonNull(
                        Functions.named(call.name().text()), call.name().text())
                : FunctionLookup.require(call.name(), name -> scope.find(name) != null);
        List<Expression> given = Arguments.match(function, call);
        if (insideDefinition && function.body() == Builtin.IFELSE) {
            return ifElseOnFlag(given);
        }
        int isOverRows = function.body() instanceof Builtin && OVER_ROWS.contains(function.body()) ? 1 : 0;
        openSums += isOverRows;
        List<Subformula> arguments = new ArrayList<>();
        for (Expression value : given) {
            int place = arguments.size();
            arguments.add(argument(
                    value,
                    place < function.parameters().size()
                            && FLAGS.contains(function.parameters().get(place))));
        }
        openSums -= isOverRows;
        if (!insideDefinition) {
            Arguments.requireOneReading(
                    function,
                    call,
                    arguments.stream()
                            .map(argument -> graph().dependsOnX(argument.term().value()))
                            .toList());
        }
        if (function.body() instanceof Definition.Written written) {
            return operations.expand(written.formula(), function.parameters(), arguments);
        }
        return function.body() instanceof Definition.Direct direct
                ? operations.call(direct.primitive(), arguments)
                : noted(call.name(), operations.call((Builtin) function.body(), arguments, call.name(), arrays));
    }

    /** A flag such as log is mostly a number, and then only one branch is worth building. */
    private Subformula ifElseOnFlag(List<Expression> given) {
        Subformula test = translate(given.get(0));
        double flag = graph().literal(test.term().value());
        if (Double.isNaN(flag)) {
            return operations.choose(test, translate(given.get(1)), translate(given.get(2)));
        }
        Subformula taken = translate(given.get(flag != 0 ? 1 : 2));
        return operations.of(taken.term(), test, taken);
    }

    /** R's T and F stand for a flag. In a formula in x they do so for any argument, unless they are given. */
    private Subformula argument(Expression value, boolean isFlag) {
        if (value instanceof Expression.Name name
                && Variable.isTruthLetter(name.token().text())) {
            String letter = name.token().text();
            if (isVariable(letter) ? isFlag : scope.find(letter) == null && (isFlag || isVariable("x"))) {
                return operations.number(letter.equals("T") ? 1 : 0);
            }
        }
        return translate(value);
    }

    private boolean isVariable(String name) {
        Subformula given = scope.find(name);
        return given != null && given.term().value() == graph().x;
    }

    private Graph graph() {
        return operations.algebra().graph;
    }
}

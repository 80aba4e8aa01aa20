package org.hullsampler.gibbs.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.JointFormula;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.hullsampler.gibbs.graph.ExprRanges;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;

/** Turns a compiled formula into nodes over the data and the variables, and checks its lengths and indices. */
final class FormulaExprs {
    /** The rows of a step, and an array that has so many. */
    private record Extent(int rows, String array) {}

    private final ExprGraph graph;
    private final JointFormula formula;
    private final List<ModelVariable> variables;
    private final Map<Integer, Expr> values = new HashMap<>();

    /** For each step that can make the formula undefined, an addend that is 0 where it does not. */
    private final Map<Integer, Expr> conditions = new HashMap<>();

    private final Map<Integer, Extent> extents = new HashMap<>();

    FormulaExprs(ExprGraph graph, JointFormula formula, List<ModelVariable> variables) {
        this.graph = graph;
        this.formula = formula;
        this.variables = variables;
        formula.live().forEach(place -> add(place, formula.steps().get(place)));
    }

    /** Undefined where the density is undefined or negative. */
    Expr logDensity() {
        Expr positive = graph.require(graph.apply(Op.LESS, graph.number(0), value(formula.sign())));
        return graph.add(graph.add(value(formula.logAbs()), condition(formula.domain())), positive);
    }

    boolean mayBeNegative() {
        return !value(formula.sign()).is(1);
    }

    private Expr value(int place) {
        return Objects.requireNonNull(values.get(place));
    }

    private Expr condition(int place) {
        return conditions.getOrDefault(place, graph.number(0));
    }

    private void add(int place, Step step) {
        noteExtent(place, step);
        Expr value = valueOf(place, step);
        values.put(place, value);
        requireDiscreteCount(value);
        Expr condition = switch (step.op()) {
            case NUMBER -> Double.isNaN(step.number()) ? value : null;
            case GUARD -> graph.add(condition(step.a()), condition(step.b()));
            case SUM ->
                conditions.containsKey(step.a())
                        ? graph.sum(condition(step.a()), Objects.requireNonNull(extents.get(step.a())).rows)
                        : null;
            case IF -> graph.choose(value(step.a()), condition(step.b()), condition(step.c()));
            case NON_NEGATIVE -> graph.require(graph.apply(Op.LESS_OR_EQUAL, graph.number(0), value(step.a())));
            case NON_NEGATIVE_LOG ->
                value(step.c()).range().lo() >= 0
                        ? null
                        : graph.require(graph.choose(
                                graph.apply(Op.LESS, graph.number(0), value(step.b())),
                                graph.number(1),
                                graph.apply(Op.EQUAL, value(step.a()), graph.number(LogScale.ZERO))));
            case CALL ->
                step.function().isTotal()
                                || (value.op() == Op.CALL
                                        && ExprRanges.ofCall(value, -1).defined() == Defined.EVERYWHERE)
                        ? null
                        : graph.require(graph.apply(Op.EQUAL, value, value));
            default -> null;
        };
        if (condition != null) {
            conditions.put(place, condition);
        }
    }

    private Expr valueOf(int place, Step step) {
        return switch (step.op()) {
            case NUMBER -> graph.number(step.number());
            case COLUMN -> graph.constant(formula.arrays().array((int) step.number()));
            case X -> graph.element(variable(step), graph.number(1));
            case ELEMENT -> element(place, step);
            case SUM -> graph.sum(value(step.a()), Objects.requireNonNull(extents.get(step.a())).rows);
            case GUARD -> graph.add(value(step.a()), condition(step.b()));
            case NON_NEGATIVE, NON_NEGATIVE_LOG -> graph.number(1);
            case LOG_PRODUCT -> graph.add(value(step.a()), value(step.b()));
            default ->
                graph.apply(
                        step.op(),
                        step.primitive(),
                        IntStream.range(
                                        0,
                                        step.op() == Op.CALL ? step.function().arity() : step.op().arity)
                                .mapToObj(k -> value(step.operand(k)))
                                .toList());
        };
    }

    /** A mass function asks whether its count equals that count's floor, which a continuous variable never does. */
    private static void requireDiscreteCount(Expr test) {
        ModelVariable count =
                test.op() == Op.EQUAL && test.b().op() == Op.FLOOR && test.b().a() == test.a()
                        ? test.a().variable()
                        : null;
        if (count != null) {
            throw Refusal.invalid(
                    "variables." + count.name(),
                    "The formula needs " + count.name()
                            + " to be a whole number, as in a mass function's count. Declare it with \"discrete\": true.");
        }
    }

    private ModelVariable variable(Step input) {
        return variables.get(JointFormula.variableOf(input));
    }

    private void noteExtent(int place, Step step) {
        if (step.op() == Op.COLUMN) {
            int array = (int) step.number();
            extents.put(
                    place,
                    new Extent(
                            formula.arrays().array(array).length,
                            formula.arrays().names().get(array)));
        }
        int rowOperands = step.op() == Op.SUM ? 0 : step.op() == Op.ELEMENT ? 1 : step.op().arity;
        for (int k = 0; k < rowOperands; k++) {
            Extent extent = extents.get(step.operand(k));
            Extent earlier = extent == null ? null : extents.putIfAbsent(place, extent);
            if (extent != null && earlier != null && earlier.rows != extent.rows) {
                throw Code.INVALID_REQUEST.because(
                        "The arrays in one sum(...) must be of one length, but "
                                + Refusal.quote(earlier.array) + " has " + earlier.rows + " elements and "
                                + Refusal.quote(extent.array) + " has " + extent.rows
                                + ". Give each length a sum of its own, or pick an element for each row by an index, as in a[g].");
            }
        }
    }

    private Expr element(int place, Step step) {
        Step array = formula.steps().get(step.b());
        Extent extent = extents.get(step.b());
        Expr index = value(step.a());
        Token site = formula.indexSites().get(place);
        if (site != null) {
            requireInRange(site, index, extent == null ? 1 : extent.rows);
        }
        return array.op() == Op.X && variable(array).length() > 1
                ? graph.element(variable(array), index)
                : graph.pick(value(step.b()), index);
    }

    private static void requireInRange(Token array, Expr index, int length) {
        if (index.isConstant()) {
            for (int row = 0; row < index.values().length; row++) {
                JointFormula.requireIndex(array, index.valueAt(row), length, index.length() == 0 ? 0 : row + 1);
            }
        } else if (!index.isWhole() || index.range().lo() < 1 || index.range().hi() > length) {
            throw array.fault("the index of " + array.described() + " is drawn, and must be a whole number from 1 to "
                    + length + ", but "
                    + (index.isWhole()
                            ? "it can take values in "
                                    + new Bounds(
                                            index.range().lo(), index.range().hi())
                            : "it is continuous")
                    + ". Make its variable discrete, with bounds that keep it in range; indices count from 1.");
        }
    }
}

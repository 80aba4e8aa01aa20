package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines along which a linear predictor stays as it is: an intercept or a slope up, and the effects of the
 * groups down. Moves of one scalar creep along such a line.
 */
final class Shifts {
    /** The effects must absorb this share of the leader's squared coefficients. */
    private static final double LEAST_ABSORBED = 0.5;

    /** An element of a variable, or all of them if negative. */
    private record Leader(ModelVariable variable, int element) {
        double[] steps() {
            return IntStream.range(0, variable.length())
                    .mapToDouble(k -> element < 0 || k == element ? 1 : 0)
                    .toArray();
        }

        int place() {
            return variable.offset() + Math.max(0, element);
        }
    }

    private final ExprGraph graph;
    private final Map<Expr, Map<Expr, Expr>> known = new HashMap<>();
    private final List<Path.Line> lines = new ArrayList<>();

    private Shifts(ExprGraph graph) {
        this.graph = graph;
    }

    static List<Path.Line> in(List<Term> terms, int most, Meter meter) {
        Shifts shifts = new Shifts(new ExprGraph(meter));
        for (Term term : terms) {
            List<Expr> sums = Expr.inOrder(List.of(term.body()), node -> true).stream()
                    .filter(node -> node.length() > 0 && (node.op() == Op.ADD || node.op() == Op.SUBTRACT))
                    .toList();
            Set<Expr> inner =
                    sums.stream().flatMap(sum -> sum.operands().stream()).collect(Collectors.toSet());
            sums.stream()
                    .filter(sum -> !inner.contains(sum))
                    .takeWhile(sum -> shifts.lines.size() < most)
                    .forEach(shifts::addLines);
        }
        return shifts.lines.stream().limit(most).toList();
    }

    /** The references that enter the node linearly, with their constant coefficients. */
    private Map<Expr, Expr> coefficients(Expr node) {
        Map<Expr, Expr> found = known.get(node);
        if (found != null) {
            return found;
        }
        Map<Expr, Expr> sum = new LinkedHashMap<>();
        ModelVariable variable = node.variable();
        if (variable != null && !variable.discrete() && node.a().isConstant()) {
            sum.put(node, graph.number(1));
        } else if (node.op() == Op.ADD || node.op() == Op.SUBTRACT) {
            addTo(sum, node.a(), graph.number(1));
            addTo(sum, node.b(), graph.number(node.op() == Op.ADD ? 1 : -1));
        } else if (node.op() == Op.NEGATE) {
            addTo(sum, node.a(), graph.number(-1));
        } else if (node.op() == Op.MULTIPLY
                && (node.a().isConstant() || node.b().isConstant())) {
            addTo(sum, node.a().isConstant() ? node.b() : node.a(), node.a().isConstant() ? node.a() : node.b());
        } else if (node.op() == Op.DIVIDE && node.b().isConstant()) {
            addTo(sum, node.a(), graph.divide(graph.number(1), node.b()));
        }
        known.put(node, sum);
        return sum;
    }

    private void addTo(Map<Expr, Expr> sum, Expr part, Expr factor) {
        coefficients(part)
                .forEach((reference, coefficient) ->
                        sum.merge(reference, graph.multiply(coefficient, factor), graph::add));
    }

    private void addLines(Expr predictor) {
        Map<Expr, Expr> coefficients = coefficients(predictor);
        Map<Leader, Expr> leaders = new LinkedHashMap<>();
        coefficients.forEach((reference, coefficient) -> leaders.merge(
                new Leader(
                        Objects.requireNonNull(reference.variable()),
                        reference.length() > 0 ? -1 : (int) reference.a().number() - 1),
                coefficient,
                graph::add));
        leaders.forEach((leader, coefficient) -> {
            if (coefficient.is(0)) {
                // Only differences of its elements count, as in a random walk or a paired comparison.
                add(leader, Map.of());
                return;
            }
            coefficients.forEach((reference, effect) -> {
                ModelVariable effects = Objects.requireNonNull(reference.variable());
                boolean isMirror = leader.element < 0
                        && leader.variable.id() > effects.id()
                        && coefficient.length() == 0
                        && effect.length() == 0;
                double[] steps = reference.length() == 0 || effects.equals(leader.variable) || isMirror
                        ? null
                        : absorbing(coefficient, reference, effect);
                if (steps != null) {
                    add(leader, Map.of(effects, steps));
                }
            });
        });
    }

    /** The steps of the effects that best offset a unit step of the leader, by least squares in each group; or null. */
    private double @Nullable [] absorbing(Expr leader, Expr reference, Expr effect) {
        int groups = Objects.requireNonNull(reference.variable()).length();
        double[] steps = new double[groups];
        double[] weights = new double[groups];
        double total = 0;
        graph.meter().spend(10L * reference.length());
        for (int row = 0; row < reference.length(); row++) {
            int group = (int) reference.a().valueAt(row) - 1;
            double weight = effect.valueAt(row) * effect.valueAt(row);
            total += leader.valueAt(row) * leader.valueAt(row);
            if (weight > 0) {
                // A running mean is exact where the ratio is constant, and then the predictor drops out of the move.
                weights[group] += weight;
                steps[group] += weight / weights[group] * (-leader.valueAt(row) / effect.valueAt(row) - steps[group]);
            }
        }
        double absorbed = IntStream.range(0, groups)
                .mapToDouble(group -> weights[group] * steps[group] * steps[group])
                .sum();
        return absorbed >= LEAST_ABSORBED * total && Double.isFinite(absorbed) ? steps : null;
    }

    private void add(Leader leader, Map<ModelVariable, double[]> others) {
        Map<ModelVariable, double[]> steps = new LinkedHashMap<>(Map.of(leader.variable, leader.steps()));
        steps.putAll(others);
        boolean isNew = lines.stream()
                .noneMatch(line -> line.steps().size() == steps.size()
                        && steps.entrySet().stream()
                                .allMatch(step -> Arrays.equals(
                                        step.getValue(), line.steps().get(step.getKey()))));
        if (isNew) {
            lines.add(new Path.Line(steps, leader.place()));
        }
    }
}

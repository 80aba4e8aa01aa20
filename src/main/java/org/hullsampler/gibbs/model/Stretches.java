package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Finds a vector of effects and a scale that meet in a product such as (b - m)/s. Where the data say little of the
 * effects, small effects hold the scale small and a small scale holds them small, unless both move at once.
 */
final class Stretches {
    private Stretches() {}

    static List<Path.Stretch> in(JointModel model, int most, Meter meter) {
        ExprGraph graph = new ExprGraph(meter);
        List<Path.Stretch> found = new ArrayList<>();
        for (ModelVariable effects : model.variables()) {
            if (effects.length() == 1 || effects.discrete() || !effects.isUnbounded()) {
                continue;
            }
            for (Term term : model.termsOf(effects)) {
                for (Expr product : Expr.inOrder(List.of(term.body()), node -> node.reads(effects))) {
                    Expr deviation = product.op() == Op.MULTIPLY || product.op() == Op.DIVIDE
                            ? deviation(product, effects)
                            : null;
                    if (deviation != null && found.size() < most) {
                        addStretches(graph, model, effects, product, deviation, found);
                    }
                }
            }
        }
        return found;
    }

    /** The factor b or b - m of a product, for all elements b of the effects in their order; or null. */
    private static @Nullable Expr deviation(Expr node, ModelVariable effects) {
        if (node.isElementOf(effects)) {
            return node.length() == effects.length() && node.a().counts() ? node : null;
        }
        List<Expr> holders = node.operands().stream()
                .filter(operand -> operand.reads(effects))
                .toList();
        Expr inner = holders.size() == 1 ? deviation(holders.get(0), effects) : null;
        return switch (node.op()) {
            case MULTIPLY, DIVIDE, NEGATE, ABS, SQUARE, POWER -> inner;
            case SUBTRACT -> inner != null && holders.get(0).isElementOf(effects) ? node : null;
            default -> null;
        };
    }

    private static void addStretches(
            ExprGraph graph,
            JointModel model,
            ModelVariable effects,
            Expr product,
            Expr deviation,
            List<Path.Stretch> found) {
        Expr centre = deviation.op() == Op.ELEMENT
                ? graph.number(0)
                : deviation.a().reads(effects) ? deviation.b() : deviation.a();
        for (ModelVariable scale : model.variables()) {
            if (scale.length() > 1 || scale.discrete() || !product.reads(scale) || centre.reads(scale)) {
                continue;
            }
            Expr x = graph.moving(scale);
            double ofScale = degree(
                    graph, graph.substitute(product, scale, reference -> x), x, scale.lower() < 0, new HashMap<>());
            double ofEffects = degree(
                    graph, graph.rewrite(product, part -> part == deviation ? x : null), x, false, new HashMap<>());
            Path.Stretch stretch = new Path.Stretch(effects, centre, scale, -ofEffects / ofScale);
            if (Double.isFinite(stretch.power())
                    && stretch.power() != 0
                    && found.stream().noneMatch(other -> other.variables().equals(stretch.variables()))) {
                found.add(stretch);
            }
        }
    }

    /** The power of X, or of e^X, to which the node is proportional; otherwise NaN. */
    private static double degree(ExprGraph graph, Expr node, Expr x, boolean ofExp, Map<Expr, Double> known) {
        Double degree = node.moves() ? known.get(node) : Double.valueOf(0);
        if (degree == null) {
            double a = node.operands().isEmpty() ? Double.NaN : degree(graph, node.a(), x, ofExp, known);
            AffineForms.Affine exponent = ofExp && node.op() == Op.EXP ? new AffineForms(graph, x).of(node.a()) : null;
            degree = switch (node.op()) {
                case X -> ofExp ? Double.NaN : 1;
                case NEGATE, ABS -> a;
                case SQUARE -> 2 * a;
                case POWER -> a * node.b().number();
                case MULTIPLY -> a + degree(graph, node.b(), x, ofExp, known);
                case DIVIDE -> a - degree(graph, node.b(), x, ofExp, known);
                default -> exponent == null ? Double.NaN : exponent.slope().number();
            };
            known.put(node, degree);
        }
        return degree;
    }
}

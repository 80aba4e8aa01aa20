package org.hullsampler.gibbs.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.refusal.Meter;

/**
 * A one-parameter group of changes to several variables at once. Drawing the parameter from the density along the
 * group's orbit leaves the joint law invariant (Liu and Sabatti 2000, doi:10.1093/biomet/87.2.353, theorem 1).
 */
public sealed interface Path {
    Conditional conditional(JointModel model, Meter meter);

    /** The variables that it changes. */
    List<ModelVariable> variables();

    /** The place in the state of the scalar that the path is meant to free. */
    int lead();

    private static ModelVariable parameter(double lower) {
        return new ModelVariable("step", 0, 0, 1, false, lower, Double.POSITIVE_INFINITY, false);
    }

    /** Adds X times a fixed direction, which has a step for each element of the variables that it names. */
    record Line(Map<ModelVariable, double[]> steps, int lead) implements Path {
        @Override
        public Conditional conditional(JointModel model, Meter meter) {
            Map<ModelVariable, Conditional.Motion> motions = new LinkedHashMap<>();
            steps.forEach((variable, step) -> motions.put(
                    variable,
                    (graph, reference, x) ->
                            graph.add(reference, graph.multiply(graph.pick(graph.constant(step), reference.a()), x))));
            return Conditional.along(model, motions, parameter(Double.NEGATIVE_INFINITY), 0, meter);
        }

        @Override
        public List<ModelVariable> variables() {
            return List.copyOf(steps.keySet());
        }
    }

    /**
     * Multiplies the effects' distances from their centre by X, and their scale by X^power. A scale without bounds is a
     * logarithm, and gains power times log X. This is the non-centred step of Yu and Meng's (2011) interweaving.
     */
    record Stretch(ModelVariable effects, Expr centre, ModelVariable scale, double power) implements Path {
        @Override
        public Conditional conditional(JointModel model, Meter meter) {
            Map<ModelVariable, Conditional.Motion> motions = new LinkedHashMap<>();
            motions.put(effects, (graph, reference, x) -> {
                Expr middle = graph.pick(centre, reference.a());
                return graph.add(middle, graph.multiply(graph.subtract(reference, middle), x));
            });
            motions.put(
                    scale,
                    (graph, reference, x) -> isLogScale()
                            ? graph.add(reference, graph.multiply(graph.number(power), graph.apply(Op.LOG_ABS, x)))
                            : graph.multiply(reference, graph.apply(Op.POWER, x, graph.number(power))));
            return Conditional.along(model, motions, parameter(0), 1, meter);
        }

        public boolean isLogScale() {
            return scale.lower() < 0;
        }

        /** The change's Jacobian is X to this power. */
        public double jacobianPower() {
            return effects.length() + (isLogScale() ? 0 : power);
        }

        @Override
        public List<ModelVariable> variables() {
            return List.of(effects, scale);
        }

        @Override
        public int lead() {
            return scale.offset();
        }
    }
}

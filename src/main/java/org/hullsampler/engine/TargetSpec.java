package org.hullsampler.engine;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;

/**
 * A target as a caller describes it: a model, values for its parameters, and bounds that truncate it.
 *
 * @param discrete whether a formula is a mass function on the integers. The other models know that themselves.
 */
public record TargetSpec(Model model, Parameters parameters, Bounds bounds, boolean discrete) {
    private static final Set<Code> OF_THE_LAW =
            Set.of(Code.NO_MASS, Code.NOT_INTEGRABLE, Code.INVALID_DENSITY, Code.UNRESOLVABLE);

    public TargetSpec(Model model, Parameters parameters, Bounds bounds) {
        this(model, parameters, bounds, false);
    }
    /**
     * Adds to a refusal of the law that a parameter is infinite. That is no fault in itself: censored data has such
     * ends.
     */
    Refusal withLikelyCause(Refusal refusal) {
        if (!(model instanceof Model.Formula) || !OF_THE_LAW.contains(refusal.code())) {
            return refusal;
        }
        for (int place = 0; place < parameters.names().size(); place++) {
            double[] values = parameters.array(place);
            for (int row = 0; row < values.length; row++) {
                if (Double.isInfinite(values[row])) {
                    return refusal.adding("A likely cause: " + (values.length > 1 ? "row " + (row + 1) + " of " : "")
                            + Refusal.quote(parameters.names().get(place)) + " is " + values[row] + ".");
                }
            }
        }
        return refusal;
    }

    /** The same model within other bounds, with some parameters replaced or added. */
    public TargetSpec with(Parameters others, Bounds otherBounds) {
        UnaryOperator<String> ownName =
                model instanceof Model.Named named ? named.distribution()::ownName : UnaryOperator.identity();
        return new TargetSpec(model, parameters.with(others, ownName), otherBounds, discrete);
    }
}

package org.hullsampler.engine;

import java.util.function.UnaryOperator;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.target.Bounds;

/**
 * A target as a caller describes it: a model, values for its parameters, and bounds that truncate it.
 *
 * @param discrete whether a formula is a mass function on the integers. The other models know that themselves.
 */
public record TargetSpec(Model model, Parameters parameters, Bounds bounds, boolean discrete) {
    public TargetSpec(Model model, Parameters parameters, Bounds bounds) {
        this(model, parameters, bounds, false);
    }

    /** The same model within other bounds, with some parameters replaced or added. */
    public TargetSpec with(Parameters others, Bounds otherBounds) {
        UnaryOperator<String> ownName =
                model instanceof Model.Named named ? named.distribution()::ownName : UnaryOperator.identity();
        return new TargetSpec(model, parameters.with(others, ownName), otherBounds, discrete);
    }
}

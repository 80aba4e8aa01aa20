package org.hullsampler.job;

import java.util.function.UnaryOperator;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.sampler.Options;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/** One set of a batch. A bound that it does not give is NaN; {@code fault} is set if it could not be read. */
public record Overlay(
        Parameters parameters,
        Bounds bounds,
        Options options,
        @Nullable Refusal fault) {
    public static final Bounds NO_BOUNDS = new Bounds(Double.NaN, Double.NaN);

    public static Overlay faulty(Refusal fault) {
        return new Overlay(Parameters.NONE, NO_BOUNDS, Options.NONE, fault);
    }

    /** The given ends, and the fallback's where none is given. */
    public static Bounds laid(Bounds given, Bounds fallback) {
        return new Bounds(
                Double.isNaN(given.lower()) ? fallback.lower() : given.lower(),
                Double.isNaN(given.upper()) ? fallback.upper() : given.upper());
    }

    Job over(Job base) {
        if (fault != null) {
            throw fault;
        }
        UnaryOperator<String> ownName =
                base.model() instanceof Model.Named named ? named.distribution()::ownName : UnaryOperator.identity();
        return new Job(
                base.model(),
                base.parameters().with(parameters, ownName),
                laid(bounds, base.bounds()),
                base.n(),
                base.sampler(),
                base.options().with(options),
                base.seed(),
                base.stream(),
                base.include());
    }
}

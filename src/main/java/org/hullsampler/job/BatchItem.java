package org.hullsampler.job;

import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.sampler.Options;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/** One set of a batch. A bound that it does not give is NaN; {@code fault} is set if it could not be read. */
public record BatchItem(
        Parameters parameters,
        Bounds bounds,
        Options options,
        @Nullable Refusal fault) {
    public static final Bounds NO_BOUNDS = new Bounds(Double.NaN, Double.NaN);

    public static BatchItem faulty(Refusal fault) {
        return new BatchItem(Parameters.NONE, NO_BOUNDS, Options.NONE, fault);
    }

    /** The given ends, and the fallback's where none is given. */
    public static Bounds laid(Bounds given, Bounds fallback) {
        return new Bounds(
                Double.isNaN(given.lower()) ? fallback.lower() : given.lower(),
                Double.isNaN(given.upper()) ? fallback.upper() : given.upper());
    }

    /** The job of this set, whose place in the batch counts from 1. */
    Job over(Job base, long place) {
        if (fault != null) {
            throw fault;
        }
        return new Job(
                base.target().with(parameters, laid(bounds, base.target().bounds())),
                base.plan().forSet(place, options),
                base.statesN());
    }
}

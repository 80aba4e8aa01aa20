package org.hullsampler.job;

import java.util.Set;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Part;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Option;
import org.hullsampler.sampler.Options;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/** A request for draws from one target. {@code n} is null if the request leaves it out. */
public record Job(
        Model model,
        Parameters parameters,
        Bounds bounds,
        @Nullable Long n,
        Method sampler,
        Options options,
        long seed,
        long stream,
        Set<Part> include) {
    /** The number of draws; or of tries, under the option {@code proposals}. */
    public long size(long fallback) {
        Long proposals = options.get(Option.PROPOSALS);
        return proposals != null ? proposals : n != null ? n : fallback;
    }

    /** Refuses fields that are each valid but do not go together. */
    void requireConsistent() {
        if (!(bounds.lower() < bounds.upper())) {
            throw Refusal.invalid("bounds", "The bounds " + bounds + " are empty: lower must be below upper.");
        }
        options.requireFitFor(sampler);
        options.requireConsistent();
        if (n != null && options.has(Option.PROPOSALS)) {
            throw Option.PROPOSALS.invalid(
                    "Give n (the number of draws) or proposals (the number of tries), not both.");
        }
        double[] points = options.get(Option.INITIAL_POINTS);
        for (int i = 0; points != null && i < points.length; i++) {
            requireInside(points[i], Option.INITIAL_POINTS);
        }
        Double modeGuess = options.get(Option.MODE_GUESS);
        if (modeGuess != null) {
            requireInside(modeGuess, Option.MODE_GUESS);
        }
    }

    private void requireInside(double x, Option<?> option) {
        if (!bounds.contains(x)) {
            throw option.invalid(
                    "The point " + x + " in " + option.name() + " lies outside the bounds " + bounds + ".");
        }
    }
}

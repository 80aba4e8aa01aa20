package org.hullsampler.engine;

import java.util.Set;
import org.hullsampler.report.Part;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Option;
import org.hullsampler.sampler.Options;
import org.hullsampler.target.Bounds;

/**
 * Which draws are wanted, and what is to be told about them.
 *
 * @param n the number of draws, unless the option {@code proposals} fixes the number of tries
 * @param set the place in a batch, from 1; or 0. Each has random numbers of its own.
 */
public record DrawPlan(Method sampler, Options options, long n, long seed, long stream, long set, Set<Part> include) {
    /** The number of draws, or of tries if that is fixed. */
    public long size() {
        return options.get(Option.PROPOSALS, n);
    }

    public boolean fixesTries() {
        return options.has(Option.PROPOSALS);
    }

    /** The plan of one set of a batch, whose options replace or add to these. */
    public DrawPlan forSet(long place, Options others) {
        return new DrawPlan(sampler, options.with(others), n, seed, stream, place, include);
    }

    /** Refuses options that do not go with the sampler, with each other or with the bounds. */
    void requireConsistent(Bounds bounds) {
        options.requireFitFor(sampler);
        options.requireConsistent();
        double[] points = options.get(Option.INITIAL_POINTS);
        for (int i = 0; points != null && i < points.length; i++) {
            requireInside(points[i], bounds, Option.INITIAL_POINTS);
        }
        Double modeGuess = options.get(Option.MODE_GUESS);
        if (modeGuess != null) {
            requireInside(modeGuess, bounds, Option.MODE_GUESS);
        }
    }

    private static void requireInside(double x, Bounds bounds, Option<?> option) {
        if (!bounds.contains(x)) {
            throw option.invalid(
                    "The point " + x + " in " + option.name() + " lies outside the bounds " + bounds + ".");
        }
    }
}

package org.hullsampler.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.cdf.ContinuousCdf;
import org.hullsampler.sampler.Diagnostics;
import org.hullsampler.sampler.HullSnapshot;
import org.hullsampler.sampler.Trace;
import org.jspecify.annotations.Nullable;

/**
 * All that an answer says besides the draws. A part that was not asked for is null. {@code variable} is the name of
 * what was drawn.
 */
public record Report(
        String variable,
        Summary summary,
        Diagnostics diagnostics,
        @Nullable Plot plot,
        @Nullable HullSnapshot hull,
        @Nullable Curve envelope,
        @Nullable Trace trace,
        @Nullable Fit fit,
        @Nullable Overview overview) {
    /**
     * A histogram with its target's log density, and the log of the integral that normalizes it.
     *
     * @param discrete whether the target has atoms, so that its curve gives the height of each bar
     * @param quantiles the target's, by their probabilities in ascending order
     */
    public record Plot(
            Histogram histogram, Curve target, double logIntegral, boolean discrete, Map<Double, Double> quantiles) {
        private static final List<Double> LEVELS = List.of(0.025, 0.25, 0.5, 0.75, 0.975);

        static Plot of(Histogram histogram, Curve target, Cdf law) {
            Map<Double, Double> quantiles = new TreeMap<>();
            LEVELS.forEach(level -> quantiles.put(level, law.quantile(level, true)));
            return new Plot(histogram, target, law.logTotal().middle(), !(law instanceof ContinuousCdf), quantiles);
        }
    }
}

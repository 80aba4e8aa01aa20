package org.hullsampler.sampler;

import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.numeric.Interval;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/** The true counts of a run. The optional parts belong to some samplers only. */
public record Diagnostics(
        Guarantee guarantee,
        Bounds support,
        long proposals,
        double acceptanceRate,
        long densityEvaluations,
        long intervalEvaluations,
        int nodes,
        @Nullable Interval logNormalizingConstant,
        @Nullable Ceiling ceiling,
        @Nullable Chain chain,
        List<String> warnings) {
    public Diagnostics withWarnings(List<String> more) {
        return new Diagnostics(
                guarantee,
                support,
                proposals,
                acceptanceRate,
                densityEvaluations,
                intervalEvaluations,
                nodes,
                logNormalizingConstant,
                ceiling,
                chain,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** How well a Markov chain mixed. A figure that so few draws cannot give is NaN. */
    public record Chain(double metropolisAcceptanceRate, double lag1Autocorrelation, double effectiveSampleSize) {}
}

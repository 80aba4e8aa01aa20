package org.hullsampler.web.response;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.hullsampler.numeric.Interval;
import org.hullsampler.report.Report;
import org.hullsampler.sampler.Ceiling;
import org.hullsampler.sampler.Diagnostics;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Diagnostics",
        description =
                "The true counts of the run. `support` gives the outermost ends, whatever gaps lie between. `logNormalizingConstant` brackets the log of the density's integral over the bounds; ARMS and REJECTION leave it out.",
        requiredProperties = {
            "guarantee",
            "support",
            "proposals",
            "acceptanceRate",
            "densityEvaluations",
            "intervalEvaluations",
            "nodes",
            "elapsedMillis",
            "warnings"
        })
record DiagnosticsView(
        @Schema(
                allowableValues = {"proved", "checked", "markov-chain"},
                description =
                        "`proved`: the envelope is known to cover the density. `checked`: it held at every point evaluated, but no proof was found. `markov-chain`: the draws are dependent.")
        String guarantee,

        @Schema(description = "The name in the formula that was drawn; `x` if there is no formula.")
        String variable,

        Range support,

        @Schema(description = "Points drawn from under the envelope.")
        long proposals,

        @Schema(description = "The share of them that passed the rejection test.")
        double acceptanceRate,

        @Schema(description = "Evaluations at a point, set-up included.")
        long densityEvaluations,

        @Schema(description = "Evaluations over an interval, for proofs.")
        long intervalEvaluations,

        @Schema(description = "The nodes of the final hull.")
        int nodes,

        @Nullable Range logNormalizingConstant,

        @Schema(nullable = true, description = "REJECTION. The ceiling used; null if only its logarithm fits a double.")
        @Nullable
        Double ceiling,

        @Schema(description = "REJECTION. The logarithm of the ceiling.") @Nullable
        Double logCeiling,

        @Schema(description = "ARMS. The share of steps in which the chain moved.") @Nullable
        Double metropolisAcceptanceRate,

        @Schema(nullable = true, description = "ARMS. Of the draws returned; null if they are all equal.") @Nullable
        Double lag1Autocorrelation,

        @Schema(description = "ARMS. For the mean; at most n.") @Nullable
        Double effectiveSampleSize,

        @Schema(description = "Set-up and drawing, without the quadrature behind `fit` and `histogram`.")
        double elapsedMillis,

        @Schema(description = "What a careful user should know.")
        List<String> warnings) {

    static DiagnosticsView of(Report report, long elapsedNanos) {
        Diagnostics run = report.diagnostics();
        Interval bracket = run.logNormalizingConstant();
        Ceiling ceiling = run.ceiling();
        Diagnostics.Chain chain = run.chain();
        return new DiagnosticsView(
                run.guarantee().label(),
                report.variable(),
                Range.of(run.support()),
                run.proposals(),
                run.acceptanceRate(),
                run.densityEvaluations(),
                run.intervalEvaluations(),
                run.nodes(),
                bracket == null ? null : Range.of(bracket),
                ceiling == null ? null : ceiling.value(),
                ceiling == null ? null : ceiling.log(),
                chain == null ? null : chain.metropolisAcceptanceRate(),
                chain == null ? null : chain.lag1Autocorrelation(),
                chain == null ? null : chain.effectiveSampleSize(),
                Math.rint(elapsedNanos / 1e3) / 1e3,
                run.warnings());
    }
}

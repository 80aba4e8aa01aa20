package org.hullsampler.web.response;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hullsampler.engine.Chains;
import org.hullsampler.gibbs.ChainPlan;
import org.hullsampler.report.ChainSummary;
import org.hullsampler.sampler.Guarantee;
import org.jspecify.annotations.Nullable;

/** The JSON answer of POST /samples/gibbs. The draws are written apart from the rest, by the faster printer. */
@Schema(
        description = "Markov chains and their diagnostics.",
        requiredProperties = {"seed", "stream", "chains", "n", "burnIn", "thin", "summary", "diagnostics"})
public record GibbsResponse(
        @Schema(description = "Send it back to get the same chains.")
        long seed,

        @Schema(description = "The stream that was used.") long stream,
        @Schema(description = "The number of chains.") int chains,
        @Schema(description = "The draws in each chain.") int n,

        @Schema(description = "The sweeps of each chain that were dropped.")
        int burnIn,

        @Schema(description = "The sweeps for each draw.") int thin,

        @Schema(description = "For each kept scalar, over all chains.")
        Map<String, ScalarSummary> summary,

        GibbsDiagnostics diagnostics,

        @Schema(description = "For each kept scalar, one list of draws for each chain.") @Nullable
        Map<String, List<List<Double>>> samples) {
    @Schema(description = "A figure that the draws do not define, as when they are all equal, is null.")
    public record ScalarSummary(
            @Schema(description = "The mean of all draws.") double mean,

            @Schema(nullable = true, description = "Their standard deviation.")
            double sd,

            @Schema(description = "By probability: 0.025, 0.25, 0.5, 0.75 and 0.975.")
            Map<String, Double> quantiles,

            @Schema(nullable = true, description = "The Monte Carlo standard error of the mean.")
            double mcse,

            @Schema(nullable = true, description = "The bulk effective sample size of Vehtari and others (2021).")
            double ess,

            @Schema(nullable = true, description = "The lesser effective sample size of the 5% and 95% quantiles.")
            double essTail,

            @Schema(nullable = true, description = "The rank-normalized split R-hat. Above 1.01 the chains disagree.")
            double rhat) {
        static ScalarSummary of(ChainSummary summary) {
            Map<String, Double> quantiles = new LinkedHashMap<>();
            for (int k = 0; k < summary.quantiles().size(); k++) {
                quantiles.put(
                        ChainSummary.PROBABILITIES.get(k).toString(),
                        summary.quantiles().get(k));
            }
            return new ScalarSummary(
                    summary.mean(),
                    summary.sd(),
                    quantiles,
                    summary.mcse(),
                    summary.ess(),
                    summary.essTail(),
                    summary.rhat());
        }
    }

    @Schema(description = "How the chains were made.")
    public record GibbsDiagnostics(
            @Schema(
                    description =
                            "Always `markov-chain`: the draws have the joint law in the limit, and are not independent.")
            String guarantee,

            @Schema(
                    description =
                            "How each variable was moved, such as `normal`, `gamma`, `beta`, `enumeration`, `ARS` or `slice and proved hull`.")
            Map<String, String> updates,

            @Schema(description = "The moves of several variables at once that any chain used.")
            List<String> jointMoves,

            @Schema(description = "Chains that have not mixed, and whatever else limits trust in the draws.")
            List<String> warnings,

            @Schema(description = "The time of set-up, sampling and diagnostics.")
            double elapsedMillis) {}

    public static GibbsResponse withoutDraws(Chains chains) {
        Map<String, ScalarSummary> summaries = new LinkedHashMap<>();
        chains.scalars().forEach(scalar -> summaries.put(scalar.label, ScalarSummary.of(scalar.summary)));
        ChainPlan plan = chains.plan();
        return new GibbsResponse(
                plan.seed(),
                plan.stream(),
                plan.chains(),
                plan.n(),
                plan.burnIn(),
                plan.thin(),
                summaries,
                new GibbsDiagnostics(
                        Guarantee.MARKOV_CHAIN.label(),
                        chains.updates(),
                        chains.jointMoves(),
                        chains.warnings(),
                        Math.rint((double) chains.elapsedNanos() / 1e3) / 1e3),
                null);
    }
}

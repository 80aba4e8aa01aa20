package org.hullsampler.engine;

import java.util.List;
import java.util.Map;
import org.hullsampler.gibbs.ChainPlan;
import org.hullsampler.report.ChainSummary;

/**
 * The result of Gibbs sampling.
 *
 * @param updates how each variable was moved
 * @param jointMoves the moves of several variables at once that any chain kept after burn-in
 */
public record Chains(
        ChainPlan plan,
        List<Scalar> scalars,
        Map<String, String> updates,
        List<String> jointMoves,
        List<String> warnings,
        long elapsedNanos) {
    /** One reported scalar. */
    public static final class Scalar {
        public final String label;
        public final boolean discrete;

        /** One chain after another. */
        public final double[] draws;

        public final ChainSummary summary;

        Scalar(String label, boolean discrete, double[] draws, ChainSummary summary) {
            this.label = label;
            this.discrete = discrete;
            this.draws = draws;
            this.summary = summary;
        }
    }
}

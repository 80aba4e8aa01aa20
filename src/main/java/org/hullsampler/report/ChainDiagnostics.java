package org.hullsampler.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.hullsampler.refusal.Meter;

/**
 * The rank-normalized split R-hat and effective sample sizes of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021,
 * doi:10.1214/20-BA1221), for chains of one shape. Thread-safe.
 */
public final class ChainDiagnostics {
    /** The arrays that one call holds at once, and the transform of a chain that mixes slowly. */
    private static final int BYTES_PER_DRAW = 100;

    private static final double TAIL = 0.05;
    private static final int STEPS_PER_DRAW = 60;

    private final int chains;
    private final int length;
    private final int half;

    /** The normal score of each rank that is not shared. */
    private final double[] scores;

    public ChainDiagnostics(int chains, int length) {
        this.chains = chains;
        this.length = length;
        half = length / 2;
        scores = new double[2 * chains * half];
        for (int i = 0; i < scores.length / 2; i++) {
            scores[i] = score(i + 1);
            scores[scores.length - 1 - i] = -scores[i];
        }
    }

    /** The working memory of one call of {@link #of}. */
    public static long bytesFor(long draws) {
        return BYTES_PER_DRAW * draws;
    }

    /** For finite draws, one chain after another. */
    public ChainSummary of(double[] draws, Meter meter) {
        meter.spend((long) STEPS_PER_DRAW * draws.length);
        int[] order = SortOrder.of(draws);
        Summary moments = Summary.of(draws, draws.length);
        List<Double> quantiles = ChainSummary.PROBABILITIES.stream()
                .map(p -> quantile(draws, order, p))
                .toList();
        if (half < 2 || moments.min() == moments.max()) {
            return new ChainSummary(
                    moments.mean(), moments.sd(), quantiles, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        SplitChains bulk = normalized(draws, order);
        double mcse = moments.sd()
                / Math.sqrt(
                        split(draws, x -> (x - moments.mean()) / moments.sd()).effectiveSize(meter));
        double low = quantile(draws, order, TAIL);
        double high = quantile(draws, order, 1 - TAIL);
        double essTail = Math.min(
                split(draws, x -> x <= low ? 1 : 0).effectiveSize(meter),
                split(draws, x -> x <= high ? 1 : 0).effectiveSize(meter));
        double foldedRhat = folded(draws, order).rhat();
        // Two values that are equally frequent fold into one, which says nothing against the chains.
        double rhat = Double.isNaN(foldedRhat) ? bulk.rhat() : Math.max(bulk.rhat(), foldedRhat);
        return new ChainSummary(
                moments.mean(), moments.sd(), quantiles, mcse, bulk.effectiveSize(meter), essTail, rhat);
    }

    /** Type 7 of Hyndman and Fan (1996). */
    private static double quantile(double[] draws, int[] order, double probability) {
        double place = 1 + (order.length - 1) * probability;
        double below = draws[order[(int) Math.floor(place) - 1]];
        double above = draws[order[(int) Math.ceil(place) - 1]];
        double share = place - Math.floor(place);
        return below == above ? below : (1 - share) * below + share * above;
    }

    private SplitChains split(double[] draws, DoubleUnaryOperator transform) {
        double[][] halves = new double[2 * chains][half];
        for (int k = 0; k < halves.length; k++) {
            int first = k / 2 * length + (k % 2) * (length - half);
            for (int i = 0; i < half; i++) {
                halves[k][i] = transform.applyAsDouble(draws[first + i]);
            }
        }
        return new SplitChains(halves);
    }

    /** The distances from the median, whose order is a merge of the two sides'. */
    private SplitChains folded(double[] draws, int[] order) {
        double median = quantile(draws, order, 0.5);
        double[] distances = new double[draws.length];
        Arrays.setAll(distances, i -> Math.abs(draws[i] - median));
        int[] merged = new int[order.length];
        int above = order.length / 2;
        int below = above - 1;
        for (int i = 0; i < merged.length; i++) {
            boolean takeBelow =
                    above == order.length || (below >= 0 && distances[order[below]] <= distances[order[above]]);
            merged[i] = takeBelow ? order[below--] : order[above++];
        }
        return normalized(distances, merged);
    }

    /** Equal values share their mean rank. The middle draw of a chain of odd length has none. */
    private SplitChains normalized(double[] values, int[] order) {
        int[] ranked = length % 2 == 0
                ? order
                : Arrays.stream(order).filter(i -> i % length != half).toArray();
        double[] normal = new double[values.length];
        for (int from = 0, to = 1; from < ranked.length; from = to++) {
            while (to < ranked.length && values[ranked[to]] == values[ranked[from]]) {
                to++;
            }
            double score = to == from + 1 ? scores[from] : score((from + 1 + to) / 2.0);
            for (int i = from; i < to; i++) {
                normal[ranked[i]] = score;
            }
        }
        return split(normal, x -> x);
    }

    /** Blom's offset, as in the paper's equation 14. */
    private double score(double rank) {
        return -Math.sqrt(2) * InverseErfc.value(2 * (rank - 0.375) / (scores.length + 0.25));
    }
}

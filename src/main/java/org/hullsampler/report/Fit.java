package org.hullsampler.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.cdf.ContinuousCdf;
import org.hullsampler.refusal.Meter;

/** A Kolmogorov-Smirnov test of draws against their target. {@code pValue} is NaN where the test does not apply. */
public record Fit(int draws, double statistic, double pValue, double logNormalizingConstant) {
    public static final int MOST_DRAWS = 1_000_000;
    /** From this sqrt(n) D on, the first term of Kolmogorov's series is the whole p-value, which 1 - cdf would lose. */
    private static final double FAR_TAIL = 3;

    private static final int STEPS_PER_DRAW = 30;

    /** Changes the first {@code size} draws. {@code spare} is used only for a law with atoms. */
    static Fit of(double[] draws, int size, Cdf law, boolean independent, UniformRandomProvider spare, Meter meter) {
        Arrays.sort(draws, 0, size);
        double statistic = size == 0
                ? Double.NaN
                : law instanceof ContinuousCdf
                        ? distance(draws, size, law, meter)
                        : distanceWithTies(draws, size, law, spare, meter);
        return new Fit(
                size,
                statistic,
                independent && !Double.isNaN(statistic) ? pValue(statistic, size) : Double.NaN,
                law.logTotal().middle());
    }

    /** A chain that never leaves one mode looks well mixed, and only the target's CDF shows that it is not. */
    List<String> warningsOfAChain(double effectiveDraws) {
        return statistic * Math.sqrt(Math.min(draws, effectiveDraws)) > FAR_TAIL
                ? List.of(String.format(
                        Locale.ROOT,
                        "The chain has not found the target's law: its CDF is off by %.2g, far more than chance explains. It may have missed a mode. Leave out the initial points, or use the sampler AUTO.",
                        statistic))
                : List.of();
    }

    /** A double stands for the reals that round to it, so ties are no fault. */
    private static double distance(double[] sorted, int size, Cdf law, Meter meter) {
        double statistic = 0;
        for (int i = 0; i < size; i++) {
            double above = law.shareOfDrawsBelow(Math.nextUp(sorted[i]));
            statistic = Math.max(statistic, (i + 1.0) / size - above);
            if (above - (double) i / size > statistic) {
                statistic = Math.max(statistic, law.shareOfDrawsBelow(sorted[i]) - (double) i / size);
            }
            meter.spend(STEPS_PER_DRAW);
        }
        return statistic;
    }

    /**
     * Each draw becomes a uniform point of the CDF's step at it, which is the randomized probability integral
     * transform. Under the target those points are independent and uniform, so the usual p-value is exact in spite of
     * ties.
     */
    private static double distanceWithTies(
            double[] sorted, int size, Cdf law, UniformRandomProvider spare, Meter meter) {
        for (int i = 0; i < size; ) {
            double x = sorted[i];
            double below = law.shareOfDrawsBelow(x);
            double step = law.probability(x, true) - below;
            for (; i < size && sorted[i] == x; i++) {
                sorted[i] = below + step * spare.nextDouble();
                meter.spend(STEPS_PER_DRAW);
            }
        }
        Arrays.sort(sorted, 0, size);
        double statistic = 0;
        for (int i = 0; i < size; i++) {
            statistic = Math.max(statistic, Math.max((i + 1.0) / size - sorted[i], sorted[i] - (double) i / size));
        }
        return statistic;
    }

    private static double pValue(double statistic, int size) {
        double scaled = statistic * Math.sqrt(size);
        return scaled > FAR_TAIL
                ? 2 * Math.exp(-2 * scaled * scaled)
                : Math.max(0, Math.min(1, 1 - new KolmogorovSmirnovTest().cdf(statistic, size)));
    }
}

package org.hullsampler.report;

import java.util.Arrays;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/** A Kolmogorov-Smirnov test of draws against their target. {@code pValue} is NaN where the test does not apply. */
public record Fit(int draws, double statistic, double pValue, double logNormalizingConstant) {
    public static final int MOST_DRAWS = 1_000_000;
    /** From this sqrt(n) D on, the first term of Kolmogorov's series is the whole p-value, which 1 - cdf would lose. */
    private static final double FAR_TAIL = 3;

    private static final int STEPS_PER_DRAW = 30;

    /** Sorts the first {@code size} draws. A double stands for the reals that round to it, so ties are no fault. */
    public static Fit of(double[] draws, int size, Quadrature law, boolean independent) {
        Arrays.sort(draws, 0, size);
        double statistic = size == 0 ? Double.NaN : 0;
        for (int i = 0; i < size; i++) {
            double above = law.cdf(draws[i], 0.5);
            statistic = Math.max(statistic, (i + 1.0) / size - above);
            if (above - (double) i / size > statistic) {
                statistic = Math.max(statistic, law.cdf(draws[i], -0.5) - (double) i / size);
            }
            law.hull().target().meter().spend(STEPS_PER_DRAW);
        }
        return new Fit(
                size,
                statistic,
                independent && !Double.isNaN(statistic) ? pValue(statistic, size) : Double.NaN,
                law.logIntegral());
    }

    private static double pValue(double statistic, int size) {
        double scaled = statistic * Math.sqrt(size);
        return scaled > FAR_TAIL
                ? 2 * Math.exp(-2 * scaled * scaled)
                : Math.max(0, Math.min(1, 1 - new KolmogorovSmirnovTest().cdf(statistic, size)));
    }
}

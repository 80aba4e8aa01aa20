package org.hullsampler.numeric.special;

import org.apache.commons.numbers.gamma.LogGamma;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;

/**
 * The parts of a log mass function that stay small at large counts, where log-gamma terms cancel (Loader 2000, "Fast
 * and accurate computation of binomial probabilities").
 */
final class SaddlePoint {
    private static final double STIRLING_FROM = 10;
    /** B(2k) / (2k (2k - 1)); at 10 the next term is 3e-17. */
    private static final double[] STIRLING = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156
    };

    private static final double SERIES_BELOW = 0.5;

    private SaddlePoint() {}

    /** log(k!) - (k log k - k), which rises from 0 and is near log(2 pi k)/2. */
    static double stirlingRest(double k) {
        if (k < STIRLING_FROM) {
            return k == 0 ? 0 : LogGamma.value(k + 1) - k * Math.log(k) + k;
        }
        double series = 0;
        for (int j = STIRLING.length - 1; j >= 0; j--) {
            series = series / (k * k) + STIRLING[j];
        }
        return Interval.HALF_LOG_TWO_PI.middle() + Math.log(k) / 2 + series / k;
    }

    /**
     * k log(k/m) + m - k. The caller gives m - k and log(m/k), since it can find them without cancelling or underflow.
     */
    static double deviance(double k, double excess, double logRatio) {
        if (k == 0) {
            return excess;
        }
        return Math.abs(excess) < SERIES_BELOW * k ? -k * log1pLessLinear(excess / k) : excess - k * logRatio;
    }

    /** log(a/b), also where the ratio leaves the range of doubles. */
    static double logRatio(double a, double b) {
        double ratio = a / b;
        return ratio >= Double.MIN_NORMAL && ratio < Double.POSITIVE_INFINITY
                ? Math.log(ratio)
                : Math.log(a) - Math.log(b);
    }

    /** log(1 + a/b), likewise. */
    static double log1pRatio(double a, double b) {
        return a / b < Double.POSITIVE_INFINITY ? LogScale.log1p(a / b) : logRatio(a, b);
    }

    /** log(1 + u) - u, by 4.6.4 near zero. */
    static double log1pLessLinear(double u) {
        if (!(Math.abs(u) < SERIES_BELOW)) {
            return u == Double.POSITIVE_INFINITY ? -u : LogScale.log1p(u) - u;
        }
        double t = u / (2 + u);
        double sum = -u * t;
        double power = 2 * t;
        for (int k = 3; ; k += 2) {
            power *= t * t;
            double next = sum + power / k;
            if (next == sum) {
                return sum;
            }
            sum = next;
        }
    }
}

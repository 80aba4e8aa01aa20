package org.hullsampler.numeric;

/**
 * The derivatives of log Gamma from the digamma function (order 0) to order 3, for arguments that are not negative: the
 * recurrence up to 16, then the Bernoulli series (DLMF 5.15.5, 5.15.8). Commons Numbers 1.3 has the first two to 1e-8
 * only, which is too little for a tangent.
 */
public final class Polygamma {
    private static final double ASYMPTOTIC = 16;
    /** B(2k) for k from 1; at 16 the next term is under 1e-16 of the sum. */
    private static final double[] BERNOULLI = {
        1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6, -3617.0 / 510
    };

    private Polygamma() {}

    static double digamma(double u) {
        int shifts = shifts(u);
        double value = Math.log(u + shifts) + digammaLessLog(u + shifts);
        for (int k = shifts - 1; k >= 0; k--) {
            value -= 1 / (u + k);
        }
        return value;
    }

    static double trigamma(double u) {
        int shifts = shifts(u);
        double value = 1 / (u + shifts) + trigammaLessReciprocal(u + shifts);
        for (int k = shifts - 1; k >= 0; k--) {
            value += 1 / (u + k) / (u + k);
        }
        return value;
    }

    public static double value(int order, double u) {
        if (order < 2) {
            return order == 0 ? digamma(u) : trigamma(u);
        }
        int shifts = shifts(u);
        double far = u + shifts;
        double factorial = order == 2 ? 2 : 6;
        double series = 0;
        for (int k = BERNOULLI.length; k >= 1; k--) {
            series = (series + BERNOULLI[k - 1] * (2 * k + 1) * (order == 2 ? 1 : 2 * k + 2)) / (far * far);
        }
        double size = (factorial / order + factorial / 2 / far + series) * Math.pow(far, -order);
        for (int k = shifts - 1; k >= 0; k--) {
            size += factorial * Math.pow(u + k, -order - 1);
        }
        return order == 2 ? -size : size;
    }

    /** digamma(u) - log(u), which rises to 0 as -1/(2u). */
    public static double digammaLessLog(double u) {
        if (u < ASYMPTOTIC) {
            return u == 0 ? Double.NEGATIVE_INFINITY : digamma(u) - Math.log(u);
        }
        double series = 0;
        for (int k = BERNOULLI.length; k >= 1; k--) {
            series = (series + BERNOULLI[k - 1] / (2 * k)) / (u * u);
        }
        return -0.5 / u - series;
    }

    /** trigamma(u) - 1/u, which falls to 0 as 1/(2u^2). */
    public static double trigammaLessReciprocal(double u) {
        if (u < ASYMPTOTIC) {
            double trigamma = trigamma(u);
            return Double.isInfinite(trigamma) ? trigamma : trigamma - 1 / u;
        }
        double series = 0;
        for (int k = BERNOULLI.length; k >= 1; k--) {
            series = (series + BERNOULLI[k - 1]) / (u * u);
        }
        return (0.5 / u + series) / u;
    }

    private static int shifts(double u) {
        return u < ASYMPTOTIC ? (int) Math.ceil(ASYMPTOTIC - u) : 0;
    }
}

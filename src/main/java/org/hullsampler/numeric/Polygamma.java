package org.hullsampler.numeric;

/**
 * The first two derivatives of log Gamma, for arguments that are not negative: the recurrence up to 16, then the
 * Bernoulli series. Commons Numbers 1.3 has them to 1e-8 only, which is too little for a tangent.
 */
final class Polygamma {
    private static final double ASYMPTOTIC = 16;
    /** B(2k) for k from 1; at 16 the next term is under 1e-19. */
    private static final double[] BERNOULLI = {1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6
    };

    private Polygamma() {}

    static double digamma(double u) {
        int shifts = shifts(u);
        double far = u + shifts;
        double series = 0;
        for (int k = BERNOULLI.length; k >= 1; k--) {
            series = (series + BERNOULLI[k - 1] / (2 * k)) / (far * far);
        }
        double value = Math.log(far) - 0.5 / far - series;
        for (int k = shifts - 1; k >= 0; k--) {
            value -= 1 / (u + k);
        }
        return value;
    }

    static double trigamma(double u) {
        int shifts = shifts(u);
        double far = u + shifts;
        double series = 0;
        for (int k = BERNOULLI.length; k >= 1; k--) {
            series = (series + BERNOULLI[k - 1]) / (far * far);
        }
        double value = (1 + 0.5 / far + series) / far;
        for (int k = shifts - 1; k >= 0; k--) {
            value += 1 / (u + k) / (u + k);
        }
        return value;
    }

    private static int shifts(double u) {
        return u < ASYMPTOTIC ? (int) Math.ceil(ASYMPTOTIC - u) : 0;
    }
}

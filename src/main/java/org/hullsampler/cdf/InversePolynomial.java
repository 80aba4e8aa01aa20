package org.hullsampler.cdf;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * The inverse of a CDF on a short range, as a polynomial from [0, 1] onto [0, 1]: the method of Derflinger, Hörmann
 * and Leydold (2010), doi:10.1145/1842722.1842723. Here it is also monotone to the last bit: its slope is proved to be
 * at least a quarter, and its argument is rounded to a grid whose steps outweigh the rounding of Horner's rule.
 */
record InversePolynomial(double c1, double c2, double c3, double c4, double c5, double c6, double c7) {
    static final InversePolynomial LINEAR = new InversePolynomial(1, 0, 0, 0, 0, 0, 0);

    private static final int DEGREE = 7;
    private static final double[] NODES = IntStream.rangeClosed(0, DEGREE)
            .mapToDouble(j -> (1 - Math.cos(Math.PI * j / DEGREE)) / 2)
            .toArray();
    private static final double LEAST_SLOPE = 0.25;
    /** Adding and subtracting this rounds a number in [0, 1] to the grid. */
    private static final double GRID_SHIFT = 64;

    private static final double GRID_STEP = Math.ulp(GRID_SHIFT);
    private static final int NEWTON_STEPS = 6;

    /** For a CDF from [0, 1] onto [0, 1]. Null if the error in probability would exceed the tolerance. */
    static @Nullable InversePolynomial of(DoubleUnaryOperator cdf, double tolerance) {
        double[] levels = new double[DEGREE + 1];
        for (int j = 1; j <= DEGREE; j++) {
            levels[j] = j == DEGREE ? 1 : cdf.applyAsDouble(NODES[j]);
            if (!(levels[j] > levels[j - 1])) {
                return null;
            }
        }
        double[] c = Arrays.copyOf(
                new DividedDifferenceInterpolator().interpolate(levels, NODES).getCoefficients(), DEGREE + 1);
        double leastSlope = c[1];
        for (int k = 2; k <= DEGREE; k++) {
            leastSlope -= k * Math.abs(c[k]);
        }
        InversePolynomial inverse = new InversePolynomial(c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
        boolean fits = leastSlope >= LEAST_SLOPE;
        for (int j = 0; j < DEGREE && fits; j++) {
            double level = (levels[j] + levels[j + 1]) / 2;
            fits = Math.abs(cdf.applyAsDouble(inverse.at(level)) - level) <= tolerance;
        }
        return fits ? inverse : null;
    }

    double at(double level) {
        double t = level + GRID_SHIFT - GRID_SHIFT;
        double high = Math.fma(t, Math.fma(t, Math.fma(t, c7, c6), c5), c4);
        return t * Math.fma(t, Math.fma(t, Math.fma(t, high, c3), c2), c1);
    }

    /** The greatest level of the grid at which the polynomial is at most y, which makes it monotone in y. */
    double levelOf(double y) {
        double t = y;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double slope = c1 + t * (2 * c2 + t * (3 * c3 + t * (4 * c4 + t * (5 * c5 + t * (6 * c6 + t * 7 * c7)))));
            double change = (at(t) - y) / slope;
            t = Math.max(0, Math.min(1, t - change));
            if (Math.abs(change) < 1e-8) {
                break;
            }
        }
        t = t + GRID_SHIFT - GRID_SHIFT;
        while (t > 0 && at(t) > y) {
            t -= GRID_STEP;
        }
        while (t < 1 && at(t + GRID_STEP) <= y) {
            t += GRID_STEP;
        }
        return t;
    }
}

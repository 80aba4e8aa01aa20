package org.hullsampler.numeric;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** The logarithm of the standard normal CDF, in both far tails. It rises, and is concave with a rising curvature. */
public final class LogNormalCdf {
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);
    private static final double ERROR = 0x1p-48;
    private static final Interval CURVATURES = new Interval(-1, 0);

    private LogNormalCdf() {}

    public static double value(double z) {
        return z < 0
                ? Math.log(Erfcx.value(-z * ROOT_HALF) / 2) - z * (z / 2)
                : Math.log1p(-Erfc.value(z * ROOT_HALF) / 2);
    }

    /** A bound on the error of {@link #value}. */
    public static double error(double z, double value) {
        return Double.isInfinite(z) ? 0 : relativeError(z) * Math.abs(value) + Double.MIN_NORMAL;
    }

    public static double slope(double z) {
        return z < 0
                ? ROOT_TWO_OVER_PI / Erfcx.value(-z * ROOT_HALF)
                : ROOT_TWO_OVER_PI * Math.exp(-z * (z / 2)) / Erfc.value(-z * ROOT_HALF);
    }

    public static Derivatives over(Interval z) {
        Interval value = rounded(value(z.lo()), z.lo()).hull(rounded(value(z.hi()), z.hi()));
        Interval steepest = rounded(slope(z.lo()), z.lo());
        Interval flattest = rounded(slope(z.hi()), z.hi());
        return new Derivatives(
                new Interval(value.lo(), Math.min(0, value.hi())),
                steepest.hull(flattest).nonNegativePart(),
                curvature(z.lo(), steepest).hull(curvature(z.hi(), flattest)));
    }

    private static Interval curvature(double z, Interval slope) {
        return Double.isFinite(z) ? CURVATURES.meet(slope.times(slope.plus(z)).negate()) : CURVATURES;
    }

    /** On the right, rounding the argument moves the tiny result by z^2 units in its last place. */
    private static double relativeError(double z) {
        return ERROR * (z > 0 ? 1 + Math.min(z * z, 2000) : 1);
    }

    private static Interval rounded(double value, double z) {
        double error = relativeError(z);
        return new Interval(
                -Rounding.padUp(Double.MIN_NORMAL - value, error), Rounding.padUp(value + Double.MIN_NORMAL, error));
    }
}

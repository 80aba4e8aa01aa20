package org.hullsampler.numeric.special;

import org.hullsampler.numeric.Interval;

/** The error allowed to the functions of this package, and enclosures from it. */
public final class Margin {
    /** Each function's error is this many times the size of the terms that make it up. */
    static final double UNIT = 0x1p-46;

    /** What has overflowed is beyond this, though a partial result may have overflowed a little before the whole. */
    private static final double OVERFLOWED = 1e300;

    private Margin() {}

    /** For a logarithm whose terms are no larger than itself and the given size. */
    static double ofLog(double value, double termSize) {
        return UNIT * (1 + Math.abs(value) + termSize);
    }

    /** An infinite value is taken for an overflow unless its error is zero. */
    public static Interval around(double value, double error) {
        if (Double.isInfinite(value) && error != 0) {
            return value > 0 ? new Interval(OVERFLOWED, value) : new Interval(value, -OVERFLOWED);
        }
        return Double.isNaN(value) ? Interval.ENTIRE : Interval.within(value, error);
    }

    static Interval relative(double value, double units) {
        return around(value, units * UNIT * Math.abs(value) + Double.MIN_NORMAL);
    }
}

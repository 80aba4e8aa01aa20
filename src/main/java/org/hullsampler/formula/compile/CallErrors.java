package org.hullsampler.formula.compile;

import org.hullsampler.formula.function.Primitive;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.jspecify.annotations.Nullable;

/** How the errors of a primitive function's arguments show in its value. */
final class CallErrors {
    private static final double UNKNOWN = Double.POSITIVE_INFINITY;
    /** A relative change this small is far from a pole or a branch point. */
    private static final double SMALL_SHARE = 0x1p-30;
    /** An absolute change this small is far under a wave's period. */
    private static final double SMALL_STEP = 0x1p-20;
    /** Bounds half the second derivative near a point where the first is zero. */
    private static final double CURVATURE = 16;

    private CallErrors() {}

    /** Whether the function is as good as linear within the argument's error. */
    static boolean isLinear(double argument, double error, double partial, double value) {
        return error <= Math.min(SMALL_STEP, SMALL_SHARE * Math.abs(argument))
                && Math.abs(partial) * error <= SMALL_SHARE * (1 + Math.abs(value))
                && Double.isFinite(value);
    }

    static double firstOrder(double error, double partial) {
        return (2 * Math.abs(partial) + CURVATURE * error) * error;
    }

    static double atExactOperands(Primitive function, double a, double b, double c, double value) {
        boolean infiniteLimit =
                Double.isInfinite(value) && !Double.isFinite(Math.max(Math.abs(a), Math.max(Math.abs(b), Math.abs(c))));
        return Double.isNaN(value) || infiniteLimit ? 0 : function.error(a, b, c, value);
    }

    /** A null argument is one of which nothing is known. */
    static double byIntervals(
            Primitive function, @Nullable Interval a, @Nullable Interval b, @Nullable Interval c, double value) {
        if (a == null || b == null || c == null) {
            return UNKNOWN;
        }
        Jet result = function.over(Jet.constant(a), Jet.constant(b), Jet.constant(c));
        if (Double.isNaN(value) || result.defined() != Defined.EVERYWHERE) {
            return Double.isNaN(value) && result.defined() == Defined.NOWHERE ? 0 : UNKNOWN;
        }
        return result.value().equals(Interval.of(value))
                ? 0
                : result.value().plus(-value).magnitude();
    }
}

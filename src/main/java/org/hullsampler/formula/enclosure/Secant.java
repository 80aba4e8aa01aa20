package org.hullsampler.formula.enclosure;

import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;

/**
 * A function on [from, to], from its values at the two ends and a bound on its second derivative between them. It lies
 * off its secant by f''(c) (x - from)(x - to)/2 for some c (Burden and Faires, "Numerical Analysis", theorem 3.3).
 *
 * @param reach the width of the range on which the curvature was enclosed
 */
record Secant(double from, double to, Interval atFrom, Interval atTo, Interval curvature, double reach) {
    /** Enclosing the curvature anew gains less than each halving does, so it is done only at every third. */
    private static final double MOST_HALVED = 5;

    /** Whether the curvature is good enough for a new secant on a part of the range. */
    boolean lendsCurvatureTo(Interval x) {
        return reach <= MOST_HALVED * x.width()
                || 4 * curvature.width() <= curvature.abs().lo();
    }

    boolean covers(Interval x) {
        return from <= x.lo() && x.hi() <= to;
    }

    double width() {
        return to - from;
    }

    /** Whether the doubt in the curvature costs less than the bend of the function over x does anyway. */
    boolean isSharpOn(Interval x) {
        return curvature.width() * width() * width() <= curvature.abs().lo() * x.width() * x.width();
    }

    Jet at(double x) {
        Interval width = Interval.of(to).plus(-from);
        Interval slope = atTo.minus(atFrom).over(width);
        Interval left = Interval.of(x).plus(-from);
        Interval right = Interval.of(to).plus(-x);
        Interval half = curvature.times(0.5);
        return new Jet(
                atFrom.plus(slope.times(left)).minus(half.times(left.times(right))),
                slope.plus(half.times(left.square())
                        .minus(half.times(right.square()))
                        .over(width)),
                curvature,
                Defined.EVERYWHERE);
    }

    Jet over(Interval x) {
        Jet centre = at(x.middle());
        Interval distance = x.plus(-x.middle());
        return new Jet(
                centre.value()
                        .plus(centre.slope().times(distance))
                        .plus(curvature.times(distance.square()).times(0.5)),
                centre.slope().plus(curvature.times(distance)),
                curvature,
                Defined.EVERYWHERE);
    }
}

package org.hullsampler.numeric.special;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hullsampler.numeric.Interval;

/** Ranges of a function over a box of arguments, from its enclosures at points. */
final class Boxes {
    /** Encloses a function of two arguments at a point. */
    interface Pointwise {
        Interval at(double a, double b);
    }

    private Boxes() {}

    /** Of a function that is monotone in each argument, in a direction that may depend on the other. */
    static Interval byCorners(Pointwise function, Interval a, Interval b) {
        return byEnds(first -> byEnds(second -> function.at(first, second), b), a);
    }

    static Interval byEnds(DoubleFunction<Interval> monotone, Interval u) {
        Interval from = monotone.apply(u.lo());
        return u.isPoint() ? from : from.hull(monotone.apply(u.hi()));
    }

    /** From an end of each argument in which the function is monotone, and by the mean value theorem in the others. */
    static Interval byGradient(Function<double[], Interval> function, IntFunction<Interval> gradient, Interval... box) {
        double[] lowest = new double[box.length];
        double[] highest = new double[box.length];
        Interval spread = Interval.ZERO;
        for (int i = 0; i < box.length; i++) {
            Interval side = box[i];
            Interval slope = side.isPoint() ? Interval.ZERO : gradient.apply(i);
            if (slope.straddlesZero()) {
                if (!side.isBounded()) {
                    return Interval.ENTIRE;
                }
                lowest[i] = side.middle();
                highest[i] = lowest[i];
                spread = spread.plus(slope.times(side.plus(-lowest[i])));
            } else {
                lowest[i] = slope.lo() >= 0 ? side.lo() : side.hi();
                highest[i] = slope.lo() >= 0 ? side.hi() : side.lo();
            }
        }
        Interval least = function.apply(lowest);
        return (Arrays.equals(lowest, highest) ? least : least.hull(function.apply(highest))).plus(spread);
    }

    /**
     * The secants over a step to either side of a point. The slope there is between them if the function is convex or
     * concave.
     */
    static Interval secants(DoubleFunction<Interval> function, double at, double step) {
        Interval centre = function.apply(at);
        Interval around = neighbourhood(at, step);
        if (!centre.isBounded() || !around.isBounded()) {
            return Interval.ENTIRE;
        }
        return byEnds(
                end -> function.apply(end).minus(centre).over(Interval.of(end).plus(-at)), around);
    }

    /** The stretch that {@link #secants} looks at. */
    static Interval neighbourhood(double at, double step) {
        return Interval.within(at, Math.max(step, Math.ulp(at)));
    }
}

package org.hullsampler.target;

import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.formula.eval.Nudge;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;

/** Intervals place a pole only to within the formula's rounding. This finds its double among those, in more digits. */
final class PoleSearch {
    /** In ulps. */
    private static final int WIDEST_DOUBT = 4096;

    private static final double BESIDE = 0x1p-30;
    private static final double TOLERANCE = 1e-6;

    /** More would use up the work that set-up may do. A heavy pole that stays misplaced is refused later. */
    private static final int MOST_IN_MORE_DIGITS = 600;

    private final Target target;
    private final Evaluator evaluator;
    private int inMoreDigits;

    PoleSearch(Target target, Evaluator evaluator) {
        this.target = target;
        this.evaluator = evaluator;
    }

    /** The highest of the doubles around x at which intervals cannot rule out a pole. */
    double nearestTo(double x) {
        if (Math.abs(x) < Double.MIN_NORMAL || evaluator.isSlowInMoreDigits() || inMoreDigits > MOST_IN_MORE_DIGITS) {
            return x;
        }
        double best = x;
        double highest = height(x);
        for (int doubles = 2 * doubtAround(x); doubles > 0; doubles /= 2) {
            double step = doubles * (best - Math.nextAfter(best, 0));
            for (double other : new double[] {best - step, best + step}) {
                double height = height(other);
                if (height > highest + TOLERANCE) {
                    best = other;
                    highest = height;
                }
            }
        }
        return best;
    }

    /** Whether the density is zero around each double from one up to the other, which is left out. */
    boolean isZeroUpTo(double from, double to) {
        for (double x = from; x != to; x = Math.nextAfter(x, to)) {
            if (heightBeside(x) != LogScale.ZERO) {
                return false;
            }
        }
        return true;
    }

    /** A number of ulps at which, on both sides of x, there is no pole. */
    private int doubtAround(double x) {
        int ulps = 1;
        while (ulps < WIDEST_DOUBT && hasPoleAtAnEnd(Doubles.around(x, ulps))) {
            ulps *= 2;
        }
        return ulps;
    }

    private boolean hasPoleAtAnEnd(Interval range) {
        return range.isBounded()
                && (target.isUnboundedOn(Interval.of(range.lo())) || target.isUnboundedOn(Interval.of(range.hi())));
    }

    private double height(double x) {
        double value = evaluator.evaluate(x);
        return value > LogScale.ZERO && evaluator.error() < TOLERANCE ? value : heightBeside(x);
    }

    /** On the higher side of x, since at a pole itself the formula may have any value. NaN if it cannot be told. */
    private double heightBeside(double x) {
        inMoreDigits++;
        double height = LogScale.ZERO;
        for (double side : new double[] {-BESIDE, BESIDE}) {
            Interval value = evaluator.precisely(x, Nudge.of(side), true, range -> range.width() < TOLERANCE);
            height = Math.max(height, value == null ? Double.NaN : value.lo());
        }
        return height;
    }
}

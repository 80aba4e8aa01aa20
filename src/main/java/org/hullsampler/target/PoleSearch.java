package org.hullsampler.target;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.formula.eval.Nudge;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.jspecify.annotations.Nullable;

/**
 * Intervals place a pole only to within the formula's rounding. This finds its double in more digits, and tells whether
 * the pole is exactly on it.
 */
public final class PoleSearch {
    /** In ulps. */
    private static final int WIDEST_DOUBT = 4096;

    /** In ulps: so near to a double that nothing else lies between. */
    private static final double BESIDE = 0x1p-30;

    private static final int SERIES_ORDER = 3;
    private static final double TOLERANCE = 1e-6;

    /** More would use up the work that set-up may do. A heavy pole that stays misplaced is refused later. */
    private static final int MOST_IN_MORE_DIGITS = 600;

    private final Target target;
    private final Evaluator evaluator;
    private final Map<EndpointApproach, Boolean> endsInAPole = new HashMap<>();
    private int inMoreDigits;

    PoleSearch(Target target, Evaluator evaluator) {
        this.target = target;
        this.evaluator = evaluator;
    }

    /** The highest of the doubles around x at which intervals cannot rule out a pole. */
    public double nearestTo(double x) {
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

    /** Whether the density grows without bound toward the approach's double itself, and not just near it. */
    boolean isExactlyAtEndOf(EndpointApproach approach) {
        double reach = Math.copySign(BESIDE * Math.ulp(approach.pole()), approach.reach());
        return endsInAPole.computeIfAbsent(new EndpointApproach(approach.pole(), reach, false), this::endsInAPole);
    }

    /** Whether a pole faces x from another double, within the reach of a series' move. */
    public boolean hasExactPoleBeside(double x) {
        Interval near = Doubles.around(x, Target.ROUNDING_ULPS);
        return DoubleStream.iterate(near.lo(), other -> other <= near.hi() && Double.isFinite(other), Math::nextUp)
                .anyMatch(other -> other != x && isExactlyAtEndOf(new EndpointApproach(other, x - other, false)));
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

    private boolean endsInAPole(EndpointApproach last) {
        if (evaluator.evaluate(last.pole()) == Double.POSITIVE_INFINITY && evaluator.error() == 0) {
            return true;
        }
        if (Math.abs(last.reach()) < Double.MIN_NORMAL) {
            return false;
        }
        AsymptoticEnclosure series = target.along(last.x(0), SERIES_ORDER);
        if (!(series.floor().isFinite() && series.floor().slope() > 0)) {
            return false;
        }
        // The series may owe its pole to terms that cancel only to within rounding, as x and pi do.
        Interval value = beside(last.pole(), last.reach());
        return value != null && value.hi() >= series.logDensityAt(0).lo() - TOLERANCE;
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
        for (double side : new double[] {-1, 1}) {
            Interval value = beside(x, side);
            height = Math.max(height, value == null ? Double.NaN : value.lo());
        }
        return height;
    }

    private @Nullable Interval beside(double x, double side) {
        return evaluator.precisely(x, Nudge.of(Math.copySign(BESIDE, side)), true, range -> range.width() < TOLERANCE);
    }
}

package org.hullsampler.target;

import java.util.SplittableRandom;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.formula.eval.Nudge;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.jspecify.annotations.Nullable;

/**
 * A draw is a real number that was rounded, and the density at its double stands for that at the real. This fails where
 * a period of the density is as short as the gap between doubles: beyond 2^53 each double is even, and sin(pi*x) is 0
 * at all of them. There the density is taken at a random one of the reals that round to the double. It also fails where
 * the density is steep across one double, as beside a pole. There it is taken at the proposal before rounding.
 */
public final class BetweenDoubles {
    /** Where the log density changes by less than this across a double, its mean there is its value to about 1e-6. */
    private static final double SMOOTH = 0.005;

    /** A period of about 1 matters once its argument moves this far from one double to the next. */
    private static final double COARSE = 1e-6;

    private final Target target;
    private final Evaluator evaluator;

    BetweenDoubles(Target target, Evaluator evaluator) {
        this.target = target;
        this.evaluator = evaluator;
    }

    /**
     * The range of the log density around the node; null if the node can stand for it. floor(x) is exact. Any other
     * period comes from a product with x, whose rounding error is as large as that of x, and so shows in the node's
     * error.
     */
    public @Nullable Interval swingAround(Node node, Thresholds levels) {
        boolean suspect = !levels.areSettledBy(node) || (target.isPiecewise() && Math.ulp(node.x()) > COARSE);
        if (!suspect || !evaluator.hasFastArgument(node.x(), COARSE)) {
            return null;
        }
        Interval range = target.over(Doubles.around(node.x(), 1)).logDensity();
        return range.width() > SMOOTH ? range : null;
    }

    /** Whether the density changes so much over the reals that round to x that its value at x cannot stand for them. */
    public boolean isSteepAround(double x, Bounds within) {
        Interval around = Doubles.around(x, 1).meet(within.interval());
        return target.over(around).logDensity().width() > SMOOTH;
    }

    /** Whether the density can be had at as many reals as a quadrature, or the draws beside a pole, need. */
    public boolean isQuick() {
        return !evaluator.isSlowInMoreDigits();
    }

    /** Uniform on (-1/2, 1/2). It is a hash of the proposal, so that the stream of random numbers is left as it is. */
    public static double nudge(double x, double logUniform) {
        long seed = Double.doubleToLongBits(x) ^ Long.reverse(Double.doubleToLongBits(logUniform));
        return new SplittableRandom(seed).nextDouble() - 0.5;
    }

    /**
     * The log density at the real x + nudge ulp(x), as precise as the levels need; NaN if no precision at hand will do.
     */
    public double logDensity(double x, double nudge, Interval swing, Thresholds levels) {
        return levels.areSettledBy(swing) ? levels.valueIn(swing) : inMoreDigits(x, Nudge.of(nudge), levels);
    }

    /** The same at the given distance from a pole, which may be under any double. */
    public double logDensityBeside(double pole, double side, double logDistance, Thresholds levels) {
        return inMoreDigits(pole, new Nudge(Math.signum(side), Math.log(Math.ulp(pole)) - logDistance), levels);
    }

    /** The same where no range is known beforehand. A slow formula gets more digits only to decide a proposal. */
    public double logDensity(double x, double nudge, Thresholds levels) {
        Interval range = byTaylor(x, nudge);
        if (levels.areSettledBy(range)) {
            return levels.valueIn(range);
        }
        return isQuick() || levels.areOneDecision() ? inMoreDigits(x, Nudge.of(nudge), levels) : Double.NaN;
    }

    /** Over rows of data this costs a thousandth of more digits, and leaves few decisions to them. */
    private Interval byTaylor(double x, double nudge) {
        Interval around = Doubles.around(x, 1);
        if (!around.isBounded() || Math.abs(nudge) > 1) {
            return Interval.ENTIRE;
        }
        Target.Centred centred = target.around(around, x);
        Jet centre = centred.centre().log();
        if (!centred.over().isSolid() || !centred.centre().hasTangents()) {
            return Interval.ENTIRE;
        }
        Interval step = Interval.of(nudge).times(Math.ulp(x));
        return centre.value()
                .plus(centre.slope().times(step))
                .plus(centred.over().log().curvature().times(step.square()).times(0.5));
    }

    private double inMoreDigits(double x, Nudge nudge, Thresholds levels) {
        Interval range = evaluator.precisely(x, nudge, true, levels::areSettledBy);
        return range == null ? Double.NaN : levels.valueIn(range);
    }
}

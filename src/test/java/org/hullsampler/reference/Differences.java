package org.hullsampler.reference;

import java.util.function.UnaryOperator;

/**
 * A function at a point and a tiny step to either side, which gives its derivatives without any rule for them. They
 * carry the change from one side to the other as their error, so they say nothing at a kink, a jump or a pole.
 */
public record Differences(Real before, Real at, Real after, Real step) {
    /** Enough for a second difference to keep 100 bits. */
    private static final int BITS = 380;

    private static final int LOG_STEP = -110;

    public static Differences of(UnaryOperator<Real> function, double x) {
        return of(function, x, LOG_STEP + (x == 0 ? LOG_STEP : Math.getExponent(x)), BITS);
    }

    /** Slow, but with a step far under any double, and so under the finest feature that a typed number can give. */
    public static Differences finest(UnaryOperator<Real> function, double x) {
        return of(function, x, -1200, 2600);
    }

    private static Differences of(UnaryOperator<Real> function, double x, int logStep, int bits) {
        Real point = Real.of(x).withBits(bits);
        Real step = Real.ONE.scaled(logStep);
        return new Differences(
                function.apply(point.minus(step)), function.apply(point), function.apply(point.plus(step)), step);
    }

    public Real leftSlope() {
        return at.minus(before).over(step);
    }

    public Real rightSlope() {
        return after.minus(at).over(step);
    }

    /**
     * The step's square, where the third derivative shows, is far under its allowance for all but the wildest
     * functions.
     */
    public Real slope() {
        Real left = leftSlope();
        Real right = rightSlope();
        return left.plus(right)
                .scaled(-1)
                .withErrorOf(right.minus(left))
                .withErrorOf(step.square().scaled(30));
    }

    public Real curvature() {
        Real second = rightSlope().minus(leftSlope()).over(step);
        return second.withErrorOf(second.scaled(-100)).withErrorOf(step.square().scaled(30));
    }
}

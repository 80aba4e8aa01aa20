package org.hullsampler.numeric.special;

import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;

/** log(e^-x I(x)) over a box of x, not negative, and of the order, above -1. */
public final class BesselI implements Partials {
    private final Interval x;
    private final Interval order;
    private final Interval elasticity;

    public BesselI(Interval x, Interval order) {
        this.x = x;
        this.order = order;
        this.elasticity = elasticity(x, order);
    }

    /** The function plus log(x)/2, on all x from the given one on. From order 1/2 on it rises to its limit. */
    public static Interval restOfTail(double from, Interval order) {
        if (order.lo() < 0.5) {
            Interval tail = new Interval(from, Double.POSITIVE_INFINITY);
            return restOfTail(from, order.plus(1))
                    .plus(stepDown(tail, order.plus(1)).over(tail).log1p());
        }
        return at(from, order.hi()).plus(Interval.of(from).log().times(0.5)).hull(Interval.HALF_LOG_TWO_PI.negate());
    }

    /** x I(x; order - 1) / I(x; order) - x, by 10.29.2. */
    private static Interval stepDown(Interval x, Interval order) {
        return order.plus(elasticity(x, order));
    }

    /**
     * The derivative in log x. It rises with an order that is not negative, and by 10.32.2 it falls with x from order
     * 1/2 on. The recurrence 10.29.2 brings lower orders there.
     */
    private static Interval elasticity(Interval x, Interval order) {
        if (order.lo() >= 0.5 || (x.isPoint() && order.isPoint())) {
            Interval least = elasticityAt(x.hi(), order.lo());
            return x.isPoint() && order.isPoint() ? least : least.hull(elasticityAt(x.lo(), order.hi()));
        }
        Interval step = stepDown(x, order.plus(1));
        return x.plus(step).lo() > 0 && step.isBounded()
                ? order.minus(parallelSum(x.lo(), step.lo()).hull(parallelSum(x.hi(), step.hi())))
                : order.minus(x).plus(x.times(ratio(x, order)));
    }

    /** ab/(a + b), which rises with both while their sum is positive. */
    private static Interval parallelSum(double a, double b) {
        return Double.isInfinite(a)
                ? Interval.of(b)
                : Interval.of(a).over(Interval.of(a).plus(b)).times(b);
    }

    /** I(x; order + 1) / I(x; order), a sum of terms 2x/(x^2 + j^2) over the zeros j of J (10.21.15). */
    private static Interval ratio(Interval x, Interval order) {
        double most = x.over(order.plus(1).times(2)).hi();
        return new Interval(0, order.lo() >= -0.5 ? Math.min(1, most) : most);
    }

    @Override
    public Interval value() {
        Interval range = Boxes.byGradient(point -> at(point[0], point[1]), this::first, x, order);
        return order.lo() >= 0 ? range.meet(Interval.NON_NEGATIVE.negate()) : range;
    }

    @Override
    public Interval first(int argument) {
        if (argument == 0) {
            return elasticity.over(x).meet(order.over(x).plus(ratio(x, order)).plus(-1));
        }
        // Concave in the order (Baricz 2010, "Turán type inequalities for modified Bessel functions").
        if (order.lo() >= 0) {
            return slopeInOrder(x.lo(), order.hi())
                    .hull(slopeInOrder(x.hi(), order.lo()))
                    .meet(Interval.NON_NEGATIVE.negate());
        }
        if (x.lo() == 0 || !x.isBounded()) {
            return Interval.ENTIRE;
        }
        // Less log(x), the slope falls with x: the zeros in the product 10.21.15 rise with the order.
        Interval spread = Interval.of(x.hi()).over(Interval.of(x.lo())).log();
        return slopeInOrder(x.hi(), order.hi())
                .minus(spread)
                .hull(slopeInOrder(x.lo(), order.lo()).plus(spread));
    }

    /** From Bessel's equation 10.25.1, and near zero from the sum in {@link #ratio}. */
    @Override
    public Interval second(int i, int j) {
        if (j > 0) {
            return Interval.ENTIRE;
        }
        Interval nearZero = Interval.SIGNED_UNIT
                .over(order.plus(1).times(2))
                .minus(order.over(x).over(x));
        return BesselK.curvature(x, order, elasticity, -1).meet(nearZero);
    }

    private static Interval slopeInOrder(double x, double order) {
        return x == 0
                ? new Interval(LogScale.ZERO, -1)
                : Boxes.secants(nu -> nu > -1 ? at(x, nu) : Interval.ENTIRE, order, BesselK.STEP * (order + 1));
    }

    private static Interval at(double x, double order) {
        return order > -1 ? ScaledBessel.firstKind(x, order).logEnclosure(x, order) : Interval.ENTIRE;
    }

    private static Interval elasticityAt(double x, double order) {
        return order > -1 ? ScaledBessel.firstKind(x, order).elasticityEnclosure(x, order) : Interval.ENTIRE;
    }
}

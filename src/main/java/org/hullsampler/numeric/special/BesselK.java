package org.hullsampler.numeric.special;

import org.hullsampler.numeric.Interval;

/**
 * log(e^x K(x)) over a box of x and the order, neither negative. By 10.32.9 it falls with x and is convex in it, and
 * rises with the order and is convex in that. By 10.32.8 its derivative in log x is monotone in x.
 */
public final class BesselK implements Partials {
    /** Of secants in the order, relative to 1 + order. */
    static final double STEP = 0x1p-20;

    private final Interval x;
    private final Interval order;
    private final Interval value;
    private final Interval elasticity;

    public BesselK(Interval x, Interval order) {
        this.x = x;
        this.order = order;
        ScaledBessel least = ScaledBessel.secondKind(x.hi(), order.lo());
        ScaledBessel most = x.isPoint() && order.isPoint() ? least : ScaledBessel.secondKind(x.lo(), order.hi());
        value = least.logEnclosure(x.hi(), order.lo()).hull(most.logEnclosure(x.lo(), order.hi()));
        elasticity = order.isPoint()
                ? least.elasticityEnclosure(x.hi(), order.lo()).hull(most.elasticityEnclosure(x.lo(), order.hi()))
                : Boxes.byCorners((at, nu) -> ScaledBessel.secondKind(at, nu).elasticityEnclosure(at, nu), x, order);
    }

    /** The second derivative in x by Bessel's equation 10.25.1, where the scale factor is e^(sign x). */
    static Interval curvature(Interval x, Interval order, Interval elasticity, int sign) {
        Interval shifted = elasticity.plus(0.5);
        return order.square()
                .plus(0.25)
                .minus(shifted.square())
                .over(x)
                .plus(shifted.times(2 * sign))
                .over(x);
    }

    @Override
    public Interval value() {
        return value;
    }

    @Override
    public Interval first(int argument) {
        if (argument == 0) {
            return elasticity.negate().nonNegativePart().over(x).negate();
        }
        return slopeInOrder(x.hi(), order.lo())
                .hull(slopeInOrder(x.lo(), order.hi()))
                .nonNegativePart();
    }

    @Override
    public Interval second(int i, int j) {
        return j == 0
                ? curvature(x, order, elasticity, 1).nonNegativePart()
                : i == j ? Interval.NON_NEGATIVE : Interval.ENTIRE;
    }

    private static Interval slopeInOrder(double x, double order) {
        return Boxes.secants(nu -> ScaledBessel.secondKind(x, nu).logEnclosure(x, nu), order, STEP * (order + 1));
    }
}

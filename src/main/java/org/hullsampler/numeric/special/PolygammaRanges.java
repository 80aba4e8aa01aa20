package org.hullsampler.numeric.special;

import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Polygamma;

/** Enclosures of the polygamma functions, from the digamma function (order 0) to order 3. */
public final class PolygammaRanges {
    private static final Interval PI = Interval.near(Math.PI);
    /** Below 16 the leading term is taken off by subtraction, which costs up to 7 bits. */
    private static final double UNITS_LESS_LEADING = 16;

    private PolygammaRanges() {}

    /** At a pole, the limit from the right. */
    public static double value(int order, double u) {
        if (u >= 0) {
            return Polygamma.value(order, Math.abs(u));
        }
        return u == Math.rint(u)
                ? Polygamma.value(order, 0)
                : of(order, Interval.of(u)).middle();
    }

    public static double error(int order, double u, double value) {
        if (u == Double.POSITIVE_INFINITY || (u <= 0 && u == Math.rint(u))) {
            return u == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : 0;
        }
        return u < 0
                ? of(order, Interval.of(u)).width()
                : Margin.UNIT * (Math.abs(value) + (order == 0 ? 1 : 0)) + Double.MIN_NORMAL;
    }

    /** Right of zero each is monotone; left of it, 5.15.6 reflects it. */
    public static Interval of(int order, Interval u) {
        if (u.lo() >= 0) {
            Interval range = Boxes.byEnds(end -> at(order, end), u);
            return order == 0
                    ? range
                    : order == 2 ? range.negate().nonNegativePart().negate() : range.nonNegativePart();
        }
        double pole = Math.floor(u.lo());
        if (!(u.hi() <= pole + 1) || u.lo() <= -0x1p52 || u.hi() == pole) {
            return order % 2 == 0 ? Interval.ENTIRE : Interval.NON_NEGATIVE;
        }
        Interval cot = cotangent(u.lo(), 1).hull(cotangent(u.hi(), -1));
        Interval cscSquared = cot.square().plus(1);
        Interval periodic = switch (order) {
            case 0 -> cot.negate();
            case 1 -> cscSquared;
            case 2 -> cot.times(cscSquared).times(-2);
            default -> cscSquared.times(cot.square().times(6).plus(2));
        };
        return periodic.times(PI.pow(order + 1))
                .plus(of(order, Interval.ONE.minus(u)).times(order % 2 == 0 ? 1 : -1));
    }

    /** Of order 0 or 1, less its leading term log(u) or 1/u, for u not negative. */
    static Interval lessLeading(int order, Interval u) {
        return Boxes.byEnds(
                end -> Margin.relative(
                        order == 0 ? Polygamma.digammaLessLog(end) : Polygamma.trigammaLessReciprocal(end),
                        UNITS_LESS_LEADING),
                u);
    }

    /** How much {@link #lessLeading} changes from u to u + step. It is monotone in both, which are not negative. */
    static Interval changeLessLeading(int order, Interval u, Interval step) {
        return Boxes.byCorners(
                (from, by) -> by == 0
                        ? Interval.ZERO
                        : lessLeading(order, Interval.of(from).plus(by)).minus(lessLeading(order, Interval.of(from))),
                u,
                step);
    }

    /** How much the function of order 0 or 1 changes from u to u + step, also where the step is much the smaller. */
    public static Interval change(int order, Interval u, Interval step) {
        Interval rest = changeLessLeading(order, u, step);
        return order == 0
                ? step.over(u).log1p().plus(rest).nonNegativePart()
                : u.over(step)
                        .plus(1)
                        .times(u)
                        .reciprocal()
                        .minus(rest)
                        .nonNegativePart()
                        .negate();
    }

    /** The absolute part of the error covers the digamma function's zero. */
    private static Interval at(int order, double u) {
        double value = Polygamma.value(order, u);
        return order == 0 ? Margin.around(value, Margin.ofLog(value, 0)) : Margin.relative(value, 1);
    }

    /** cot(pi u); at a pole, its limit from the given side. */
    private static Interval cotangent(double u, int side) {
        double phase = u - Math.rint(u);
        double value = phase == 0 ? side * Double.POSITIVE_INFINITY : 1 / Math.tan(Math.PI * phase);
        return Margin.around(value, Margin.ofLog(value, 0));
    }
}

package org.hullsampler.numeric.special;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;

/** The log of one tail of the gamma law, over a box of x and the shape, neither negative. */
public final class IncompleteGamma implements Partials {
    /** Of secants in the shape, relative to the distance over which a tail changes. */
    static final double STEP = 0x1p-20;

    private final Interval x;
    private final Interval shape;
    private final boolean lower;
    private final Interval value;
    private final Interval hazard;

    /** Both the tail and its hazard are monotone in each argument. */
    public IncompleteGamma(Interval x, Interval shape, boolean lower) {
        this.x = x;
        this.shape = shape;
        this.lower = lower;
        LogTail left = at(x.lo(), shape.hi(), lower);
        LogTail right = x.isPoint() && shape.isPoint() ? left : at(x.hi(), shape.lo(), lower);
        value = enclose(left, x.lo(), shape.hi()).hull(enclose(right, x.hi(), shape.lo()));
        hazard = lower || shape.isPoint()
                ? hazard(left, x.lo(), shape.hi()).hull(hazard(right, x.hi(), shape.lo()))
                : Boxes.byCorners((u, a) -> hazard(at(u, a, false), u, a), x, shape);
    }

    /** Commons Numbers gives the middle. In the tails it underflows, and at a large shape it is slow. */
    public static LogTail at(double x, double a, boolean lower) {
        if (x == 0 || Double.isInfinite(x) || a == 0 || Double.isInfinite(a)) {
            return atEdge(x, a, lower);
        }
        double logDensity = PoissonMass.value(a, x) + SaddlePoint.logRatio(a, x);
        double reach = LogTail.FRACTION_FROM * Math.sqrt(a);
        boolean isFarLeft = a - x > reach || (a >= 0.5 && x < a / 4);
        if (!isFarLeft && x - a <= reach + 1) {
            double left = RegularizedGamma.P.value(a, x);
            double right = left < 0.5 ? 1 - left : RegularizedGamma.Q.value(a, x);
            return lower ? LogTail.of(left, right, logDensity) : LogTail.of(right, left, logDensity);
        }
        // The even parts of 8.9.1 and 8.9.2, which do not cancel.
        double first = isFarLeft ? a - x : x - a + 1;
        double fraction = isFarLeft
                ? LogTail.fraction(n -> n / first * (x / first), n -> 1 + n / first)
                : LogTail.fraction(n -> n / first * ((a - n) / first), n -> 1 + 2 * n / first);
        double logHazard = Math.log(fraction) + SaddlePoint.logRatio(first, x);
        LogTail smaller =
                new LogTail(PoissonMass.value(a, x) + SaddlePoint.logRatio(a, first) - Math.log(fraction), logHazard);
        return lower == isFarLeft ? smaller : smaller.complement();
    }

    private static LogTail atEdge(double x, double a, boolean lower) {
        boolean isAllAbove = x == 0 || (Double.isInfinite(a) && Double.isFinite(x));
        if (lower) {
            return isAllAbove ? new LogTail(LogScale.ZERO, Double.POSITIVE_INFINITY) : new LogTail(0, LogScale.ZERO);
        }
        return isAllAbove
                ? new LogTail(0, a == 1 ? 0 : (a - 1) * LogScale.ZERO)
                : new LogTail(LogScale.ZERO, Double.isInfinite(x) ? 0 : Double.NaN);
    }

    public static double error(double x, double a, double log) {
        if (x == 0 || Double.isInfinite(x) || a == 0 || Double.isInfinite(a)) {
            return 0;
        }
        return LogTail.isOrdinary(a)
                ? LogTail.error(log, smaller -> Margin.ofLog(smaller, Math.abs(Math.log(a))))
                : Double.POSITIVE_INFINITY;
    }

    /** The distance in the shape over which a tail changes. */
    public static double scaleOfShape(double a) {
        return a / Math.sqrt(1 + a);
    }

    @Override
    public Interval value() {
        return value;
    }

    /** Before it is divided by Gamma(shape), a tail is log-convex in the shape, with a slope that rises with x. */
    @Override
    public Interval first(int argument) {
        if (argument == 0) {
            return lower ? hazard : hazard.negate();
        }
        Interval slopes =
                meanLog(x.lo(), shape.lo()).hull(meanLog(x.hi(), shape.hi())).minus(PolygammaRanges.of(0, shape));
        return slopes.meet(lower ? Interval.NON_NEGATIVE.negate() : Interval.NON_NEGATIVE);
    }

    /** The lower tail is log-concave in x. The upper is so from shape 1 on, and log-convex below. */
    @Override
    public Interval second(int i, int j) {
        if (j > 0) {
            return Interval.ENTIRE;
        }
        Interval slope = first(0);
        Interval curvature = slope.times(shape.plus(-1).over(x).plus(-1).minus(slope));
        return curvature.meet(
                lower || shape.lo() >= 1
                        ? Interval.NON_NEGATIVE.negate()
                        : shape.hi() <= 1 ? Interval.NON_NEGATIVE : Interval.ENTIRE);
    }

    /** The mean of the logarithm over the tail, which is that slope. */
    private Interval meanLog(double u, double a) {
        if (!LogTail.isOrdinary(a)) {
            return Interval.ENTIRE;
        }
        double step = STEP * scaleOfShape(a);
        return Boxes.secants(near -> enclose(at(u, near, lower), u, near), a, step)
                .plus(PolygammaRanges.of(0, Boxes.neighbourhood(a, step)));
    }

    private static Interval enclose(LogTail tail, double x, double a) {
        double error = error(x, a, tail.log());
        return (error == 0 || LogTail.isOrdinary(a) ? Margin.around(tail.log(), error) : Interval.ENTIRE)
                .meet(Interval.NON_NEGATIVE.negate());
    }

    private static Interval hazard(LogTail tail, double x, double a) {
        if (error(x, a, tail.log()) == 0) {
            return tail.hazard(0);
        }
        return LogTail.isOrdinary(a)
                ? tail.hazard(2 * Margin.ofLog(tail.logHazard(), Math.abs(Math.log(a)) + Math.abs(Math.log(x)) + 8))
                : Interval.NON_NEGATIVE;
    }
}

package org.hullsampler.numeric.special;

import static org.hullsampler.numeric.BallFunctions.exp;
import static org.hullsampler.numeric.BallFunctions.log;
import static org.hullsampler.numeric.BallFunctions.logGamma;
import static org.hullsampler.numeric.BallFunctions.sum;

import org.hullsampler.numeric.Ball;

/**
 * The special functions in ball arithmetic, by their power series. Like {@link BallFunctions}, each throws {@link
 * ArithmeticException} where it cannot bound its result, here from arguments of about a thousand on.
 */
public final class PreciseValues {
    /** The gamma function has no more in balls, and a long series in more would take seconds. */
    private static final int MOST_DIGITS = 70;

    /** A series whose terms still rise after this many is not begun. */
    private static final double LONGEST_RISE = 1000;

    /** This far beyond twice the shape, the terms of 8.11.2 halve at each step until they are under 1e-70. */
    private static final double ASYMPTOTIC_FROM = 250;

    private PreciseValues() {}

    public static Ball asinh(Ball u) {
        return u.value() < 0
                ? asinh(u.negate()).negate()
                : log(u.plus(u.times(u).plus(1).sqrt()));
    }

    /** 10.25.2. */
    public static Ball logBesselI(Ball x, Ball order) {
        requireShort(x.value() * Math.min(1, x.value() / (order.value() + 1)) / 2);
        Ball half = shortened(x).times(0.5);
        Ball square = half.times(half);
        return timesLog(order, half)
                .minus(logGamma(shortened(order).plus(1)))
                .plus(log(sum(half.constant(1), k -> square.over(order.plus(k).times(k)))));
    }

    /** 8.7.1, or 8.11.2, whose remainder is under twice its next term. */
    public static Ball logGammaTail(Ball point, Ball shape, boolean lower) {
        Ball x = shortened(point);
        Ball a = shortened(shape);
        boolean isFar = x.value() - x.error() > 2 * (a.value() + a.error()) + ASYMPTOTIC_FROM;
        if (!isFar) {
            requireShort(2 * x.value() - a.value());
        }
        Ball series = isFar ? sum(a.over(x), k -> a.plus(-k).over(x)) : sum(x.constant(1), k -> x.over(a.plus(k)));
        Ball tail = logPoissonMass(a, x).plus(log(series));
        return lower == isFar ? logComplement(tail) : tail;
    }

    /** 8.17.8, at whichever of x and 1 - x is at most a half. */
    public static Ball logBetaCdf(Ball z, Ball a, Ball b) {
        return z.value() > 0
                ? logComplement(logBetaCdfOfLeftHalf(shortened(z).negate(), shortened(b), shortened(a)))
                : logBetaCdfOfLeftHalf(shortened(z), shortened(a), shortened(b));
    }

    private static Ball logBetaCdfOfLeftHalf(Ball z, Ball a, Ball b) {
        Ball logY = log(exp(z).plus(1)).negate();
        Ball x = exp(z.plus(logY));
        requireShort(4 * x.value() * (a.value() + b.value()) - 3 * a.value());
        return a.times(z)
                .plus(a.plus(b).times(logY))
                .plus(logGamma(a.plus(b)))
                .minus(logGamma(a.plus(1)))
                .minus(logGamma(b))
                .plus(log(sum(z.constant(1), k -> x.times(a.plus(b).plus(k - 1)).over(a.plus(k)), 3)));
    }

    public static Ball logPoissonMass(Ball count, Ball mean) {
        return timesLog(count, mean).minus(mean).minus(logGamma(count.plus(1)));
    }

    public static Ball logNegativeBinomialMass(Ball count, Ball size, Ball mean) {
        Ball total = size.plus(mean);
        return logGamma(count.plus(size))
                .minus(logGamma(size))
                .minus(logGamma(count.plus(1)))
                .plus(timesLog(size, size.over(total)))
                .plus(timesLog(count, mean.over(total)));
    }

    static Ball shortened(Ball u) {
        return new Ball(u.middle(), u.radius(), Math.min(u.digits(), MOST_DIGITS));
    }

    private static void requireShort(double rise) {
        if (!(rise < LONGEST_RISE)) {
            throw new ArithmeticException("The series would take too many terms.");
        }
    }

    private static Ball timesLog(Ball factor, Ball u) {
        return factor.isExact() && factor.middle().signum() == 0 ? factor : factor.times(log(u));
    }

    /** log(1 - p), by its series where p is small. */
    private static Ball logComplement(Ball logarithm) {
        Ball p = exp(logarithm);
        return logarithm.value() + logarithm.error() < -1
                ? sum(p, k -> p.times(k).over(k + 1)).negate()
                : log(p.negate().plus(1));
    }
}

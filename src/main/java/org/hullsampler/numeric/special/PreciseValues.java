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
    private PreciseValues() {}

    public static Ball asinh(Ball u) {
        return u.value() < 0
                ? asinh(u.negate()).negate()
                : log(u.plus(u.times(u).plus(1).sqrt()));
    }

    /** 10.25.2. */
    public static Ball logBesselI(Ball x, Ball order) {
        Ball half = x.times(0.5);
        Ball square = half.times(half);
        return timesLog(order, half)
                .minus(logGamma(order.plus(1)))
                .plus(log(sum(x.constant(1), k -> square.over(order.plus(k).times(k)))));
    }

    /** 8.7.1. */
    public static Ball logGammaTail(Ball x, Ball a, boolean lower) {
        Ball left = logPoissonMass(a, x).plus(log(sum(x.constant(1), k -> x.over(a.plus(k)))));
        return lower ? left : logComplement(left);
    }

    /** 8.17.8, at whichever of x and 1 - x is at most a half. */
    public static Ball logBetaCdf(Ball z, Ball a, Ball b) {
        if (z.value() > 0) {
            return logComplement(logBetaCdf(z.negate(), b, a));
        }
        Ball logY = log(exp(z).plus(1)).negate();
        Ball x = exp(z.plus(logY));
        return a.times(z)
                .plus(a.plus(b).times(logY))
                .plus(logGamma(a.plus(b)))
                .minus(logGamma(a.plus(1)))
                .minus(logGamma(b))
                .plus(log(sum(z.constant(1), k -> x.times(a.plus(b).plus(k - 1)).over(a.plus(k)))));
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

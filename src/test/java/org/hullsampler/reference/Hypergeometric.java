package org.hullsampler.reference;

import static org.hullsampler.reference.Elementary.exp;
import static org.hullsampler.reference.Elementary.log;
import static org.hullsampler.reference.Elementary.log1p;
import static org.hullsampler.reference.Elementary.pi;
import static org.hullsampler.reference.Real.INFINITY;
import static org.hullsampler.reference.Real.ONE;
import static org.hullsampler.reference.Real.ZERO;
import static org.hullsampler.reference.Special.logGamma;

/**
 * Bessel functions and incomplete gamma and beta functions by their series, for shapes and orders of ordinary size.
 * SpecialValuesTest covers the rest. Equation numbers are those of the NIST Digital Library of Mathematical Functions.
 */
final class Hypergeometric {
    private static final double LARGEST_SHAPE = 300;
    private static final double LEAST_SHAPE = 1e-20;
    /** A whole order is moved by this power of two, since 10.27.4 is 0/0 there. */
    private static final int LOG_NUDGE = -110;

    private Hypergeometric() {}

    /** 10.25.2, or 10.40.1. */
    static Real logScaledBesselI(Real x, Real nu) {
        requireNotNegative(x, nu.plus(1));
        requireOrdinary(nu.plus(1));
        if (x.isZero()) {
            return nu.isZero() ? ZERO : INFINITY.times(nu).negate();
        }
        if (isFar(x, nu)) {
            return log(hankel(x.negate(), nu))
                    .minus(log(x.times(pi(x.bits())).scaled(1)).scaled(-1));
        }
        return nu.times(log(x.scaled(-1)))
                .minus(logGamma(nu.plus(1)))
                .plus(log(besselSeries(x, nu)))
                .minus(x);
    }

    /** 10.27.4, or 10.40.2. */
    static Real logScaledBesselK(Real x, Real order) {
        requireNotNegative(x, order);
        requireOrdinary(order.plus(1));
        if (x.isZero()) {
            return INFINITY;
        }
        if (isFar(x, order)) {
            return log(hankel(x, order))
                    .minus(log(x.scaled(1).over(pi(x.bits()))).scaled(-1));
        }
        Real whole = Real.of(order.nearestWhole());
        boolean isNudged = order.minus(whole).logSize() < LOG_NUDGE;
        int bits = x.bits() + 3 * (int) x.toDouble() + (isNudged ? -LOG_NUDGE : 0);
        Real nu = (isNudged ? whole.plus(ONE.scaled(LOG_NUDGE)) : order).withBits(bits);
        Real u = x.withBits(bits);
        Real leading = exp(logGamma(nu).minus(nu.times(log(u.scaled(-1)))));
        Real mirrored =
                pi(bits).over(nu.times(Elementary.sin(nu.times(pi(bits)))).times(leading));
        Real twice = leading.times(besselSeries(u, nu.negate())).minus(mirrored.times(besselSeries(u, nu)));
        Real value = log(twice.scaled(-1)).plus(x).withBits(x.bits());
        return isNudged ? value.withErrorOf(ONE.scaled(LOG_NUDGE + 12)) : value;
    }

    private static boolean isFar(Real x, Real nu) {
        if (x.isInfinite() || (x.toDouble() > LARGEST_SHAPE && x.toDouble() < Math.pow(nu.toDouble(), 2))) {
            throw NoValue.UNKNOWN;
        }
        return x.toDouble() > Math.max(0.4 * x.bits(), Math.pow(nu.toDouble(), 2));
    }

    /** At a negative order the terms may dip before the pole of their divisors, so they are summed past it. */
    private static Real besselSeries(Real x, Real nu) {
        Real square = x.square().scaled(-2);
        int past = (int) Math.max(0, 1 - nu.toDouble());
        Real head = ZERO;
        Real first = ONE.withBits(x.bits());
        for (int k = 1; k <= past; k++) {
            head = head.plus(first);
            first = first.times(square).over(nu.plus(k).times(k));
        }
        return head.plus(sum(
                first, (term, k) -> term.times(square).over(nu.plus(past + k).times(past + k))));
    }

    private static Real hankel(Real x, Real nu) {
        Real square = nu.square().scaled(2);
        return sum(
                ONE.withBits(x.bits()),
                (term, k) -> term.times(square.plus(-Math.pow(2 * k - 1, 2))).over(x.times(8.0 * k)));
    }

    /** 8.7.1, or 8.11.2. */
    static Real logGammaTail(Real x, Real a, boolean lower) {
        requireNotNegative(x, a);
        requireOrdinary(a);
        if (x.isZero() || x.isInfinite()) {
            return lower == x.isZero() ? INFINITY.negate() : ZERO;
        }
        if (x.toDouble() > x.bits() + 4 * a.toDouble()) {
            Real series = sum(ONE.over(x), (term, k) -> term.times(a.plus(-k)).over(x));
            Real upper = a.times(log(x)).minus(x).minus(logGamma(a)).plus(log(series));
            return lower ? logComplement(upper) : upper;
        }
        int bits = x.bits() + (int) (1.5 * Math.max(0, x.toDouble() - a.toDouble()));
        Real u = x.withBits(bits);
        Real shape = a.withBits(bits);
        Real series = sum(ONE.withBits(bits), (term, k) -> term.times(u).over(shape.plus(k)));
        Real left = shape.times(log(u)).minus(u).minus(logGamma(shape.plus(1))).plus(log(series));
        return (lower ? left : logComplement(left)).withBits(x.bits());
    }

    /** 8.17.8 and 8.17.4, at the log-odds z. */
    static Real logBetaCdf(Real z, Real a, Real b) {
        requireNotNegative(a, b);
        requireOrdinary(a);
        requireOrdinary(b);
        if (z.isInfinite()) {
            return z.signum() < 0 ? z : ZERO;
        }
        if (z.toDouble() > 0) {
            return logComplement(logBetaCdf(z.negate(), b, a));
        }
        Real logY = log1p(exp(z)).negate();
        Real x = exp(z.plus(logY));
        Real total = a.plus(b);
        Real series = sum(
                ONE.withBits(z.bits()),
                (term, k) -> term.times(x).times(total.plus(k - 1)).over(a.plus(k)));
        return a.times(z)
                .plus(total.times(logY))
                .plus(logGamma(total))
                .minus(logGamma(a.plus(1)))
                .minus(logGamma(b))
                .plus(log(series));
    }

    /** The remainders of these series are within a few times the last term. */
    private static Real sum(Real first, Elementary.NextTerm next) {
        Real sum = Elementary.sum(first, next);
        return sum.withErrorOf(sum.scaled(4 - sum.bits()));
    }

    private static Real logComplement(Real logarithm) {
        return logarithm.toDouble() < -1
                ? log1p(exp(logarithm).negate())
                : log(Elementary.expm1(logarithm).negate());
    }

    private static void requireNotNegative(Real first, Real second) {
        if (first.signum() < 0 || second.signum() < 0) {
            throw NoValue.UNDEFINED;
        }
    }

    private static void requireOrdinary(Real shape) {
        if (shape.toDouble() < LEAST_SHAPE || shape.toDouble() > LARGEST_SHAPE) {
            throw NoValue.UNKNOWN;
        }
    }
}

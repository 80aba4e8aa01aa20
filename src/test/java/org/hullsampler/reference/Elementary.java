package org.hullsampler.reference;

import static org.hullsampler.reference.Real.INFINITY;
import static org.hullsampler.reference.Real.ONE;
import static org.hullsampler.reference.Real.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * The elementary functions, by their Taylor series. Apfloat's own take milliseconds, too long for a run over
 * 100,000 formulas, and do not bound their error; {@code RealTest} holds these to them.
 */
public final class Elementary {
    /** Makes the k-th term of a series from the one before it, for k from 1. */
    interface NextTerm {
        Real after(Real term, int k);
    }

    private static final int CONSTANT_DIGITS = 900;
    private static final int CONSTANT_BITS = 2900;
    private static final Real PI = constant(ApfloatMath.pi(CONSTANT_DIGITS));
    private static final Real LOG_2 = constant(ApfloatMath.log(new Apfloat(2, CONSTANT_DIGITS)));
    private static final int HALVINGS = 10;

    private Elementary() {}

    private static Real constant(Apfloat value) {
        return Real.of(new BigDecimal(value.toString(true)), CONSTANT_BITS);
    }

    public static Real pi(int bits) {
        return PI.withBits(bits);
    }

    /** For a series whose remainder is under its last term, once that is negligible. */
    static Real sum(Real first, NextTerm next) {
        Real sum = first;
        Real term = first;
        for (int k = 1; !term.isZero() && term.logSize() > sum.logSize() - sum.bits(); k++) {
            if (k > 4 * sum.bits()) {
                throw NoValue.UNSETTLED;
            }
            term = next.after(term, k);
            sum = sum.plus(term);
        }
        return sum.withErrorOf(term);
    }

    private static void requireNarrow(Real u) {
        if (!u.errsLessThan(-8)) {
            throw NoValue.UNSETTLED;
        }
    }

    public static Real exp(Real u) {
        if (u.isInfinite()) {
            return u.signum() > 0 ? INFINITY : ZERO;
        }
        if (Math.abs(u.toDouble()) > 1e13) {
            throw NoValue.UNKNOWN;
        }
        requireNarrow(u);
        long twos = Math.round(u.toDouble() / Math.log(2));
        Real rest = u.minus(LOG_2.withBits(u.bits()).times((double) twos));
        return smallExpm1(rest).plus(1).scaled(twos);
    }

    public static Real expm1(Real u) {
        return u.logSize() < 0 ? smallExpm1(u) : exp(u).plus(-1);
    }

    private static Real smallExpm1(Real u) {
        Real small = u.scaled(-HALVINGS);
        Real value = sum(small, (term, k) -> term.times(small).over(k + 1));
        for (int i = 0; i < HALVINGS; i++) {
            value = value.scaled(1).plus(value.square());
        }
        return value;
    }

    public static Real log(Real u) {
        if (u.signum() < 0) {
            throw NoValue.UNDEFINED;
        }
        if (u.isZero() || u.isInfinite()) {
            return u.isZero() ? INFINITY.negate() : INFINITY;
        }
        if (!u.isGoodTo(8)) {
            throw NoValue.UNSETTLED;
        }
        long twos = (long) u.logSize();
        boolean nearOne = Math.abs(u.toDouble() - 1) < 0.5;
        double rough =
                nearOne ? Math.log(u.toDouble()) : Math.log(u.scaled(-twos).toDouble()) + (double) twos * Math.log(2);
        Real guess = Real.of(rough).withBits(u.bits());
        return guess.plus(smallLog1p(u.times(exp(guess.negate())).plus(-1)));
    }

    public static Real log1p(Real u) {
        return u.logSize() < -10 ? smallLog1p(u) : log(u.plus(1));
    }

    private static Real smallLog1p(Real u) {
        return sum(u, (term, k) -> term.times(u).times(-k).over(k + 1));
    }

    /** A negative base has whole powers only. */
    public static Real pow(Real base, Real exponent) {
        if (exponent.isWhole() && exponent.logSize() <= 8) {
            int count = (int) exponent.toDouble();
            return count < 0 ? ONE.over(wholePower(base, -count)) : wholePower(base, count);
        }
        if (base.signum() >= 0) {
            return exponent.isExact() && exponent.plus(-0.5).isZero() ? base.sqrt() : exp(exponent.times(log(base)));
        }
        if (base.isInfinite() || exponent.isInfinite()) {
            throw NoValue.UNKNOWN;
        }
        if (exponent.compare(exponent.floor()) != 0) {
            throw NoValue.UNDEFINED;
        }
        Real size = pow(base.negate(), exponent);
        return exponent.scaled(-1).isWhole() ? size : size.negate();
    }

    private static Real wholePower(Real base, int count) {
        if (count <= 1) {
            return count == 0 ? ONE : base;
        }
        Real even = wholePower(base, count / 2).square();
        return count % 2 == 0 ? even : even.times(base);
    }

    public static Real sin(Real u) {
        return shiftedSine(u, 0);
    }

    public static Real cos(Real u) {
        return shiftedSine(u, 1);
    }

    /** sin(u + quarters pi/2). */
    private static Real shiftedSine(Real u, int quarters) {
        if (u.isInfinite()) {
            throw NoValue.UNDEFINED;
        }
        requireNarrow(u);
        if (u.logSize() > 1100) {
            throw NoValue.UNKNOWN;
        }
        Real quarter = pi(u.bits() + (int) Math.max(0, u.logSize())).scaled(-1);
        BigInteger turns = u.over(quarter).nearestWhole();
        Real rest = u.minus(quarter.times(Real.of(turns))).withBits(u.bits());
        Real factor = rest.square().negate();
        int quadrant = (turns.intValue() + quarters) & 3;
        int odd = 1 - quadrant % 2;
        Real value = sum(
                odd == 1 ? rest : ONE.withBits(u.bits()),
                (term, k) -> term.times(factor).over((2.0 * k + odd) * (2 * k + odd - 1)));
        return quadrant < 2 ? value : value.negate();
    }

    public static Real atan(Real u) {
        if (u.isInfinite()) {
            return pi(u.bits()).times(0.5 * u.signum());
        }
        if (u.logSize() < -10) {
            Real factor = u.square().negate();
            return sum(u, (term, k) -> term.times(factor).times(2 * k - 1).over(2 * k + 1));
        }
        if (!u.isGoodTo(20)) {
            throw NoValue.UNSETTLED;
        }
        Real guess = Real.of(Math.atan(u.toDouble())).withBits(u.bits());
        Real sine = sin(guess);
        Real cosine = cos(guess);
        return guess.plus(atan(u.times(cosine).minus(sine).over(cosine.plus(u.times(sine)))));
    }

    public static Real asin(Real u) {
        Real cosine = ONE.minus(u).times(ONE.plus(u)).sqrt();
        return atan(u.over(cosine.plus(1))).scaled(1);
    }

    public static Real acos(Real u) {
        Real below = ONE.plus(u).sqrt();
        Real above = ONE.minus(u).sqrt();
        return below.isZero() ? pi(u.bits()) : atan(above.over(below)).scaled(1);
    }

    public static Real sinh(Real u) {
        return expm1(u).minus(expm1(u.negate())).scaled(-1);
    }

    public static Real cosh(Real u) {
        return exp(u).plus(exp(u.negate())).scaled(-1);
    }

    public static Real tanh(Real u) {
        if (u.toDouble() < 0) {
            return tanh(u.negate()).negate();
        }
        Real below = expm1(u.times(-2));
        return below.negate().over(below.plus(2));
    }
}

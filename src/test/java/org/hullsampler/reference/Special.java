package org.hullsampler.reference;

import static org.hullsampler.reference.Elementary.exp;
import static org.hullsampler.reference.Elementary.log;
import static org.hullsampler.reference.Elementary.pi;
import static org.hullsampler.reference.Elementary.sum;
import static org.hullsampler.reference.Real.INFINITY;
import static org.hullsampler.reference.Real.ONE;
import static org.hullsampler.reference.Real.ZERO;

import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Aprational;
import org.apfloat.AprationalMath;

/** The error and gamma functions. Equation numbers are those of the NIST Digital Library of Mathematical Functions. */
public final class Special {
    /** B(2k) / (2k (2k - 1)), for k from 1. */
    private static final List<Real> STIRLING =
            IntStream.rangeClosed(1, 50).mapToObj(Special::stirlingCoefficient).toList();

    private static final int LONGEST_PRODUCT = 200;

    private Special() {}

    private static Real stirlingCoefficient(int k) {
        Aprational bernoulli = AprationalMath.bernoulli(2L * k);
        return Real.of(bernoulli.numerator().toBigInteger())
                .withBits(2000)
                .over(Real.of(bernoulli.denominator().toBigInteger()))
                .over(2.0 * k * (2 * k - 1));
    }

    /** 7.6.2, whose terms have one sign. */
    public static Real erf(Real u) {
        if (isInFarTail(u)) {
            return ONE.minus(erfc(u));
        }
        Real factor = u.square().scaled(1);
        return sum(u.scaled(1), (term, k) -> term.times(factor).over(2 * k + 1)).times(bell(u));
    }

    /** 7.12.1 in the far tail. */
    public static Real erfc(Real u) {
        if (!isInFarTail(u)) {
            int cancelled = (int) (1.5 * Math.pow(Math.max(0, u.toDouble()), 2));
            return ONE.minus(erf(u.withBits(u.bits() + cancelled))).withBits(u.bits());
        }
        if (u.signum() < 0) {
            return erfc(u.negate()).negate().plus(2);
        }
        if (u.isInfinite()) {
            return ZERO;
        }
        Real factor = Real.of(-0.5).over(u.square());
        return sum(ONE.over(u), (term, k) -> term.times(factor).times(2 * k - 1))
                .times(bell(u));
    }

    /** Whether the least term of the asymptotic series, about exp(-u^2), is negligible. */
    private static boolean isInFarTail(Real u) {
        return Math.pow(u.toDouble(), 2) > 0.75 * u.bits();
    }

    private static Real bell(Real u) {
        return exp(u.square().negate()).over(pi(u.bits()).sqrt());
    }

    public static Real normalCdf(Real z) {
        return erfc(z.negate().times(Real.of(0.5).withBits(z.bits()).sqrt())).scaled(-1);
    }

    public static Real logNormalCdf(Real z) {
        return z.toDouble() > 0 ? Elementary.log1p(normalCdf(z.negate()).negate()) : log(normalCdf(z));
    }

    /** log |Gamma(u)|: reflection (5.5.3), the recurrence, then Stirling's series (5.11.1). */
    public static Real logGamma(Real u) {
        if (u.isInfinite() && u.signum() < 0) {
            throw NoValue.UNKNOWN;
        }
        if (u.isInfinite() || (u.isWhole() && u.signum() <= 0)) {
            return INFINITY;
        }
        if (u.signum() < 0) {
            Real pi = pi(u.bits());
            Real sine = Elementary.sin(u.minus(Real.of(u.nearestWhole())).times(pi));
            return log(pi.over(sine.abs())).minus(logGamma(ONE.minus(u)));
        }
        if (u.isWhole() && u.toDouble() <= 2) {
            return ZERO;
        }
        Real far = u;
        Real product = ONE;
        for (; far.toDouble() < u.bits() / 4.0; far = far.plus(1)) {
            product = product.times(far);
        }
        Real value = far.plus(-0.5).times(log(far)).minus(far);
        Real power = ONE.over(far);
        Real factor = power.square();
        Real term = ONE;
        for (int k = 0; k < STIRLING.size() && term.logSize() > -u.bits(); k++) {
            term = STIRLING.get(k).withBits(u.bits()).times(power);
            value = value.plus(term);
            power = power.times(factor);
        }
        return value.withErrorOf(term)
                .plus(log(pi(u.bits()).scaled(1).over(product.square())).scaled(-1));
    }

    /** The digamma function for order 0, the trigamma for 1: the derivatives of each step of {@link #logGamma}. */
    public static Real polygamma(int order, Real u) {
        if (u.isInfinite() || (u.isWhole() && u.signum() <= 0)) {
            throw NoValue.UNKNOWN;
        }
        if (u.signum() < 0) {
            Real angle = u.minus(Real.of(u.nearestWhole())).times(pi(u.bits()));
            Real piOverSine = pi(u.bits()).over(Elementary.sin(angle));
            Real mirror = polygamma(order, ONE.minus(u));
            return order == 0
                    ? mirror.minus(piOverSine.times(Elementary.cos(angle)))
                    : piOverSine.square().minus(mirror);
        }
        Real far = u;
        Real value = ZERO;
        for (; far.toDouble() < u.bits() / 4.0; far = far.plus(1)) {
            value = value.plus(ONE.over(order == 0 ? far.negate() : far.square()));
        }
        Real inverse = ONE.over(far);
        Real power = order == 0 ? inverse.negate() : inverse.square();
        value = value.plus(order == 0 ? log(far) : inverse).plus(power.scaled(-1));
        power = power.times(inverse);
        Real term = ONE;
        for (int k = 1; k <= STIRLING.size(); k++) {
            term = STIRLING.get(k - 1).withBits(u.bits()).times(power).times((2.0 * k - 1) * (order == 0 ? 1 : 2 * k));
            value = value.plus(term);
            power = power.times(inverse.square());
        }
        return value.withErrorOf(term);
    }

    /** The falling product for a whole k of ordinary size, as in R; otherwise by the gamma function. */
    public static Real choose(Real n, Real k) {
        if (!k.isWhole() || k.toDouble() > LONGEST_PRODUCT) {
            Real rest = n.minus(k).plus(1);
            return rest.isWhole() && rest.signum() <= 0 && n.signum() >= 0
                    ? ZERO
                    : gamma(n.plus(1)).over(gamma(k.plus(1))).over(gamma(rest));
        }
        Real product = k.signum() < 0 ? ZERO : ONE;
        for (int j = 0; j < k.toDouble(); j++) {
            product = product.times(n.plus(-j)).over(j + 1);
        }
        return product;
    }

    public static Real gamma(Real u) {
        Real log = logGamma(u);
        if (log.isInfinite() && !u.isInfinite()) {
            throw NoValue.UNKNOWN;
        }
        return u.signum() > 0 || u.floor().scaled(-1).isWhole() ? exp(log) : exp(log).negate();
    }
}

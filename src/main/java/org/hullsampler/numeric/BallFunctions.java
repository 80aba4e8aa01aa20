package org.hullsampler.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Functions of a {@link Ball}, by power series with bounded remainders. Equation numbers are the DLMF's
 * (dlmf.nist.gov).
 */
public final class BallFunctions {
    /** Beyond this, exp would leave the range of a BigDecimal's scale. */
    private static final double LARGEST_EXPONENT = 1e9;

    private static final BigDecimal ABOVE_THE_LEAST_EXPONENTIAL = BigDecimal.ONE.scaleByPowerOfTen(-400_000_000);
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** No series here needs more, on an argument that is known to a few digits. */
    private static final int MOST_TERMS = 4000;

    /** The series of erf takes about 2 u^2 terms. */
    private static final double LARGEST_ERF_ARGUMENT = 30;

    /** With these, the remainder of Stirling's series is under 1e-70. */
    private static final int STIRLING_FROM = 60;

    private static final int STIRLING_TERMS = 30;

    private static final Map<Integer, Ball> PI = new ConcurrentHashMap<>();

    /** Made when first needed. */
    private static final class Bernoulli {
        static final List<BigFraction> NUMBERS = new ArrayList<>(List.of(BigFraction.ONE));

        static {
            // 24.5.3
            for (int n = 1; n <= 2 * STIRLING_TERMS; n++) {
                BigFraction sum = BigFraction.ZERO;
                for (int k = 0; k < n; k++) {
                    sum = sum.add(NUMBERS.get(k).multiply(CombinatoricsUtils.binomialCoefficient(n + 1, k)));
                }
                NUMBERS.add(sum.divide(-(n + 1)));
            }
        }

        private Bernoulli() {}
    }

    private BallFunctions() {}

    public static Ball pi(int digits) {
        return PI.computeIfAbsent(
                digits, precision -> atan(Ball.of(1, 0, precision)).times(4));
    }

    public static Ball exp(Ball u) {
        double size = u.magnitude().doubleValue();
        if (size > LARGEST_EXPONENT) {
            Ball margin = u.plus(0.95 * LARGEST_EXPONENT);
            require(margin.hasSign() && margin.middle().signum() < 0);
            return u.constant(0).widened(ABOVE_THE_LEAST_EXPONENTIAL);
        }
        // More halvings shorten the series, whose terms cost twice as much as a squaring.
        int halvings = Math.max(0, Math.getExponent(size) + 2 * (int) Math.sqrt(u.digits()));
        Ball small = u.times(Math.scalb(1.0, -halvings));
        Ball result = sum(u.constant(1), small::over);
        for (int k = 0; k < halvings; k++) {
            result = result.times(result);
        }
        return result;
    }

    /** 4.6.4, about an estimate in doubles. */
    public static Ball log(Ball u) {
        require(u.hasSign() && u.middle().signum() > 0);
        int decade = u.middle().precision() - u.middle().scale() - 1;
        Ball estimate = u.constant(decade * Math.log(10)
                + Math.log(u.middle().scaleByPowerOfTen(-decade).doubleValue()));
        Ball nearOne = u.times(exp(estimate.negate()));
        Ball t = nearOne.plus(-1).over(nearOne.plus(1));
        return estimate.plus(oddPowers(t, t.times(t)).times(2));
    }

    /** 4.24.3, after halving the angle three times. */
    public static Ball atan(Ball u) {
        Ball t = u;
        for (int k = 0; k < 3; k++) {
            t = t.over(t.times(t).plus(1).sqrt().plus(1));
        }
        return oddPowers(t, t.times(t).negate()).times(8);
    }

    public static Ball sin(Ball u) {
        require(Double.isFinite(u.magnitude().doubleValue()));
        Ball period = pi(u.digits()).times(2);
        BigDecimal turns = Math.abs(u.value()) < Math.PI
                ? BigDecimal.ZERO
                : u.middle().divide(period.middle(), 0, RoundingMode.HALF_EVEN);
        Ball angle = u.minus(period.times(new Ball(turns, BigDecimal.ZERO, u.digits())));
        require(angle.magnitude().doubleValue() < 2 * Math.PI);
        Ball minusSquare = angle.times(angle).negate();
        return sum(angle, k -> minusSquare.over(2.0 * k * (2 * k + 1)));
    }

    public static Ball cos(Ball u) {
        return sin(u.plus(pi(u.digits()).times(0.5)));
    }

    /** 7.6.2, whose terms all have one sign. */
    public static Ball erf(Ball u) {
        require(u.magnitude().doubleValue() < LARGEST_ERF_ARGUMENT);
        Ball square = u.times(u);
        return sum(u, k -> square.over(k + 0.5))
                .times(exp(square.negate()))
                .times(2)
                .over(pi(u.digits()).sqrt());
    }

    /** log |Gamma(u)|, by 5.5.3 and 5.11.1. The remainder is smaller than the first term left out. */
    public static Ball logGamma(Ball u) {
        Ball pi = pi(u.digits());
        if (u.middle().signum() < 0) {
            return log(pi.over(sin(pi.times(u)).abs()))
                    .minus(logGamma(u.negate().plus(1)));
        }
        require(u.hasSign());
        Ball far = u;
        Ball product = u.constant(1);
        while (far.value() < STIRLING_FROM) {
            product = product.times(far);
            far = far.plus(1);
        }
        Ball sum = far.plus(-0.5)
                .times(log(far))
                .minus(far)
                .plus(log(pi.times(2).sqrt().over(product)));
        Ball power = far;
        for (int k = 1; k <= STIRLING_TERMS; k++) {
            BigFraction factor = Bernoulli.NUMBERS.get(2 * k).divide(2 * k * (2 * k - 1));
            Ball term = whole(factor.getNumerator(), u).over(power.times(whole(factor.getDenominator(), u)));
            sum = k < STIRLING_TERMS ? sum.plus(term) : sum.widened(term.magnitude());
            power = power.times(far).times(far);
        }
        return sum;
    }

    /** The digamma function for order 0 and the trigamma for 1, by 5.15.5, 5.15.6 and the derivatives of 5.11.1. */
    public static Ball polygamma(int order, Ball u) {
        Ball one = u.constant(1);
        if (u.middle().signum() < 0) {
            Ball pi = pi(u.digits());
            Ball piOverSine = pi.over(sin(pi.times(u)));
            Ball mirror = polygamma(order, one.minus(u));
            return order == 0
                    ? mirror.minus(piOverSine.times(cos(pi.times(u))))
                    : piOverSine.pow(2).minus(mirror);
        }
        // The sums are those of minus the digamma function, so that the signs are the same for both orders.
        Ball far = u;
        Ball sum = u.constant(0);
        while (far.value() < STIRLING_FROM) {
            sum = sum.plus(far.pow(-order - 1));
            far = far.plus(1);
        }
        sum = sum.plus(order == 0 ? log(far).negate() : one.over(far))
                .plus(far.pow(-order - 1).times(0.5));
        for (int k = 1; k <= STIRLING_TERMS; k++) {
            BigFraction factor = Bernoulli.NUMBERS.get(2 * k).divide(order == 0 ? 2 * k : 1);
            Ball term = whole(factor.getNumerator(), u)
                    .over(far.pow(2 * k + order).times(whole(factor.getDenominator(), u)));
            sum = k < STIRLING_TERMS ? sum.plus(term) : sum.widened(term.magnitude());
        }
        return order == 0 ? sum.negate() : sum;
    }

    private static Ball whole(BigInteger value, Ball like) {
        return new Ball(new BigDecimal(value), BigDecimal.ZERO, like.digits());
    }

    /** The sum of t step^k / (2k + 1). */
    private static Ball oddPowers(Ball t, Ball step) {
        require(step.magnitude().compareTo(HALF) <= 0);
        return sum(t, k -> step.times(2 * k - 1).over(2 * k + 1));
    }

    /**
     * A series by the ratios of its terms, from k = 1. Once a ratio's size is at most a half, all later ones must be.
     */
    public static Ball sum(Ball first, IntFunction<Ball> ratios) {
        return sum(first, ratios, 1);
    }

    /** The same with n/(n + 1) in place of a half, so that the remainder is under n times the last term. */
    public static Ball sum(Ball first, IntFunction<Ball> ratios, int n) {
        BigDecimal terms = BigDecimal.valueOf(n);
        Ball sum = first;
        Ball term = first;
        for (int k = 1; ; k++) {
            require(k < MOST_TERMS);
            Ball ratio = ratios.apply(k);
            term = term.times(ratio);
            sum = sum.plus(term);
            if (ratio.magnitude().multiply(BigDecimal.valueOf(n + 1L)).compareTo(terms) <= 0
                    && term.magnitude().compareTo(sum.magnitude().scaleByPowerOfTen(-first.digits())) <= 0) {
                return sum.widened(term.magnitude().multiply(terms));
            }
        }
    }

    private static void require(boolean inRange) {
        if (!inRange) {
            throw new ArithmeticException("The argument is out of range, or too little is known of it.");
        }
    }
}

package org.hullsampler.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A real number of any size to many digits, as a midpoint and a proved radius (van der Hoeven 2010, "Ball arithmetic").
 * An operation that cannot bound its result throws {@link ArithmeticException}.
 *
 * <p>Commons Math's Dfp will not do here: it states no error bounds, and does not tell an exact zero from a rounded
 * one.
 */
public record Ball(BigDecimal middle, BigDecimal radius, int digits) {
    private static final MathContext UPWARD = new MathContext(6, RoundingMode.UP);
    private static final MathContext DOWNWARD = new MathContext(6, RoundingMode.DOWN);

    /** The double's own binary value, give or take the error. */
    public static Ball of(double value, double error, int digits) {
        return new Ball(new BigDecimal(value), new BigDecimal(error).round(UPWARD), digits);
    }

    /** A number at the same precision. */
    public Ball constant(double value) {
        return of(value, 0, digits);
    }

    public boolean isExact() {
        return radius.signum() == 0;
    }

    /** Whether all of the ball has the sign of its midpoint. */
    public boolean hasSign() {
        return isExact() || middle.abs().compareTo(radius) > 0;
    }

    /** An upper bound on the size. */
    BigDecimal magnitude() {
        return middle.abs().add(radius, UPWARD);
    }

    public double value() {
        return middle.doubleValue() + 0.0;
    }

    /** A bound on the distance of {@link #value} from any number in the ball. */
    public double error() {
        double value = value();
        if (Double.isInfinite(value)) {
            return Double.POSITIVE_INFINITY;
        }
        BigDecimal distance =
                middle.subtract(new BigDecimal(value), UPWARD).abs().add(radius, UPWARD);
        return distance.signum() == 0 ? 0 : Math.nextUp(distance.doubleValue());
    }

    Ball widened(BigDecimal by) {
        return new Ball(middle, radius.add(by, UPWARD), digits);
    }

    public Ball negate() {
        return new Ball(middle.negate(), radius, digits);
    }

    public Ball abs() {
        return new Ball(middle.abs(), radius, digits);
    }

    public Ball plus(Ball other) {
        return rounded(middle.add(other.middle, context()), radius.add(other.radius, UPWARD));
    }

    public Ball plus(double other) {
        return plus(constant(other));
    }

    public Ball minus(Ball other) {
        return plus(other.negate());
    }

    public Ball times(Ball other) {
        return rounded(
                middle.multiply(other.middle, context()),
                timesAtMost(other.radius).add(other.timesAtMost(radius), UPWARD));
    }

    /** An upper bound on the size times a radius. Most factors are exact, and rounding a long midpoint is slow. */
    private BigDecimal timesAtMost(BigDecimal otherRadius) {
        return otherRadius.signum() == 0 ? BigDecimal.ZERO : otherRadius.multiply(magnitude());
    }

    public Ball times(double factor) {
        return times(constant(factor));
    }

    public Ball over(Ball divisor) {
        BigDecimal least = divisor.leastSize();
        Ball quotient = rounded(middle.divide(divisor.middle, context()), BigDecimal.ZERO);
        return quotient.widened(
                radius.add(quotient.timesAtMost(divisor.radius), UPWARD).divide(least, UPWARD));
    }

    public Ball over(double divisor) {
        return over(constant(divisor));
    }

    public Ball min(Ball other) {
        Ball excess = minus(other);
        Ball lower = excess.middle.signum() <= 0 ? this : other;
        return excess.hasSign() ? lower : new Ball(middle.min(other.middle), radius.max(other.radius), digits);
    }

    public Ball sqrt() {
        if (middle.signum() == 0 && isExact()) {
            return this;
        }
        BigDecimal root = middle.sqrt(context());
        Ball ofMiddle = new Ball(
                root,
                root.multiply(root).compareTo(middle) == 0
                        ? BigDecimal.ZERO
                        : root.round(UPWARD).scaleByPowerOfTen(1 - digits),
                digits);
        return ofMiddle.widened(radius.divide(leastSize().sqrt(DOWNWARD), UPWARD));
    }

    public Ball pow(int exponent) {
        if (exponent < 0) {
            return constant(1).over(pow(-exponent));
        }
        if (exponent == 0) {
            return constant(1);
        }
        Ball half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    private BigDecimal leastSize() {
        BigDecimal least = middle.abs().subtract(radius, DOWNWARD);
        if (least.signum() <= 0) {
            throw new ArithmeticException("The ball holds zero.");
        }
        return least;
    }

    private MathContext context() {
        return new MathContext(digits);
    }

    /** A result that does not fill the precision was not rounded. */
    private Ball rounded(BigDecimal result, BigDecimal spread) {
        BigDecimal total = result.precision() < digits ? spread : spread.add(result.ulp(), UPWARD);
        return new Ball(
                result.signum() == 0 ? BigDecimal.ZERO : result, total.signum() == 0 ? BigDecimal.ZERO : total, digits);
    }
}

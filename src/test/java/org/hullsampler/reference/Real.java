package org.hullsampler.reference;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.hullsampler.numeric.Interval;

/**
 * A real number as mantissa 2^exponent, to within 2^logError, or an infinity: midpoint-radius arithmetic (Johansson
 * 2017, doi:10.1109/TC.2017.2690633). An exact result stays exact, so a zero is told from a small number. A result
 * has the bits of its most precise operand.
 */
public final class Real {
    /** 57 digits. */
    public static final int LEAST_BITS = 192;

    private static final double EXACT = Double.NEGATIVE_INFINITY;
    /** Up to here a double holds the logarithm of an error to a small part of a bit. */
    private static final long LARGEST_EXPONENT = 1L << 44;

    private static final double LOG_ROUNDING = 0x1p-7;
    private static final long INFINITE_EXPONENT = Long.MAX_VALUE / 4;

    public static final Real ZERO = of(BigInteger.ZERO);
    public static final Real ONE = of(BigInteger.ONE);
    public static final Real INFINITY = new Real(BigInteger.ONE, INFINITE_EXPONENT, EXACT, LEAST_BITS);

    private final BigInteger mantissa;
    private final long exponent;
    private final double logError;
    private final int bits;
    /** log2 of the midpoint's size, a little rounded up. */
    private final double logMidpoint;

    private Real(BigInteger mantissa, long exponent, double logError, int bits) {
        this.mantissa = mantissa;
        this.exponent = exponent;
        this.logError = logError;
        this.bits = bits;
        int excess = Math.max(0, mantissa.bitLength() - 1000);
        double leading = Math.abs(mantissa.shiftRight(excess).doubleValue());
        logMidpoint = (double) (exponent + excess) + Math.log(leading) / Math.log(2) + LOG_ROUNDING;
    }

    public static Real of(BigInteger whole) {
        return new Real(whole, 0, EXACT, LEAST_BITS);
    }

    public static Real of(double value) {
        if (Double.isNaN(value)) {
            throw NoValue.UNDEFINED;
        }
        if (Double.isInfinite(value) || value == 0) {
            return value == 0 ? ZERO : value > 0 ? INFINITY : INFINITY.negate();
        }
        int exponent = Math.getExponent(value) - 52;
        long whole = (long) Math.scalb(value, -exponent);
        int zeros = Long.numberOfTrailingZeros(whole);
        return new Real(BigInteger.valueOf(whole >> zeros), (long) exponent + zeros, EXACT, LEAST_BITS);
    }

    public static Real of(BigDecimal value, int bits) {
        Real digits = of(value.unscaledValue()).withBits(bits);
        int scale = Math.abs(value.scale());
        Real power = scale < 1000 ? of(BigInteger.TEN.pow(scale)) : Elementary.pow(of(10).withBits(bits), of(scale));
        return value.scale() > 0 ? digits.over(power) : digits.times(power);
    }

    private static Real rounded(BigInteger mantissa, long exponent, double logError, int bits) {
        if (Math.abs(exponent) > LARGEST_EXPONENT) {
            throw NoValue.UNKNOWN;
        }
        int excess = mantissa.bitLength() - bits;
        if (excess <= 0) {
            return new Real(mantissa, mantissa.signum() == 0 ? 0 : exponent, logError, bits);
        }
        double error = mantissa.getLowestSetBit() >= excess ? logError : logSum(logError, (double) (exponent + excess));
        return new Real(mantissa.shiftRight(excess), exponent + excess, error, bits);
    }

    /** At least log2(2^a + 2^b). */
    private static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        double gap = Math.abs(a - b);
        return Math.min(a, b) == EXACT ? larger : larger + Math.min(1, 1.5 / (1L << (int) Math.min(gap, 8)));
    }

    public int bits() {
        return bits;
    }

    public Real withBits(int wanted) {
        return isInfinite() || wanted == bits ? this : rounded(mantissa, exponent, logError, wanted);
    }

    public boolean isInfinite() {
        return exponent == INFINITE_EXPONENT;
    }

    public boolean isExact() {
        return logError == EXACT;
    }

    /** Exactly zero. */
    public boolean isZero() {
        return mantissa.signum() == 0 && isExact();
    }

    /** Exactly a whole number. */
    boolean isWhole() {
        return isExact() && !isInfinite() && (isZero() || exponent + mantissa.getLowestSetBit() >= 0);
    }

    /** At least log2 of the size. */
    double logSize() {
        return logSum(logMidpoint, logError);
    }

    /** Whether the error is under 2^-wanted of the size. */
    public boolean isGoodTo(int wanted) {
        return isExact() || logError <= logMidpoint - 2 * LOG_ROUNDING - wanted;
    }

    /** Whether the error is under 2^logLimit. */
    public boolean errsLessThan(double logLimit) {
        return logError < logLimit;
    }

    Real withErrorOf(Real remainder) {
        return new Real(mantissa, exponent, logSum(logError, remainder.logSize()), bits);
    }

    public int signum() {
        if (!isGoodTo(1)) {
            throw NoValue.UNSETTLED;
        }
        return mantissa.signum();
    }

    public int compare(Real other) {
        return isInfinite() && other.isInfinite() && signum() == other.signum()
                ? 0
                : minus(other).signum();
    }

    public Real negate() {
        return new Real(mantissa.negate(), exponent, logError, bits);
    }

    public Real abs() {
        return mantissa.signum() < 0 ? negate() : this;
    }

    /** Times 2^power. */
    public Real scaled(long power) {
        return isInfinite() ? this : rounded(mantissa, exponent + power, logError + (double) power, bits);
    }

    public Real plus(Real other) {
        if (isInfinite() || other.isInfinite()) {
            if (isInfinite() && other.isInfinite() && signum() != other.signum()) {
                throw NoValue.UNDEFINED;
            }
            return isInfinite() ? this : other;
        }
        if (logMidpoint < other.logMidpoint) {
            return other.plus(this);
        }
        int wanted = Math.max(bits, other.bits);
        if (other.mantissa.signum() == 0 || other.logMidpoint < logMidpoint - wanted - 2) {
            return rounded(mantissa, exponent, logSum(logError, other.logSize()), wanted);
        }
        long least = Math.min(exponent, other.exponent);
        BigInteger sum = mantissa.shiftLeft((int) (exponent - least))
                .add(other.mantissa.shiftLeft((int) (other.exponent - least)));
        return rounded(sum, least, logSum(logError, other.logError), wanted);
    }

    public Real plus(double other) {
        return plus(of(other));
    }

    public Real minus(Real other) {
        return plus(other.negate());
    }

    /** Zero times infinity is zero. */
    public Real times(Real other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (isInfinite() || other.isInfinite()) {
            return signum() == other.signum() ? INFINITY : INFINITY.negate();
        }
        return rounded(
                mantissa.multiply(other.mantissa),
                exponent + other.exponent,
                logSum(logError + other.logSize(), other.logError + logMidpoint),
                Math.max(bits, other.bits));
    }

    public Real times(double other) {
        return times(of(other));
    }

    public Real square() {
        return times(this);
    }

    /** A zero has no sign, so a quotient by it has none that is known. */
    public Real over(Real divisor) {
        if (divisor.signum() == 0 || (isInfinite() && divisor.isInfinite())) {
            throw NoValue.UNKNOWN;
        }
        if (isInfinite() || divisor.isInfinite() || isZero()) {
            return isInfinite() ? times(divisor) : ZERO;
        }
        int wanted = Math.max(bits, divisor.bits);
        int shift = Math.max(0, wanted + divisor.mantissa.bitLength() - mantissa.bitLength());
        BigInteger[] parts = mantissa.shiftLeft(shift).divideAndRemainder(divisor.mantissa);
        long unit = exponent - shift - divisor.exponent;
        double leastDivisor = divisor.logMidpoint - 2 * LOG_ROUNDING - (divisor.isGoodTo(8) ? LOG_ROUNDING : 1);
        double error = logSum(logError, logMidpoint - leastDivisor + divisor.logError) - leastDivisor;
        return rounded(parts[0], unit, parts[1].signum() == 0 ? error : logSum(error, (double) unit), wanted);
    }

    public Real over(double divisor) {
        return over(of(divisor));
    }

    public Real sqrt() {
        if (signum() < 0) {
            throw NoValue.UNDEFINED;
        }
        if (isZero() || isInfinite()) {
            return this;
        }
        int shift = Math.max(0, 2 * bits - mantissa.bitLength());
        shift += (int) ((exponent - shift) & 1);
        BigInteger[] parts = mantissa.shiftLeft(shift).sqrtAndRemainder();
        long unit = (exponent - shift) / 2;
        double error = logError - logMidpoint / 2 + 1;
        return rounded(parts[0], unit, parts[1].signum() == 0 ? error : logSum(error, (double) unit), bits);
    }

    /** The whole number nearest to the midpoint. */
    BigInteger nearestWhole() {
        if (logMidpoint > 1 << 12) {
            throw NoValue.UNKNOWN;
        }
        return logMidpoint < -2
                ? BigInteger.ZERO
                : mantissa.shiftLeft((int) exponent + 1).add(BigInteger.ONE).shiftRight(1);
    }

    public Real floor() {
        if (isInfinite() || isWhole()) {
            return this;
        }
        Real nearest = of(nearestWhole()).withBits(bits);
        return compare(nearest) < 0 ? nearest.plus(-1) : nearest;
    }

    /** The midpoint, to within a unit in the last place. */
    public double toDouble() {
        int excess = Math.max(0, mantissa.bitLength() - 100);
        return Math.scalb(
                mantissa.shiftRight(excess).doubleValue(), (int) Math.max(-9999, Math.min(9999, exponent + excess)));
    }

    /** The midpoint. */
    Apfloat toApfloat(int digits) {
        return new Apfloat(mantissa, digits).multiply(ApfloatMath.pow(new Apfloat(2, digits), exponent));
    }

    /** Whether the number is certainly above the limit. */
    public boolean exceeds(double limit) {
        if (isInfinite() || Double.isInfinite(limit)) {
            return (isInfinite() ? toDouble() : 0) > limit;
        }
        Real excess = plus(-limit);
        return excess.isGoodTo(1) && excess.signum() > 0;
    }

    /** False only if the number is certainly outside. */
    public boolean mayLieIn(Interval range) {
        return !exceeds(range.hi()) && !negate().exceeds(-range.lo());
    }

    @Override
    public String toString() {
        double value = toDouble();
        String midpoint = isInfinite() || mantissa.signum() == 0 || (value != 0 && Double.isFinite(value))
                ? Double.toString(value)
                : scaled(-(long) logMidpoint).toDouble() + "*2^" + (long) logMidpoint;
        return isGoodTo(53) ? midpoint : midpoint + " +- 2^" + Math.round(logError);
    }
}

package org.hullsampler.numeric;

import static org.hullsampler.numeric.Rounding.addDown;
import static org.hullsampler.numeric.Rounding.addUp;
import static org.hullsampler.numeric.Rounding.divideDown;
import static org.hullsampler.numeric.Rounding.divideUp;
import static org.hullsampler.numeric.Rounding.libraryDown;
import static org.hullsampler.numeric.Rounding.libraryUp;
import static org.hullsampler.numeric.Rounding.multiplyDown;
import static org.hullsampler.numeric.Rounding.multiplyUp;

/**
 * A closed range of reals, rounded outward and never NaN. Both ends are the same infinity only for a value that is
 * exactly infinite, such as the logarithm of zero; an overflow keeps one end finite. The Interval of commons-math3 has
 * no arithmetic.
 */
public record Interval(double lo, double hi) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    public static final Interval ZERO = of(0);
    public static final Interval ONE = of(1);
    public static final Interval UNIT = new Interval(0, 1);
    public static final Interval SIGNED_UNIT = new Interval(-1, 1);
    public static final Interval ENTIRE = new Interval(-INFINITY, INFINITY);
    public static final Interval NON_NEGATIVE = new Interval(0, INFINITY);
    public static final Interval LOG_ZERO = of(-INFINITY);
    public static final Interval HALF_LOG_TWO_PI = near(Math.log(2 * Math.PI) / 2);

    /** Ends out of order would be a fault here. Tests see it; in service it can only cost a refusal. */
    public Interval {
        assert lo <= hi : "[" + lo + ", " + hi + "]";
        if (!(lo <= hi)) {
            lo = -INFINITY;
            hi = INFINITY;
        }
    }

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    /**
     * All within the error of the value. An error that is not finite says nothing; one of zero leaves even an infinity
     * exact.
     */
    public static Interval within(double value, double error) {
        if (error == 0) {
            return of(value);
        }
        return Double.isFinite(value) && error < INFINITY
                ? new Interval(addDown(value, -error), addUp(value, error))
                : ENTIRE;
    }

    /** Holds a constant that was rounded to {@code value}. */
    public static Interval near(double value) {
        return new Interval(libraryDown(value), libraryUp(value));
    }

    public boolean isPoint() {
        return lo == hi;
    }

    public boolean isZero() {
        return lo == 0 && hi == 0;
    }

    public boolean isInfinity() {
        return lo == hi && Double.isInfinite(lo);
    }

    public boolean isLogZero() {
        return hi == -INFINITY;
    }

    public boolean isBounded() {
        return lo > -INFINITY && hi < INFINITY;
    }

    public boolean contains(double value) {
        return lo <= value && value <= hi;
    }

    public boolean straddlesZero() {
        return lo < 0 && hi > 0;
    }

    public double middle() {
        return lo == hi ? lo : lo / 2 + hi / 2;
    }

    public double width() {
        return lo == hi ? 0 : hi - lo;
    }

    public double magnitude() {
        return Math.max(-lo, hi);
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }

    /** What two enclosures of one quantity have in common; this one, if they have nothing. */
    public Interval meet(Interval other) {
        double from = Math.max(lo, other.lo);
        double to = Math.min(hi, other.hi);
        return from <= to ? new Interval(from, to) : this;
    }

    public Interval negate() {
        return new Interval(-hi, -lo);
    }

    public Interval plus(Interval other) {
        if (other.isZero() || (isInfinity() && !other.isInfinity())) {
            return this;
        }
        if (isZero() || (other.isInfinity() && !isInfinity())) {
            return other;
        }
        return new Interval(addDown(lo, other.lo), addUp(hi, other.hi));
    }

    public Interval plus(double value) {
        return plus(of(value));
    }

    public Interval minus(Interval other) {
        return plus(other.negate());
    }

    public Interval times(double factor) {
        return factor >= 0
                ? new Interval(multiplyDown(lo, factor), multiplyUp(hi, factor))
                : new Interval(multiplyDown(hi, factor), multiplyUp(lo, factor));
    }

    public Interval times(Interval other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (other.lo >= 0) {
            return new Interval(
                    multiplyDown(lo, lo < 0 ? other.hi : other.lo), multiplyUp(hi, hi < 0 ? other.lo : other.hi));
        }
        if (other.hi <= 0) {
            return new Interval(
                    multiplyDown(hi, hi < 0 ? other.hi : other.lo), multiplyUp(lo, lo < 0 ? other.lo : other.hi));
        }
        return new Interval(
                Math.min(multiplyDown(lo, other.hi), multiplyDown(hi, other.lo)),
                Math.max(multiplyUp(lo, other.lo), multiplyUp(hi, other.hi)));
    }

    public Interval over(Interval divisor) {
        if (isZero()) {
            return ZERO;
        }
        if (divisor.straddlesZero() || divisor.isZero()) {
            return ENTIRE;
        }
        if (divisor.lo < 0) {
            return negate().over(divisor.negate());
        }
        return new Interval(
                divideDown(lo, lo < 0 ? divisor.lo : divisor.hi), divideUp(hi, hi < 0 ? divisor.hi : divisor.lo));
    }

    public Interval reciprocal() {
        return ONE.over(this);
    }

    public Interval abs() {
        return lo >= 0 ? this : hi <= 0 ? negate() : new Interval(0, magnitude());
    }

    public Interval square() {
        Interval size = abs();
        return new Interval(multiplyDown(size.lo, size.lo), multiplyUp(size.hi, size.hi));
    }

    public Interval min(Interval other) {
        return new Interval(Math.min(lo, other.lo), Math.min(hi, other.hi));
    }

    /** The part that is not negative, of an interval that has one. */
    public Interval nonNegativePart() {
        return lo >= 0 ? this : new Interval(0, Math.max(0, hi));
    }

    public Interval exp() {
        if (isInfinity()) {
            return of(Math.exp(lo));
        }
        double from = Math.exp(lo);
        double to = isPoint() ? from : Math.exp(hi);
        return new Interval(
                Math.max(lo >= 0 ? 1 : 0, libraryDown(from)), Math.min(hi <= 0 ? 1 : INFINITY, libraryUp(to)));
    }

    /** Of the part that is not negative. */
    public Interval log() {
        double to = Math.log(Math.max(0, hi));
        return logarithms(isPoint() ? to : Math.log(Math.max(0, lo)), to);
    }

    /** Of the part that is not below -1. */
    public Interval log1p() {
        return logarithms(LogScale.log1p(Math.max(-1, lo)), LogScale.log1p(Math.max(-1, hi)));
    }

    private static Interval logarithms(double from, double to) {
        return new Interval(
                from == 0 || Double.isInfinite(from) ? from : libraryDown(from),
                to == 0 || Double.isInfinite(to) ? to : libraryUp(to));
    }

    /** For a fractional exponent, of the part that is not negative. */
    public Interval pow(double exponent) {
        if (exponent == 0) {
            return ONE;
        }
        if (exponent == 1) {
            return this;
        }
        if (exponent == 2) {
            return square();
        }
        if (lo >= 0 || exponent != Math.rint(exponent)) {
            return nonNegativePart().powOfSize(exponent);
        }
        if (exponent % 2 == 0) {
            return abs().powOfSize(exponent);
        }
        Interval negative = negate().nonNegativePart().powOfSize(exponent).negate();
        return hi <= 0 ? negative : negative.hull(nonNegativePart().powOfSize(exponent));
    }

    private Interval powOfSize(double exponent) {
        double least = Math.abs(exponent > 0 ? lo : hi);
        double most = Math.abs(exponent > 0 ? hi : lo);
        return new Interval(
                least == 1 ? 1 : Math.max(0, libraryDown(Math.pow(least, exponent))),
                most == 1 ? 1 : most == 0 && exponent > 0 ? 0 : libraryUp(Math.pow(most, exponent)));
    }
}

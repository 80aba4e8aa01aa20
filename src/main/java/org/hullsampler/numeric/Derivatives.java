package org.hullsampler.numeric;

/** Enclosures of a function's value and of its first two derivatives, over one interval of its argument. */
public record Derivatives(Interval value, Interval first, Interval second) {
    /** For a stretch with a pole or a jump in it. */
    public static Derivatives broken(Interval value) {
        return new Derivatives(value, Interval.ENTIRE, Interval.ENTIRE);
    }

    public static Derivatives ofPower(Interval base, double exponent) {
        Interval value = base.pow(exponent);
        if (exponent < 0 && base.straddlesZero() && exponent == Math.rint(exponent)) {
            return broken(value);
        }
        Interval domain = exponent == Math.rint(exponent) ? base : base.nonNegativePart();
        Interval factor = Interval.of(exponent).plus(-1).times(exponent);
        return new Derivatives(
                value,
                lowered(domain, exponent, 1).times(exponent),
                lowered(domain, exponent, 2).times(factor));
    }

    /** base^(exponent - by), where the subtraction may round. */
    static Interval lowered(Interval base, double exponent, int by) {
        Interval lower = Interval.of(exponent).plus(-by);
        return lower.isPoint() ? base.pow(lower.lo()) : base.pow(lower.lo()).hull(base.pow(lower.hi()));
    }

    /** Of log |u|. */
    /** For any exponent in a range that has no whole number. A power of one base is monotone in its exponent. */
    public static Derivatives ofPowers(Interval u, Interval exponents) {
        Interval base = u.nonNegativePart();
        Interval lowered = exponents.plus(-1);
        return new Derivatives(
                powers(base, exponents),
                powers(base, lowered).times(exponents),
                powers(base, exponents.plus(-2)).times(exponents.times(lowered)));
    }

    private static Interval powers(Interval base, Interval exponents) {
        return base.pow(exponents.lo()).hull(base.pow(exponents.hi()));
    }

    public static Derivatives ofLogAbs(Interval u) {
        return logarithm(u.abs().log(), u);
    }

    /** Of log |1 + u|. */
    public static Derivatives ofLog1pAbs(Interval u) {
        Interval sum = u.plus(1);
        return logarithm(u.lo() >= -1 ? u.log1p() : sum.abs().log(), sum);
    }

    private static Derivatives logarithm(Interval value, Interval argument) {
        if (argument.straddlesZero()) {
            return broken(value);
        }
        Interval first = argument.reciprocal();
        return new Derivatives(value, first, first.square().negate());
    }
}

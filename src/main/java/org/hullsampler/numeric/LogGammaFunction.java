package org.hullsampler.numeric;

import org.apache.commons.numbers.gamma.LogGamma;

/** log |Gamma(u)| on the whole line. It is convex between any two of its poles, which gives the enclosures. */
public final class LogGammaFunction {
    private static final double ERROR = 0x1p-48;
    private static final double ARGUMENT_OF_MINIMUM = 1.4616321449683622;
    private static final double BELOW_MINIMUM = -0.12148629053585;
    private static final double LOG_PI = Math.log(Math.PI);
    /** Under this, Gamma(u) is 1/u to a double's precision, and the library's reciprocal could overflow. */
    private static final double NEAR_POLE = 1e-17;

    private LogGammaFunction() {}

    public static double value(double u) {
        if (Math.abs(u) < NEAR_POLE) {
            return -Math.log(Math.abs(u));
        }
        if (Double.isInfinite(u) || isPole(u)) {
            return Double.POSITIVE_INFINITY;
        }
        if (u > 0) {
            double value = LogGamma.value(u);
            return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
        }
        return LOG_PI - Math.log(Math.abs(Math.sin(phase(u)))) - LogGamma.value(1 - u);
    }

    /** A bound on the error of {@link #value}. Left of zero it is a difference, whose terms count. */
    public static double error(double u, double value) {
        if (u == 1 || u == 2 || u == Double.POSITIVE_INFINITY || (Double.isFinite(u) && isPole(u))) {
            return 0;
        }
        return ERROR * (1 + Math.abs(value) + (u < 0 ? 2 * Math.abs(value(1 - u)) : 0));
    }

    public static double slope(double u) {
        if (u == Double.POSITIVE_INFINITY) {
            return u;
        }
        return u > 0
                ? Polygamma.digamma(u)
                : u == 0 ? Double.NEGATIVE_INFINITY : Polygamma.digamma(1 - u) - Math.PI / Math.tan(phase(u));
    }

    public static Derivatives over(Interval u) {
        if (u.lo() >= 0) {
            Interval value = rounded(value(u.lo())).hull(rounded(value(u.hi())));
            return new Derivatives(
                    u.contains(ARGUMENT_OF_MINIMUM) ? new Interval(BELOW_MINIMUM, value.hi()) : value,
                    rounded(slope(u.lo())).hull(rounded(slope(u.hi()))),
                    trigamma(u.lo()).hull(trigamma(u.hi())).nonNegativePart());
        }
        if (u.hi() > 0) {
            return Derivatives.broken(over(new Interval(u.lo(), 0))
                    .value()
                    .hull(over(new Interval(0, u.hi())).value()));
        }
        // Reflection: Gamma(u) Gamma(1 - u) = pi / sin(pi u).
        Interval pi = Interval.near(Math.PI);
        Derivatives mirror = over(Interval.ONE.minus(u));
        Interval sine = Ranges.sin(u.times(pi));
        Interval value = Interval.near(LOG_PI).minus(sine.abs().log()).minus(mirror.value());
        if (sine.straddlesZero() || sine.isZero()) {
            return Derivatives.broken(value.isInfinity() ? Interval.ENTIRE : value);
        }
        return new Derivatives(
                value,
                mirror.first().minus(pi.times(Ranges.cos(u.times(pi))).over(sine)),
                pi.over(sine).square().minus(mirror.second()));
    }

    private static Interval trigamma(double u) {
        double value = Polygamma.trigamma(u);
        return new Interval(-Rounding.padUp(-value, ERROR), Rounding.padUp(value, ERROR));
    }

    /** The absolute part of the error covers the zeros of the function. */
    private static Interval rounded(double value) {
        return new Interval(-Rounding.padUp(ERROR - value, ERROR), Rounding.padUp(value + ERROR, ERROR));
    }

    private static boolean isPole(double u) {
        return u <= 0 && u == Math.rint(u);
    }

    private static double phase(double u) {
        return Math.PI * (u - Math.rint(u));
    }
}

package org.hullsampler.numeric.special;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;

/**
 * The log of the beta law's CDF, over a box of the log-odds z and of the two shapes. The log-odds keep the digits of
 * both x and 1 - x, and the upper tail is the same function of (-z, b, a). It is concave in z.
 */
public final class IncompleteBeta implements Partials {
    /** Beyond this, x or 1 - x underflows. */
    private static final double LARGEST_LOG_ODDS = 700;
    /** With both shapes above this, the library's error grows with them: it is 3e-9 at shapes of 1e8. */
    private static final double QUADRATURE_FROM = 100;

    /**
     * Exact to rounding for a bell over the 4.4 deviations or fewer from where a continued fraction ends to the mean.
     */
    private static final GaussIntegrator LEGENDRE = new GaussIntegratorFactory().legendre(20, 0, 1);

    private final Interval z;
    private final Interval a;
    private final Interval b;
    private final Interval value;
    private final Interval hazard;

    /** The CDF rises with z and b and falls with a; its hazard does the opposite. */
    public IncompleteBeta(Interval z, Interval a, Interval b) {
        this.z = z;
        this.a = a;
        this.b = b;
        LogTail least = at(z.lo(), a.hi(), b.lo());
        LogTail most = z.isPoint() && a.isPoint() && b.isPoint() ? least : at(z.hi(), a.lo(), b.hi());
        value = enclose(least, z.lo(), a.hi(), b.lo()).hull(enclose(most, z.hi(), a.lo(), b.hi()));
        hazard = hazard(least, z.lo(), a.hi(), b.lo())
                .hull(hazard(most, z.hi(), a.lo(), b.hi()))
                .meet(new Interval(0, a.hi()));
    }

    /** Commons Numbers gives the middle, and a continued fraction the tails, where the library underflows. */
    public static LogTail at(double z, double a, double b) {
        if (isEdge(z, a, b)) {
            return atEdge(z, a, b);
        }
        if (z > 0) {
            return fromLeftHalf(-z, b, a, false);
        }
        return fromLeftHalf(z, a, b, true);
    }

    private static LogTail fromLeftHalf(double z, double a, double b, boolean lower) {
        double odds = Math.exp(z);
        double x = odds / (1 + odds);
        double y = 1 / (1 + odds);
        double logY = -LogScale.log1p(odds);
        // a - (a + b) x. Near x = 1/2, the log-odds have more digits than x has.
        double shortfall = z > -1 ? (a / 2 - b / 2) - (a / 2 + b / 2) * Math.tanh(z / 2) : a * y - b * x;
        double logDensity = BetaFunction.logAtMean(a, b)
                - SaddlePoint.deviance(a, -shortfall, z + logY + SaddlePoint.log1pRatio(b, a))
                - SaddlePoint.deviance(b, shortfall, logY + SaddlePoint.log1pRatio(a, b));
        double reach = LogTail.FRACTION_FROM * Math.sqrt(Math.min(a, b)) + 1;
        boolean isFarLeft = shortfall > reach || (shortfall > 0.75 * a && (a >= 0.5 || z < -LARGEST_LOG_ODDS));
        if (isFarLeft || -shortfall > reach || (-shortfall > 0.75 * b && b >= 0.5)) {
            double logHazard = isFarLeft ? logFraction(x, y, a, b, shortfall) : logFraction(y, x, b, a, -shortfall);
            LogTail smaller = new LogTail(logDensity - logHazard, logHazard);
            return lower == isFarLeft ? smaller : smaller.complement();
        }
        if (Math.min(a, b) > QUADRATURE_FROM) {
            boolean isLeft = shortfall >= 0;
            double near = isLeft ? massUpTo(shortfall, reach, a, b) : massUpTo(-shortfall, reach, b, a);
            return lower == isLeft ? LogTail.of(near, 1 - near, logDensity) : LogTail.of(1 - near, near, logDensity);
        }
        double left = RegularizedBeta.value(x, a, b);
        double right = left < 0.5 ? 1 - left : RegularizedBeta.complement(x, a, b);
        return lower ? LogTail.of(left, right, logDensity) : LogTail.of(right, left, logDensity);
    }

    /**
     * The CDF at a shortfall between 0 and {@code reach}: the fraction's tail at that reach, and the integral from
     * there.
     */
    private static double massUpTo(double shortfall, double reach, double a, double b) {
        DoubleUnaryOperator relativeDensity =
                at -> Math.exp(a * SaddlePoint.log1pLessLinear(-at / a) + b * SaddlePoint.log1pLessLinear(at / b));
        double width = reach - shortfall;
        double between = width
                * LEGENDRE.integrate(share -> {
                    double at = shortfall + share * width;
                    return relativeDensity.applyAsDouble(at) * (1 / (a - at) + 1 / (b + at));
                });
        double beyond = relativeDensity.applyAsDouble(reach)
                / Math.exp(logFraction((a - reach) / (a + b), (b + reach) / (a + b), a, b, reach));
        return Math.exp(BetaFunction.logAtMean(a, b)) * (between + beyond);
    }

    /**
     * The hazard, by the even part of 8.17.22 in the form of DiDonato and Morris (1992, Algorithm 708), which does not
     * cancel.
     */
    private static double logFraction(double x, double y, double a, double b, double shortfall) {
        double first = (shortfall + 1) * (a / (a + 1));
        IntToDoubleFunction common = n -> n * ((b - n) * x / (a + (2 * n - 1))) / first;
        return Math.log(first)
                + Math.log(LogTail.fraction(
                        n -> common.applyAsDouble(n)
                                * ((a + b + (n - 1)) * x / first)
                                * ((a + (n - 1)) / (a + (2 * n - 1))),
                        n -> n == 0
                                ? 1
                                : common.applyAsDouble(n)
                                        + (n + (a + n) / (a + (2 * n + 1)) * (shortfall + 1 + n * (1 + y))) / first));
    }

    private static boolean isEdge(double z, double a, double b) {
        return Double.isInfinite(z) || !LogTail.isOrdinary(a) || !LogTail.isOrdinary(b);
    }

    /** A shape of zero or infinity puts all the mass on an end, on both, or on 1/2, as in R. */
    private static LogTail atEdge(double z, double a, double b) {
        if (Double.isInfinite(z)) {
            return z < 0
                    ? new LogTail(LogScale.ZERO, a == 0 ? LogScale.ZERO : Math.log(a))
                    : new LogTail(0, LogScale.ZERO);
        }
        if (Math.min(a, b) > 1) {
            return new LogTail(z >= (a == b ? 0 : Math.log(a / b)) ? 0 : LogScale.ZERO, Double.NaN);
        }
        return new LogTail(a == b ? -LogScale.LOG_2 : -SaddlePoint.log1pRatio(a, b), Double.NaN);
    }

    public static double error(double z, double a, double b, double log) {
        if (isEdge(z, a, b)) {
            boolean isLimit = Double.isInfinite(z) || Math.min(a, b) == 0 || Double.isInfinite(Math.max(a, b));
            return !isLimit ? Double.POSITIVE_INFINITY : log == 0 || Double.isInfinite(log) ? 0 : Math.ulp(log);
        }
        if (Math.abs(z) > LARGEST_LOG_ODDS && (Math.min(a, b) < 1e-3 || Math.max(a, b) > 1e200)) {
            return log < -LogScale.LOG_2 && z < 0
                    ? Margin.ofLog(log, termSize(z, a, b, log))
                    : Double.POSITIVE_INFINITY;
        }
        return LogTail.error(log, smaller -> Margin.ofLog(smaller, termSize(z, a, b, smaller)));
    }

    /** Rounding x moves it by about sqrt(min(a, b)) units in the last place of a standard deviation. */
    private static double termSize(double z, double a, double b, double log) {
        return Math.abs(Math.log(a))
                + Math.abs(Math.log(b))
                + Math.sqrt(Math.min(a, b))
                        * Math.sqrt(1 + Math.abs(log))
                        * (1 + Math.min(Math.abs(z), LARGEST_LOG_ODDS) / 8);
    }

    /** The distance in one shape over which the CDF changes. */
    public static double scaleOfShape(double shape, double other) {
        return shape / Math.sqrt(1 + Math.min(shape, other));
    }

    @Override
    public Interval value() {
        return value;
    }

    /**
     * Before it is divided by B(a, b), the CDF is log-convex in each shape. Its slopes are the means of log x and of
     * log(1 - x) over the tail, which are monotone in all three arguments.
     */
    @Override
    public Interval first(int argument) {
        if (argument == 0) {
            return hazard;
        }
        Interval slopes = meanLog(argument, z.lo(), a.lo(), b.hi())
                .hull(meanLog(argument, z.hi(), a.hi(), b.lo()))
                .minus(new BetaFunction(a, b).first(argument - 1));
        return slopes.meet(argument == 1 ? Interval.NON_NEGATIVE.negate() : Interval.NON_NEGATIVE);
    }

    @Override
    public Interval second(int i, int j) {
        if (j > 0) {
            return Interval.ENTIRE;
        }
        Interval shortfall =
                a.over(z.exp().plus(1)).minus(b.over(z.negate().exp().plus(1)));
        return hazard.times(hazard.minus(shortfall).nonNegativePart()).negate();
    }

    private static Interval meanLog(int argument, double z, double a, double b) {
        if (!LogTail.isOrdinary(a) || !LogTail.isOrdinary(b)) {
            return Interval.ENTIRE;
        }
        if (argument == 1) {
            double step = IncompleteGamma.STEP * scaleOfShape(a, b);
            return Boxes.secants(near -> enclose(at(z, near, b), z, near, b), a, step)
                    .plus(new BetaFunction(Boxes.neighbourhood(a, step), Interval.of(b)).first(0));
        }
        double step = IncompleteGamma.STEP * scaleOfShape(b, a);
        return Boxes.secants(near -> enclose(at(z, a, near), z, a, near), b, step)
                .plus(new BetaFunction(Interval.of(a), Boxes.neighbourhood(b, step)).first(1));
    }

    private static Interval enclose(LogTail tail, double z, double a, double b) {
        double error = error(z, a, b, tail.log());
        return (Double.isInfinite(error) ? Interval.ENTIRE : Margin.around(tail.log(), error))
                .meet(Interval.NON_NEGATIVE.negate());
    }

    private static Interval hazard(LogTail tail, double z, double a, double b) {
        if (isEdge(z, a, b)) {
            return tail.hazard(Double.isFinite(tail.logHazard()) ? Margin.ofLog(tail.logHazard(), 0) : 0);
        }
        return Double.isInfinite(error(z, a, b, tail.log()))
                ? Interval.NON_NEGATIVE
                : tail.hazard(2 * Margin.ofLog(tail.logHazard(), termSize(z, a, b, tail.logHazard()) + 8));
    }
}

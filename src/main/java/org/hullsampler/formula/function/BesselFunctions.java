package org.hullsampler.formula.function;

import static org.hullsampler.formula.function.GammaFamily.LOG_GAMMA;

import java.util.List;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogGammaFunction;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.special.BesselI;
import org.hullsampler.numeric.special.BesselK;
import org.hullsampler.numeric.special.Partials;
import org.hullsampler.numeric.special.PreciseBesselK;
import org.hullsampler.numeric.special.PreciseValues;
import org.hullsampler.numeric.special.ScaledBessel;

/**
 * The modified Bessel functions. Each primitive is the logarithm of the exponentially scaled function, of x and the
 * order.
 */
enum BesselFunctions implements MultivariatePrimitive {
    LOG_SCALED_I {
        @Override
        public Interval domain(int argument) {
            return argument == 1 ? new Interval(-1, Double.POSITIVE_INFINITY) : Interval.NON_NEGATIVE;
        }

        @Override
        ScaledBessel at(double x, double order) {
            return ScaledBessel.firstKind(x, order == -1 ? 1 : order);
        }

        @Override
        public Partials partials(Interval x, Interval order, Interval c) {
            return new BesselI(x, order);
        }

        /** The power series is between its first term and that times exp(x^2/(4 (order + 1))). */
        @Override
        public Series series(Expansions expansions, Series x, Series order, Series c) {
            double least = x.range().lo();
            if (order.range().lo() <= -1 || (least > 0 && !x.grows() && !order.grows())) {
                return super.series(expansions, x, order, c);
            }
            if (least > 0 && !order.grows()) {
                return expansions.logAbs(x).times(-0.5).plus(Series.of(BesselI.restOfTail(least, order.range())));
            }
            return order.times(expansions.logAbs(x.times(0.5)))
                    .minus(LOG_GAMMA.along(expansions, order.plus(1)))
                    .minus(x)
                    .plus(upToQuarterSquare(expansions, x, order.plus(1)));
        }

        @Override
        public Ball preciselyInside(Ball x, Ball order, Ball c) {
            return PreciseValues.logBesselI(x, order).minus(x);
        }
    },

    LOG_SCALED_K {
        @Override
        ScaledBessel at(double x, double order) {
            return ScaledBessel.secondKind(x, order);
        }

        @Override
        public Partials partials(Interval x, Interval order, Interval c) {
            return new BesselK(x, order);
        }

        /** Towards infinity, sqrt(x) e^x K is monotone (DLMF 10.32.8). */
        @Override
        public Series series(Expansions expansions, Series x, Series order, Series c) {
            Interval range = range(0, x);
            Interval orders = range(1, order);
            if (range.lo() > 0 && x.grows() && !order.grows()) {
                Interval start = Interval.of(range.lo());
                Interval rest =
                        new BesselK(start, orders).value().plus(start.log().times(0.5));
                return expansions.logAbs(x).times(-0.5).plus(Series.of(rest.hull(LOG_ROOT_HALF_PI)));
            }
            if (orders.lo() > 2 && (order.grows() || range.lo() == 0)) {
                // Jensen's inequality on DLMF 10.32.10.
                return LOG_GAMMA
                        .along(expansions, order)
                        .minus(order.times(expansions.logAbs(x.times(0.5))))
                        .minus(Series.of(LOG_2))
                        .plus(x)
                        .minus(upToQuarterSquare(expansions, x, order.plus(-1)));
            }
            return range.lo() == 0 && range.hi() > 0 && range.isBounded() && orders.isBounded()
                    ? nearZero(expansions, x, order).plus(x)
                    : super.series(expansions, x, order, c);
        }

        @Override
        public Ball preciselyInside(Ball x, Ball order, Ball c) {
            return PreciseBesselK.logScaled(x, order);
        }

        @Override
        public boolean isSlowInMoreDigits() {
            return true;
        }

        /**
         * log K. As x falls, x^order K rises to its limit, and at order 0, K + log(x) falls to log(2) less Euler's
         * constant.
         */
        private Series nearZero(Expansions expansions, Series x, Series order) {
            Interval start = Interval.of(x.range().hi());
            Interval orders = range(1, order);
            Interval atStart = new BesselK(start, orders).value().minus(start);
            if (orders.isZero()) {
                Interval rest = atStart.exp().plus(start.log()).hull(Interval.near(0.11593151565841245));
                return expansions.logAbs(Series.of(rest).minus(expansions.logAbs(x)));
            }
            Interval limit =
                    LogGammaFunction.over(orders).value().plus(orders.plus(-1).times(LOG_2));
            return Series.of(atStart.plus(orders.times(start.log())).hull(limit))
                    .minus(order.times(expansions.logAbs(x)));
        }
    };

    private static final Interval LOG_2 = Interval.near(LogScale.LOG_2);
    private static final Interval LOG_ROOT_HALF_PI = Interval.HALF_LOG_TWO_PI.minus(LOG_2);

    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("_logScaledBesselI(x, nu)", LOG_SCALED_I),
            Definition.of("_logScaledBesselK(x, nu)", LOG_SCALED_K),
            // DLMF 10.27.2, with a sine that is exactly zero at whole orders.
            Definition.of(
                    "_besselIOfNegativeOrder(x, size, shift)",
                    "exp(_logScaledBesselI(x, size) + shift)"
                            + " + ifelse(size == floor(size), 0, 2/pi*sin(pi*size)*exp(_logScaledBesselK(x, size) + (shift - 2*x)))"),
            // Of order nu - 1, which near -1 has lost the digits of nu; there by DLMF 10.29.1.
            Definition.of(
                    "_iveOneLower(nu, x)",
                    "ifelse(nu < 0.5, exp(_logScaledBesselI(x, nu + 1)) + 2*nu/x*exp(_logScaledBesselI(x, nu)), exp(_logScaledBesselI(x, nu - 1)))"),
            Definition.of(
                    "besselI(x, nu, expon.scaled=0)",
                    "ifelse(nu > -1, exp(_logScaledBesselI(x, nu) + ifelse(expon.scaled, 0, x)),"
                            + " _besselIOfNegativeOrder(x, -nu, ifelse(expon.scaled, 0, x)))"),
            Definition.of(
                    "besselK(x, nu, expon.scaled=0)",
                    "exp(_logScaledBesselK(x, abs(nu)) - ifelse(expon.scaled, 0, x))"),
            Definition.of("besseli(nu, x, scale=0)", "ifelse(x < 0, (-1)^nu, 1)*besselI(abs(x), nu, scale)")
                    .or("iv", "cyl_bessel_i"),
            Definition.of("besselk(nu, x, scale=0)", "besselK(x, nu, scale)").or("kv", "kn", "cyl_bessel_k"),
            Definition.of("ive(nu, x)", "besseli(nu, x, 1)").or("besselix"),
            Definition.of("kve(nu, x)", "besselK(x, nu, 1)").or("besselkx"),
            Definition.of("i0(x)", "besselI(abs(x), 0)").or("besseli0"),
            Definition.of("i1(x)", "besseli(1, x)").or("besseli1"),
            Definition.of("k0(x)", "besselK(x, 0)").or("besselk0"),
            Definition.of("k1(x)", "besselK(x, 1)").or("besselk1"),
            Definition.of("i0e(x)", "besselI(abs(x), 0, 1)"),
            Definition.of("i1e(x)", "besseli(1, x, 1)"),
            Definition.of("k0e(x)", "besselK(x, 0, 1)"),
            Definition.of("k1e(x)", "besselK(x, 1, 1)"));

    abstract ScaledBessel at(double x, double order);

    @Override
    public int arity() {
        return 2;
    }

    @Override
    public double valueInside(double x, double order, double c) {
        return at(x, order).log();
    }

    @Override
    public double error(double x, double order, double c, double value) {
        return ScaledBessel.error(x, order, value);
    }

    @Override
    public double partial(int argument, double x, double order, double c, double value) {
        if (Double.isNaN(value)) {
            return value;
        }
        if (argument == 1) {
            return MultivariatePrimitive.difference(nu -> at(x, nu).log(), order, order + 1);
        }
        return x == 0 && order == 0 && this == LOG_SCALED_I ? -1 : at(x, order).elasticity() / x;
    }

    /** Something between 0 and x^2/(4 divisor). */
    private static Series upToQuarterSquare(Expansions expansions, Series x, Series divisor) {
        return x.times(x).times(expansions.pow(divisor, -1)).times(Series.of(new Interval(0, 0.25)));
    }
}

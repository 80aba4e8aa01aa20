package org.hullsampler.formula.function;

import static org.hullsampler.formula.function.GammaFamily.LOG_GAMMA;

import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.special.IncompleteGamma;
import org.hullsampler.numeric.special.Partials;
import org.hullsampler.numeric.special.PreciseValues;
import org.jspecify.annotations.Nullable;

/** The logarithms of the two tails of the gamma law, of x and the shape. */
enum GammaTails implements MultivariatePrimitive {
    LOG_LOWER_GAMMA {
        /** The terms of DLMF 8.7.1 fall at least as fast as the powers of x/(a + 1). */
        @Override
        @Nullable
        Series whereSmall(Expansions expansions, Series x, Series a) {
            Series rest = TailSeries.logOfGeometricSum(x.times(expansions.pow(a.plus(1), -1)));
            return rest == null
                    ? null
                    : a.times(expansions.logAbs(x))
                            .minus(x)
                            .minus(LOG_GAMMA.along(expansions, a.plus(1)))
                            .plus(rest);
        }
    },

    LOG_UPPER_GAMMA {
        /** DLMF 8.10.1 and 8.10.3, in which the tail is between the density and that over 1 - (a - 1)/x. */
        @Override
        @Nullable
        Series whereSmall(Expansions expansions, Series x, Series a) {
            Series rest =
                    x.range().lo() > 0 ? TailSeries.logOfGeometricSum(a.plus(-1).times(expansions.pow(x, -1))) : null;
            return rest == null
                    ? null
                    : a.plus(-1)
                            .times(expansions.logAbs(x))
                            .minus(x)
                            .minus(LOG_GAMMA.along(expansions, a))
                            .plus(rest);
        }
    };

    /** Null unless x stays on this tail's side of the mode. */
    abstract @Nullable Series whereSmall(Expansions expansions, Series x, Series a);

    @Override
    public int arity() {
        return 2;
    }

    @Override
    public double valueInside(double x, double a, double c) {
        return IncompleteGamma.at(x, a, isLower()).log();
    }

    @Override
    public double error(double x, double a, double c, double value) {
        return IncompleteGamma.error(x, a, value);
    }

    @Override
    public double partial(int argument, double x, double a, double c, double value) {
        if (Double.isNaN(value)) {
            return value;
        }
        return argument == 0
                ? (isLower() ? 1 : -1)
                        * Math.exp(IncompleteGamma.at(x, a, isLower()).logHazard())
                : MultivariatePrimitive.difference(shape -> value(x, shape, 0), a, IncompleteGamma.scaleOfShape(a));
    }

    @Override
    public Partials partials(Interval x, Interval a, Interval c) {
        return new IncompleteGamma(x, a, isLower());
    }

    @Override
    public Series series(Expansions expansions, Series x, Series a, Series c) {
        GammaTails other = isLower() ? LOG_UPPER_GAMMA : LOG_LOWER_GAMMA;
        Series far = TailSeries.of(
                expansions,
                partials(range(0, x), range(1, a), Interval.ZERO).value(),
                () -> whereSmall(expansions, x, a),
                () -> other.whereSmall(expansions, x, a));
        return far != null ? far : MultivariatePrimitive.super.series(expansions, x, a, c);
    }

    @Override
    public Ball preciselyInside(Ball x, Ball a, Ball c) {
        return PreciseValues.logGammaTail(x, a, isLower());
    }

    @Override
    public @Nullable String withoutCancelling(Cancellation expression) {
        return expression != Cancellation.ONE_MINUS_EXP_F
                ? null
                : isLower() ? "exp(_logUpperGamma(a, b))" : "exp(_logLowerGamma(a, b))";
    }

    private boolean isLower() {
        return this == LOG_LOWER_GAMMA;
    }
}

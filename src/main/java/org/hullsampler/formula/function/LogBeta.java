package org.hullsampler.formula.function;

import static org.hullsampler.formula.function.GammaFamily.LOG_GAMMA;

import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.BallFunctions;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.special.BetaFunction;
import org.hullsampler.numeric.special.Partials;

/** log B(a, b). It is a primitive since its three log-gamma terms cancel when an argument is large. */
enum LogBeta implements MultivariatePrimitive {
    INSTANCE;

    @Override
    public int arity() {
        return 2;
    }

    @Override
    public double valueInside(double a, double b, double c) {
        return BetaFunction.value(a, b);
    }

    @Override
    public double partial(int argument, double a, double b, double c, double value) {
        return Double.isNaN(value) ? value : argument == 0 ? BetaFunction.slope(a, b) : BetaFunction.slope(b, a);
    }

    @Override
    public double error(double a, double b, double c, double value) {
        return BetaFunction.error(a, b, value);
    }

    @Override
    public Partials partials(Interval a, Interval b, Interval c) {
        return new BetaFunction(a, b);
    }

    @Override
    public Series series(Expansions expansions, Series a, Series b, Series c) {
        return LOG_GAMMA
                .along(expansions, a)
                .plus(LOG_GAMMA.along(expansions, b))
                .minus(LOG_GAMMA.along(expansions, a.plus(b)));
    }

    @Override
    public Ball preciselyInside(Ball a, Ball b, Ball c) {

        return BallFunctions.logGamma(a).plus(BallFunctions.logGamma(b)).minus(BallFunctions.logGamma(a.plus(b)));
    }
}

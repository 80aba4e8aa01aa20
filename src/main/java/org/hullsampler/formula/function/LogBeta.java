package org.hullsampler.formula.function;

import static org.hullsampler.formula.function.GammaFamily.LOG_GAMMA;

import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.BallFunctions;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.LogGammaFunction;
import org.hullsampler.numeric.Series;

/** log B(a, b) for positive arguments. At a point it is Commons Numbers', which does not cancel when one is large. */
enum LogBeta implements Primitive {
    INSTANCE;

    private static final double ERROR = 0x1p-47;

    @Override
    public int arity() {
        return 2;
    }

    @Override
    public boolean isTotal() {
        return true;
    }

    /** The size of each argument counts, since the callers see to their signs. */
    @Override
    public double value(double a, double b, double c) {
        return a == 0 || b == 0
                ? Double.POSITIVE_INFINITY
                : org.apache.commons.numbers.gamma.LogBeta.value(Math.abs(a), Math.abs(b));
    }

    @Override
    public double partial(int argument, double a, double b, double c, double value) {
        double own = argument == 0 ? a : b;
        return Math.signum(own)
                * (LogGammaFunction.slope(Math.abs(own)) - LogGammaFunction.slope(Math.abs(a) + Math.abs(b)));
    }

    @Override
    public double error(double a, double b, double c, double value) {
        return ERROR * (1 + Math.abs(value) + Math.abs(Math.log(Math.min(Math.abs(a), Math.abs(b)))));
    }

    @Override
    public Jet over(Jet a, Jet b, Jet c) {
        Jet first = a.abs();
        Jet second = b.abs();
        return LOG_GAMMA
                .over(first, c, c)
                .plus(LOG_GAMMA.over(second, c, c))
                .plus(LOG_GAMMA.over(first.plus(second), c, c).negate());
    }

    @Override
    public Asymptote along(Expansions expansions, Series a, Series b, Series c) {
        Series first = expansions.abs(a);
        Series second = expansions.abs(b);
        return Asymptote.of(LOG_GAMMA
                .along(expansions, first)
                .plus(LOG_GAMMA.along(expansions, second))
                .minus(LOG_GAMMA.along(expansions, first.plus(second))));
    }

    @Override
    public Ball precisely(Ball a, Ball b, Ball c) {
        return BallFunctions.logGamma(a.abs())
                .plus(BallFunctions.logGamma(b.abs()))
                .minus(BallFunctions.logGamma(a.abs().plus(b.abs())));
    }
}

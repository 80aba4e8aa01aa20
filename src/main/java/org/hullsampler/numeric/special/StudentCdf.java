package org.hullsampler.numeric.special;

import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogNormalCdf;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Ranges;

/** The log of the CDF of Student's law, over a box of t and of the degrees of freedom. A tail thins as they grow. */
public final class StudentCdf implements Partials {
    private static final Interval HALF = Interval.of(0.5);
    private static final Interval LOG_2 = Interval.near(LogScale.LOG_2);

    /** Beyond these the beta law's shape underflows or overflows. */
    private static final double LEAST_DF = 1e-270;

    private static final double MOST_DF = 1e200;

    private final Interval t;
    private final Interval df;
    private final Interval value;

    public StudentCdf(Interval t, Interval df) {
        this.t = t;
        this.df = df;
        Interval least = at(t.lo(), t.lo() < 0 ? df.hi() : df.lo());
        value = t.isPoint() && df.isPoint() ? least : least.hull(at(t.hi(), t.hi() < 0 ? df.lo() : df.hi()));
    }

    /** Both tails together are a beta law's CDF with shapes df/2 and 1/2, at the odds df/t^2. */
    public static double value(double t, double df) {
        if (Double.isInfinite(df) || Double.isInfinite(t) || t == 0) {
            return LogNormalCdf.value(t);
        }
        if (df == 0) {
            return -LogScale.LOG_2;
        }
        double logOdds = 2 * SaddlePoint.logRatio(Math.sqrt(df), Math.abs(t));
        double tail = IncompleteBeta.at(logOdds, df / 2, 0.5).log() - LogScale.LOG_2;
        return t < 0 ? tail : LogScale.oneMinusExp(tail);
    }

    public static double error(double t, double df, double value) {
        if (Double.isInfinite(df) || Double.isInfinite(t) || t == 0) {
            return LogNormalCdf.error(t, value);
        }
        if (df == 0) {
            return Math.ulp(value);
        }
        return df < LEAST_DF || df > MOST_DF
                ? Double.POSITIVE_INFINITY
                : LogTail.error(value, tail -> Margin.ofLog(tail, 4) * (1 + Math.abs(Math.log(df)) / 8));
    }

    @Override
    public Interval value() {
        return value;
    }

    @Override
    public Interval first(int argument) {
        if (argument == 0) {
            return logDensity().minus(value).exp();
        }
        IncompleteBeta tails = new IncompleteBeta(df.log().minus(t.abs().log().times(2)), df.times(0.5), HALF);
        Interval ofTail = tails.first(0).over(df).plus(tails.first(1).times(0.5));
        Interval odds = Ranges.expm1(LOG_2.minus(tails.value())).reciprocal().negate();
        return ofTail.times(t.hi() <= 0 ? Interval.ONE : t.lo() >= 0 ? odds : odds.hull(Interval.ONE));
    }

    @Override
    public Interval second(int i, int j) {
        if (j > 0) {
            return Interval.ENTIRE;
        }
        Interval slope = first(0);
        Interval densityFall =
                t.times(df.reciprocal().plus(1)).over(t.square().over(df).plus(1));
        return slope.times(densityFall.plus(slope)).negate();
    }

    private Interval logDensity() {
        if (df.isInfinity()) {
            return t.square().times(-0.5).minus(Interval.HALF_LOG_TWO_PI);
        }
        Interval ratio = t.abs().over(df.pow(0.5));
        Interval spread = ratio.square()
                .log1p()
                .meet(ratio.log().times(2).plus(ratio.square().reciprocal().log1p()));
        return spread.times(df.plus(1)).plus(df.log()).times(-0.5).minus(new BetaFunction(df.times(0.5), HALF).value());
    }

    private static Interval at(double t, double df) {
        double value = value(t, df);
        double error = error(t, df, value);
        boolean isKnown = Double.isFinite(error) || Double.isInfinite(df);
        return (isKnown ? Margin.around(value, error) : Interval.ENTIRE).meet(Interval.NON_NEGATIVE.negate());
    }
}

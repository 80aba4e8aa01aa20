package org.hullsampler.formula.function;

import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.special.IncompleteBeta;
import org.hullsampler.numeric.special.Partials;
import org.hullsampler.numeric.special.PreciseValues;
import org.hullsampler.numeric.special.StudentCdf;
import org.jspecify.annotations.Nullable;

/** The logarithms of the CDFs of the beta law and of Student's, which is one of them. */
enum BetaTails implements MultivariatePrimitive {
    /** Of the log-odds z and the two shapes. */
    LOG_BETA_CDF {
        @Override
        public int arity() {
            return 3;
        }

        @Override
        public double valueInside(double z, double p, double q) {
            return IncompleteBeta.at(z, p, q).log();
        }

        @Override
        public double error(double z, double p, double q, double value) {
            return IncompleteBeta.error(z, p, q, value);
        }

        @Override
        public double partial(int argument, double z, double p, double q, double value) {
            return Double.isNaN(value)
                    ? value
                    : switch (argument) {
                        case 0 -> Math.exp(IncompleteBeta.at(z, p, q).logHazard());
                        case 1 ->
                            MultivariatePrimitive.difference(
                                    shape -> value(z, shape, q), p, IncompleteBeta.scaleOfShape(p, q));
                        default ->
                            MultivariatePrimitive.difference(
                                    shape -> value(z, p, shape), q, IncompleteBeta.scaleOfShape(q, p));
                    };
        }

        @Override
        public Partials partials(Interval z, Interval p, Interval q) {
            return new IncompleteBeta(z, p, q);
        }

        @Override
        public Series series(Expansions expansions, Series z, Series p, Series q) {
            Series far = TailSeries.of(
                    expansions,
                    partials(z.range(), range(1, p), range(2, q)).value(),
                    () -> whereSmall(expansions, z, p, q),
                    () -> whereSmall(expansions, z.negate(), q, p));
            return far != null ? far : super.series(expansions, z, p, q);
        }

        @Override
        public Ball preciselyInside(Ball z, Ball p, Ball q) {
            return PreciseValues.logBetaCdf(z, p, q);
        }

        @Override
        public @Nullable String withoutCancelling(Cancellation expression) {
            return expression == Cancellation.ONE_MINUS_EXP_F ? "exp(_logBetaCdf(-a, c, b))" : null;
        }
    },

    /** Of t and the degrees of freedom. */
    LOG_STUDENT_CDF {
        @Override
        public int arity() {
            return 2;
        }

        @Override
        public double valueInside(double t, double df, double c) {
            return StudentCdf.value(t, df);
        }

        @Override
        public double error(double t, double df, double c, double value) {
            return StudentCdf.error(t, df, value);
        }

        @Override
        public double partial(int argument, double t, double df, double c, double value) {
            return argument == 0
                    ? super.partial(0, t, df, c, value)
                    : MultivariatePrimitive.difference(near -> value(t, near, 0), df, df);
        }

        @Override
        public Partials partials(Interval t, Interval df, Interval c) {
            return new StudentCdf(t, df);
        }

        @Override
        public Series series(Expansions expansions, Series t, Series df, Series c) {
            Series tails = !t.grows() || t.lead().contains(0) || df.range().lo() <= 0
                    ? null
                    : whereSmall(
                            expansions,
                            expansions.logAbs(df).minus(expansions.logAbs(t).times(2)),
                            df.times(0.5),
                            Series.of(0.5));
            if (tails == null) {
                return super.series(expansions, t, df, c);
            }
            Series tail = tails.minus(Series.of(Interval.near(LogScale.LOG_2)));
            return t.lead().hi() < 0
                    ? tail
                    : TailSeries.ofComplement(
                            expansions,
                            tail,
                            partials(t.range(), range(1, df), Interval.ZERO).value());
        }

        @Override
        public Ball preciselyInside(Ball t, Ball df, Ball c) {
            Ball ratio = t.over(df.sqrt());
            return PreciseValues.logBetaCdf(PreciseValues.asinh(ratio).times(2), df.times(0.5), df.times(0.5));
        }

        @Override
        public @Nullable String withoutCancelling(Cancellation expression) {
            return expression == Cancellation.ONE_MINUS_EXP_F ? "exp(_logStudentCdf(-a, b))" : null;
        }
    };

    @Override
    public Interval domain(int argument) {
        return argument == 0 ? Interval.ENTIRE : Interval.NON_NEGATIVE;
    }

    /** The terms of DLMF 8.17.8 fall at least as fast as the powers of x, or of x (a + b)/(a + 1) if that is more. */
    private static @Nullable Series whereSmall(Expansions expansions, Series z, Series a, Series b) {
        if (z.range().hi() == Double.POSITIVE_INFINITY) {
            return null;
        }
        Series logY = expansions.logAbs(expansions.exp(z).plus(1)).negate();
        Series logX = z.plus(logY);
        Series excess = b.range().hi() <= 1 ? Series.of(0) : b.range().lo() >= 1 ? b.plus(-1) : b;
        Series rest = TailSeries.logOfGeometricSum(expansions
                .exp(logX)
                .times(excess.times(expansions.pow(a.plus(1), -1)).plus(1)));
        return rest == null
                ? null
                : a.times(logX)
                        .plus(b.times(logY))
                        .minus(expansions.logAbs(a))
                        .minus(LogBeta.INSTANCE
                                .along(expansions, a, b, Series.of(0))
                                .series())
                        .plus(rest);
    }
}

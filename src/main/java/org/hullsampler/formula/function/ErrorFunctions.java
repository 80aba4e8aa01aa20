package org.hullsampler.formula.function;

import java.util.List;
import org.apache.commons.numbers.gamma.Erf;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.BallFunctions;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogNormalCdf;
import org.hullsampler.numeric.Ranges;
import org.hullsampler.numeric.Series;
import org.jspecify.annotations.Nullable;

/**
 * The error function and the normal CDF. Commons Math's own erf is accurate only in absolute terms, so Commons Numbers'
 * is used.
 */
enum ErrorFunctions implements UnaryPrimitive {
    ERF {
        @Override
        public double value(double u) {
            return Erf.value(u);
        }

        @Override
        public double error(double u, double value) {
            return 2 * super.error(u, value);
        }

        @Override
        public double slope(double u, double value) {
            return ERF_SLOPE * Math.exp(-u * u);
        }

        @Override
        public Derivatives over(Interval u) {
            Interval first = u.square().negate().exp().times(Interval.near(ERF_SLOPE));
            Interval erf = Ranges.odd(Erf::value, u).times(Interval.near(1)).meet(Interval.SIGNED_UNIT);
            return new Derivatives(erf, first, u.times(first).times(-2).meet(Interval.SIGNED_UNIT));
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            Series far = !u.grows()
                    ? null
                    : Expansions.odd(
                            u,
                            size -> justUnderZero(expansions, size.times(size)).plus(1));
            return far != null ? far : super.along(expansions, u);
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.erf(u);
        }

        @Override
        public @Nullable String withoutCancelling(Cancellation expression) {
            return switch (expression) {
                case ONE_MINUS_F -> "erfc(a)";
                case ONE_PLUS_F -> "erfc(-a)";
                case ONE_MINUS_EXP_F -> null;
            };
        }
    },

    /** The log of the standard normal CDF. */
    LOG_PHI {
        @Override
        public double value(double u) {
            return LogNormalCdf.value(u);
        }

        @Override
        public double error(double u, double value) {
            return LogNormalCdf.error(u, value);
        }

        @Override
        public double slope(double u, double value) {
            return LogNormalCdf.slope(u);
        }

        @Override
        public Derivatives over(Interval u) {
            return LogNormalCdf.over(u);
        }

        /** Mills' ratio bounds either tail (DLMF 7.8). */
        @Override
        public Series along(Expansions expansions, Series u) {
            if (!u.grows() || u.lead().contains(0)) {
                return super.along(expansions, u);
            }
            Series halfSquare = u.times(u).times(0.5);
            if (u.lead().lo() > 0) {
                return justUnderZero(expansions, halfSquare);
            }
            return expansions
                    .pow(u, -2)
                    .times(Series.of(new Interval(-1, 0)))
                    .minus(halfSquare)
                    .minus(expansions.logAbs(u))
                    .minus(Series.of(Interval.HALF_LOG_TWO_PI));
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.log(
                    BallFunctions.erf(u.times(u.constant(0.5).sqrt())).plus(1).times(0.5));
        }

        @Override
        public @Nullable String withoutCancelling(Cancellation expression) {
            return expression == Cancellation.ONE_MINUS_EXP_F ? "pnorm(-a)" : null;
        }
    };

    static final double ERF_SLOPE = 2 / Math.sqrt(Math.PI);

    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("erf(x)", ERF),
            Definition.of("erfc(x)", "2*pnorm(-sqrt(2)*x)"),
            Definition.of("_logPhi(x)", LOG_PHI),
            Definition.ofLog(
                            "pnorm(q, mean=0, sd=1, lower.tail=1, log.p=0)",
                            "log.p",
                            "_given(sd >= 0, _logPhi(ifelse(lower.tail, 1, -1)*((q - mean)/sd)))")
                    .or("ndtr"));

    /** Something between -exp(-exponent) and 0. */
    static Series justUnderZero(Expansions expansions, Series exponent) {
        return expansions.exp(exponent.negate()).times(Series.of(new Interval(-1, 0)));
    }
}

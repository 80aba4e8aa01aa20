package org.hullsampler.formula.function;

import java.util.List;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.BallFunctions;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogGammaFunction;
import org.hullsampler.numeric.Series;

/** The gamma function and its relatives. */
enum GammaFamily implements UnaryPrimitive {
    /** log |Gamma(u)|. */
    LOG_GAMMA {
        @Override
        public double value(double u) {
            return LogGammaFunction.value(u);
        }

        @Override
        public double error(double u, double value) {
            return LogGammaFunction.error(u, value);
        }

        @Override
        public double slope(double u, double value) {
            return LogGammaFunction.slope(u);
        }

        @Override
        public Derivatives over(Interval u) {
            return LogGammaFunction.over(u);
        }

        /** Stirling's series, whose remainder lies between 0 and 1/(12 u) (DLMF 5.11.ii). */
        @Override
        public Series along(Expansions expansions, Series u) {
            if (u.lead().lo() <= 0) {
                return super.along(expansions, u);
            }
            if (u.grows()) {
                return u.plus(-0.5)
                        .times(expansions.logAbs(u))
                        .minus(u)
                        .plus(Series.of(Interval.HALF_LOG_TWO_PI))
                        .plus(expansions.pow(u, -1).times(Series.of(new Interval(0, 0.0834))));
            }
            return super.along(expansions, u.plus(1)).minus(expansions.logAbs(u));
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.logGamma(u);
        }

        @Override
        public boolean isInfiniteAtIntegersUpToZero() {
            return true;
        }
    };

    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("lgamma(x)", LOG_GAMMA).or("gammaln"),
            Definition.of("gamma(x)", "ifelse(x >= 0 || floor(x)/2 == floor(floor(x)/2), 1, -1)*exp(lgamma(x))")
                    .or("tgamma", "Γ"),
            Definition.of("lbeta(a, b)", LogBeta.INSTANCE).or("betaln"),
            Definition.of("beta(a, b)", "exp(lbeta(a, b))"));
}

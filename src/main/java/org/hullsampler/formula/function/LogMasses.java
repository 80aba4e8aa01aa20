package org.hullsampler.formula.function;

import static org.hullsampler.formula.function.GammaFamily.LOG_GAMMA;

import java.util.List;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.special.NegativeBinomialMass;
import org.hullsampler.numeric.special.Partials;
import org.hullsampler.numeric.special.PoissonMass;
import org.hullsampler.numeric.special.PreciseValues;

/**
 * Log masses that keep their digits at large counts. Each is smooth in its count, so that it can be bounded between the
 * integers.
 */
enum LogMasses implements MultivariatePrimitive {
    /** Of the count and the mean. */
    LOG_POISSON {
        @Override
        public int arity() {
            return 2;
        }

        @Override
        public double valueInside(double count, double mean, double c) {
            return PoissonMass.value(count, mean);
        }

        @Override
        public double error(double count, double mean, double c, double value) {
            return PoissonMass.error(count, mean, value);
        }

        @Override
        public double partial(int argument, double count, double mean, double c, double value) {
            return Double.isNaN(value)
                    ? value
                    : argument == 0 ? PoissonMass.slopeInCount(count, mean) : PoissonMass.slopeInMean(count, mean);
        }

        @Override
        public Partials partials(Interval count, Interval mean, Interval c) {
            return new PoissonMass(count, mean);
        }

        @Override
        public Series series(Expansions expansions, Series count, Series mean, Series c) {
            Interval range =
                    partials(range(0, count), range(1, mean), Interval.ZERO).value();
            return range.isBounded() || range.isInfinity()
                    ? Series.of(range)
                    : count.times(expansions.logAbs(mean))
                            .minus(mean)
                            .minus(LOG_GAMMA.along(expansions, count.plus(1)));
        }

        @Override
        public Ball preciselyInside(Ball count, Ball mean, Ball c) {
            return PreciseValues.logPoissonMass(count, mean);
        }
    },

    /** Of the count, the size and the mean. */
    LOG_NEGATIVE_BINOMIAL {
        @Override
        public int arity() {
            return 3;
        }

        @Override
        public double valueInside(double count, double size, double mean) {
            return NegativeBinomialMass.value(count, size, mean);
        }

        @Override
        public double error(double count, double size, double mean, double value) {
            return NegativeBinomialMass.error(count, size, mean, value);
        }

        @Override
        public Partials partials(Interval count, Interval size, Interval mean) {
            return new NegativeBinomialMass(count, size, mean);
        }

        @Override
        public Series series(Expansions expansions, Series count, Series size, Series mean) {
            Interval range =
                    partials(range(0, count), range(1, size), range(2, mean)).value();
            if (range.isBounded() || range.isInfinity()) {
                return Series.of(range);
            }
            Series logTotal = expansions.logAbs(size.plus(mean));
            Series ways = count.lead().isZero()
                    ? count
                    : LOG_GAMMA
                            .along(expansions, count.plus(size))
                            .minus(LOG_GAMMA.along(expansions, size))
                            .minus(LOG_GAMMA.along(expansions, count.plus(1)));
            return ways.plus(size.times(expansions.logAbs(size).minus(logTotal)))
                    .plus(count.times(expansions.logAbs(mean).minus(logTotal)));
        }

        @Override
        public Ball preciselyInside(Ball count, Ball size, Ball mean) {
            return PreciseValues.logNegativeBinomialMass(count, size, mean);
        }
    };

    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("_logPoisson(count, mean)", LOG_POISSON),
            Definition.of("_logNegativeBinomial(count, size, mean)", LOG_NEGATIVE_BINOMIAL));
}

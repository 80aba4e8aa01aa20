package org.hullsampler.formula.function;

import java.util.List;
import java.util.Objects;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.BallFunctions;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Ranges;
import org.hullsampler.numeric.Series;
import org.jspecify.annotations.Nullable;

/** The hyperbolic functions. */
enum Hyperbolic implements UnaryPrimitive {
    SINH {
        @Override
        public double value(double u) {
            return Math.sinh(u);
        }

        @Override
        public double slope(double u, double value) {
            return Math.cosh(u);
        }

        @Override
        public Derivatives over(Interval u) {
            Interval sinh = Ranges.odd(Math::sinh, u);
            return new Derivatives(sinh, cosh(u), sinh);
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            return expansions.exp(u).minus(expansions.exp(u.negate())).times(0.5);
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.exp(u).minus(BallFunctions.exp(u.negate())).times(0.5);
        }
    },

    COSH {
        @Override
        public double value(double u) {
            return Math.cosh(u);
        }

        @Override
        public double slope(double u, double value) {
            return Math.sinh(u);
        }

        @Override
        public Derivatives over(Interval u) {
            Interval cosh = cosh(u);
            return new Derivatives(cosh, Ranges.odd(Math::sinh, u), cosh);
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            return expansions.exp(u).plus(expansions.exp(u.negate())).times(0.5);
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.exp(u).plus(BallFunctions.exp(u.negate())).times(0.5);
        }

        @Override
        public @Nullable String withoutCancelling(Cancellation expression) {
            return expression == Cancellation.ONE_MINUS_F ? "-_valueAndLogForm(_coshm1(a), 2*sinh(a/2)^2)" : null;
        }
    },

    /** cosh(u) - 1. */
    COSHM1 {
        @Override
        public double value(double u) {
            double half = Math.sinh(u / 2);
            return 2 * half * half;
        }

        @Override
        public double error(double u, double value) {
            return 2 * super.error(u, value);
        }

        @Override
        public double slope(double u, double value) {
            return Math.sinh(u);
        }

        @Override
        public Derivatives over(Interval u) {
            return new Derivatives(
                    Ranges.odd(Math::sinh, u.times(0.5)).square().times(2), Ranges.odd(Math::sinh, u), cosh(u));
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            return COSH.along(expansions, u).plus(-1);
        }

        @Override
        public Ball precisely(Ball u) {
            return Objects.requireNonNull(COSH.precisely(u)).plus(-1);
        }
    },

    TANH {
        @Override
        public double value(double u) {
            return Math.tanh(u);
        }

        @Override
        public double slope(double u, double value) {
            return Math.pow(Math.cosh(u), -2);
        }

        @Override
        public Derivatives over(Interval u) {
            Interval tanh = Ranges.odd(Math::tanh, u).meet(Interval.SIGNED_UNIT);
            Interval first = cosh(u).square().reciprocal().meet(Interval.UNIT);
            return new Derivatives(tanh, first, tanh.times(first).times(-2));
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            Series oneSided = Expansions.odd(
                    u,
                    size -> expansions
                            .pow(expansions.exp(size.times(-2)).plus(1), -1)
                            .times(2)
                            .plus(-1));
            return oneSided != null ? oneSided : super.along(expansions, u);
        }

        @Override
        public Ball precisely(Ball u) {
            double side = u.value() < 0 ? -1 : 1;
            return u.constant(2)
                    .over(BallFunctions.exp(u.times(-2 * side)).plus(1))
                    .plus(-1)
                    .times(side);
        }

        @Override
        public @Nullable String withoutCancelling(Cancellation expression) {
            return switch (expression) {
                case ONE_MINUS_F -> "2*plogis(-2*a)";
                case ONE_PLUS_F -> "2*plogis(2*a)";
                case ONE_MINUS_EXP_F -> null;
            };
        }
    };

    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("_sinh(x)", SINH),
            Definition.of("_cosh(x)", COSH),
            Definition.of("_coshm1(x)", COSHM1),
            Definition.of("sinh(x)", "_valueAndLogForm(_sinh(x), (exp(x) - exp(-x))/2)"),
            Definition.of("cosh(x)", "_valueAndLogForm(_cosh(x), (exp(x) + exp(-x))/2)"),
            Definition.of("tanh(x)", TANH),
            Definition.of("sech(x)", "1/cosh(x)"),
            Definition.of("csch(x)", "1/sinh(x)").or("cosech"),
            Definition.of("coth(x)", "1/tanh(x)"));

    static Interval cosh(Interval u) {
        return Ranges.monotone(Math::cosh, u.abs()).meet(new Interval(1, Double.POSITIVE_INFINITY));
    }
}

package org.hullsampler.formula.function;

import static org.hullsampler.numeric.Interval.ONE;
import static org.hullsampler.numeric.Interval.SIGNED_UNIT;

import java.util.List;
import java.util.Objects;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.BallFunctions;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.Ranges;
import org.hullsampler.numeric.Series;
import org.jspecify.annotations.Nullable;

/** The circular functions and their inverses. */
enum Circular implements UnaryPrimitive {
    SIN {
        @Override
        public double value(double u) {
            return Math.sin(u);
        }

        @Override
        public double slope(double u, double value) {
            return Math.cos(u);
        }

        @Override
        public Derivatives over(Interval u) {
            Interval sin = Ranges.sin(u);
            return new Derivatives(sin, Ranges.cos(u), sin.negate());
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            return expansions.wave(u, 0);
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.sin(u);
        }
    },

    COS {
        @Override
        public double value(double u) {
            return Math.cos(u);
        }

        @Override
        public double slope(double u, double value) {
            return -Math.sin(u);
        }

        @Override
        public Derivatives over(Interval u) {
            Interval cos = Ranges.cos(u);
            return new Derivatives(cos, Ranges.sin(u).negate(), cos.negate());
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            return expansions.wave(u, 1);
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.cos(u);
        }

        @Override
        public @Nullable String withoutCancelling(Cancellation expression) {
            return switch (expression) {
                case ONE_MINUS_F -> "2*sin(a/2)^2";
                case ONE_PLUS_F -> "2*cos(a/2)^2";
                case ONE_MINUS_EXP_F -> null;
            };
        }
    },

    TAN {
        @Override
        public double value(double u) {
            return Math.tan(u);
        }

        @Override
        public double slope(double u, double value) {
            return 1 + value * value;
        }

        @Override
        public Derivatives over(Interval u) {
            if (Ranges.cos(u).contains(0)) {
                return Derivatives.broken(Interval.ENTIRE);
            }
            Interval tan = u.magnitude() < 1 ? Ranges.odd(Math::tan, u) : Ranges.monotone(Math::tan, u);
            Interval first = tan.square().plus(1);
            return new Derivatives(tan, first, tan.times(first).times(2));
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            return SIN.along(expansions, u).times(expansions.pow(COS.along(expansions, u), -1));
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.sin(u).over(BallFunctions.cos(u));
        }
    },

    ASIN {
        @Override
        public Interval domain() {
            return SIGNED_UNIT;
        }

        @Override
        public double value(double u) {
            return Math.asin(u);
        }

        @Override
        public double slope(double u, double value) {
            return 1 / Math.sqrt((1 - u) * (1 + u));
        }

        @Override
        public Derivatives over(Interval u) {
            Interval first = ONE.minus(u.square()).pow(-0.5);
            return new Derivatives(Ranges.odd(Math::asin, u), first, u.times(first.pow(3)));
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.atan(u.over(u.times(u).negate().plus(1).sqrt().plus(1)))
                    .times(2);
        }
    },

    ACOS {
        @Override
        public Interval domain() {
            return SIGNED_UNIT;
        }

        @Override
        public double value(double u) {
            return Math.acos(u);
        }

        @Override
        public double slope(double u, double value) {
            return -ASIN.slope(u, value);
        }

        @Override
        public Derivatives over(Interval u) {
            Derivatives asin = ASIN.over(u);
            return new Derivatives(
                    Ranges.monotone(Math::acos, u).nonNegativePart(),
                    asin.first().negate(),
                    asin.second().negate());
        }

        /** The half-angle form shows the square root at 1. */
        @Override
        public Series along(Expansions expansions, Series u) {
            return u.range().lo() > 0 && u.range().hi() <= 1
                    ? ASIN.along(expansions, expansions.pow(u.negate().plus(1).times(0.5), 0.5))
                            .times(2)
                    : super.along(expansions, u);
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.pi(u.digits()).times(0.5).minus(Objects.requireNonNull(ASIN.precisely(u)));
        }
    },

    ATAN {
        @Override
        public double value(double u) {
            return Math.atan(u);
        }

        @Override
        public double slope(double u, double value) {
            return 1 / (1 + u * u);
        }

        @Override
        public Derivatives over(Interval u) {
            Interval first = u.square().plus(1).reciprocal();
            return new Derivatives(
                    Ranges.odd(Math::atan, u),
                    first,
                    u.times(first.square()).times(-2).meet(SIGNED_UNIT));
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            Series far = !u.grows()
                    ? null
                    : Expansions.odd(
                            u,
                            size -> Series.of(Interval.near(Math.PI / 2))
                                    .minus(super.along(expansions, expansions.pow(size, -1))));
            return far != null ? far : super.along(expansions, u);
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.atan(u);
        }
    };

    /** A wave has no value at an infinite argument, which a formula can keep over a whole stretch. */
    @Override
    public Jet over(Jet a, Jet b, Jet c) {
        return UnaryPrimitive.super.over(a, b, c).where(definedAt(a.value().isInfinity(), a.mayStayInfinite()));
    }

    @Override
    public Asymptote along(Expansions expansions, Series a, Series b, Series c) {
        return UnaryPrimitive.super
                .along(expansions, a, b, c)
                .where(definedAt(a.isInfinity(), !a.hasBoundedCoefficients()));
    }

    private Defined definedAt(boolean isInfinite, boolean mayBeInfinite) {
        boolean isWave = this == SIN || this == COS || this == TAN;
        return !isWave || !mayBeInfinite ? Defined.EVERYWHERE : isInfinite ? Defined.NOWHERE : Defined.PERHAPS;
    }

    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("sin(x)", SIN),
            Definition.of("cos(x)", COS),
            Definition.of("tan(x)", TAN),
            Definition.of("asin(x)", ASIN).or("arcsin"),
            Definition.of("acos(x)", ACOS).or("arccos"),
            Definition.of("atan(x)", ATAN).or("arctan"),
            Definition.of(
                            "atan2(y, x)",
                            "ifelse(x > 0, atan(y/x), ifelse(y == 0, pi*(x < 0), sign(y)*pi/2 - atan(x/y)))")
                    .or("arctan2"),
            Definition.of("sec(x)", "1/cos(x)"),
            Definition.of("csc(x)", "1/sin(x)").or("cosec"),
            Definition.of("cot(x)", "cos(x)/sin(x)"),
            Definition.of("pi()", "4*atan(1)"));
}

package org.hullsampler.numeric;

import static org.hullsampler.numeric.Interval.ONE;
import static org.hullsampler.numeric.Interval.SIGNED_UNIT;
import static org.hullsampler.numeric.Interval.UNIT;

import org.apache.commons.numbers.gamma.Erf;

/** The smooth functions of one argument: value and slope at a point, and enclosures over an interval. */
public enum Smooth {
    EXP,
    EXPM1,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    ERF,
    LOG_GAMMA,
    LOG_PHI;

    private static final double ERF_SLOPE = 2 / Math.sqrt(Math.PI);

    public double value(double u) {
        return switch (this) {
            case EXP -> Math.exp(u);
            case EXPM1 -> Math.expm1(u);
            case SIN -> Math.sin(u);
            case COS -> Math.cos(u);
            case TAN -> Math.tan(u);
            case ASIN -> Math.asin(u);
            case ACOS -> Math.acos(u);
            case ATAN -> Math.atan(u);
            case SINH -> Math.sinh(u);
            case COSH -> Math.cosh(u);
            case TANH -> Math.tanh(u);
            case ERF -> Erf.value(u);
            case LOG_GAMMA -> LogGammaFunction.value(u);
            case LOG_PHI -> LogNormalCdf.value(u);
        };
    }

    public double slope(double u, double value) {
        return switch (this) {
            case EXP -> value;
            case EXPM1 -> Math.exp(u);
            case SIN -> Math.cos(u);
            case COS -> -Math.sin(u);
            case TAN -> 1 + value * value;
            case ASIN -> 1 / Math.sqrt((1 - u) * (1 + u));
            case ACOS -> -1 / Math.sqrt((1 - u) * (1 + u));
            case ATAN -> 1 / (1 + u * u);
            case SINH -> Math.cosh(u);
            case COSH -> Math.sinh(u);
            case TANH -> Math.pow(Math.cosh(u), -2);
            case ERF -> ERF_SLOPE * Math.exp(-u * u);
            case LOG_GAMMA -> LogGammaFunction.slope(u);
            case LOG_PHI -> LogNormalCdf.slope(u);
        };
    }

    public Interval domain() {
        return this == ASIN || this == ACOS ? SIGNED_UNIT : Interval.ENTIRE;
    }

    /** For an interval inside the domain. */
    public Derivatives over(Interval u) {
        return switch (this) {
            case EXP, EXPM1 -> {
                Interval exp = u.exp();
                yield new Derivatives(this == EXP ? exp : odd(u).meet(exp.plus(-1)), exp, exp);
            }
            case SIN, COS -> {
                Interval wave = wave(u);
                yield new Derivatives(
                        wave, this == SIN ? COS.wave(u) : SIN.wave(u).negate(), wave.negate());
            }
            case TAN -> {
                if (COS.wave(u).contains(0)) {
                    yield Derivatives.broken(Interval.ENTIRE);
                }
                Interval tan = u.magnitude() < 1 ? odd(u) : ends(u);
                Interval first = tan.square().plus(1);
                yield new Derivatives(tan, first, tan.times(first).times(2));
            }
            case ASIN, ACOS -> {
                Interval first = ONE.minus(u.square()).pow(-0.5);
                Interval second = u.times(first.pow(3));
                yield this == ASIN
                        ? new Derivatives(odd(u), first, second)
                        : new Derivatives(ends(u).nonNegativePart(), first.negate(), second.negate());
            }
            case ATAN -> {
                Interval first = u.square().plus(1).reciprocal();
                yield new Derivatives(
                        odd(u), first, u.times(first.square()).times(-2).meet(SIGNED_UNIT));
            }
            case SINH -> new Derivatives(odd(u), cosh(u), odd(u));
            case COSH -> new Derivatives(cosh(u), SINH.odd(u), cosh(u));
            case TANH -> {
                Interval tanh = odd(u).meet(SIGNED_UNIT);
                Interval first = cosh(u).square().reciprocal().meet(UNIT);
                yield new Derivatives(tanh, first, tanh.times(first).times(-2));
            }
            case ERF -> {
                Interval first = u.square().negate().exp().times(Interval.near(ERF_SLOPE));
                Interval erf = odd(u).times(Interval.near(1)).meet(SIGNED_UNIT);
                yield new Derivatives(erf, first, u.times(first).times(-2).meet(SIGNED_UNIT));
            }
            case LOG_GAMMA -> LogGammaFunction.over(u);
            case LOG_PHI -> LogNormalCdf.over(u);
        };
    }

    private static Interval cosh(Interval u) {
        return COSH.ends(u.abs()).meet(new Interval(1, Double.POSITIVE_INFINITY));
    }

    /** The range where the function is monotone. */
    private Interval ends(Interval u) {
        Interval from = Interval.near(value(u.lo()));
        return u.isPoint() ? from : from.hull(Interval.near(value(u.hi())));
    }

    /** The range of a rising function that has the sign of its argument. */
    private Interval odd(Interval u) {
        Interval range = ends(u);
        return new Interval(
                u.lo() >= 0 ? Math.max(0, range.lo()) : range.lo(), u.hi() <= 0 ? Math.min(0, range.hi()) : range.hi());
    }

    /** Within half a period a wave has a crest or trough exactly when its slope changes sign. */
    private Interval wave(Interval u) {
        if (!u.isBounded() || u.width() > 6) {
            return SIGNED_UNIT;
        }
        if (u.width() > 3) {
            double middle = u.middle();
            return middle > u.lo() && middle < u.hi()
                    ? wave(new Interval(u.lo(), middle)).hull(wave(new Interval(middle, u.hi())))
                    : SIGNED_UNIT;
        }
        Interval range = this == SIN && u.magnitude() < 3 ? odd(u) : ends(u);
        if (!u.isPoint()) {
            double entering = slope(u.lo(), 0);
            double leaving = slope(u.hi(), 0);
            range = new Interval(
                    entering <= 0 && leaving >= 0 ? -1 : range.lo(), entering >= 0 && leaving <= 0 ? 1 : range.hi());
        }
        return range.meet(SIGNED_UNIT);
    }
}

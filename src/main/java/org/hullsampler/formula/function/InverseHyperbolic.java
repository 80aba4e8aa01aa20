package org.hullsampler.formula.function;

import java.util.List;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Ranges;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.special.PreciseValues;

/** The inverse hyperbolic functions, which Java 17 lacks. Commons Math's asinh overflows from 1e154 on. */
enum InverseHyperbolic implements UnaryPrimitive {
    ASINH;

    /** Beyond this, 1 + u^2 is u^2. */
    private static final double LARGE = 0x1p28;

    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("_asinh(x)", ASINH),
            Definition.of(
                            "asinh(x)",
                            "ifelse(_mayOverflow(x) && log(abs(x)) > 40, x/abs(x)*log(abs(x) + sqrt(1 + x^2)), _asinh(x))")
                    .or("arcsinh", "arsinh"),
            Definition.of("acosh(x)", "2*asinh(sqrt((x - 1)/2))").or("arccosh", "arcosh"),
            Definition.of("atanh(x)", "(log1p(x) - log1p(-x))/2").or("arctanh", "artanh"));

    @Override
    public double value(double u) {
        double size = Math.abs(u);
        return Math.copySign(
                size > LARGE
                        ? Math.log(size) + LogScale.LOG_2
                        : LogScale.log1p(size + u * u / (1 + Math.sqrt(1 + u * u))),
                u);
    }

    @Override
    public double error(double u, double value) {
        return 2 * UnaryPrimitive.super.error(u, value);
    }

    @Override
    public double slope(double u, double value) {
        return Math.abs(u) > LARGE ? 1 / Math.abs(u) : 1 / Math.sqrt(1 + u * u);
    }

    @Override
    public Derivatives over(Interval u) {
        Interval first = Ranges.monotone(size -> slope(size, 0), u.abs()).meet(Interval.UNIT);
        Interval second =
                u.times(first).meet(Interval.SIGNED_UNIT).times(first.square()).negate();
        return new Derivatives(Ranges.odd(this::value, u).times(Interval.near(1)), first, second);
    }

    /** asinh(u) - log(2u) is between 0 and 1/(4u^2) (DLMF 4.38.2). */
    @Override
    public Series along(Expansions expansions, Series u) {
        Series far = !u.grows()
                ? null
                : Expansions.odd(
                        u,
                        size -> expansions
                                .logAbs(size.times(2))
                                .plus(expansions.pow(size, -2).times(Series.of(new Interval(0, 0.25)))));
        return far != null ? far : UnaryPrimitive.super.along(expansions, u);
    }

    @Override
    public Ball precisely(Ball u) {
        return PreciseValues.asinh(u);
    }
}

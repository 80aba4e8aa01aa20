package org.hullsampler.numeric;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Functions of a {@link Series}, by Taylor's theorem with its remainder after {@code order} terms. */
public record Expansions(int order) {
    /** The j-th derivative of a function over an interval. */
    public interface Derivative {
        Interval over(int j, Interval argument);
    }

    /** log(1 + r) lies between 0 and its tangent at 1 + r = 32, which is flat enough for all but the sharpest poles. */
    private static final Series LOG_OF_LOGARITHM =
            Series.of(new Interval(0, 2.47)).plus(Series.of(Growth.LOGARITHM, new Interval(0, 1.0 / 32)));

    /** A narrow argument can still be so large that its sine is anything. */
    private static final double NEAR_A_ROOT = 1e-9;

    /**
     * A remainder's coefficient varies with r, however little. This keeps it from passing for one rounded number, which
     * could cancel exactly and take the terms of higher order with it, as in x - sin(x) below 1e-8.
     */
    private static final Interval VARYING = new Interval(1 - 0x1p-43, 1 + 0x1p-43);

    public Series exp(Series u) {
        if (u.isInfinity()) {
            return Series.of(u.range().exp());
        }
        Series rest = u;
        double fast = 0;
        double power = 0;
        if (u.growth().equals(Growth.LINEAR) && Series.isNarrow(u.coefficient(Growth.LINEAR))) {
            fast = u.coefficient(Growth.LINEAR).middle();
            rest = withoutGrowth(rest, Growth.LINEAR);
        }
        if (rest.growth().equals(Growth.LOGARITHM) && Series.isNarrow(rest.coefficient(Growth.LOGARITHM))) {
            power = rest.coefficient(Growth.LOGARITHM).middle();
            rest = withoutGrowth(rest, Growth.LOGARITHM);
        }
        if (!rest.grows()) {
            return taylor(rest, order, (j, argument) -> argument.exp())
                    .times(Series.of(new Growth(fast, power, 0), Interval.ONE));
        }
        Line ceiling = rest.ceiling();
        if (ceiling.isFinite()) {
            return Series.of(
                    new Growth(fast, power + ceiling.slope(), 0),
                    new Interval(0, Interval.of(ceiling.height()).exp().hi()));
        }
        Line floor = rest.floor();
        return Series.of(
                new Growth(fast, power + floor.slope(), 0),
                new Interval(Interval.of(floor.height()).exp().lo(), Double.POSITIVE_INFINITY));
    }

    /** Leaves a term's value at r = 0 in its place. */
    private static Series withoutGrowth(Series u, Growth growth) {
        return u.keep(other -> !other.equals(growth)).plus(Series.of(u.coefficient(growth)));
    }

    public Series logAbs(Series u) {
        Interval lead = u.lead();
        if (lead.isZero() || lead.isInfinity()) {
            return Series.of(lead.abs().log());
        }
        Growth growth = u.growth();
        Series logOfGrowth = Series.of(Growth.LINEAR, Interval.ONE)
                .plus(-1)
                .times(growth.fast())
                .plus(Series.of(Growth.LOGARITHM, Interval.ONE).plus(-1).times(growth.power()))
                .plus(LOG_OF_LOGARITHM.times(growth.slow()));
        // Terms in 1/log(x) do not shrink as a tail is cut farther out, so Taylor's theorem is no use while they are
        // large.
        boolean settlesSlowly = growth.fast() == 0
                && growth.power() == 0
                && growth.slow() != 0
                && lead.magnitude() > 3 * lead.abs().lo();
        if (lead.contains(0) || !lead.isBounded() || settlesSlowly) {
            Interval log = lead.abs().log();
            double least = lead.contains(0) && lead.isBounded() && u.grows()
                    ? u.rangeByTerms().abs().lo()
                    : 0;
            // As for 1 + (a x)^2 with a near 0: it lies between its constant and its fastest term.
            return least > 0
                    ? logOfGrowth
                            .plus(log.hi())
                            .hull(Series.of(Interval.of(least).log()))
                    : logOfGrowth.plus(Series.of(log));
        }
        return logOfGrowth.plus(taylor(settled(u), order, Expansions::logDerivative));
    }

    /** log |1 + u|. Adding the 1 first would cost a small u its digits. */
    public Series log1pAbs(Series u) {
        if (u.range().magnitude() > 0.5) {
            return logAbs(u.plus(1));
        }
        return taylor(u, order, (j, argument) -> j == 0 ? argument.log1p() : logDerivative(j, argument.plus(1)));
    }

    private static Interval logDerivative(int j, Interval argument) {
        if (j == 0) {
            Interval log = argument.abs().log();
            return Series.isNarrow(argument) && log.contains(0) ? Interval.ZERO : log;
        }
        Interval derivative = argument.reciprocal().pow(j);
        for (int k = 1; k < j; k++) {
            derivative = derivative.times(-k);
        }
        return derivative;
    }

    /** For a fractional exponent, of the part that is not negative. */
    public Series pow(Series u, double exponent) {
        Interval lead = u.lead();
        boolean smallWhole = exponent >= 1 && exponent <= 4 && exponent == Math.rint(exponent);
        if (smallWhole && Series.isNarrow(u.coefficient(u.growth()))) {
            Series product = u;
            for (int k = 1; k < exponent; k++) {
                product = product.times(u);
            }
            // Multiplying out forgets that an even power is not negative.
            if (exponent % 2 != 0
                    || !product.lead().straddlesZero()
                    || u.growth().equals(Growth.LOGARITHM)) {
                return product;
            }
        }
        Growth growth = u.growth().pow(exponent);
        if (lead.contains(0) || !lead.isBounded()) {
            return Series.of(growth, lead.pow(exponent));
        }
        Series expanded = taylor(settled(u), order, (j, argument) -> {
            Interval derivative = Derivatives.lowered(argument, exponent, j);
            for (int k = 0; k < j; k++) {
                derivative = derivative.times(Interval.of(exponent).plus(-k));
            }
            return derivative;
        });
        // Far from the limit the Taylor terms can swamp the value; the plain range at least keeps its sign.
        return expanded.lead().contains(0)
                ? Series.of(growth, lead.pow(exponent))
                : expanded.times(Series.of(growth, Interval.ONE));
    }

    public Series abs(Series u) {
        Interval lead = u.lead();
        return lead.lo() >= 0 ? u : lead.hi() <= 0 ? u.negate() : Series.of(u.growth(), lead.abs());
    }

    /** The sine, advanced by so many quarter periods. */
    public Series wave(Series u, int quarters) {
        return u.grows()
                ? Series.of(Interval.SIGNED_UNIT)
                : taylor(u, order, (j, argument) -> wave(j + quarters, argument));
    }

    /** The j-th derivative of the sine; zero where its argument is a root to within rounding. */
    private static Interval wave(int j, Interval argument) {
        Interval value = j % 2 == 0 ? Ranges.sin(argument) : Ranges.cos(argument);
        if (Series.isNarrow(argument) && value.contains(0) && value.magnitude() <= NEAR_A_ROOT) {
            return Interval.ZERO;
        }
        return j % 4 < 2 ? value : value.negate();
    }

    /** An odd function, from its form for positive arguments; null if the sign of u is not known. */
    public static @Nullable Series odd(Series u, UnaryOperator<Series> ofPositive) {
        Interval lead = u.lead();
        return lead.lo() > 0
                ? ofPositive.apply(u)
                : lead.hi() < 0 ? ofPositive.apply(u.negate()).negate() : null;
    }

    /** Any function, from its first two derivatives. */
    public Series secondOrder(Function<Interval, Derivatives> function, Interval domain, Series u) {
        Interval range = u.range().meet(domain);
        Derivatives overAll = function.apply(range);
        if (u.grows() || !range.equals(u.range()) || !overAll.second().isBounded()) {
            return Series.of(overAll.value());
        }
        return taylor(u, 2, (j, argument) -> {
            Derivatives derivatives = function.apply(argument.meet(domain));
            return j == 0 ? derivatives.value() : j == 1 ? derivatives.first() : derivatives.second();
        });
    }

    /** The series over its fastest growth, which tends to a constant. */
    private static Series settled(Series u) {
        return u.times(Series.of(u.growth().pow(-1), Interval.ONE));
    }

    /** For a series that does not grow. */
    public static Series taylor(Series u, int terms, Derivative derivative) {
        Interval limit = u.coefficient(Growth.CONSTANT);
        Series offset = u.keep(Growth.CONSTANT::outgrows);
        Interval reach = limit.plus(offset.range().hull(Interval.ZERO));
        if (offset.lead().isZero() || !reach.isBounded()) {
            return Series.of(derivative.over(0, reach));
        }
        Series sum = Series.of(derivative.over(0, limit));
        Series power = Series.of(1);
        for (int j = 1; j <= terms; j++) {
            power = power.times(offset).times(Series.of(Interval.of(j).reciprocal()));
            sum = sum.plus(power.times(Series.of(
                    j < terms
                            ? derivative.over(j, limit)
                            : derivative.over(j, reach).times(VARYING))));
        }
        return sum.lead().isBounded() ? sum : Series.of(derivative.over(0, reach));
    }
}

package org.hullsampler.formula.function;

import java.util.function.DoubleUnaryOperator;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.special.Partials;
import org.jspecify.annotations.Nullable;

/** A primitive of two or three arguments, smooth inside a box that is its domain. */
interface MultivariatePrimitive extends Primitive {
    default Interval domain(int argument) {
        return Interval.NON_NEGATIVE;
    }

    /** For arguments inside the domain, as are those of the next three. */
    double valueInside(double a, double b, double c);

    Ball preciselyInside(Ball a, Ball b, Ball c);

    Partials partials(Interval a, Interval b, Interval c);

    /** By default, Taylor's theorem in the first argument, for all values that the others take. */
    default Series series(Expansions expansions, Series a, Series b, Series c) {
        Interval second = range(1, b);
        Interval third = range(2, c);
        return expansions.secondOrder(
                first -> {
                    Partials partials = partials(first, second, third);
                    return new Derivatives(partials.value(), partials.first(0), partials.second(0, 0));
                },
                domain(0),
                a);
    }

    default Interval range(int argument, Series series) {
        return series.range().meet(domain(argument));
    }

    @Override
    default boolean isTotal() {
        return false;
    }

    @Override
    default double value(double a, double b, double c) {
        return domain(0).contains(a) && domain(1).contains(b) && domain(2).contains(c)
                ? valueInside(a + 0.0, b + 0.0, c + 0.0)
                : Double.NaN;
    }

    /** A series may well converge outside the domain, so that is left to {@link #value}. */
    @Override
    default @Nullable Ball precisely(Ball a, Ball b, Ball c) {
        return isInside(0, a) && isInside(1, b) && isInside(2, c) ? preciselyInside(a, b, c) : null;
    }

    private boolean isInside(int argument, Ball u) {
        double least = domain(argument).lo();
        if (Double.isInfinite(least)) {
            return true;
        }
        Ball excess = u.plus(-least);
        return excess.hasSign() && excess.middle().signum() >= 0;
    }

    /** By default, the middle of its enclosure. */
    @Override
    default double partial(int argument, double a, double b, double c, double value) {
        return Double.isNaN(value)
                ? value
                : partials(Interval.of(a), Interval.of(b), Interval.of(c))
                        .first(argument)
                        .middle();
    }

    @Override
    default Jet over(Jet a, Jet b, Jet c) {
        Defined defined =
                a.definedWithin(domain(0)).and(b.definedWithin(domain(1))).and(c.definedWithin(domain(2)));
        return defined == Defined.NOWHERE
                ? Jet.UNDEFINED
                : partials(
                                a.value().meet(domain(0)),
                                b.value().meet(domain(1)),
                                c.value().meet(domain(2)))
                        .of(a, b, c)
                        .where(defined);
    }

    @Override
    default Asymptote along(Expansions expansions, Series a, Series b, Series c) {
        Defined defined =
                a.definedWithin(domain(0)).and(b.definedWithin(domain(1))).and(c.definedWithin(domain(2)));
        if (defined == Defined.NOWHERE) {
            return Asymptote.UNDEFINED;
        }
        boolean isPlain = defined == Defined.EVERYWHERE && !a.isInfinity() && !b.isInfinity() && !c.isInfinity();
        return new Asymptote(
                isPlain
                        ? series(expansions, a, b, c)
                        : Series.of(
                                partials(range(0, a), range(1, b), range(2, c)).value()),
                defined);
    }

    /**
     * A central difference of the fourth order, good to about 1e-12, of a function that changes over the given scale.
     */
    static double difference(DoubleUnaryOperator function, double at, double scale) {
        double step = Math.max(Math.ulp(at), Math.scalb(1.0, Math.getExponent(scale) - 10));
        double near = function.applyAsDouble(at + step) - function.applyAsDouble(at - step);
        double far = function.applyAsDouble(at + 2 * step) - function.applyAsDouble(at - 2 * step);
        return (8 * near - far) / (12 * step);
    }
}

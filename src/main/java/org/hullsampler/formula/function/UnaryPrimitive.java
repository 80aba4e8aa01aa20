package org.hullsampler.formula.function;

import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.Series;
import org.jspecify.annotations.Nullable;

/** A primitive of one argument, smooth inside its domain but for poles. */
public interface UnaryPrimitive extends Primitive {
    /** The JDK promises 1 ulp for the circular functions and 2.5 for the hyperbolic ones; this is at least 4. */
    double LIBRARY_ERROR = 0x1p-50;

    double value(double u);

    double slope(double u, double value);

    /** For an interval inside the domain. */
    Derivatives over(Interval u);

    default double error(double u, double value) {
        return LIBRARY_ERROR * Math.abs(value) + (u == 0 ? 0 : Double.MIN_VALUE);
    }

    default Interval domain() {
        return Interval.ENTIRE;
    }

    default Series along(Expansions expansions, Series u) {
        return expansions.secondOrder(this::over, domain(), u);
    }

    default @Nullable Ball precisely(Ball u) {
        return null;
    }

    @Override
    default int arity() {
        return 1;
    }

    @Override
    default boolean isTotal() {
        return domain().equals(Interval.ENTIRE);
    }

    @Override
    default double value(double a, double b, double c) {
        return value(a);
    }

    @Override
    default double partial(int argument, double a, double b, double c, double value) {
        return slope(a, value);
    }

    @Override
    default double error(double a, double b, double c, double value) {
        return error(a, value);
    }

    @Override
    default Jet over(Jet a, Jet b, Jet c) {
        Defined defined = a.definedWithin(domain());
        return defined == Defined.NOWHERE
                ? Jet.UNDEFINED
                : a.through(over(a.value().meet(domain()))).where(defined);
    }

    @Override
    default Asymptote along(Expansions expansions, Series a, Series b, Series c) {
        Defined defined = a.definedWithin(domain());
        return defined == Defined.NOWHERE ? Asymptote.UNDEFINED : new Asymptote(along(expansions, a), defined);
    }

    @Override
    default @Nullable Ball precisely(Ball a, Ball b, Ball c) {
        return precisely(a);
    }
}

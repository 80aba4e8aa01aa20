package org.hullsampler.formula.enclosure;

import org.hullsampler.formula.compile.Step;
import org.hullsampler.numeric.Interval;

/** A kind of enclosure that a program can be run on in place of numbers. */
interface Arithmetic<T> {
    T variable();

    /** A number with a bound on its error, as {@link org.hullsampler.formula.compile.PointArithmetic} gives them. */
    T constant(double value, double error);

    /** Any constant in the range. */
    T constant(Interval range);

    T apply(Step step, T a, T b, T c);

    /** The steps that one operation counts as. */
    int cost();
}

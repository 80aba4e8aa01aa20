package org.hullsampler.formula.enclosure;

import org.hullsampler.formula.compile.Op;

/** A kind of enclosure that a program can be run on in place of numbers. */
interface Arithmetic<T> {
    T variable();

    /** NaN is undefined. */
    T constant(double value);

    T apply(Op op, T a, T b, T c);

    /** The steps that one operation counts as. */
    int cost();
}

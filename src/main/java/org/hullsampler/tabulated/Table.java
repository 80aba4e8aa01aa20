package org.hullsampler.tabulated;

import org.apache.commons.numbers.core.Sum;
import org.hullsampler.numeric.Interval;
import org.hullsampler.target.Bounds;

/** A valid table with some mass. Its rows ascend or are unordered, as each kind says. Immutable. */
public sealed interface Table permits LinearTable, ValueTable {
    /** The part of the law within the bounds, ends included; a refusal if that has no mass. */
    Table within(Bounds bounds);

    /** The mass of each segment or value, in a unit of {@code exp(logUnit())}. Shared, so never to be changed. */
    double[] masses();

    double logUnit();

    /** Whether the law lies on integers of at most 2^53 in size. */
    default boolean isWhole() {
        return false;
    }

    /** From the least to the greatest x with mass. */
    Bounds support();

    /** Brackets the log of the total mass, which is exact but for rounding. */
    default Interval logTotal() {
        double log = logUnit() + Math.log(Sum.of(masses()).getAsDouble());
        double slack = 1e-14 * (1 + Math.abs(log) + Math.abs(logUnit()));
        return new Interval(log - slack, log + slack);
    }
}

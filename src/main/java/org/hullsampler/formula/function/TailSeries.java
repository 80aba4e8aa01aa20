package org.hullsampler.formula.function;

import java.util.function.Supplier;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Series;
import org.jspecify.annotations.Nullable;

/** Series of the log of a tail's probability, on the way to where that tail or the other one vanishes. */
final class TailSeries {
    private TailSeries() {}

    /**
     * From the range of the logarithm, and the series of each tail where it is the small one. Null if neither is at
     * hand.
     */
    static @Nullable Series of(
            Expansions expansions, Interval range, Supplier<@Nullable Series> own, Supplier<@Nullable Series> other) {
        if (!range.isBounded()) {
            return range.isInfinity() ? Series.of(range) : own.get();
        }
        Series complement = range.hi() < 0 || range.isZero() ? null : other.get();
        return complement == null || !complement.grows() ? null : ofComplement(expansions, complement, range);
    }

    /** log(1 - p) is between -p and -p/(1 - p). */
    static Series ofComplement(Expansions expansions, Series logOfOther, Interval range) {
        Series series = expansions
                .exp(logOfOther)
                .times(Series.of(new Interval(-range.negate().exp().hi(), -1)));
        return series.range().lo() >= 4 * range.lo() ? series : Series.of(range);
    }

    /** Something between 0 and -log(1 - ratio); null unless the ratio stays below 1. */
    static @Nullable Series logOfGeometricSum(Series ratio) {
        double most = Math.max(0, ratio.range().hi());
        return most < 1
                ? ratio.times(Series.of(
                        new Interval(0, Interval.ONE.plus(-most).reciprocal().hi())))
                : null;
    }
}

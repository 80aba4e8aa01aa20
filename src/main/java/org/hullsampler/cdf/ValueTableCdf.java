package org.hullsampler.cdf;

import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.SortedArrays;
import org.hullsampler.tabulated.ValueTable;
import org.hullsampler.target.Bounds;

/** The CDF of values with weights. */
final class ValueTableCdf implements Cdf {
    private final ValueTable table;
    private final CumulativeShares shares;

    ValueTableCdf(ValueTable unsorted) {
        table = unsorted.sorted();
        shares = new CumulativeShares(table.masses());
    }

    @Override
    public double probability(double x, boolean lowerTail) {
        return shares.at(SortedArrays.countUpTo(table.values(), x), lowerTail);
    }

    @Override
    public double quantile(double p, boolean lowerTail) {
        boolean isUpperEnd = p == (lowerTail ? 1 : 0);
        boolean isLowerEnd = p == (lowerTail ? 0 : 1);
        return table.values()[isUpperEnd ? shares.parts() - 1 : isLowerEnd ? 0 : shares.partAt(p, lowerTail)];
    }

    @Override
    public boolean isOnIntegers() {
        return table.isWhole();
    }

    @Override
    public boolean isInClosedForm() {
        return true;
    }

    @Override
    public Bounds support() {
        return new Bounds(table.values()[0], table.values()[shares.parts() - 1]);
    }

    @Override
    public Interval logTotal() {
        return table.logTotal();
    }
}

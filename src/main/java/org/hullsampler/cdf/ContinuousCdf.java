package org.hullsampler.cdf;

import java.util.stream.DoubleStream;

/** The CDF of a density. Each half is computed from its own end, so that both tails keep their relative accuracy. */
public abstract sealed class ContinuousCdf implements Cdf permits LinearTableCdf, DensityCdf {
    private double median = Double.NaN;

    /** The share of the lower or upper tail that ends at x. Monotone in x. */
    abstract double tailShare(double x, boolean lowerTail);

    /** The inverse of {@link #tailShare}, for p above 0 and at most one half. Monotone in p. */
    abstract double tailQuantile(double p, boolean lowerTail);

    /** The log of the density as given, at a point of the support, for a plot. */
    public abstract double logDensity(double x);

    /** Points that a plot must include to show every feature of the density, in ascending order. */
    public abstract DoubleStream breakpoints();

    @Override
    public final double probability(double x, boolean lowerTail) {
        if (x <= support().lower() || x >= support().upper()) {
            return (x <= support().lower()) == lowerTail ? 0 : 1;
        }
        double below = tailShare(x, true);
        if (below < 0.5) {
            return lowerTail ? below : 1 - below;
        }
        double above = Math.min(0.5, tailShare(x, false));
        return lowerTail ? 1 - above : above;
    }

    @Override
    public final double quantile(double p, boolean lowerTail) {
        if (Double.isNaN(median)) {
            median = tailQuantile(0.5, true);
        }
        boolean fromBelow = lowerTail ? p <= 0.5 : p >= 0.5;
        double tail = Math.min(p, 1 - p);
        if (tail == 0) {
            return fromBelow ? support().lower() : support().upper();
        }
        return Math.max(fromBelow ? -Double.MAX_VALUE : median, tailQuantile(tail, fromBelow));
    }
}

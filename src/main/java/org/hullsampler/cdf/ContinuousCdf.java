package org.hullsampler.cdf;

import java.util.stream.DoubleStream;

/** The CDF of a density. Each half is computed from its own end, so that both tails keep their relative accuracy. */
public abstract sealed class ContinuousCdf implements Cdf permits LinearTableCdf, DensityCdf {
    static final int LOWER = 0;
    static final int UPPER = 1;

    /** The least quantile of each side. The upper one's is the median, so that the two sides join in order. */
    private final double[] floors = {-Double.MAX_VALUE, Double.NaN};

    /** The share of the lower or upper tail that ends at x. Monotone in x. */
    abstract double tailShare(double x, boolean lowerTail);

    /** The inverse of {@link #tailShare}, for p above 0 and at most one half. Monotone in p. */
    abstract double tailQuantile(double p, int side);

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
        if (Double.isNaN(floors[UPPER])) {
            floors[UPPER] = tailQuantile(0.5, LOWER);
        }
        // An index in place of a branch, which probabilities in random order would defeat.
        int side = (int) (Double.doubleToRawLongBits(lowerTail ? 0.5 - p : p - 0.5) >>> 63);
        double tail = Math.min(p, 1 - p);
        if (tail == 0) {
            return side == LOWER ? support().lower() : support().upper();
        }
        double x = tailQuantile(tail, side);
        return x < floors[side] ? floors[side] : x;
    }
}

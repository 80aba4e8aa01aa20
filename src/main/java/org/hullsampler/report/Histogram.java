package org.hullsampler.report;

import java.util.stream.IntStream;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.target.Bounds;

/**
 * Counts of draws in equal bins. The edges come from the target's hull, so no draw need be stored; Commons Math's
 * EmpiricalDistribution needs all the draws first.
 */
public final class Histogram {
    private static final int QUANTILES = 2000;
    /** The edges end this many interquartile ranges beyond the quartiles, or a heavy tail would hide the shape. */
    private static final double FENCE = 5;

    private static final double MOST_FENCED_OFF = 0.125;
    private static final int FEWEST_BINS = 12;
    private static final int MOST_BINS = 120;

    private final double[] edges;
    /** Below the edges, each bin, and above them. */
    private final long[] counts;

    private long total;

    public Histogram(Quadrature law, long n) {
        Bounds range = range(law.hull());
        int bins = (int) Math.max(FEWEST_BINS, Math.min(MOST_BINS, 3 * Math.cbrt((double) n)));
        edges = Curve.evenly(range, bins).distinct().toArray();
        counts = new long[edges.length + 1];
    }

    /** The range in which the target shows its shape. */
    static Bounds range(Hull hull) {
        Bounds support = hull.target().support();
        double[] x = hull.quantiles(QUANTILES).stream()
                .mapToDouble(Hull.Place::x)
                .filter(Double::isFinite)
                .toArray();
        int last = x.length - 1;
        double spread = x[last - last / 4] - x[last / 4];
        int kept = (int) (MOST_FENCED_OFF * last);
        double lower = Math.max(x[0], Math.min(x[kept], x[last / 4] - FENCE * spread));
        double upper = Math.min(x[last], Math.max(x[last - kept], x[last - last / 4] + FENCE * spread));
        double margin = Math.max(upper / 20 - lower / 20, Math.ulp(upper));
        return new Bounds(
                lower - 3 * margin <= support.lower() && Double.isFinite(support.lower())
                        ? support.lower()
                        : Math.max(-Double.MAX_VALUE, lower - margin),
                upper + 3 * margin >= support.upper() && Double.isFinite(support.upper())
                        ? support.upper()
                        : Math.min(Double.MAX_VALUE, upper + margin));
    }

    /** The counts of some draws, to {@link #add}. Any thread may call it. */
    public int[] count(double[] draws, int size) {
        int[] part = new int[counts.length];
        int bins = edges.length - 1;
        double perUnit = bins / (edges[bins] - edges[0]);
        for (int i = 0; i < size; i++) {
            double x = draws[i];
            int bin = Math.max(0, Math.min(bins - 1, (int) ((x - edges[0]) * perUnit)));
            while (bin >= 0 && x < edges[bin]) {
                bin--;
            }
            while (bin < bins && (bin == bins - 1 ? x > edges[bins] : x >= edges[bin + 1])) {
                bin++;
            }
            part[bin + 1]++;
        }
        return part;
    }

    public void add(int[] part) {
        for (int i = 0; i < part.length; i++) {
            counts[i] += part[i];
            total += part[i];
        }
    }

    public double[] edges() {
        return edges.clone();
    }

    public Bounds range() {
        return new Bounds(edges[0], edges[edges.length - 1]);
    }

    public double[] density() {
        return IntStream.range(1, edges.length)
                .mapToDouble(i -> (double) counts[i] / Math.max(1, total) / (edges[i] - edges[i - 1]))
                .toArray();
    }

    public long below() {
        return counts[0];
    }

    public long above() {
        return counts[counts.length - 1];
    }
}

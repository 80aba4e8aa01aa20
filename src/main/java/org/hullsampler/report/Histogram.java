package org.hullsampler.report;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.target.Bounds;

/**
 * Counts of draws in equal bins. The edges come from the target's quantiles, so no draw need be stored; Commons Math's
 * EmpiricalDistribution needs all the draws first.
 */
public final class Histogram {
    /** The share of each tail that the edges may always leave out. */
    private static final double FAR_TAIL = 0.00025;
    /** The edges end this many interquartile ranges beyond the quartiles, or a heavy tail would hide the shape. */
    private static final double FENCE = 5;

    private static final double MOST_FENCED_OFF = 0.125;
    private static final int FEWEST_BINS = 12;
    private static final int MOST_BINS = 120;

    private final double[] edges;
    /** Below the edges, each bin, and above them. */
    private final long[] counts;

    private long total;

    Histogram(Cdf law, long n) {
        int bins = (int) Math.max(FEWEST_BINS, Math.min(MOST_BINS, 3 * Math.cbrt((double) n)));
        edges = (law.isOnIntegers() ? betweenIntegers(body(law, 0, 1), bins) : Curve.evenly(range(law), bins))
                .distinct()
                .toArray();
        counts = new long[edges.length + 1];
    }

    /** One bar for each integer if there are few enough; else bars that all hold as many integers. */
    private static DoubleStream betweenIntegers(Bounds range, int bins) {
        double first = Math.floor(range.lower());
        double count = Math.ceil(range.upper()) - first + 1;
        double width = count <= MOST_BINS ? 1 : Math.ceil(count / bins);
        int bars = (int) Math.ceil(count / width);
        // From 2^52 on no double lies between two integers, so the outer edges are moved outward.
        return IntStream.rangeClosed(0, bars).mapToDouble(i -> {
            double next = first + i * width;
            return next - 0.5 != Math.rint(next - 0.5) ? next - 0.5 : i == 0 ? Math.nextDown(next) : next;
        });
    }

    /** Of the part of the law between two probabilities. */
    private static Bounds body(Cdf law, double from, double to) {
        DoubleUnaryOperator quantile = p -> law.quantile(from + p * (to - from), true);
        double first = quantile.applyAsDouble(0.25);
        double third = quantile.applyAsDouble(0.75);
        double fence = FENCE * Math.max(third - first, law.isOnIntegers() ? MOST_BINS / (2 * FENCE + 2) : 0);
        return new Bounds(
                Math.max(
                        quantile.applyAsDouble(FAR_TAIL),
                        Math.min(quantile.applyAsDouble(MOST_FENCED_OFF), first - fence)),
                Math.min(
                        quantile.applyAsDouble(1 - FAR_TAIL),
                        Math.max(quantile.applyAsDouble(1 - MOST_FENCED_OFF), third + fence)));
    }

    /** The range in which the target shows its shape. */
    static Bounds range(Cdf law) {
        return range(law, 0, 1);
    }

    /** The same for the part of the target between two probabilities. */
    static Bounds range(Cdf law, double from, double to) {
        Bounds body = body(law, from, to);
        double lower = body.lower();
        double upper = body.upper();
        // A table of one value has a support of no width.
        Bounds support = law.support().lower() < law.support().upper() ? law.support() : Bounds.LINE;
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

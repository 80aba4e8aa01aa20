package org.hullsampler.tabulated;

import java.util.Arrays;
import org.hullsampler.numeric.SortedArrays;
import org.hullsampler.target.Bounds;

/**
 * A density that is linear on each segment between neighbouring edges. The edges ascend; a segment of no width has no
 * mass, and stands for a jump. A histogram is the case where every segment is level.
 */
public final class LinearTable implements Table {
    private static final double LEVEL = 0.5;

    private final double[] edges;
    private final double[] masses;
    private final double[] leftShares;
    private final double logUnit;

    private LinearTable(double[] edges, double[] masses, double[] leftShares, double logUnit) {
        this.edges = edges;
        this.masses = masses;
        this.leftShares = leftShares;
        this.logUnit = logUnit;
    }

    static LinearTable ofPoints(double[] x, double[] y) {
        return ofHeights(x, y, 1);
    }

    static LinearTable ofHeights(double[] edges, double[] heights) {
        return ofHeights(edges, heights, 0);
    }

    /** Segment i runs from height i to height i + step. Heights and widths are scaled so that no product overflows. */
    private static LinearTable ofHeights(double[] edges, double[] heights, int step) {
        double heightUnit = Scale.unitOf(heights);
        double span = edges[edges.length - 1] - edges[0];
        double[] masses = new double[edges.length - 1];
        double[] leftShares = new double[masses.length];
        for (int i = 0; i < masses.length; i++) {
            double left = heights[i] / heightUnit;
            double both = left + heights[i + step] / heightUnit;
            masses[i] = (edges[i + 1] - edges[i]) / span * both / 2;
            leftShares[i] = both > 0 ? left / both : LEVEL;
        }
        return new LinearTable(edges, masses, leftShares, Math.log(heightUnit) + Math.log(span));
    }

    static LinearTable ofCounts(double[] edges, double[] counts) {
        double unit = Scale.unitOf(counts);
        double[] leftShares = new double[counts.length];
        Arrays.fill(leftShares, LEVEL);
        return new LinearTable(edges, Scale.divided(counts, unit), leftShares, Math.log(unit));
    }

    @Override
    public LinearTable within(Bounds bounds) {
        int first = 0;
        int last = masses.length - 1;
        while (first <= last && !(masses[first] > 0 && edges[first + 1] > bounds.lower())) {
            first++;
        }
        while (first <= last && !(masses[last] > 0 && edges[last] < bounds.upper())) {
            last--;
        }
        if (first > last) {
            throw Scale.noMass(bounds);
        }
        if (last - first + 1 == masses.length && bounds.contains(edges[0]) && bounds.contains(edges[last + 1])) {
            return this;
        }
        LinearTable part = new LinearTable(
                Arrays.copyOfRange(edges, first, last + 2),
                Arrays.copyOfRange(masses, first, last + 1),
                Arrays.copyOfRange(leftShares, first, last + 1),
                logUnit);
        part.cutSegment(0, bounds);
        part.cutSegment(last - first, bounds);
        if (part.masses.length == 1 && !(part.masses[0] > 0)) {
            throw Scale.noMass(bounds);
        }
        Scale.requireDigits(part.masses);
        return part;
    }

    /** Only for a copy that is not yet shared. */
    private void cutSegment(int i, Bounds bounds) {
        double from = bounds.clamp(edges[i]);
        double to = bounds.clamp(edges[i + 1]);
        double left = relativeHeight(i, from);
        double both = left + relativeHeight(i, to);
        masses[i] *= (to - from) / (edges[i + 1] - edges[i]) * both;
        leftShares[i] = both > 0 ? left / both : LEVEL;
        edges[i] = from;
        edges[i + 1] = to;
    }

    /** The height at x over the sum of the heights at the segment's ends. */
    private double relativeHeight(int i, double x) {
        double width = edges[i + 1] - edges[i];
        return leftShares[i] * ((edges[i + 1] - x) / width) + (1 - leftShares[i]) * ((x - edges[i]) / width);
    }

    /** The segment that holds x: the last whose lower edge is at or below it, or else the first. */
    public int segmentAt(double x) {
        return Math.max(0, Math.min(masses.length, SortedArrays.countUpTo(edges, x)) - 1);
    }

    /** The point with the share u of a segment's mass below it, for u between 0 and 1: the root of a quadratic. */
    public double quantileWithin(int segment, double u) {
        double w = leftShares[segment];
        double lower = edges[segment];
        double upper = edges[segment + 1];
        double x = Math.fma(u / (w + Math.sqrt(w * w + u * (1 - 2 * w))), upper - lower, lower);
        return x < upper ? x : upper;
    }

    /** The log of the density as given, for an x in the support. */
    public double logDensity(double x) {
        int i = segmentAt(x);
        return logUnit + Math.log(2 * masses[i] * relativeHeight(i, x)) - Math.log(edges[i + 1] - edges[i]);
    }

    /** One more than there are segments. Shared, so never to be changed. */
    public double[] edges() {
        return edges;
    }

    /** The height at the segment's left end, as a share of the sum of the heights at its two ends. */
    public double leftShare(int segment) {
        return leftShares[segment];
    }

    @Override
    public double[] masses() {
        return masses;
    }

    @Override
    public double logUnit() {
        return logUnit;
    }

    /** Empty segments at the ends are gone once {@link #within} has been applied. */
    @Override
    public Bounds support() {
        return new Bounds(edges[0], edges[masses.length]);
    }
}

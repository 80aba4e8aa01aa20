package org.hullsampler.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.cdf.ContinuousCdf;
import org.hullsampler.report.PlotPoints.Point;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Sampler;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * A target and its draws at points that resolve all of its mass. Counts are cumulative, so the histogram between any of
 * the points is a difference, and a plot can zoom without the draws.
 */
public final class Overview {
    private static final int POINTS_IN_RANGE = 400;
    private static final int POINTS_IN_A_PEAK = 100;
    private static final int MOST_PEAKS = 8;

    private final List<Point> points;
    private final double[] x;
    private final Bounds range;
    private final List<Peaks.Peak> peaks;
    private final boolean listsEveryValue;
    /** For each point, the draws above the one before it and up to itself; then those above all. */
    private final long[] draws;

    private long @Nullable [] rejected;
    private double @Nullable [] logEnvelope;

    Overview(Cdf law, Sampler sampler) {
        PlotPoints chosen = new PlotPoints(law);
        Peaks all = new Peaks(law, chosen.all());
        range = all.range();
        peaks = all.all().stream()
                .sorted(Comparator.comparingDouble(Peaks.Peak::probability).reversed())
                .limit(MOST_PEAKS)
                .sorted(Comparator.comparingDouble(Peaks.Peak::x))
                .toList();
        listsEveryValue = !(law instanceof ContinuousCdf) && chosen.addAtoms(range);
        chosen.addEvenly(range, listsEveryValue ? 1 : POINTS_IN_RANGE);
        if (!listsEveryValue) {
            peaks.forEach(peak -> chosen.addEvenly(peak.range(), POINTS_IN_A_PEAK));
        }
        if (sampler.method() == Method.REJECTION) {
            // Proposals fall beside the target too.
            double width = range.upper() - range.lower();
            chosen.addEvenly(
                    new Bounds(Math.max(-Double.MAX_VALUE, range.lower() - width), range.lower()), POINTS_IN_A_PEAK);
            chosen.addEvenly(
                    new Bounds(range.upper(), Math.min(Double.MAX_VALUE, range.upper() + width)), POINTS_IN_A_PEAK);
        }
        points = chosen.all();
        x = points.stream().mapToDouble(Point::x).toArray();
        draws = new long[x.length + 1];
        long[] counts = new long[x.length + 1];
        DoubleUnaryOperator envelope = sampler.envelopeCurve();
        if (sampler.reportRejectedTo(point -> counts[cellOf(point)]++) && envelope != null) {
            rejected = counts;
            logEnvelope = Arrays.stream(x).map(envelope).toArray();
        }
    }

    private int cellOf(double point) {
        int found = Arrays.binarySearch(x, point + 0.0);
        return found >= 0 ? found : -found - 1;
    }

    /** The counts of some draws, to {@link #add}. Any thread may call it. */
    int[] count(double[] block, int size) {
        int[] part = new int[draws.length];
        for (int i = 0; i < size; i++) {
            part[cellOf(block[i])]++;
        }
        return part;
    }

    void add(int[] part) {
        Arrays.setAll(draws, i -> draws[i] + part[i]);
    }

    public double[] x() {
        return x.clone();
    }

    /** The log of the density as given, or for a law with atoms of the mass at each point. */
    public double[] logDensity() {
        return points.stream().mapToDouble(Point::log).toArray();
    }

    public double[] cumulative() {
        return points.stream().mapToDouble(Point::cumulative).toArray();
    }

    public long[] drawsUpTo() {
        return runningTotals(draws);
    }

    /** Null unless the sampler is plain rejection. */
    public long @Nullable [] rejectedUpTo() {
        return rejected == null ? null : runningTotals(rejected);
    }

    /** Null unless the sampler is plain rejection. */
    public double @Nullable [] logEnvelope() {
        return logEnvelope == null ? null : logEnvelope.clone();
    }

    private long[] runningTotals(long[] counts) {
        long[] totals = Arrays.copyOf(counts, x.length);
        for (int i = 1; i < totals.length; i++) {
            totals[i] += totals[i - 1];
        }
        return totals;
    }

    public Bounds range() {
        return range;
    }

    public List<Peaks.Peak> peaks() {
        return peaks;
    }

    /** Whether the law has atoms, and all those of note in the range are among the points. */
    public boolean listsEveryValue() {
        return listsEveryValue;
    }
}

package org.hullsampler.report;

import java.util.ArrayList;
import java.util.List;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.cdf.ContinuousCdf;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.report.PlotPoints.Point;
import org.hullsampler.target.Bounds;

/** Finds the peaks of a law that hold visible mass, and a range that shows them all. */
public final class Peaks {
    /** A peak's highest point, the range over which it stands clear of its surroundings, and the mass in that. */
    public record Peak(double x, Bounds range, double probability) {}

    /** The least share of the mass that counts as visible. */
    private static final double VISIBLE = 0.0005;
    /** Two summits are two peaks if the log density falls this far between them. */
    private static final double DIP = 0.2;
    /** A peak ends this far below its top, on the log scale. */
    private static final double FOOT = 8;
    /** A tail is short if 99% of it lies within this many times the reach of its half. An exponential's does in 6.6. */
    private static final double SHORT_TAIL = 10;

    private final List<Peak> found = new ArrayList<>();
    private final Cdf law;
    private Bounds range;

    Peaks(Cdf law, List<Point> points) {
        this.law = law;
        range = Histogram.range(law, 0, 1);
        // The weights of arbitrary values have no neighbours to rise above.
        if (law instanceof ContinuousCdf || law.isOnIntegers()) {
            splitAtValleys(points);
        }
        includeShortTail(true);
        includeShortTail(false);
    }

    /** In ascending order. */
    List<Peak> all() {
        return found;
    }

    Bounds range() {
        return range;
    }

    private void splitAtValleys(List<Point> points) {
        int start = 0;
        int top = 0;
        int valley = 0;
        for (int i = 1; i < points.size(); i++) {
            double log = points.get(i).log();
            double lowest = points.get(valley).log();
            if (log > lowest + DIP && points.get(top).log() > lowest + DIP) {
                addBasin(points, start, top, valley);
                start = valley;
                top = valley = i;
            } else if (log > points.get(top).log()) {
                top = valley = i;
            } else if (log < lowest) {
                valley = i;
            }
        }
        addBasin(points, start, top, points.size() - 1);
    }

    private void addBasin(List<Point> points, int start, int top, int end) {
        boolean isFirst = start == 0;
        boolean isLast = end == points.size() - 1;
        double from = isFirst ? 0 : points.get(start).cumulative();
        double to = isLast ? 1 : points.get(end).cumulative();
        if (to - from < VISIBLE) {
            return;
        }
        Bounds body = Histogram.range(law, from, to);
        include(body.lower());
        include(body.upper());
        double level = Math.max(
                points.get(top).log() - FOOT,
                Math.max(
                        isFirst ? LogScale.ZERO : points.get(start).log(),
                        isLast ? LogScale.ZERO : points.get(end).log()));
        int left = top;
        int right = top;
        while (left > start && points.get(left).log() > level) {
            left--;
        }
        while (right < end && points.get(right).log() > level) {
            right++;
        }
        // The integer at the bottom of a valley has mass, which belongs to the peak before it.
        double first = points.get(left).x() + (left == start && !isFirst && law.isOnIntegers() ? 1 : 0);
        Bounds clear = new Bounds(first, points.get(right).x());
        // A pole's top holds next to nothing, so its whole basin stands for it.
        Bounds shown = massOf(clear) >= VISIBLE ? clear : body;
        found.add(new Peak(points.get(top).x(), shown, massOf(shown)));
    }

    private double massOf(Bounds part) {
        return law.probability(part.upper(), true) - law.shareOfDrawsBelow(part.lower());
    }

    /** A shelf or a cluster beyond the range is no peak, but unlike a heavy tail it can be shown whole. */
    private void includeShortTail(boolean lower) {
        double edge = lower ? range.lower() : range.upper();
        double mass = lower ? law.shareOfDrawsBelow(edge) : law.probability(edge, false);
        if (mass >= VISIBLE) {
            double far = law.quantile(mass / 100, lower);
            if (Math.abs(far - edge) <= SHORT_TAIL * Math.abs(law.quantile(mass / 2, lower) - edge)) {
                include(far + (far - edge) / 20);
            }
        }
    }

    private void include(double x) {
        if (Double.isFinite(x)) {
            range = new Bounds(Math.min(range.lower(), x), Math.max(range.upper(), x));
        }
    }
}

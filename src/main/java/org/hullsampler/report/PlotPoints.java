package org.hullsampler.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.cdf.ContinuousCdf;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.target.Bounds;

/** Chooses points at which a law can be plotted, wherever its mass lies and however narrow its peaks are. */
final class PlotPoints {
    private static final int QUANTILES = 400;
    private static final int MOST_BREAKPOINTS = 300;
    private static final int MOST_REFINED = 2000;
    private static final int MOST_ATOMS = 600;
    /** Less mass than this is not worth a point. */
    private static final double NEGLIGIBLE = 1e-7;
    /** A straight line between two points may be off by this share of the mass between them. */
    private static final double STRAIGHT_ENOUGH = 0.01;

    private final Cdf law;
    private final double logTotal;
    private final TreeMap<Double, Point> points = new TreeMap<>();

    /** {@code log} is the log of the density as given, or for a law with atoms of the mass at x. */
    record Point(double x, double log, double cumulative) {}

    PlotPoints(Cdf law) {
        this.law = law;
        logTotal = law.logTotal().middle();
        IntStream.range(0, QUANTILES).forEach(i -> add(law.quantile((i + 0.5) / QUANTILES, true)));
        for (double tail = 0.5 / QUANTILES; tail > NEGLIGIBLE; tail /= 2) {
            add(law.quantile(tail, true));
            add(law.quantile(tail, false));
        }
        if (law instanceof ContinuousCdf density) {
            double[] breaks = density.breakpoints().toArray();
            for (int i = 0; i < breaks.length; i += 1 + breaks.length / MOST_BREAKPOINTS) {
                add(breaks[i]);
            }
        }
        if (law instanceof ContinuousCdf || law.isOnIntegers()) {
            refine();
        }
    }

    List<Point> all() {
        return List.copyOf(points.values());
    }

    void addEvenly(Bounds range, int steps) {
        Curve.evenly(range, steps).forEach(this::add);
    }

    /**
     * Adds each value of a law with atoms that lies in the range, unless there are too many. Returns whether it did.
     */
    boolean addAtoms(Bounds range) {
        List<Double> atoms = new ArrayList<>();
        for (double below = law.shareOfDrawsBelow(range.lower()); below + NEGLIGIBLE < 1; ) {
            double atom = law.quantile(below + NEGLIGIBLE, true);
            if (atom > range.upper()) {
                break;
            }
            if (atoms.size() == MOST_ATOMS) {
                return false;
            }
            atoms.add(atom);
            below = law.probability(atom, true);
        }
        atoms.forEach(this::add);
        return true;
    }

    private Point add(double wanted) {
        double finite = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, wanted));
        return points.computeIfAbsent((law.isOnIntegers() ? Math.floor(finite) : finite) + 0.0, x -> {
            double cumulative = law.probability(x, true);
            double log = !law.support().contains(x)
                    ? LogScale.ZERO
                    : law instanceof ContinuousCdf density
                            ? density.logDensity(x)
                            : logTotal + Math.log(cumulative - law.shareOfDrawsBelow(x));
            return new Point(x, Double.isNaN(log) ? LogScale.ZERO : log, cumulative);
        });
    }

    /** Halves each stretch whose mass is not what a straight line between its ends would give it. */
    private void refine() {
        Deque<List<Point>> open = new ArrayDeque<>();
        List<Point> first = all();
        IntStream.range(1, first.size()).forEach(i -> open.add(first.subList(i - 1, i + 1)));
        while (!open.isEmpty() && points.size() < MOST_REFINED) {
            List<Point> ends = open.remove();
            Point from = ends.get(0);
            Point to = ends.get(1);
            double mass = to.cumulative - from.cumulative;
            double straight = (to.x - from.x) * (Math.exp(from.log - logTotal) + Math.exp(to.log - logTotal)) / 2;
            if (Math.max(mass, straight) > NEGLIGIBLE && !(Math.abs(straight - mass) <= STRAIGHT_ENOUGH * mass)) {
                Point middle = add(from.x / 2 + to.x / 2);
                if (middle.x > from.x && middle.x < to.x) {
                    open.add(List.of(from, middle));
                    open.add(List.of(middle, to));
                }
            }
        }
    }
}

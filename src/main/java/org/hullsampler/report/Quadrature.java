package org.hullsampler.report;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.sampler.ProvedHulls;
import org.hullsampler.target.Target;

/**
 * A target's integral and CDF. It integrates density/envelope, which lies in [0, 1], over the pieces of a proved hull
 * of its own, so it misses no spike and is untroubled by poles and tails.
 */
public final class Quadrature {
    /** A range of shares of a piece's area, with the masses of its halves. */
    private record Panel(int piece, double from, double to, double left, double right, double error) {
        double middle() {
            return (from + to) / 2;
        }
    }

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(4, 0, 1);
    private static final double TIGHTNESS = 0.99;
    private static final double TIGHTNESS_IF_CHEAP = 0.9999;
    private static final int MOST_NODES = 4000;
    private static final int MOST_PANELS = 20_000;
    static final long BYTES_IN_ALL = 80L * MOST_PANELS;
    private static final double TOLERANCE = 1e-10;
    /** The CDF is linear in each half panel, which it may miss by this many times the integral's tolerance. */
    private static final double CDF_LENIENCE = 1e5;

    private static final double NEGLIGIBLE = 1e-15;

    private final Hull hull;
    private final Target target;
    private final List<Piece> pieces;
    private final double logEnvelope;
    private final List<Panel> panels;
    /** The mass to the left of each panel. */
    private final double[] before;

    private final double total;

    /** The target is one of the quadrature's own, so that the sampler's counts stay as they are. */
    public Quadrature(Target target) {
        this.target = target;
        target.meter().reserve(BYTES_IN_ALL);
        hull = ProvedHulls.of(target, MOST_NODES);
        hull.tighten(TIGHTNESS, MOST_NODES, target.stepLimit(10_000_000, 30));
        // Gauss's rule can miss a jump near the end of a piece, but cutting closes in on one cheaply.
        hull.tighten(TIGHTNESS_IF_CHEAP, MOST_NODES, target.stepLimit(500_000, 0));
        logEnvelope = hull.areas().envelope();
        pieces = hull.pieces().stream()
                .filter(piece -> Math.exp(piece.logArea() - logEnvelope) > NEGLIGIBLE)
                .toList();
        panels = refined();
        before = new double[panels.size()];
        double sum = 0;
        for (int i = 0; i < before.length; i++) {
            before[i] = sum;
            sum += panels.get(i).left + panels.get(i).right;
        }
        total = sum;
    }

    private List<Panel> refined() {
        Queue<Panel> worstFirst =
                new PriorityQueue<>(Comparator.comparingDouble(Panel::error).reversed());
        for (int piece = 0; piece < pieces.size(); piece++) {
            worstFirst.add(panel(piece, 0, 1, mass(piece, 0, 1)));
        }
        long stepLimit = target.stepLimit(20_000_000, 3);
        while (worstFirst.element().error > TOLERANCE
                && worstFirst.size() < MOST_PANELS
                && target.meter().steps() < stepLimit) {
            Panel worst = worstFirst.remove();
            worstFirst.add(panel(worst.piece, worst.from, worst.middle(), worst.left));
            worstFirst.add(panel(worst.piece, worst.middle(), worst.to, worst.right));
        }
        return worstFirst.stream()
                .sorted(Comparator.comparingInt(Panel::piece).thenComparingDouble(Panel::from))
                .toList();
    }

    private Panel panel(int piece, double from, double to, double coarse) {
        double left = mass(piece, from, (from + to) / 2);
        double right = mass(piece, (from + to) / 2, to);
        return new Panel(
                piece,
                from,
                to,
                left,
                right,
                Math.max(Math.abs(left + right - coarse), Math.abs(left - right) / CDF_LENIENCE));
    }

    private double mass(int index, double from, double to) {
        Piece piece = pieces.get(index);
        return Math.exp(piece.logArea() - logEnvelope)
                * (to - from)
                * RULE.integrate(u -> {
                    double r = piece.quantile(from + u * (to - from));
                    double x = piece.position(r);
                    return Double.isFinite(x) ? Math.exp(piece.logRatio(target, r, target.at(x))) : 0;
                });
    }

    public double logIntegral() {
        return logEnvelope + Math.log(total) + target.offset();
    }

    /** At the real number x + nudge ulp(x). */
    double cdf(double x, double nudge) {
        int found = -1;
        double share = 0;
        for (int low = 0, high = panels.size() - 1; low <= high; ) {
            int middle = (low + high) >>> 1;
            Panel panel = panels.get(middle);
            Piece piece = pieces.get(panel.piece);
            double within = x < piece.lower() || (x == piece.lower() && nudge < 0)
                    ? -1
                    : x > piece.upper() || (x == piece.upper() && nudge >= 0) ? 1 : piece.shareBelow(x, nudge);
            if (within >= panel.from) {
                found = middle;
                share = within;
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        if (found < 0) {
            return 0;
        }
        Panel panel = panels.get(found);
        double halves = 2 * Math.min(1, (share - panel.from) / (panel.to - panel.from));
        return (before[found] + Math.min(1, halves) * panel.left + Math.max(0, halves - 1) * panel.right) / total;
    }

    Hull hull() {
        return hull;
    }
}

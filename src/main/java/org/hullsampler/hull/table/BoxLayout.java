package org.hullsampler.hull.table;

import java.util.ArrayList;
import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.numeric.LogScale;
import org.jspecify.annotations.Nullable;

/**
 * Lays boxes of equal area side by side under a hull's squeeze. The rest of the region under the envelope is covered by
 * a cap on each box, which reaches the envelope's highest point over the box, and by the bare parts of pieces, which
 * have no box.
 */
final class BoxLayout {
    record Box(double left, double right, double logHeight, double capOverBox, Piece piece) {}

    record Bare(Piece part, Piece origin) {}

    /** A box is laid only where the squeeze changes by less than this, on the log scale, across it. */
    private static final double STEEPEST = 0.25;

    /**
     * A cap reaches at most four times as high as its box. A taller one would lie mostly above the envelope, and waste
     * draws.
     */
    private static final double LOG_TALLEST_TOP = Math.log(4);
    /** A box spans at least this many doubles, so that rounding its edges does not show in the draws. */
    private static final double FEWEST_DOUBLES = 4096;
    /** Widens a box, and so lowers it, enough that rounding cannot lift it over the squeeze. */
    private static final double MARGIN = 1 + 1e-6;

    final List<Box> boxes = new ArrayList<>();
    final List<Bare> bare = new ArrayList<>();
    private final double logBoxArea;
    private final double leastLogRatio;

    BoxLayout(Hull hull, double logBoxArea, double leastLogRatio) {
        this.leastLogRatio = leastLogRatio;
        this.logBoxArea = logBoxArea;
        double covered = hull.first().lower();
        double x = covered;
        for (Piece piece = hull.first(); piece != null; piece = piece.next()) {
            while (x < piece.upper()) {
                Box box = boxAt(piece, x);
                if (box == null) {
                    x = skip(piece, x);
                } else {
                    addBare(piece, covered, x);
                    boxes.add(box);
                    covered = x = box.right;
                }
            }
            addBare(piece, covered, piece.upper());
        }
    }

    /** The areas of the caps and then of the bare parts, in units of one box's area. */
    double[] restWeights() {
        double[] weights = new double[boxes.size() + bare.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = i < boxes.size()
                    ? boxes.get(i).capOverBox
                    : Math.exp(bare.get(i - boxes.size()).part.logArea() - logBoxArea);
        }
        return weights;
    }

    private void addBare(Piece piece, double from, double to) {
        if (from < to && piece.logArea() > LogScale.ZERO) {
            double start = Math.max(from, piece.lower());
            if (start < to) {
                bare.add(
                        new Bare(start == piece.lower() && to == piece.upper() ? piece : piece.part(start, to), piece));
            }
        }
    }

    /** Where to try next when no box fits at x: further right by half a box's area of the envelope. */
    private double skip(Piece piece, double x) {
        if (!piece.squeeze().isFinite()) {
            return piece.upper();
        }
        double share = (x == piece.lower() ? 0 : piece.shareBelow(x, 0)) + Math.exp(logBoxArea - piece.logArea()) / 2;
        double next = share < 1 ? piece.position(piece.quantile(share)) : piece.upper();
        return next > x ? next : Math.min(piece.upper(), x + Math.max(FEWEST_DOUBLES * Math.ulp(x), 1e-280));
    }

    private @Nullable Box boxAt(Piece piece, double left) {
        double width = Math.exp(logBoxArea - piece.squeezeAt(piece.coordinate(left)));
        double fall = -piece.squeezeSlope(left) * width;
        if (!(Math.abs(fall) <= STEEPEST)) {
            return null;
        }
        // Under a falling squeeze the right corner limits the height, so the width must grow by the factor w with w
        // exp(-fall w) = 1. This polynomial is an upper bound on w.
        width *= fall > 0 ? MARGIN + fall + 3 * fall * fall : MARGIN;
        for (int attempt = 0; attempt < 3 && width > Math.max(FEWEST_DOUBLES * Math.ulp(left), 1e-280); attempt++) {
            double right = Math.nextUp(left + width);
            double logHeight = logBoxArea - Math.log(right - left);
            double lowest = Double.POSITIVE_INFINITY;
            double highest = LogScale.ZERO;
            for (Piece under = piece; ; under = under.next()) {
                if (under == null || Double.isInfinite(right)) {
                    return null;
                }
                double from = under.coordinate(Math.max(left, under.lower()));
                double to = under.coordinate(Math.min(right, under.upper()));
                if (under.squeezeAt(from) - under.envelopeAt(from) <= leastLogRatio
                        || under.squeezeAt(to) - under.envelopeAt(to) <= leastLogRatio) {
                    return null;
                }
                lowest = Math.min(lowest, Math.min(under.squeezeAt(from), under.squeezeAt(to)));
                highest = Math.max(highest, Math.max(under.envelopeAt(from), under.envelopeAt(to)));
                // A wider box would fail too. Stopping here keeps a rough hull from being walked once for each piece.
                if (lowest == LogScale.ZERO || highest - logHeight > LOG_TALLEST_TOP) {
                    return null;
                }
                if (right <= under.upper()) {
                    break;
                }
            }
            if (logHeight <= lowest) {
                return new Box(left, right, logHeight, Math.max(0, Math.exp(highest - logHeight) - 1), piece);
            }
            width = Math.exp(logBoxArea - lowest) * (1.002 + 0.05 * attempt);
        }
        return null;
    }
}

package org.hullsampler.cdf;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * The CDF and the quantiles of panels, counted from one end of the support. Each panel is halved until an {@link
 * InversePolynomial} fits, but only where it is asked about; no answer depends on what was asked before.
 */
final class TailInverse {
    /**
     * From {@code near} to {@code far} in a panel's coordinate, the tail's share grows from {@code low} to {@code
     * high}.
     */
    private final class Span {
        final Panel panel;
        final double near;
        final double far;
        final double low;
        final double high;
        final double perShare;
        final @Nullable InversePolynomial inverse;
        /** The tail's share at the middle. Holding it between the ends' keeps the whole monotone. */
        final double half;

        @Nullable
        Span nearHalf;

        @Nullable
        Span farHalf;

        Span(Panel panel, double near, double far, double low, double high) {
            this.panel = panel;
            this.near = near;
            this.far = far;
            this.low = low;
            this.high = high;
            perShare = 1 / (high - low);
            double from = panel.share(near, lowerTail);
            double rise = panel.share(far, lowerTail) - from;
            DoubleUnaryOperator cdf = y -> (panel.share(near + y * (far - near), lowerTail) - from) / rise;
            double tolerance = LENIENCE * accuracy.tolerance(low);
            boolean tiny = high - low <= tolerance || Math.abs(far - near) <= NARROWEST || !(rise > 0);
            inverse = tiny ? InversePolynomial.LINEAR : InversePolynomial.of(cdf, tolerance * perShare);
            half = inverse != null ? low : Math.max(low, Math.min(high, low + cdf.applyAsDouble(0.5) * (high - low)));
            meter.spend(STEPS_PER_SPAN);
        }

        Span child(boolean nearer) {
            Span known = nearer ? nearHalf : farHalf;
            if (known != null) {
                return known;
            }
            double middle = (near + far) / 2;
            Span child = nearer ? new Span(panel, near, middle, low, half) : new Span(panel, middle, far, half, high);
            if (mayKeep()) {
                nearHalf = nearer ? child : nearHalf;
                farHalf = nearer ? farHalf : child;
            }
            return child;
        }
    }

    /** The errors of spans do not add up, so each may have this many times a panel's tolerance. */
    private static final double LENIENCE = 10;

    private static final double NARROWEST = 0x1p-50;
    /** The cells of the guide table (Chen and Asau 1974) over the shares from 0 to one half. */
    private static final int CELLS = 2048;

    private static final int STEPS_PER_SPAN = 200;
    /** Beyond this many, spans are computed again when they are needed, so that memory stays bounded. */
    private static final int MOST_KEPT = 50_000;

    private static final int KEPT_AT_ONCE = 1000;
    private static final long BYTES_PER_SPAN = 160;

    private final List<Panel> panels;
    private final CumulativeShares shares;
    private final boolean lowerTail;
    private final Accuracy accuracy;
    private final Meter meter;
    private final @Nullable Span[] roots;
    private final @Nullable Span[] guide = new Span[CELLS + 1];
    private final BitSet visited = new BitSet();
    private int kept;

    TailInverse(List<Panel> panels, CumulativeShares shares, boolean lowerTail, Accuracy accuracy, Meter meter) {
        this.panels = panels;
        this.shares = shares;
        this.lowerTail = lowerTail;
        this.accuracy = accuracy;
        this.meter = meter;
        roots = new Span[panels.size()];
    }

    private boolean mayKeep() {
        if (kept < MOST_KEPT && ++kept % KEPT_AT_ONCE == 0) {
            meter.reserve(KEPT_AT_ONCE * BYTES_PER_SPAN);
        }
        return kept < MOST_KEPT;
    }

    private Span root(int panel) {
        Span root = roots[panel];
        if (root == null) {
            root = new Span(
                    panels.get(panel),
                    lowerTail ? 0 : 1,
                    lowerTail ? 1 : 0,
                    shares.near(panel, lowerTail),
                    shares.far(panel, lowerTail));
            roots[panel] = mayKeep() ? root : null;
        }
        return root;
    }

    /** The tail's share up to the coordinate s of a panel. */
    double share(int panel, double s) {
        if (s <= 0 || s >= 1) {
            return shares.at(s <= 0 ? panel : panel + 1, lowerTail);
        }
        Span span = root(panel);
        while (span.inverse == null) {
            span = span.child((s < (span.near + span.far) / 2) == lowerTail);
        }
        double level = span.inverse.levelOf((s - span.near) / (span.far - span.near));
        return Math.min(span.high, Math.fma(level, span.high - span.low, span.low));
    }

    /** For p above 0 and at most one half. */
    double quantile(double p) {
        int cell = (int) (p * (2 * CELLS));
        Span span = guide[cell];
        if (span == null) {
            span = unguided(p, cell);
        }
        while (span.inverse == null) {
            span = span.child(p <= span.half);
        }
        double level = (p - span.low) * span.perShare;
        double y = level >= 1 ? 1 : level > 0 ? span.inverse.at(level) : 0;
        return span.panel.position(Math.fma(y < 1 ? y : 1, span.far - span.near, span.near));
    }

    /** Searches for p's panel; the first time in a cell, also enters the smallest span that holds all of the cell. */
    private Span unguided(double p, int cell) {
        int panel = shares.partAt(p, lowerTail);
        double from = cell / (2.0 * CELLS);
        double to = (cell + 1) / (2.0 * CELLS);
        Span span = root(panel);
        if (!visited.get(cell) && cell > 0 && shares.partAt(from, lowerTail) == shares.partAt(to, lowerTail)) {
            while (span.inverse == null && (to <= span.half || from > span.half)) {
                span = span.child(to <= span.half);
            }
            guide[cell] = span;
        }
        visited.set(cell);
        return span;
    }
}

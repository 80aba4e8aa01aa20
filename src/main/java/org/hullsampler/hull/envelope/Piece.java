package org.hullsampler.hull.envelope;

import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Line;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.target.BetweenDoubles;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Concavity;
import org.hullsampler.target.Enclosure;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * One interval of a hull. In the piece's own coordinate r, which runs from 0 to {@code length}, the log envelope, the
 * log squeeze and log |dx/dr| are all linear. So r has a truncated exponential law under the envelope, and one
 * inversion formula serves every kind of piece.
 */
public abstract sealed class Piece permits ExponentialPiece, PowerPiece {
    /** A piece whose log height changes by less than this is flat to a double's precision. */
    private static final double FLAT = 1e-18;

    private static final double ROUNDING = 1e-12;

    final double lower;
    final double upper;
    final Line envelope;
    final Line squeeze;
    final double length;
    /** log |dx/dr|. */
    private final Line stretch;

    /** The slope in r of the log of the envelope's mass per unit of r. */
    private final double rate;
    /** expm1(-|rate| length), or 0 for a flat piece. */
    private final double shrink;

    final double logArea;
    private double logSqueezeArea = Double.NaN;

    // The piece's place in its hull.
    @Nullable
    Piece previous;

    @Nullable
    Piece next;

    @Nullable
    Piece replacement;

    @Nullable
    Cell cell;

    boolean indivisible;

    Piece(double lower, double upper, double length, Line stretch, Line envelope, Line squeeze) {
        this.lower = lower;
        this.upper = upper;
        this.length = length;
        this.stretch = stretch;
        this.envelope = envelope;
        this.squeeze = squeeze;
        rate = envelope.slope() + stretch.slope();
        shrink = shrink(rate, length);
        logArea = logIntegral(envelope.height() + stretch.height(), rate, length, shrink);
    }

    /** x at the coordinate r; infinite if that is beyond the largest double. */
    public abstract double position(double r);

    /** The coordinate of the real number x + nudge ulp(x). */
    public abstract double coordinate(double x, double nudge);

    /** Whether x grows with r. */
    public abstract boolean ascends();

    /** The same envelope and squeeze on a part of this piece. */
    public abstract Piece part(double from, double to);

    abstract PieceView view(Line line, double offset);

    /** d log squeeze / dx. */
    public abstract double squeezeSlope(double x);

    /** The piece that now holds x. This piece may have been replaced since, and x may lie to its right. */
    public final Piece successorAt(double x) {
        Piece piece = this;
        while (piece.replacement != null) {
            piece = piece.replacement;
        }
        while (x > piece.upper && piece.next != null) {
            piece = piece.next;
        }
        return piece;
    }

    public final double lower() {
        return lower;
    }

    public final double upper() {
        return upper;
    }

    public final double logArea() {
        return logArea;
    }

    public final Line envelope() {
        return envelope;
    }

    public final Line squeeze() {
        return squeeze;
    }

    /** The largest coordinate r. */
    public final double length() {
        return length;
    }

    public final @Nullable Piece next() {
        return next;
    }

    /** Whether an attempt to split the piece has failed. */
    public final boolean isIndivisible() {
        return indivisible;
    }

    public final void markIndivisible() {
        indivisible = true;
    }

    public final double coordinate(double x) {
        return coordinate(x, 0);
    }

    public final double envelopeAt(double r) {
        return envelope.at(r);
    }

    public final double squeezeAt(double r) {
        return squeeze.at(r);
    }

    /** log |dx/dr|. */
    public final double logStretchAt(double r) {
        return stretch.at(r);
    }

    public final double logSqueezeArea() {
        if (Double.isNaN(logSqueezeArea)) {
            logSqueezeArea = logAreaBeyond(squeeze, 0);
        }
        return logSqueezeArea;
    }

    public final double logAreaBeyond(Line line, double r) {
        double lineRate = line.slope() + stretch.slope();
        return r >= length
                ? LogScale.ZERO
                : logIntegral(line.at(r) + stretch.at(r), lineRate, length - r, shrink(lineRate, length - r));
    }

    private static double shrink(double rate, double length) {
        double fall = rate == 0 ? 0 : Math.abs(rate) * length;
        return fall < FLAT ? 0 : LogScale.expm1(-fall);
    }

    private static double logIntegral(double height, double rate, double length, double shrink) {
        if (!Double.isFinite(height)) {
            return height;
        }
        if (shrink == 0) {
            return height + Math.log(length);
        }
        double extent = -shrink / Math.abs(rate);
        double logExtent =
                extent < Double.POSITIVE_INFINITY ? Math.log(extent) : Math.log(-shrink) - Math.log(Math.abs(rate));
        return height + (rate > 0 ? rate * length : 0) + logExtent;
    }

    /** The coordinate with the given share of the piece's area between it and the heavier end. */
    public final double invert(double share) {
        if (shrink == 0) {
            return share * length;
        }
        double fromHeavierEnd = Math.min(length, LogScale.log1p(share * shrink) / -Math.abs(rate));
        return rate < 0 ? fromHeavierEnd : length - fromHeavierEnd;
    }

    /** The coordinate with the given share of the piece's area to its left. */
    public final double quantile(double share) {
        return invert(heavierAtLower() ? share : 1 - share);
    }

    /** The share of the piece's area to the left of the real number x + nudge ulp(x). */
    public final double shareBelow(double x, double nudge) {
        double r = Math.max(0, Math.min(length, coordinate(x, nudge)));
        double share =
                shrink == 0 ? r / length : LogScale.expm1(-Math.abs(rate) * (rate < 0 ? r : length - r)) / shrink;
        return heavierAtLower() ? share : 1 - share;
    }

    private boolean heavierAtLower() {
        return ascends() == (shrink == 0 || rate < 0);
    }

    /** log(density / envelope) for the proposal at r, to within the target's tolerance. */
    public final double logRatio(Target target, double r, Node node) {
        return logRatio(target, r, node, Thresholds.near(0, target.tolerance()));
    }

    /** The same, only as precisely as its comparison with the log of a uniform needs. */
    public final double logRatio(Target target, double r, Node node, double logUniform) {
        Thresholds thresholds = Thresholds.at(logUniform, target.tolerance());
        // A hull of tangents has a concave target, which cannot swing.
        double between = cell == null && node.x() > lower && node.x() < upper
                ? logRatioBetweenDoubles(target, r, node, thresholds)
                : Double.NaN;
        if (Double.isNaN(between) && isSteepAround(target, node.x())) {
            between = logRatioBeforeRounding(target, r, thresholds);
        }
        return Double.isNaN(between) ? logRatio(target, r, node, thresholds) : Math.min(0, between);
    }

    /** Whether one double holds enough of the piece, and the density changes enough across it, to move the law. */
    boolean isSteepAround(Target target, double x) {
        return false;
    }

    /** log(density / envelope) at the real number that r stands for, in more digits; NaN if they cannot tell. */
    public abstract double logRatioBeforeRounding(Target target, double r, Thresholds thresholds);

    /** NaN where the density at the node's double will do. */
    private double logRatioBetweenDoubles(Target target, double r, Node node, Thresholds thresholds) {
        double top = envelope.at(r);
        Thresholds levels = thresholds.plus(top);
        BetweenDoubles between = target.betweenDoubles();
        Interval swing = top - squeeze.at(r) > 2 * thresholds.tolerance() ? between.swingAround(node, levels) : null;
        if (swing == null) {
            return Double.NaN;
        }
        Interval range = levels.areSettledBy(swing) ? swing : bySeries(target, r);
        if (levels.areSettledBy(range)) {
            return levels.valueIn(range) - top;
        }
        double nudge = BetweenDoubles.nudge(node.x(), thresholds.lowest());
        double nudgedTop = envelope.at(coordinate(node.x(), nudge));
        return between.logDensity(node.x(), nudge, swing, thresholds.plus(nudgedTop)) - nudgedTop;
    }

    /** The same, for thresholds on the ratio. The density is checked to lie between the squeeze and the envelope. */
    public double logRatio(Target target, double r, Node node, Thresholds thresholds) {
        double x = node.x();
        double rounded = coordinate(x);
        double top = envelope.at(rounded);
        double bottom = squeeze.at(rounded);
        if (top == LogScale.ZERO) {
            return top;
        }
        double value = node.error() <= thresholds.tolerance()
                ? node.logDensity()
                : resolve(target, r, node, thresholds.plus(top));
        double slack = ROUNDING * (1 + Math.abs(top)) + (node.error() < Double.POSITIVE_INFINITY ? node.error() : 0);
        // Bounds are proved for all but isolated points, such as the ends of a piece.
        if (!(value <= top + slack && value >= bottom - slack) && x > lower && x < upper) {
            requireRoundingExplains(target, x, bottom, top);
        }
        return Math.min(0, Math.max(value, bottom) - top);
    }

    /** The log density where rounding has blurred it, by the cheapest means that is precise enough. */
    private double resolve(Target target, double r, Node node, Thresholds levels) {
        if (levels.areSettledBy(node)) {
            return node.logDensity();
        }
        double rounded = coordinate(node.x());
        Interval range = Interval.of(squeeze.at(rounded)).hull(Interval.of(envelope.at(rounded)));
        range = levels.areSettledBy(range) ? range : bySeries(target, r);
        return levels.areSettledBy(range) ? levels.valueIn(range) : target.resolve(node.x(), levels);
    }

    /** The log density at r by the series that proved the piece, if one did. */
    Interval bySeries(Target target, double r) {
        return Interval.ENTIRE;
    }

    private void requireRoundingExplains(Target target, double x, double bottom, double top) {
        Enclosure near = target.over(Doubles.around(x, 1));
        Interval range = near.isZero() ? Interval.LOG_ZERO : near.value();
        double slack = ROUNDING * (1 + Math.abs(top)) + 16 * range.width();
        boolean above = range.lo() > top + slack;
        if (above || range.hi() < bottom - slack || (near.isZero() && bottom > LogScale.ZERO)) {
            String breach = "at x = " + x + " it lies " + (above ? "above the envelope" : "below the squeeze")
                    + " of the piece " + new Bounds(lower, upper);
            throw cell != null
                    ? Concavity.refusal(breach)
                    : Code.UNRESOLVABLE.because("The density cannot be bounded reliably: " + breach + ".");
        }
    }
}

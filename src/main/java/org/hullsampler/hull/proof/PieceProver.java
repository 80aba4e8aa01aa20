package org.hullsampler.hull.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullsampler.hull.envelope.ExponentialPiece;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.PowerPiece;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.Line;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.target.AsymptoticEnclosure;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Enclosure;
import org.hullsampler.target.EndpointApproach;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/**
 * Proves an envelope and a squeeze on any interval of a target, and says where to cut the interval. Bounded intervals
 * use the centred forms of Moore, Kearfott and Cloud (2009), Introduction to Interval Analysis, chapter 6; poles and
 * tails use asymptotic series. commons-math3 has neither: its Interval has no arithmetic, and its derivatives hold at
 * points only.
 */
final class PieceProver {
    private static final int POLE_ULPS = 2;
    /** A piece at a pole stays this many doubles wide: nearer to the pole, rounding x would spoil a Taylor bound. */
    private static final int NARROWEST_AT_POLE = 256;

    /** A tail that starts beyond this and has no finite bound is tried again with a longer series. */
    private static final double FAR = 1e6;

    private final Target target;
    private final Map<Double, Boolean> singular = new HashMap<>();

    PieceProver(Target target) {
        this.target = target;
    }

    /** The envelope is {@link Line#UNBOUNDED} if none is found. */
    Piece prove(double lower, double upper) {
        double nearer = lower > 0 ? lower : upper;
        boolean oneSided = lower > 0 || upper < 0;
        if (Double.isInfinite(upper - lower)) {
            return oneSided ? asTail(lower, upper, nearer) : unbounded(lower, upper);
        }
        Piece piece = isKnownPole(lower) || isKnownPole(upper) ? unbounded(lower, upper) : byTaylor(lower, upper);
        if (piece.logArea() == Double.POSITIVE_INFINITY && isSingular(lower) != isSingular(upper)) {
            piece = atPole(lower, upper, isSingular(lower));
        }
        if (piece.logArea() > LogScale.ZERO && new Bounds(lower, upper).isTailLike()) {
            Piece tail = asTail(lower, upper, nearer);
            return tail.logArea() < piece.logArea() ? tail : piece;
        }
        return piece;
    }

    private static Piece unbounded(double lower, double upper) {
        return ExponentialPiece.flat(lower, upper, Double.POSITIVE_INFINITY);
    }

    private Piece asTail(double lower, double upper, double start) {
        Piece piece = bySeries(lower, upper, EndpointApproach.tail(start), 2);
        boolean tryHarder = piece.logArea() == Double.POSITIVE_INFINITY
                && Math.abs(start) > FAR
                && upper - lower == Double.POSITIVE_INFINITY;
        return tryHarder ? bySeries(lower, upper, EndpointApproach.tail(start), PowerPiece.HIGHEST_ORDER) : piece;
    }

    private Piece atPole(double lower, double upper, boolean poleIsLower) {
        EndpointApproach approach = poleIsLower
                ? new EndpointApproach(lower, upper - lower, false)
                : new EndpointApproach(upper, lower - upper, false);
        Piece piece = bySeries(lower, upper, approach, 1);
        if (piece.logArea() == LogScale.ZERO
                || (piece.squeeze().isFinite()
                        && Math.abs(piece.envelope().slope() - piece.squeeze().slope()) < 0.1)) {
            return piece;
        }
        if (target.isCostly() && piece.logArea() < Double.POSITIVE_INFINITY) {
            return piece;
        }
        Piece deeper = bySeries(lower, upper, approach, PowerPiece.HIGHEST_ORDER);
        return deeper.logArea() <= piece.logArea() ? deeper : piece;
    }

    private Piece bySeries(double lower, double upper, EndpointApproach approach, int order) {
        AsymptoticEnclosure limit = target.along(approach, order);
        if (limit.isUndefined()) {
            target.noteUndefined();
        }
        return new PowerPiece(lower, upper, approach, limit.ceiling(), limit.floor());
    }

    /** The best of a constant bound, the mean value theorem and Taylor's theorem, each about the middle. */
    private Piece byTaylor(double lower, double upper) {
        Interval x = new Interval(lower, upper);
        double middle = x.middle();
        Target.Centred centred = middle > lower && middle < upper ? target.around(x, middle) : null;
        Enclosure over = centred == null ? target.over(x) : centred.over();
        if (over.isZero()) {
            if (over.isUndefined() && centred != null) {
                target.noteUndefined();
            }
            return ExponentialPiece.flat(lower, upper, LogScale.ZERO);
        }
        Jet centre = centred == null || over.log().defined() != Defined.EVERYWHERE
                ? null
                : centred.centre().log();
        Interval distance = x.plus(-middle);
        Line top = bound(over.log(), centre, distance, 1);
        Line bottom = over.isSolid() ? bound(over.log(), centre, distance, -1) : Line.LOG_ZERO;
        boolean fromLower = top.slope() <= 0;
        Interval start = Interval.of(fromLower ? lower : upper).plus(-middle);
        double direction = fromLower ? 1 : -1;
        return new ExponentialPiece(
                lower,
                upper,
                fromLower,
                new Line(start.times(top.slope()).plus(top.height()).hi(), direction * top.slope()),
                new Line(start.times(bottom.slope()).plus(bottom.height()).lo(), direction * bottom.slope()));
    }

    /** The tightest of three linear bounds about the middle: an upper bound for side 1, a lower one for side -1. */
    private static Line bound(Jet over, @Nullable Jet centre, Interval distance, int side) {
        Line best = new Line(edge(over.value(), side), 0);
        if (centre == null
                || centre.defined() != Defined.EVERYWHERE
                || !centre.value().isBounded()) {
            return best;
        }
        Interval bend = over.curvature().times(distance.square()).times(0.5);
        Line taylor = sloped(centre.value().plus(bend), centre.slope(), distance, side);
        Line meanValue = sloped(centre.value(), over.slope(), distance, side);
        for (Line line : List.of(taylor, meanValue)) {
            if (line.isFinite() && side * logMean(line, distance.hi()) < side * logMean(best, distance.hi())) {
                best = line;
            }
        }
        return best;
    }

    private static Line sloped(Interval height, Interval slopes, Interval distance, int side) {
        double slope = slopes.middle();
        return slopes.isBounded()
                ? new Line(edge(height.plus(slopes.plus(-slope).times(distance)), side), slope)
                : Line.UNBOUNDED;
    }

    private static double edge(Interval interval, int side) {
        return side > 0 ? interval.hi() : interval.lo();
    }

    private static double logMean(Line line, double radius) {
        double rise = Math.abs(line.slope()) * radius;
        return line.height() + (rise < 0.5 ? rise * rise / 6 : rise + Math.log((1 - Math.exp(-2 * rise)) / (2 * rise)));
    }

    /** Where to cut the piece; not strictly inside it if it cannot be cut. */
    double cut(Piece piece) {
        // A part of such a piece keeps its pole, but may lie away from it.
        if (piece instanceof PowerPiece power
                && !power.approach().outward()
                && power.approach().pole() != 0
                && piece.length() == Double.POSITIVE_INFINITY) {
            boolean tooNarrow = Doubles.between(piece.lower(), piece.upper()) < NARROWEST_AT_POLE;
            return tooNarrow
                    ? Double.NaN
                    : power.approach().pole() + power.approach().reach() / 4;
        }
        boolean mayHidePole = piece instanceof ExponentialPiece
                && piece.logArea() == Double.POSITIVE_INFINITY
                && Double.isFinite(piece.length())
                && !(piece.lower() < 0 && piece.upper() > 0)
                && !isSingular(piece.lower())
                && !isSingular(piece.upper());
        return mayHidePole
                ? ontoPole(locatePole(piece.lower(), piece.upper()), piece)
                : target.cutAtKnot(piece.lower(), piece.upper(), Doubles.cut(piece.lower(), piece.upper()));
    }

    /** Locates a pole by bisection, so that one cut lands on it and leaves no run of small pieces around it. */
    private double locatePole(double lower, double upper) {
        double from = lower;
        double to = upper;
        for (double cut = Doubles.cut(from, to); cut > from && cut < to; cut = Doubles.cut(from, to)) {
            boolean left = target.isUnboundedOn(new Interval(from, cut));
            if (left == target.isUnboundedOn(new Interval(cut, to))) {
                return cut;
            }
            from = left ? from : cut;
            to = left ? cut : to;
        }
        double pole = from == lower || (to < upper && target.isUnboundedOn(Interval.of(to))) ? to : from;
        singular.put(pole, true);
        return pole;
    }

    private double ontoPole(double cut, Piece piece) {
        double nearest = isSingular(cut) ? target.poleSearch().nearestTo(cut) : cut;
        return nearest > piece.lower() && nearest < piece.upper() && isSingular(nearest) ? nearest : cut;
    }

    private boolean isKnownPole(double x) {
        return !singular.isEmpty() && singular.getOrDefault(x + 0.0, false);
    }

    private boolean isSingular(double x) {
        return singular.computeIfAbsent(x + 0.0, this::standsForAPole);
    }

    /**
     * Whether x is a pole, or the series may move one onto it. That would change the law if the pole were cut off by a
     * joint, or on a double of its own.
     */
    private boolean standsForAPole(double x) {
        Interval near = Doubles.around(x, POLE_ULPS);
        if (!target.isUnboundedOn(near)) {
            return false;
        }
        if (Math.abs(x) < Double.MIN_NORMAL || target.isUnboundedOn(Interval.of(x))) {
            return true;
        }
        boolean inAGap = false;
        for (double from = near.lo(); from < near.hi(); from = Math.nextUp(from)) {
            inAGap = inAGap || target.isUnboundedOn(new Interval(from, Math.nextUp(from)));
        }
        return inAGap && !target.poleSearch().hasExactPoleBeside(x);
    }
}

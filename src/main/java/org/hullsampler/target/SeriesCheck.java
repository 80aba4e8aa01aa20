package org.hullsampler.target;

import org.hullsampler.formula.enclosure.Encloser;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.formula.eval.Nudge;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Line;
import org.hullsampler.numeric.LogScale;

/**
 * Holds a series to the formula at two or three points. A series takes coefficients that cancel to within rounding for
 * equal. That is right for x/3 - (1/3)*x, and wrong for (1e20 + 1)*x - 1e20*x, and only more digits can tell the two
 * apart.
 */
record SeriesCheck(Evaluator evaluator, boolean onIntegers) {
    /** Near the start, and 5e8 times as far on. A term that was lost shows most at one end of the way. */
    private static final double[] PLACES = {0.0123, 20.0123};

    /** Nearer to a pole than this share of it, a pole that was moved onto a double would show. */
    private static final double NEAREST_TO_POLE = 1e-7;

    /** Allows for that move, and for the rounding of x. */
    private static final double TOLERANCE = 2e-7;

    private static final double MOST_BEARABLE = 0.1;

    /** On the log scale, the share of a series' mass that may lie beyond the last point. */
    private static final double LEFT_UNCHECKED = -16;

    /** A fall on the log scale that no power of x with any mass left makes between the first two points. */
    private static final double FALLEN_AWAY = 1000;

    /** The third point keeps its distance from a pole within this and its inverse. */
    private static final double FARTHEST = 1e300;

    /** The largest share of a pole by which cancelling moves it, and the third point's least distance from it. */
    private static final double MOST_MOVED = 0x1p-44;

    private static final double CLEAR_OF_THE_MOVE = 64 * MOST_MOVED;

    private static final double UNDERFLOW = -700;

    /** A longer formula is held to its series in doubles alone: more would use up the work that set-up may do. */
    private static final int MOST_STEPS_FOR_A_CLOSER_LOOK = 300;

    /** False if the formula's value at one of the points is certainly outside the series. */
    boolean passes(AsymptoticEnclosure series, EndpointApproach approach) {

        for (double place : PLACES) {
            if (!holdsAt(series, approach, Math.min(place, deepest(approach)), 0)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The same at a third point, for a heavy tail or a sharp pole, whose mass reaches to where a lost term only begins
     * to show.
     */
    boolean passesWhereTheMassEnds(AsymptoticEnclosure series, EndpointApproach approach) {
        Line ceiling = series.ceiling();
        double rate = ceiling.slope() + (approach.outward() ? 1 : -1);
        double checked = Math.max(0, Math.min(PLACES[PLACES.length - 1], deepest(approach)));
        // A line above an exponential tail may still rise, where the series itself has long since fallen away.
        boolean hasFallen =
                series.logDensityAt(checked).hi() < series.logDensityAt(0).hi() - FALLEN_AWAY;
        if (!ceiling.isFinite() || rate * checked <= LEFT_UNCHECKED || hasFallen) {
            return true;
        }
        double pole = Math.abs(approach.pole());
        double last =
                approach.coordinate(approach.outward() ? FARTHEST : Math.max(1 / FARTHEST, CLEAR_OF_THE_MOVE * pole));
        return holdsAt(series, approach, rate < 0 ? Math.min(last, LEFT_UNCHECKED / rate) : last, MOST_MOVED * pole);
    }

    private static double deepest(EndpointApproach approach) {
        return approach.pole() == 0
                ? Double.POSITIVE_INFINITY
                : approach.coordinate(NEAREST_TO_POLE * Math.abs(approach.pole()));
    }

    /** The series may be off by a shift of x of up to {@code move}. */
    private boolean holdsAt(AsymptoticEnclosure series, EndpointApproach approach, double r, double move) {
        double x = onIntegers ? Math.rint(approach.position(r)) : approach.position(r);
        double distance = Math.abs(x - approach.pole());
        boolean ordinary = r > 0
                && distance > move
                && approach.coordinate(distance + move) > 0
                && Double.isFinite(x)
                && Math.abs(x) >= Double.MIN_NORMAL;
        if (!ordinary) {
            return true;
        }
        Interval range = series.logDensityAt(approach.coordinate(distance - move))
                .hull(series.logDensityAt(approach.coordinate(distance + move)));
        Interval allowed = new Interval(-padded(-range.lo()), padded(range.hi()));
        double value = evaluator.evaluate(x);
        if (Double.isFinite(value)
                && evaluator.error() <= bearableError(series, approach, r)
                && overlap(Interval.within(value, evaluator.error()), allowed)) {
            return true;
        }
        return mayHold(allowed, x, value, series.isSolid() && !series.isZero());
    }

    /**
     * A lost term is no larger than the rounding error in doubles, and matters only in proportion to the mass from r
     * on.
     */
    private static double bearableError(AsymptoticEnclosure series, EndpointApproach approach, double r) {
        Line ceiling = series.ceiling();
        double rate = ceiling.isFinite() ? Math.min(0, ceiling.slope() + (approach.outward() ? 1 : -1)) : 0;
        return Math.min(MOST_BEARABLE, TOLERANCE * Math.exp(-rate * r));
    }

    private static double padded(double end) {
        return Double.isFinite(end) ? end + TOLERANCE * (1 + Math.abs(end)) : end;
    }

    /** {@code value} is the evaluator's last. A series that does not vouch for the sign still does for the size. */
    private boolean mayHold(Interval allowed, double x, double value, boolean signed) {
        boolean vanishes = Double.isNaN(value) || (signed && evaluator.sign() < 0);
        Interval range = vanishes && evaluator.error() < Double.POSITIVE_INFINITY
                ? Interval.LOG_ZERO
                : Interval.within(value, evaluator.error());
        if (!tells(range, allowed) && evaluator.cost() <= MOST_STEPS_FOR_A_CLOSER_LOOK) {
            // Intervals bear an overflow, which is common far out, and cost far less than more digits.
            Enclosure at = Enclosure.of(new Encloser(evaluator, false).over(Interval.of(x)));
            Interval enclosed = signed
                    ? at.logDensity()
                    : at.isDefined() ? at.value() : at.value().hull(Interval.LOG_ZERO);
            // They may ignore an isolated point, so they can confirm a series but not refute it.
            if (tells(enclosed, allowed) && overlap(enclosed, allowed)) {
                return true;
            }
            range = evaluator.precisely(x, Nudge.NONE, signed, precise -> tells(precise, allowed));
        }
        return range == null || overlap(range, allowed);
    }

    private static boolean tells(Interval range, Interval allowed) {
        // Far out, a sum of ordinary terms underflows. More digits would be slow, and are for terms that cancel.
        boolean underflows = range.lo() == LogScale.ZERO && range.hi() < UNDERFLOW && !allowed.isLogZero();
        return underflows
                || !overlap(range, allowed)
                || allowed.hull(range).equals(allowed)
                || range.width() <= TOLERANCE;
    }

    private static boolean overlap(Interval a, Interval b) {
        return a.lo() <= b.hi() && b.lo() <= a.hi();
    }
}

package org.hullsampler.target;

import java.util.List;
import org.hullsampler.numeric.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Finds a few nodes around the mass of a log-concave target, at any location and scale: first the peak, by the sign
 * of the slope, then a point on either side where the density has fallen somewhat. The solvers of commons-math3
 * need a finite bracket and a tolerance in x, which is to know the scale beforehand.
 */
public final class MassSearch {
    private static final int MOST_TRIES = 300;
    private static final double LEAST_FALL = 0.2;
    private static final double MOST_FALL = 4;

    private final Target target;
    private final Bounds support;
    /** The peak lies between these two. */
    private double below;

    private double above;
    private @Nullable Node rising;
    private @Nullable Node falling;
    private @Nullable Node best;
    private @Nullable Node last;
    private @Nullable Node beforeLast;

    /** How many nodes in a row have lain on one side of the peak. */
    private int streak;

    public MassSearch(Target target) {
        this.target = target;
        this.support = target.support();
        below = support.lower();
        above = support.upper();
    }

    /** Two or more nodes in order, or none if the search fails. {@code modeGuess} may be NaN. */
    public List<Node> find(double modeGuess) {
        Hint hint = target.hint();
        if (support.hasInside(modeGuess)) {
            visit(modeGuess);
        } else if (hint != null) {
            List<Node> pair = tryPair(hint);
            if (!pair.isEmpty()) {
                return pair;
            }
        }
        Node peak = climb();
        if (peak == null) {
            return List.of();
        }
        double guess = widthGuess(peak);
        Node left = shoulder(peak, -1, guess);
        Node right = shoulder(peak, 1, guess);
        if (left == null || right == null) {
            return List.of();
        }
        boolean hasLeft = left.x() < peak.x();
        boolean hasRight = right.x() > peak.x();
        return hasLeft && hasRight
                ? List.of(left, peak, right)
                : hasLeft || hasRight ? List.of(left, right) : List.of();
    }

    private List<Node> tryPair(Hint hint) {
        double centre = support.clamp(hint.mode());
        double scale = hint.scale() / (1 + Math.abs(hint.mode() - centre) / hint.scale());
        double from = support.clamp(centre - 2 * scale);
        double to = support.clamp(centre + 2 * scale);
        double span = (to - from) / 2;
        if (!(support.hasInside(from + span / 2) && support.hasInside(to - span / 2))) {
            return List.of();
        }
        Node left = visit(from + span / 2);
        Node right = visit(to - span / 2);
        boolean snug = left.hasTangent()
                && right.hasTangent()
                && left.x() < right.x()
                && Math.abs(left.logDensity() - right.logDensity()) <= MOST_FALL
                && (left.slope() - right.slope()) * span <= 2 * MOST_FALL
                && endsWithin(-left.slope(), left.x() - support.lower(), MOST_FALL * span)
                && endsWithin(right.slope(), support.upper() - right.x(), MOST_FALL * span);
        return snug ? List.of(left, right) : List.of();
    }

    /** Whether a tangent, followed outward, has fallen away or met the bound within the reach. */
    private static boolean endsWithin(double outwardSlope, double toBound, double reach) {
        return outwardSlope * reach <= -1 || (toBound <= reach && outwardSlope * toBound <= 2);
    }

    private Node visit(double x) {
        Node node = target.withTangent(target.at(x));
        Node highest = best;
        if (node.hasTangent()) {
            streak = last != null && (last.slope() > 0) == (node.slope() > 0) ? streak + 1 : 0;
            beforeLast = last;
            last = node;
            if (highest == null || node.logDensity() >= highest.logDensity()) {
                best = node;
            }
        }
        double direction = !node.hasTangent() && highest != null && node.logDensity() < highest.logDensity()
                ? highest.x() - x
                : node.slope();
        if (direction >= 0 && x > below) {
            below = x;
            rising = node.hasTangent() ? node : null;
        }
        if (direction <= 0 && x < above) {
            above = x;
            falling = node.hasTangent() ? node : null;
        }
        return node;
    }

    /** A node within 1 of the highest log density. Secant steps go first, and cuts make sure of an end. */
    private @Nullable Node climb() {
        for (int tries = 0, fallbacks = 0; tries < MOST_TRIES; tries++) {
            Node highest = best;
            if (highest != null && peakBound() <= highest.logDensity() + 1) {
                return highest;
            }
            double x = secantStep(tries <= 2);
            if (!(x > below && x < above) && fallbacks++ % 2 == 1) {
                x = tangentStep();
            }
            if (!(x > below && x < above)) {
                x = Doubles.cut(below, above);
            }
            if (!(x > below && x < above) || (Double.isNaN(visit(x).slope()) && best == null)) {
                return null;
            }
        }
        return null;
    }

    private double peakBound() {
        Node left = rising;
        Node right = falling;
        if (left != null && right != null && left.slope() > right.slope()) {
            double x = Math.max(below, Math.min(above, crossing(left, right)));
            return Math.max(tangentAt(left, x), tangentAt(right, x));
        }
        return left != null
                ? tangentAt(left, above)
                : right != null ? tangentAt(right, below) : Double.POSITIVE_INFINITY;
    }

    /** Rounded up: from a far node, a tangent's two terms cancel. */
    private static double tangentAt(Node node, double x) {
        double rise = node.slope() == 0 ? 0 : node.slope() * (x - node.x());
        return node.logDensity() + rise + 0x1p-50 * Math.abs(rise);
    }

    private static double crossing(Node left, Node right) {
        double width = right.x() - left.x();
        return left.x()
                + width
                        * (((right.logDensity() - left.logDensity()) / width - right.slope())
                                / (left.slope() - right.slope()));
    }

    /** Where the slope would be zero if it were linear, while such steps keep halving it. */
    private double secantStep(boolean anyway) {
        Node newer = last;
        Node older = beforeLast;
        if (newer == null
                || older == null
                || !(anyway
                        || (Math.abs(newer.slope()) < Math.abs(older.slope()) / 2
                                && (newer.x() == below || newer.x() == above)))) {
            return Double.NaN;
        }
        // Toward a flat peak the steps only creep up from one side, so they are lengthened until one passes it.
        double stretch = Math.max(1, streak - 1);
        return newer.x() - stretch * newer.slope() / (newer.slope() - older.slope()) * (newer.x() - older.x());
    }

    /** Exact for a kink, and for a peak on a bound. */
    private double tangentStep() {
        Node left = rising;
        Node right = falling;
        if (left != null && right != null) {
            return crossing(left, right);
        }
        return left != null ? above - 0.5 / left.slope() : right != null ? below - 0.5 / right.slope() : Double.NaN;
    }

    private double widthGuess(Node peak) {
        Node newer = last;
        Node older = beforeLast;
        double byCurvature = newer == null || older == null
                ? Double.NaN
                : Math.sqrt(2 * ((newer.x() - older.x()) / (older.slope() - newer.slope())));
        double bySlope = 1.5 / Math.abs(peak.slope());
        double guess = byCurvature > 0 ? Math.min(byCurvature, bySlope) : bySlope;
        return guess < Double.POSITIVE_INFINITY ? guess : Math.max(1, Math.abs(peak.x()) / 2);
    }

    /** A node on one side that has fallen somewhat or is near the bound; the peak itself if that is; or null. */
    private @Nullable Node shoulder(Node peak, int side, double guess) {
        double room = side > 0 ? support.upper() - peak.x() : peak.x() - support.lower();
        double tooNear = Math.ulp(peak.x()) / 2;
        double tooFar = Math.min(room, Double.MAX_VALUE);
        double distance = Math.max(4 * tooNear, Math.min(guess, 0.7 * room));
        Node nearer = peak;
        for (int tries = 0; tries < MOST_TRIES && distance > tooNear && distance < tooFar; tries++) {
            double x = peak.x() + side * distance;
            if (!support.hasInside(x)) {
                break;
            }
            Node node = target.withTangent(target.at(x));
            double fall = peak.logDensity() - node.logDensity();
            if (node.hasTangent() && fall <= MOST_FALL) {
                if (distance >= room / 2 || (fall >= LEAST_FALL && side * node.slope() < 0)) {
                    return node;
                }
                nearer = node;
                tooNear = distance;
            } else {
                tooFar = distance;
            }
            // Fit fall = c distance^k to the node, and aim at a fall of 1.
            double aim = Math.min(0.7 * room, distance * Math.pow(fall, fall / (side * node.slope() * distance)));
            distance = tries % 3 < 2 && aim > 1.1 * tooNear && aim < 0.9 * tooFar ? aim : Doubles.cut(tooNear, tooFar);
        }
        // Next to a bound there may be no double to stand on.
        return room <= 4 * Math.max(tooNear, Math.ulp(peak.x())) && room < Double.POSITIVE_INFINITY ? nearer : null;
    }
}

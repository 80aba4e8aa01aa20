package org.hullsampler.target;

import org.hullsampler.numeric.Interval;

/**
 * The levels that a log density is about to be compared with. A range of values is precise enough for that if it is
 * clear of them all, or no wider than the tolerance on either side.
 */
public record Thresholds(double lowest, double highest, double tolerance) {
    /** A density this far under its envelope, on the log scale, is accepted once in 2e17 proposals. */
    private static final double NEGLIGIBLE = 40;

    public static Thresholds at(double level, double tolerance) {
        return new Thresholds(level, level, tolerance);
    }

    /** For a value that is wanted for its own sake, unless it is negligible beside the given one. */
    public static Thresholds near(double level, double tolerance) {
        return new Thresholds(level - NEGLIGIBLE, Double.POSITIVE_INFINITY, tolerance);
    }

    public Thresholds plus(double shift) {
        return new Thresholds(lowest + shift, highest + shift, tolerance);
    }

    boolean areOneDecision() {
        return lowest == highest;
    }

    public boolean areSettledBy(Node node) {
        return node.error() <= tolerance || areSettledBy(node.range());
    }

    public boolean areSettledBy(Interval range) {
        return range.width() <= 2 * tolerance || range.hi() < lowest || range.lo() > highest;
    }

    /** A value that stands for a range which settles them. */
    public double valueIn(Interval range) {
        return range.isBounded() ? range.middle() : range.lo();
    }
}

package org.hullsampler.target;

import org.hullsampler.numeric.Interval;

/**
 * The log density, less the target's offset, and its slope at x. The log density is never NaN; the slope is NaN at a
 * kink, a jump or an isolated point. {@code error} bounds the log density's rounding error, and is infinite if nothing
 * is known. {@code slopeError} is set where the slope comes from an enclosure.
 */
public record Node(double x, double logDensity, double slope, double error, double slopeError) {
    /** A point without a tangent, whose log density is taken as it is. */
    public static Node of(double x, double logDensity) {
        return new Node(x, logDensity, Double.NaN, 0, 0);
    }

    public boolean hasTangent() {
        return Double.isFinite(logDensity + error) && Double.isFinite(slope);
    }

    /** All that the true log density may be. */
    public Interval range() {
        return Interval.within(logDensity, error);
    }
}

package org.hullsampler.target;

import org.hullsampler.numeric.Interval;

/** A closed range of x; either end may be infinite. */
public record Bounds(double lower, double upper) {
    public static final Bounds LINE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean contains(double x) {
        return lower <= x && x <= upper;
    }

    public double clamp(double x) {
        return x < lower ? lower : Math.min(x, upper);
    }

    boolean hasInside(double x) {
        return lower < x && x < upper;
    }

    Interval interval() {
        return new Interval(lower, upper);
    }

    /** Whether the range lies on one side of 0 and spans enough powers of ten to be bounded as a tail. */
    public boolean isTailLike() {
        return lower > 0 ? upper / lower > 1000 : upper < 0 && lower / upper > 1000;
    }

    EndpointApproach outward() {
        return EndpointApproach.tail(lower > 0 ? lower : upper);
    }

    @Override
    public String toString() {
        return ("[" + (lower + 0.0) + ", " + (upper + 0.0) + "]").replace("Infinity", "Inf");
    }
}

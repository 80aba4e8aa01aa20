package org.hullsampler.numeric;

/** height + slope r. A height of minus infinity is the log of a density of zero. */
public record Line(double height, double slope) {
    public static final Line LOG_ZERO = new Line(Double.NEGATIVE_INFINITY, 0);
    public static final Line UNBOUNDED = new Line(Double.POSITIVE_INFINITY, 0);

    public double at(double r) {
        return slope == 0 ? height : height + slope * r;
    }

    /** The same line, measured from r on. */
    public Line from(double r) {
        return new Line(at(r), slope);
    }

    public boolean isFinite() {
        return Double.isFinite(height) && Double.isFinite(slope);
    }

    public Line negate() {
        return new Line(-height, -slope);
    }
}

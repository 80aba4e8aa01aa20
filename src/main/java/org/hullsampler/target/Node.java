package org.hullsampler.target;

/** The log density, less the target's offset, and its slope at x. The log density is never NaN. */
public record Node(double x, double logDensity, double slope) {
    public boolean hasTangent() {
        return Double.isFinite(logDensity) && Double.isFinite(slope);
    }
}

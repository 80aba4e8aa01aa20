package org.hullsampler.hull.envelope;

import org.jspecify.annotations.Nullable;

/**
 * A piece of an envelope or a squeeze as clients see it. Without a pole its log is logHeight + slope (x - origin);
 * with one, logHeight + slope log((x - pole) / (origin - pole)).
 */
public record PieceView(
        double lower,
        double upper,
        double origin,
        double logHeight,
        double slope,
        @Nullable Double pole) {}

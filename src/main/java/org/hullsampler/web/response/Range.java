package org.hullsampler.web.response;

import io.swagger.v3.oas.annotations.media.Schema;
import org.hullsampler.numeric.Interval;
import org.hullsampler.target.Bounds;

/** Two ends, of which either may be infinite. Requests write their bounds in the same way. */
@Schema(name = "Bounds", description = "A range. In a request it truncates the target's own support.")
public record Range(
        @Schema(nullable = true, description = "Minus infinity if null or absent.")
        double lower,

        @Schema(nullable = true, description = "Infinity if null or absent.")
        double upper) {
    public static Range of(Bounds bounds) {
        return new Range(bounds.lower(), bounds.upper());
    }

    public static Range of(Interval interval) {
        return new Range(interval.lo(), interval.hi());
    }
}

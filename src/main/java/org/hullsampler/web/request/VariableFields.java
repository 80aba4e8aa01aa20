package org.hullsampler.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import org.hullsampler.gibbs.VariableSpec;
import org.hullsampler.job.Limit;
import org.jspecify.annotations.Nullable;

/** One variable of a joint density. */
@Schema(description = "A variable to draw. `{}` is a continuous scalar without bounds.")
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record VariableFields(
        @UpTo(Limit.MAX_GIBBS_SCALARS)
        @Schema(minimum = "1", description = "The number of elements. If absent, it is a scalar.")
        @Nullable
        Integer length,

        @Schema(description = "If absent, no lower bound.") @Nullable
        Double lower,

        @Schema(description = "If absent, no upper bound.") @Nullable
        Double upper,

        @Schema(description = "Whether it takes the integers within the bounds, ends included.") @Nullable
        Boolean discrete,

        @Schema(
                ref = "ParameterValue",
                description = "One number, or one for each element. If absent, each chain finds a start of its own.")
        double @Nullable [] start) {
    VariableSpec toSpec(String name) {
        return new VariableSpec(
                name,
                length,
                lower == null ? Double.NEGATIVE_INFINITY : lower,
                upper == null ? Double.POSITIVE_INFINITY : upper,
                Boolean.TRUE.equals(discrete),
                start == null || start.length == 0
                        ? null
                        : Arrays.stream(start).boxed().toList());
    }
}

package org.hullsampler.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The columns that a table may have. Which of them are given decides its form. */
@Schema(
        name = "Table",
        description =
                "A law given by numbers: `x` and `y`; `edges` and `counts`; `edges` and `heights`; or `values`, with or without `weights`. Each has up to 1e6 rows.")
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TableFields(
        @Schema(
                description =
                        "The points of a density that is linear between them and zero outside. They ascend or descend; a repeated one is a jump.")
        double @Nullable [] x,

        @Schema(description = "The density at each point. It need not be normalized.")
        double @Nullable [] y,

        @Schema(description = "The edges of a histogram, one more than its bins.")
        double @Nullable [] edges,

        @Schema(description = "Each bin's mass.") double @Nullable [] counts,
        @Schema(description = "Each bin's density.") double @Nullable [] heights,
        @Schema(description = "The values to draw from.") double @Nullable [] values,

        @Schema(description = "Each value's mass. If absent, they are equal; those of a repeated value add.")
        double @Nullable [] weights) {}

package org.hullsampler.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import org.hullsampler.engine.DrawSink;
import org.hullsampler.sampler.Method;
import org.jspecify.annotations.Nullable;

/** The JSON answer of POST /samples. It is written in three steps, as its parts become known. */
@Schema(
        description = "The draws, and the parts that `include` asks for.",
        requiredProperties = {"sampler", "seed", "stream", "n", "summary", "diagnostics"})
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SampleResponse(
        Method sampler,

        @Schema(description = "Send it back to get the same draws.")
        long seed,

        @Schema(description = "The stream that was used.") long stream,

        @Schema(description = "The number of draws made.") @Nullable
        Long n,

        @Schema(description = "The draws.") double @Nullable [] samples,
        @JsonUnwrapped @Nullable ReportView report) {

    /** The fields that come before the draws. */
    public static SampleResponse start(DrawSink.Heading heading) {
        return new SampleResponse(heading.sampler(), heading.seed(), heading.stream(), heading.draws(), null, null);
    }
}

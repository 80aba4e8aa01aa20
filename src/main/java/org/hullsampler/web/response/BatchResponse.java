package org.hullsampler.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.hullsampler.engine.DrawSink;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.sampler.Method;
import org.jspecify.annotations.Nullable;

/** The answer of POST /samples/batch. */
@Schema(
        description = "The results of a batch.",
        requiredProperties = {"seed", "stream", "results"})
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record BatchResponse(
        @Schema(description = "Send it back to get the same draws.")
        long seed,

        @Schema(description = "The stream that was used.") long stream,
        @Schema(description = "In the order of the sets.") List<BatchResult> results) {

    /** The result of one set. */
    @Schema(description = "One set's draws, or `error` alone.")
    public record BatchResult(
            @Nullable Method sampler,

            @Schema(description = "The number of draws made.") @Nullable
            Long n,

            @Schema(description = "The draws.") double @Nullable [] samples,
            @JsonUnwrapped @Nullable ReportView report,
            @Nullable Problem error) {

        /** The fields that come before the draws. */
        public static BatchResult start(DrawSink.Heading heading) {
            return new BatchResult(heading.sampler(), heading.draws(), null, null, null);
        }

        public static BatchResult refused(Refusal refusal) {
            return new BatchResult(null, null, null, null, Problem.of(refusal));
        }
    }
}

package org.hullsampler.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.hullsampler.engine.CdfQuery;
import org.jspecify.annotations.Nullable;

/** The body of POST /cdf. */
@Schema(description = "A target, as for POST /samples, and the points at which its CDF is wanted.")
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CdfRequest(
        @JsonUnwrapped TargetFields target,

        @NotNull(message = "must be given: the values of x at which the CDF is wanted")
        @Schema(description = "Up to 1e6 values of x, in any order.")
        double[] points,

        @Schema(
                description =
                        "If false, the answer is P(X > x), which keeps its digits in the upper tail. If absent, true.")
        @Nullable
        Boolean lowerTail) {
    public CdfQuery toQuery() {
        return new CdfQuery(CdfQuery.Function.CDF, points, !Boolean.FALSE.equals(lowerTail));
    }
}

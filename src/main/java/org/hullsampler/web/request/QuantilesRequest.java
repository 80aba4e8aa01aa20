package org.hullsampler.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.hullsampler.engine.CdfQuery;
import org.jspecify.annotations.Nullable;

/** The body of POST /quantiles. */
@Schema(description = "A target, as for POST /samples, and the probabilities at which its quantiles are wanted.")
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record QuantilesRequest(
        @JsonUnwrapped TargetFields target,

        @NotNull(message = "must be given: numbers from 0 to 1, such as [0.025, 0.5, 0.975]")
        @Schema(description = "Up to 1e6 numbers from 0 to 1, in any order.")
        double[] probabilities,

        @Schema(description = "If false, the probabilities count from above. If absent, true.") @Nullable
        Boolean lowerTail) {
    public CdfQuery toQuery() {
        return new CdfQuery(CdfQuery.Function.QUANTILE, probabilities, !Boolean.FALSE.equals(lowerTail));
    }
}

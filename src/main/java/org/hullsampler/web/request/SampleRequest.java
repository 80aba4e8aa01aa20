package org.hullsampler.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Null;
import java.util.List;
import org.hullsampler.job.BatchItem;
import org.hullsampler.job.Job;
import org.jspecify.annotations.Nullable;

/** The body of POST /samples. It knows {@code sets} only in order to say where they belong. */
@Schema(description = "Give exactly one of `distribution`, `density`, `logDensity` and `table`.")
public record SampleRequest(
        @JsonUnwrapped TargetFields target,
        @Valid @JsonUnwrapped DrawFields draws,

        @Null(message = "belongs to POST /samples/batch") @Schema(hidden = true) @Nullable
        List<BatchItem> sets) {

    private static final long DEFAULT_N = 1000;

    public Job toJob() {
        return draws.toJob(target.toSpec(), DEFAULT_N);
    }
}

package org.hullsampler.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.hullsampler.job.BatchItem;
import org.hullsampler.job.Job;
import org.hullsampler.job.Limit;

/** The body of POST /samples/batch. Each set is read and validated by itself, as a {@link ParameterSet}. */
@Schema(description = "A request, and the sets to lay over it.")
public record BatchRequest(
        @JsonUnwrapped TargetFields target,
        @Valid @JsonUnwrapped DrawFields draws,

        @NotNull(message = "must be given: a list of objects with parameters, bounds or options")
        @UpTo(Limit.MAX_SETS)
        @Schema(description = "Up to 100,000 sets.")
        List<BatchItem> sets) {

    public Job toJob() {
        return draws.toJob(target.toSpec(), 1);
    }
}

package org.hullsampler.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hullsampler.engine.DrawPlan;
import org.hullsampler.engine.TargetSpec;
import org.hullsampler.job.Job;
import org.hullsampler.job.Limit;
import org.hullsampler.report.Part;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Options;
import org.jspecify.annotations.Nullable;

/** The fields that say which draws are wanted. */
public record DrawFields(
        @Min(1)
        @UpTo(Limit.MAX_DRAWS)
        @Schema(description = "The number of draws, up to 1e9. If absent, 1000; in a batch it is per set, and 1.")
        @Nullable
        Long n,

        @Nullable Method sampler,
        @Valid @Nullable OptionFields options,
        @Valid @JsonUnwrapped SeedFields random,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                nullable = true,
                                description =
                                        "The parts wanted in a JSON answer. If absent, `samples` alone; a list without it leaves the draws out."))
        @Nullable
        List<Part> include) {

    Job toJob(TargetSpec target, long defaultN) {
        DrawPlan plan = new DrawPlan(
                Objects.requireNonNullElse(sampler, Method.AUTO),
                options == null ? Options.NONE : options.toOptions(),
                n == null ? defaultN : n,
                random.seedOrPicked(),
                random.streamOrFirst(),
                0,
                include == null ? Set.of(Part.SAMPLES) : Set.copyOf(include));
        return new Job(target, plan, n != null);
    }
}

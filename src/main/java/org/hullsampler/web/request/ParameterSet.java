package org.hullsampler.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.Objects;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.job.BatchItem;
import org.hullsampler.sampler.Options;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/** One set of a batch. */
@Schema(description = "Each part is laid over the request's own, key by key.")
public record ParameterSet(
        @Nullable Parameters parameters,
        @Nullable Bounds bounds,
        @Valid @Nullable OptionFields options) {
    public BatchItem toItem() {
        return new BatchItem(
                Objects.requireNonNullElse(parameters, Parameters.NONE),
                Objects.requireNonNullElse(bounds, BatchItem.NO_BOUNDS),
                options == null ? Options.NONE : options.toOptions(),
                null);
    }
}

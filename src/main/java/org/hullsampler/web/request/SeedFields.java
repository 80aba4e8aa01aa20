package org.hullsampler.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The fields that choose the random numbers. */
public record SeedFields(
        @Schema(description = "If absent, the service picks one below 2^53.") @Nullable
        Long seed,

        @Min(0) @Schema(description = "An independent sequence under the same seed. If absent, 0.") @Nullable
        Long stream) {

    /** Below 2^53, so that JavaScript can send it back. */
    private static final long SEEDS_PICKED = 1L << 53;

    /** Without a seed, each call picks another. */
    public long seedOrPicked() {
        return seed != null ? seed : ThreadLocalRandom.current().nextLong(SEEDS_PICKED);
    }

    public long streamOrFirst() {
        return stream != null ? stream : 0;
    }
}

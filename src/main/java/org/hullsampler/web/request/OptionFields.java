package org.hullsampler.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.Objects;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.job.Limit;
import org.hullsampler.sampler.Option;
import org.hullsampler.sampler.Options;
import org.jspecify.annotations.Nullable;

/** A sampler's options. */
@Schema(name = "Options", description = "An option that the named sampler does not have is refused. `AUTO` has none.")
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record OptionFields(
        @Finite
        @UpTo(Limit.MAX_NODES)
        @Schema(
                description =
                        "ARS, PARS, ARMS. The first nodes. If they do not give the envelope a usable area they are extended, with a warning.")
        double @Nullable [] initialPoints,

        @Min(2)
        @UpTo(Limit.MAX_NODES)
        @Schema(description = "ARS, PARS, ARMS. So many first nodes, at the target's quantiles.")
        @Nullable
        Integer initialPointCount,

        @Finite @Schema(description = "ARS, PARS. Where the search for the mass starts.") @Nullable
        Double modeGuess,

        @Min(2)
        @UpTo(Limit.MAX_NODES)
        @Schema(
                description =
                        "ARS, PARS, CERTIFIED, ARMS. Reaching it stops adaptation, not sampling. If absent, 100,000.")
        @Nullable
        Integer maxNodes,

        @Schema(description = "ARS. Which proposals become nodes. If absent, `evaluated`.")
        Option.@Nullable AddNodes addNodes,

        @DecimalMin(value = "0", message = "must lie in [0, 1]")
        @DecimalMax(value = "1", message = "must lie in [0, 1]")
        @Schema(description = "PARS. A proposal becomes a node when density/envelope is at most this. If absent, 0.8.")
        @Nullable
        Double delta,

        @Valid @Nullable Proposal proposal,

        @Finite(above = 0, message = "must be positive and finite")
        @Schema(
                description =
                        "REJECTION. The factor on the proposal's density. If absent, the least valid one, to within 0.1%.")
        @Nullable
        Double ceiling,

        @Min(1)
        @UpTo(Limit.MAX_DRAWS)
        @Schema(description = "REJECTION. In place of `n`: make so many tries, and return those accepted.")
        @Nullable
        Long proposals,

        @Finite @Schema(description = "ARMS. The chain's state before its first step.") @Nullable
        Double start,

        @Min(0)
        @UpTo(Limit.MAX_DRAWS)
        @Schema(description = "ARMS. Steps to discard first. If absent, 0 with `start` and 100 without.")
        @Nullable
        Long burnIn,

        @Min(1) @UpTo(Limit.MAX_DRAWS) @Schema(description = "ARMS. Steps for each draw. If absent, 1.") @Nullable
        Long thin) {

    /** The option {@code proposal}. */
    @Schema(description = "REJECTION. The catalog distribution that proposals come from.")
    public record Proposal(
            @NotNull(message = "must name a distribution from the catalog")
            @Schema(description = "A name from GET /distributions.")
            String distribution,

            @Nullable Parameters parameters) {
        Option.Proposal toOption() {
            return new Option.Proposal(
                    Catalog.named(distribution, "options.proposal.distribution"),
                    Objects.requireNonNullElse(parameters, Parameters.NONE));
        }
    }

    Options toOptions() {
        return Options.NONE
                .with(Option.INITIAL_POINTS, initialPoints == null || initialPoints.length == 0 ? null : initialPoints)
                .with(Option.INITIAL_POINT_COUNT, initialPointCount)
                .with(Option.MODE_GUESS, modeGuess)
                .with(Option.MAX_NODES, maxNodes)
                .with(Option.ADD_NODES, addNodes)
                .with(Option.DELTA, delta)
                .with(Option.PROPOSAL, proposal == null ? null : proposal.toOption())
                .with(Option.CEILING, ceiling)
                .with(Option.PROPOSALS, proposals)
                .with(Option.START, start)
                .with(Option.BURN_IN, burnIn)
                .with(Option.THIN, thin);
    }
}

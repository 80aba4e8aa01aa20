package org.hullsampler.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import java.util.Objects;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.job.BatchItem;
import org.hullsampler.job.Limit;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.sampler.Option;
import org.hullsampler.sampler.Options;
import org.hullsampler.target.Bounds;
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
    @Schema(description = "REJECTION. What proposals come from: a catalog distribution or a formula.")
    public record Proposal(
            @Exclusive @Schema(description = "A name from GET /distributions.") @Nullable
            String distribution,

            @Exclusive
            @Schema(
                    description =
                            "A formula. It need not be normalized: `ceiling` multiplies it as it is written. Without `bounds` of its own it takes the request's.")
            @Nullable
            String density,

            @Exclusive @Schema(description = "A formula for the logarithm of the proposal's density.") @Nullable
            String logDensity,

            @Nullable Parameters parameters,
            @Nullable Bounds bounds) {
        Option.Proposal toOption() {
            Parameters values = Objects.requireNonNullElse(parameters, Parameters.NONE);
            String formula = density != null ? density : logDensity;
            if (formula != null) {
                return new Option.Proposal.Formula(
                        formula, density == null, values, bounds == null ? null : BatchItem.laid(bounds, Bounds.LINE));
            }
            if (distribution == null) {
                throw Refusal.invalid(
                        "options.proposal.distribution",
                        "The proposal needs a distribution from the catalog, or a formula as density.");
            }
            if (bounds != null) {
                throw Refusal.invalid(
                        "options.proposal.bounds",
                        "Only a formula takes bounds as a proposal. Write the density of " + Refusal.quote(distribution)
                                + " as one, or leave them out.");
            }
            return new Option.Proposal.Named(Catalog.named(distribution, "options.proposal.distribution"), values);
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

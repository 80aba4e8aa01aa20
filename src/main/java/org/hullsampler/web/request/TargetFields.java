package org.hullsampler.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.engine.Model;
import org.hullsampler.engine.TargetSpec;
import org.hullsampler.formula.compile.DataFrame;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.job.BatchItem;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/** The fields that give a target, in any request that has one. */
public record TargetFields(
        @Exclusive @Schema(description = "A name from GET /distributions.") @Nullable
        String distribution,

        @Exclusive
        @Schema(description = "A formula in x, such as `x^2*exp(-x^2/2)`. It need not be normalized.")
        @Nullable
        String density,

        @Exclusive @Schema(description = "A formula in x for the logarithm of the density.") @Nullable
        String logDensity,

        @Exclusive Model.@Nullable Tabulated table,

        @Schema(
                description =
                        "Whether the formula is a mass function on the integers within the bounds, ends included. Discrete catalog entries need no flag.")
        @Nullable
        Boolean discrete,

        @Schema(
                description =
                        "The name in the formula that is drawn. If absent, `x`, or the one name that is not given.")
        @Nullable
        String variable,

        @Nullable Parameters parameters,
        @Nullable DataFrame data,
        @Nullable Bounds bounds) {

    public TargetSpec toSpec() {
        return new TargetSpec(
                model(),
                Objects.requireNonNullElse(parameters, Parameters.NONE),
                bounds == null ? Bounds.LINE : BatchItem.laid(bounds, Bounds.LINE),
                Boolean.TRUE.equals(discrete));
    }

    private Model model() {
        if (variable != null && density == null && logDensity == null) {
            throw Refusal.invalid(
                    "variable",
                    "The field variable belongs to a formula: give density or logDensity, or leave it out.");
        }
        DataFrame frame = Objects.requireNonNullElse(data, DataFrame.NONE);
        if (!frame.isEmpty() && density == null && logDensity == null) {
            throw Refusal.invalid(
                    "data", "The field data belongs to a formula: give density or logDensity, or leave it out.");
        }
        if (distribution != null) {
            return new Model.Named(Catalog.named(distribution, "distribution"));
        }
        if (density != null) {
            return new Model.Formula(density, false, variable, frame);
        }
        if (logDensity != null) {
            return new Model.Formula(logDensity, true, variable, frame);
        }
        if (table != null) {
            return table;
        }
        throw Refusal.invalid(
                "distribution",
                "Give one of distribution (a name from GET /distributions), density or logDensity (a formula in x), or table.");
    }
}

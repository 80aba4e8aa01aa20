package org.hullsampler.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hullsampler.engine.JointSpec;
import org.hullsampler.engine.Model;
import org.hullsampler.formula.compile.DataFrame;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.gibbs.ChainPlan;
import org.hullsampler.job.Limit;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The body of POST /samples/gibbs. */
@Schema(description = "Give exactly one of `logDensity` and `density`.", requiredProperties = "variables")
public record GibbsRequest(
        @Exclusive
        @Schema(
                description =
                        "The logarithm of the joint density. Each `sum` has its own length; `a[g]` picks elements, counting from 1.")
        @Nullable
        String logDensity,

        @Exclusive @Schema(description = "The joint density. It need not be normalized.") @Nullable
        String density,

        @Schema(description = "The names to draw, each with its length and bounds.") @Nullable
        Map<String, VariableFields> variables,

        @Nullable Parameters parameters,
        @Nullable DataFrame data,

        @Min(1) @Max(256) @Schema(description = "If absent, 4.") @Nullable
        Integer chains,

        @Min(1)
        @UpTo(Limit.MAX_GIBBS_DRAWS)
        @Schema(description = "The draws kept from each chain. If absent, 1000.")
        @Nullable
        Integer n,

        @Min(0)
        @Schema(description = "The sweeps of each chain that tune its moves and are dropped. If absent, 1000.")
        @Nullable
        Integer burnIn,

        @Min(1) @Schema(description = "The sweeps for each kept draw. If absent, 1.") @Nullable
        Integer thin,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                nullable = true,
                                description =
                                        "The variables, or elements such as `theta[1]`, to report. If absent, all."))
        @Nullable
        List<String> keep,

        @Valid @JsonUnwrapped SeedFields random,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                nullable = true,
                                description = "If absent, `samples`; `[]` leaves the draws out of a JSON answer."))
        @Nullable
        List<GibbsPart> include) {
    /** The parts of an answer that can be left out. */
    public enum GibbsPart {
        SAMPLES
    }

    private static final int DEFAULT_CHAINS = 4;
    private static final int DEFAULT_SWEEPS = 1000;

    public JointSpec toSpec() {
        String formula = logDensity != null ? logDensity : density;
        if (formula == null) {
            throw Refusal.invalid(
                    "logDensity", "Give logDensity or density: the joint density, as a formula in the variables.");
        }
        return new JointSpec(
                new Model.Formula(formula, logDensity != null, null, Objects.requireNonNullElse(data, DataFrame.NONE)),
                Objects.requireNonNullElse(parameters, Parameters.NONE),
                variables == null
                        ? List.of()
                        : variables.entrySet().stream()
                                .map(variable -> variable.getValue().toSpec(variable.getKey()))
                                .toList());
    }

    public ChainPlan toPlan() {
        return new ChainPlan(
                chains == null ? DEFAULT_CHAINS : chains,
                n == null ? DEFAULT_SWEEPS : n,
                burnIn == null ? DEFAULT_SWEEPS : burnIn,
                thin == null ? 1 : thin,
                keep,
                random.seedOrPicked(),
                random.streamOrFirst());
    }

    public boolean wantsDraws() {
        return include == null || !include.isEmpty();
    }
}

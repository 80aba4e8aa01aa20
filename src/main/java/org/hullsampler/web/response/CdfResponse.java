package org.hullsampler.web.response;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.hullsampler.engine.CdfAnswer;
import org.jspecify.annotations.Nullable;

/** The JSON answer of POST /cdf and POST /quantiles. Its converter writes the values, and Jackson the diagnostics. */
@Schema(description = "The values in the order asked.", requiredProperties = "diagnostics")
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CdfResponse(
        @Schema(description = "From POST /cdf.") double @Nullable [] probabilities,

        @ArraySchema(
                arraySchema = @Schema(description = "From POST /quantiles. An infinite end of the support is null."),
                schema = @Schema(nullable = true))
        double @Nullable [] quantiles,

        CdfDiagnostics diagnostics) {
    @Schema(
            description =
                    "`support` gives the outermost ends. `logNormalizingConstant` brackets the log of the integral or sum over the bounds.",
            requiredProperties = {"variable", "support", "logNormalizingConstant", "warnings"})
    public record CdfDiagnostics(
            @Schema(description = "The name in the formula that the points or quantiles are values of.")
            String variable,

            Range support,
            Range logNormalizingConstant,

            @Schema(description = "What a careful user should know, such as an error above 1e-10.")
            List<String> warnings) {
        public static CdfDiagnostics of(CdfAnswer answer) {
            return new CdfDiagnostics(
                    answer.variable(),
                    Range.of(answer.support()),
                    Range.of(answer.logNormalizingConstant()),
                    answer.warnings());
        }
    }
}

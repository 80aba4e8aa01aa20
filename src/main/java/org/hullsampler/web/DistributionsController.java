package org.hullsampler.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.catalog.Description;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.catalog.Parameterization;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.web.response.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The catalog. */
@RestController
@Tag(name = "Catalog", description = "The named distributions.")
final class DistributionsController {
    @Schema(name = "DistributionParameter", description = "A parameter of a catalog entry.")
    record ParameterView(
            @Schema(description = "What to send under `parameters`.")
            String name,

            @Schema(description = "Whether it must be given.")
            boolean required,

            @Schema(description = "Its value if it is not given.") @JsonProperty("default") @Nullable
            Double fallback,

            @Schema(description = "The values that it may take.")
            String constraint,

            @Schema(description = "Other names that mean the same.")
            List<String> aliases) {
        static List<ParameterView> of(Parameterization parameterization) {
            return parameterization.parameters().stream()
                    .map(each -> new ParameterView(
                            each.name(),
                            each.fallback() == null,
                            finite(each.fallback()),
                            each.constraint(),
                            each.synonyms()))
                    .toList();
        }

        /** JSON has no number for the default of an end that may be left open. */
        private static @Nullable Double finite(@Nullable Double value) {
            return value == null || value.isInfinite() ? null : value;
        }
    }

    @Schema(
            name = "Parameterization",
            description =
                    "Another set of parameters for a catalog entry. The names that a request gives decide which is meant.")
    record ParameterizationView(
            @Schema(description = "The library whose parameters these are.")
            String origin,

            @Schema(description = "Whether it is a law on the integers.")
            boolean discrete,

            @Schema(description = "Its parameters.") List<ParameterView> parameters,

            @Schema(description = "Rules that tie parameters together.")
            List<String> constraints,

            @Schema(description = "Where the density is positive.")
            String support,

            @Schema(description = "The density.") String formula,

            @Schema(description = "When it is log-concave, so that ARS and PARS take it.")
            String logConcave) {
        static ParameterizationView of(Parameterization parameterization) {
            Description about = parameterization.description();
            return new ParameterizationView(
                    parameterization.origin(),
                    parameterization.isDiscrete(),
                    ParameterView.of(parameterization),
                    about.rules(),
                    about.support(),
                    about.density(),
                    about.logConcave());
        }
    }

    @Schema(name = "Distribution", description = "An entry of the catalog.")
    record EntryView(
            @Schema(description = "What to send as `distribution`.")
            String name,

            @Schema(description = "Other names that mean the same.")
            List<String> aliases,

            @Schema(description = "Whether it is a law on the integers.")
            boolean discrete,

            @Schema(description = "Its parameters.") List<ParameterView> parameters,

            @Schema(description = "Rules that tie parameters together.")
            List<String> constraints,

            @Schema(description = "Where the density is positive.")
            String support,

            @Schema(description = "The density.") String formula,

            @Schema(description = "When it is log-concave, so that ARS and PARS take it.")
            String logConcave,

            @Schema(description = "Other sets of parameters that it takes.")
            List<ParameterizationView> otherParameterizations) {
        static EntryView of(Distribution entry) {
            List<ParameterizationView> all = entry.parameterizations().stream()
                    .map(ParameterizationView::of)
                    .toList();
            ParameterizationView usual = all.get(0);
            return new EntryView(
                    entry.name(),
                    entry.names().subList(1, entry.names().size()),
                    usual.discrete,
                    usual.parameters,
                    usual.constraints,
                    usual.support,
                    usual.formula,
                    usual.logConcave,
                    all.subList(1, all.size()));
        }
    }

    @GetMapping("/distributions")
    @Operation(summary = "List the catalog")
    @ApiResponse(responseCode = "200", description = "Every entry.")
    List<EntryView> listDistributions() {
        return Catalog.all().stream().map(EntryView::of).toList();
    }

    @GetMapping("/distributions/{name}")
    @Operation(summary = "Describe one distribution")
    @ApiResponse(responseCode = "200", description = "The entry.")
    @ApiResponse(responseCode = "404", ref = "Invalid")
    EntryView getDistribution(
            @Parameter(description = "The entry's name.", example = "gamma") @PathVariable String name) {
        try {
            return EntryView.of(Catalog.named(name, "name"));
        } catch (Refusal unknown) {
            throw new ErrorResponseException(HttpStatus.NOT_FOUND, Problem.of(unknown, 404), unknown);
        }
    }
}

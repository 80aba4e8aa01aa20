package org.hullsampler.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.formula.function.Definition;
import org.hullsampler.formula.function.Functions;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The functions of the formula language. */
@RestController
@Tag(name = "Formulas", description = "What a formula can call.")
final class FunctionsController {
    @Schema(name = "FunctionArgument", description = "An argument of a function.")
    record ArgumentView(
            @Schema(description = "Its name in a call; `...` stands for two or more without names.")
            String name,

            @Schema(description = "Whether it must be given.")
            boolean required,

            @Schema(description = "Its value if it is not given, where that is a number.")
            @JsonProperty("default")
            @Nullable
            Double fallback) {
        static ArgumentView of(String name, @Nullable Double fallback) {
            return new ArgumentView(name, fallback == null, fallback == null || fallback.isNaN() ? null : fallback);
        }
    }

    @Schema(name = "Function", description = "A function of the formula language.")
    record FunctionView(
            @Schema(description = "Its usual name.") String name,

            @Schema(description = "Its arguments, in order.")
            List<ArgumentView> arguments,

            @Schema(description = "All its names, the usual one first. Any may follow a module's path.")
            List<String> spellings) {
        static FunctionView of(Definition function) {
            return new FunctionView(
                    function.name(),
                    function.parameters().stream()
                            .map(name ->
                                    ArgumentView.of(name, function.defaults().get(name)))
                            .toList(),
                    Stream.concat(Stream.of(function.name()), function.synonyms().stream())
                            .toList());
        }
    }

    @GetMapping("/functions")
    @Operation(summary = "List the functions that a formula can call")
    @ApiResponse(responseCode = "200", description = "Every function.")
    List<FunctionView> listFunctions() {
        return Stream.concat(Functions.offered().stream(), Functions.ofLaws().stream())
                .map(FunctionView::of)
                .toList();
    }
}

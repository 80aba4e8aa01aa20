package org.hullsampler.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.catalog.Description;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.catalog.Parameterization;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.web.out.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The catalog. */
@RestController
final class DistributionsController {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ParameterView(
            String name,
            boolean required,
            @JsonProperty("default") @Nullable Double fallback,
            String constraint,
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

    record ParameterizationView(
            String origin,
            boolean discrete,
            List<ParameterView> parameters,
            List<String> constraints,
            String support,
            String formula,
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

    record EntryView(
            String name,
            List<String> aliases,
            boolean discrete,
            List<ParameterView> parameters,
            List<String> constraints,
            String support,
            String formula,
            String logConcave,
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
    List<EntryView> all() {
        return Catalog.all().stream().map(EntryView::of).toList();
    }

    @GetMapping("/distributions/{name}")
    EntryView one(@PathVariable String name) {
        return EntryView.of(Catalog.named(name, "name"));
    }

    @ExceptionHandler
    void unknown(Refusal refusal, HttpServletResponse response) throws IOException {
        Problem.of(refusal).withStatus(404).send(response);
    }
}

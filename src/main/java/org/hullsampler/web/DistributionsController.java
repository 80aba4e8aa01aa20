package org.hullsampler.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.catalog.Distribution;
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
            List<String> aliases) {}

    record EntryView(
            String name,
            List<String> aliases,
            List<ParameterView> parameters,
            List<String> constraints,
            String support,
            String formula,
            String logConcave) {
        static EntryView of(Distribution entry) {
            Distribution.Description about = entry.description();
            List<ParameterView> parameters = entry.parameters().stream()
                    .map(each -> new ParameterView(
                            each.name(), each.fallback() == null, each.fallback(), each.constraint(), each.synonyms()))
                    .toList();
            return new EntryView(
                    entry.name(),
                    entry.names().subList(1, entry.names().size()),
                    parameters,
                    about.rule().isEmpty() ? List.of() : List.of(about.rule()),
                    about.support(),
                    about.density(),
                    about.logConcave());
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

package org.hullsampler.web;

import com.fasterxml.jackson.core.type.TypeReference;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.springframework.core.io.ClassPathResource;

/**
 * Real answers as the OpenAPI document's examples. RecordedAnswersTest records them, and checks that they still hold.
 */
final class RecordedAnswers {
    /** By the name of an operation or of a shared response, then by media type, then by their own names. */
    private static final TypeReference<Map<String, Map<String, Map<String, Example>>>> FORM = new TypeReference<>() {};

    private RecordedAnswers() {}

    static void addTo(OpenAPI document) {
        Map<String, ApiResponse> responses =
                new HashMap<>(document.getComponents().getResponses());
        document.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> responses.put(
                        operation.getOperationId(), operation.getResponses().get("200")));
        try (InputStream in = new ClassPathResource("examples/answers.json").getInputStream()) {
            Json.mapper()
                    .readValue(in, FORM)
                    .forEach((name, byType) -> Objects.requireNonNull(responses.get(name), name)
                            .getContent()
                            .forEach((type, body) ->
                                    body.setExamples(byType.get(type.equals("*/*") ? "application/json" : type))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

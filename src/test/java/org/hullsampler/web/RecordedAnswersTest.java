package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The example answers are the service's own. -DrecordAnswers=true records them anew. */
class RecordedAnswersTest {
    private static final Path RECORDED = Path.of("src/main/resources/examples/answers.json");
    private static final String JSON = "application/json";
    private static final String CSV = "text/csv";
    /** A longer answer is too much to read as an example. */
    private static final int LONGEST = 2500;

    private final ObjectNode answers = Client.JSON.createObjectNode();

    /** Draws and times change with any change of a sampler, so only the fields are compared. */
    @Test
    void everyRouteShowsRealAnswersWithTheFieldsThatItGivesToday() throws Exception {
        JsonNode paths = Client.json(Service.shared().get("/v3/api-docs")).get("paths");
        paths.properties().forEach(path -> path.getValue().forEach(operation -> askRoute(path.getKey(), operation)));
        askForProblems();
        if (Boolean.getBoolean("recordAnswers")) {
            Files.writeString(RECORDED, answers.toPrettyString() + "\n");
            return;
        }
        assertThat(fieldsOf(Client.JSON.readTree(RECORDED), "").toList())
                .as("run with -DrecordAnswers=true, then OpenApiTest with -DupdateOpenApi=true")
                .hasSameElementsAs(fieldsOf(answers, "").toList());
        assertThat(paths.findValues("200"))
                .isNotEmpty()
                .allSatisfy(answer -> assertThat(answer.findValues("examples")).isNotEmpty());
    }

    private static Stream<String> fieldsOf(JsonNode value, String path) {
        return value.isObject()
                ? value.propertyStream().flatMap(field -> fieldsOf(field.getValue(), path + "." + field.getKey()))
                : Stream.concat(Stream.of(path), value.valueStream().flatMap(item -> fieldsOf(item, path)))
                        .distinct();
    }

    private void keep(String owner, String type, String name, String summary, JsonNode value) {
        answers.withObjectProperty(owner)
                .withObjectProperty(type)
                .putObject(name)
                .put("summary", summary)
                .set("value", value);
    }

    private void askRoute(String path, JsonNode operation) {
        Service service = Service.shared();
        String owner = operation.get("operationId").asString();
        if (!operation.has("requestBody")) {
            JsonNode answer = Client.json(service.get(path.replace("{name}", "gamma")));
            keep(
                    owner,
                    JSON,
                    "answer",
                    answer.isArray() ? "The first of the list" : "For gamma",
                    answer.isArray() ? Client.JSON.createArrayNode().add(answer.get(0)) : answer);
            return;
        }
        for (Map.Entry<String, JsonNode> example :
                operation.at("/requestBody/content/application~1json/examples").properties()) {
            String summary = example.getValue().get("summary").asString();
            byte[] request = Client.JSON.writeValueAsBytes(example.getValue().get("value"));
            JsonNode answer = Client.json(service.post(path, request));
            if (answer.toString().length() <= LONGEST) {
                keep(owner, JSON, example.getKey(), summary, answer);
            }
            if (operation.at("/responses/200/content").has(CSV)
                    && !answers.path(owner).has(CSV)) {
                String csv =
                        new String(service.post(path, request, "Accept", CSV).body(), StandardCharsets.UTF_8);
                keep(
                        owner,
                        CSV,
                        example.getKey(),
                        summary + ": its first lines",
                        Client.JSON.valueToTree(csv.lines().limit(4).collect(Collectors.joining("\n"))));
            }
        }
    }

    private void askForProblems() throws IOException, InterruptedException {
        keepProblem(
                "Invalid",
                400,
                "For the density exp(-2x)",
                Service.shared().post("/samples", Client.bytes("{'density': 'exp(-2x)'}")));
        keepProblem(
                "Refused",
                422,
                "For 1/x on [0, 1]",
                Service.shared().post("/samples", Client.bytes("{'density': '1/x', 'bounds': [0, 1]}")));
        if (!Boolean.getBoolean("recordAnswers")) {
            // These two need a service of their own, which is slow to start.
            List.of("TooLarge", "Busy")
                    .forEach(name ->
                            answers.set(name, Client.JSON.readTree(RECORDED).get(name)));
            return;
        }
        try (Service small = Service.with(
                "--hullsampler.max-body=1KB", "--hullsampler.threads=1", "--hullsampler.queue-capacity=0")) {
            keepProblem(
                    "TooLarge", 413, "Where max-body is 1KB", small.post("/samples", Client.bytes(" ".repeat(2000))));
            try (InputStream running = small.stream("{'distribution': 'normal', 'n': 1e8}")) {
                assertThat(running.read()).isNotNegative();
                keepProblem(
                        "Busy",
                        503,
                        "Where there is one thread and no queue",
                        small.post("/samples", Client.bytes("{'distribution': 'normal'}")));
            }
        }
    }

    private void keepProblem(String name, int status, String summary, HttpResponse<byte[]> response) {
        assertThat(response.statusCode()).isEqualTo(status);
        keep(name, "application/problem+json", "problem", summary, Client.json(response));
    }
}

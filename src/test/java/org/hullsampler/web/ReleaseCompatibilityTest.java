package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/**
 * Sends again the requests whose answers record.py took from release 1.0.0. An answer may gain fields, and a problem's
 * detail may be reworded; all else that a program could rely on must be the same.
 */
class ReleaseCompatibilityTest {
    private static final Path RECORDED = Path.of("src/test/resources/release");
    private static final List<String> STABLE = List.of("type", "title", "status", "code", "field", "position");
    private static Service service;

    @BeforeAll
    static void start() throws IOException {
        service = Service.with(Files.readAllLines(RECORDED.resolve("flags.txt")).toArray(String[]::new));
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @TestFactory
    Stream<DynamicTest> eachAnswerIsAsInTheRelease() throws IOException {
        return Files.readAllLines(RECORDED.resolve("answers.jsonl")).stream()
                .map(Client.JSON::readTree)
                .map(then -> DynamicTest.dynamicTest(
                        then.get("path").asString() + " " + then.get("send")
                                + " %.150s".formatted(then.path("body").asString("")),
                        () -> compare(then, send(then))));
    }

    private static HttpResponse<byte[]> send(JsonNode then) {
        byte[] body = then.has("base64")
                ? Base64.getDecoder().decode(then.get("base64").asString())
                : (" ".repeat(then.path("spaces").asInt(0)) + then.path("body").asString(""))
                        .getBytes(StandardCharsets.UTF_8);
        HttpRequest.Builder request = service.to(then.get("path").asString())
                .method(then.get("method").asString(), HttpRequest.BodyPublishers.ofByteArray(body));
        then.get("send").forEachEntry((name, value) -> request.header(name, value.asString()));
        return Client.send(request);
    }

    private static void compare(JsonNode then, HttpResponse<byte[]> now) {
        assertThat(now.statusCode())
                .as("%.300s", Client.text(now))
                .isEqualTo(then.get("status").intValue());
        then.get("headers")
                .forEachEntry((name, value) ->
                        assertThat(now.headers().firstValue(name)).as(name).hasValue(value.asString()));
        if (then.has("problem")) {
            compareProblems(then.get("problem"), Client.json(now));
        }
        if (then.has("shape")) {
            assertThat(shape(Client.json(now), "")).containsAll(texts(then.get("shape")));
        }
        for (int i = 0; i < then.path("errors").size(); i++) {
            compareProblems(
                    then.get("errors").get(i),
                    Client.json(now).get("results").get(i).path("error"));
        }
        if (then.has("metrics")) {
            assertThat(Client.text(now).lines()).containsAll(texts(then.get("metrics")));
        }
        if (then.has("lines")) {
            assertThat(Client.text(now)).hasLineCount(then.get("lines").intValue());
        }
        if (then.has("length")) {
            assertThat(now.body()).hasSize(then.get("length").intValue());
        }
    }

    private static void compareProblems(JsonNode then, JsonNode now) {
        assertThat(STABLE.stream().map(now::path))
                .as("%s", now)
                .isEqualTo(STABLE.stream().map(then::path).toList());
        assertThat(now.has("detail")).isEqualTo(then.has("detail"));
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    /** Each path with its kind of value, as record.py writes them. */
    private static Stream<String> shape(JsonNode value, String path) {
        if (value.isObject()) {
            return value.propertyStream().flatMap(field -> shape(field.getValue(), path + "." + field.getKey()));
        }
        if (value.isArray()) {
            return Stream.concat(
                            Stream.of(path + " list"), value.valueStream().flatMap(each -> shape(each, path + "[]")))
                    .distinct();
        }
        return Stream.of(path + (value.isString() ? " text" : value.isBoolean() ? " boolean" : " number"));
    }
}

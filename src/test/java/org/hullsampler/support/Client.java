package org.hullsampler.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Talks to a service. Requests given as text are JSON with ' for ". */
public class Client {
    public static final JsonMapper JSON = new JsonMapper();
    public static final String BINARY = "application/octet-stream";
    public static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String url;

    public Client(String url) {
        this.url = url;
    }

    public String url() {
        return url;
    }

    public static byte[] bytes(String request) {
        return request.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    public HttpRequest.Builder to(String path, String... headers) {
        HttpRequest.Builder builder =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(2));
        return headers.length == 0 ? builder : builder.headers(headers);
    }

    public static HttpResponse<byte[]> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public HttpResponse<byte[]> get(String path, String... headers) {
        return send(to(path, headers));
    }

    public HttpResponse<byte[]> post(String path, byte[] body, String... headers) {
        return send(to(path, headers).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    public HttpResponse<byte[]> as(String mediaType, String request) {
        return post("/samples", bytes(request), "Accept", mediaType);
    }

    /** A binary answer that has begun, and is read no further than the caller reads it. */
    public InputStream stream(String request) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = HTTP.send(
                to("/samples", "Accept", BINARY)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(bytes(request)))
                        .build(),
                HttpResponse.BodyHandlers.ofInputStream());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    /** The answer or the problem; a request with sets goes to the batch route. */
    public JsonNode ask(String request) {
        return json(post(request.contains("'sets'") ? "/samples/batch" : "/samples", bytes(request)));
    }

    public JsonNode answer(String request) {
        JsonNode answer = ask(request);
        assertThat(answer.has("code")).as("%s", answer.path("detail")).isFalse();
        return answer;
    }

    public double[] draws(String request) {
        return numbers(answer(request).get("samples"));
    }

    public JsonNode refusal(String request, String code, String mentioned) {
        JsonNode problem = ask(request);
        assertThat(problem.path("code").asString("none"))
                .as("%s", problem.path("detail"))
                .isEqualTo(code);
        assertThat(problem.get("detail").asString()).contains(mentioned);
        return problem;
    }

    /** The sum of the Prometheus series that start so and hold the label. */
    public double metric(String name, String label) {
        return text(get("/actuator/prometheus"))
                .lines()
                .filter(line -> line.startsWith(name) && line.contains(label))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    public static JsonNode json(HttpResponse<byte[]> response) {
        return JSON.readTree(response.body());
    }

    public static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    public static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
    }

    public static double[] doubles(byte[] bytes, int offset) {
        double[] values = new double[(bytes.length - offset) / Double.BYTES];
        ByteBuffer.wrap(bytes, offset, bytes.length - offset)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        return values;
    }
}

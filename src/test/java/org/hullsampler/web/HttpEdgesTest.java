package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Programs;
import org.hullsampler.support.RawClient;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

/** Requests at the edges of HTTP, sent to a service with a short patience and a small limit on bodies. */
@ExtendWith(OutputCaptureExtension.class)
@Isolated("It counts the shared service's requests.")
class HttpEdgesTest {
    private static final String GOOD = "{'distribution': 'normal', 'n': 3, 'seed': 1}";
    private static Service service;

    @TempDir
    static Path folder;

    @BeforeAll
    static void start() {
        service = Service.with("--server.tomcat.connection-timeout=1s", "--hullsampler.max-body=100KB");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static String answerTo(String text) throws IOException {
        try (RawClient client = new RawClient(service, text)) {
            return client.answer();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{'distribution': "})
    void aStalledUploadIsToldSo(String sent) throws IOException {
        assertThat(answerTo(RawClient.head("/samples", 100) + "\r\n" + sent))
                .startsWith("HTTP/1.1 408")
                .contains("application/problem+json", "\"limit-exceeded\"", "connection-timeout");
    }

    @Test
    void anUploadThatIsCutShortIsInvalid() throws IOException {
        try (RawClient client = new RawClient(service, RawClient.head("/samples", 100) + "\r\n{'n': ")) {
            client.stopSending();
            assertThat(client.answer()).startsWith("HTTP/1.1 400").contains("\"invalid-request\"");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /a|b HTTP/1.1\r\nHost: localhost\r\n\r\n",
                "GET /%zz HTTP/1.1\r\nHost: localhost\r\n\r\n",
                "GET /distributions HTTP/1.1\r\n\r\n",
                "POST /samples HTTP/1.1\r\nHost: localhost\r\nContent-Length: many\r\n\r\n",
                "POST /samples HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n"
            })
    void malformedHttpGetsAProblem(String text) throws IOException {
        assertThat(answerTo(text))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json", "\"invalid-request\"")
                .doesNotContain("<html");
    }

    @Test
    void aClientThatClosesOnlyItsSendingSideGetsItsAnswer() throws IOException {
        service.answer(GOOD);
        try (RawClient client = new RawClient(service, RawClient.post("/samples", GOOD))) {
            client.stopSending();
            assertThat(client.answer()).startsWith("HTTP/1.1 200").contains("\"diagnostics\"");
        }
    }

    /** The first job is long enough for the service to look for its client, while the others wait in two buffers. */
    @Test
    void aPipelinedRequestIsNotTakenForAClientThatLeft() throws IOException {
        String slow = "{'distribution': 'normal', 'sampler': 'ARMS', 'options': {'burnIn': 8e6}, 'n': 1}";
        String second = RawClient.head("/samples", GOOD.length()) + "\r\n" + GOOD;
        try (RawClient client =
                new RawClient(service, RawClient.head("/samples", slow.length()) + "\r\n" + slow + second)) {
            await().until(() -> service.metric("hullsampler_requests_admitted", "") > 0);
            client.send(RawClient.post("/samples", GOOD));
            assertThat(client.answer().split("HTTP/1.1 200", -1)).hasSize(4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/samples/", "//samples", "/samples//"})
    void spareSlashesMeanNothing(String path) {
        assertThat(Client.numbers(
                        Client.json(service.post(path, Client.bytes(GOOD))).get("samples")))
                .isEqualTo(service.draws(GOOD));
        assertThat(service.get("/distributions/").statusCode()).isEqualTo(200);
    }

    @Test
    void optionsListsTheMethods() {
        HttpResponse<byte[]> response =
                Client.send(service.to("/samples").method("OPTIONS", HttpRequest.BodyPublishers.noBody()));
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Allow").orElseThrow()).contains("POST");
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(Client.bytes(text));
        }
        return bytes.toByteArray();
    }

    private static JsonNode sent(byte[] body, String coding) {
        return Client.json(service.post("/samples", body, "Content-Encoding", coding));
    }

    @Test
    void aGzipBodyIsReadWithinTheLimitAfterInflating() throws IOException {
        for (String coding : List.of("gzip", "identity")) {
            assertThat(Client.numbers(sent(gzip(GOOD), coding).get("samples"))).isEqualTo(service.draws(GOOD));
        }
        assertThat(sent(gzip(" ".repeat(200_000) + GOOD), "gzip").get("status").intValue())
                .isEqualTo(413);
    }

    @Test
    void aBodyThatCannotBeInflatedIsNamed() throws IOException {
        byte[] damaged = gzip(GOOD);
        damaged[damaged.length - Long.BYTES] ^= 1;
        assertThat(sent(damaged, "gzip").get("detail").asString()).contains("gzip");
        assertThat(sent(Arrays.copyOf(damaged, 20), "gzip").get("detail").asString())
                .contains("cut short");
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(Client.bytes(GOOD));
        }
        assertThat(sent(deflated.toByteArray(), "deflate").get("detail").asString())
                .contains("deflate", "gzip");
    }

    @Test
    void theFirstRequestForTheOpenApiDocumentLogsNoWarning(CapturedOutput log) {
        int before = log.length();
        assertThat(service.get("/v3/api-docs").statusCode()).isEqualTo(200);
        assertThat(log.toString().substring(before)).doesNotContain("WARN");
    }

    /** The command is the Dockerfile's own, with the file moved. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--server.servlet.context-path=/sampler",
                "--management.server.port=0 --management.server.address=127.0.0.1"
            })
    void theContainersHealthCheckFindsTheProbe(String flags) throws Exception {
        String bash = Programs.need("bash").toString();
        Path address = folder.resolve("health-address");
        String line = Files.readAllLines(Path.of("Dockerfile")).stream()
                .filter(each -> each.startsWith("HEALTHCHECK"))
                .findFirst()
                .orElseThrow();
        String command =
                Client.JSON.readTree(line.substring(line.indexOf('['))).get(2).asString();
        ProcessBuilder check = new ProcessBuilder(bash, "-c", command).redirectError(ProcessBuilder.Redirect.DISCARD);
        check.environment().put("HULLSAMPLER_HEALTHADDRESSFILE", address.toString());
        try (Service moved = Service.with(Stream.concat(
                        Stream.of(flags.split(" ", -1)), Stream.of("--hullsampler.health-address-file=" + address))
                .toArray(String[]::new))) {
            assertThat(moved.get("/actuator/health/readiness").statusCode()).isEqualTo(404);
            assertThat(check.start().waitFor()).isZero();
        }
        assertThat(check.start().waitFor()).isNotZero();
    }
}

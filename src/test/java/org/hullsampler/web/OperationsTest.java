package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
@Isolated("It reads the log and the metrics.")
class OperationsTest {
    private static final String ORIGIN = "https://example.org";

    private final Service service = Service.shared();

    @Test
    void onlyHealthAndPrometheusAreExposed() {
        assertThat(Stream.of("health/liveness", "health/readiness", "prometheus"))
                .allMatch(path -> service.get("/actuator/" + path).statusCode() == 200);
        assertThat(Stream.of("", "/env", "/metrics", "/heapdump", "/info"))
                .allMatch(path -> service.get("/actuator" + path).statusCode() == 404);
    }

    @Test
    void wrongRoutesAndMethodsGetProblems() {
        for (HttpResponse<byte[]> response : List.of(
                service.get("/sample", "Accept", "text/html"),
                service.get("/samples"),
                service.post("/distributions", new byte[0]))) {
            assertThat(response.statusCode()).isIn(404, 405);
            assertThat(Client.json(response).get("code").asString()).isEqualTo("invalid-request");
        }
    }

    @Test
    void jobsAreCountedAndAFailureIsOneEscapedLine(CapturedOutput log) {
        try (Service own = Service.with("--logging.level.org.hullsampler=info")) {
            own.draws("{'distribution': 'normal', 'sampler': 'PARS', 'n': 42}");
            own.refusal("{'density': 'secret\\nFORGED \\u001b'}", "invalid-expression", "character");
            assertThat(own.metric(
                            "hullsampler_jobs_seconds_count", "outcome=\"ok\",route=\"/samples\",sampler=\"PARS\""))
                    .isEqualTo(1);
            assertThat(own.metric("hullsampler_jobs_seconds_count", "outcome=\"invalid-expression\""))
                    .isEqualTo(1);
            assertThat(own.metric("hullsampler_draws_total", "")).isEqualTo(42);
            assertThat(Client.text(own.get("/actuator/prometheus")))
                    .contains("hullsampler_queue_depth", "hullsampler_jobs_seconds_bucket")
                    .doesNotContain("secret");
            assertThat(log.getOut().lines().filter(line -> line.contains("FORGED")))
                    .singleElement()
                    .asString()
                    .contains("job failed", "secret\\nFORGED \\u001B");
        }
    }

    @Test
    void corsIsOffUnlessSet() {
        byte[] request = Client.bytes("{'distribution': 'normal'}");
        assertThat(service.post("/samples", request, "Origin", ORIGIN)
                        .headers()
                        .firstValue("Access-Control-Allow-Origin"))
                .isEmpty();
        try (Service open = Service.with("--hullsampler.cors-origins=" + ORIGIN)) {
            assertThat(open.post("/samples", request, "Origin", ORIGIN)
                            .headers()
                            .firstValue("Access-Control-Allow-Origin"))
                    .hasValue(ORIGIN);
            assertThat(open.post("/samples", request, "Origin", "https://other.example")
                            .statusCode())
                    .isEqualTo(403);
            assertThat(Client.send(open.to("/samples", "Origin", ORIGIN, "Access-Control-Request-Method", "POST")
                                    .method("OPTIONS", HttpRequest.BodyPublishers.noBody()))
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void forwardedHeadersAndAPrefixAreHonoured() {
        String[] forwarded = {
            "X-Forwarded-Proto", "https", "X-Forwarded-Host", "example.org", "X-Forwarded-Prefix", "/sampler"
        };
        assertThat(Client.json(service.get("/v3/api-docs", forwarded))
                        .at("/servers/0/url")
                        .asString())
                .isEqualTo(ORIGIN + "/sampler");
        assertThat(service.get("/swagger-ui.html", forwarded)
                        .headers()
                        .firstValue("Location")
                        .orElseThrow())
                .endsWith("/sampler/swagger-ui/index.html");
        assertThat(service.get("/", forwarded)
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'self'")
                .doesNotContain("unsafe");
    }

    @Test
    void itListensOnLoopbackUnlessTold() {
        assertThat(service.boundAddress().isLoopbackAddress()).isTrue();
    }
}

package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@Isolated("It counts the shared service's requests.")
class GibbsRouteTest {
    private static final String PATH = "/samples/gibbs";
    private static final String MODEL =
            "'logDensity': 'sum(dpois(y, theta*t, log = TRUE) + dgamma(theta, alpha, k, log = TRUE)) - alpha', 'parameters': {'y': [5, 1], 't': [94.3, 15.7]},"
                    + " 'variables': {'theta': {'length': 2, 'lower': 0}, 'alpha': {'lower': 0}, 'k': {'lower': 1, 'upper': 9, 'discrete': true}}, 'seed': 7";

    private static final Service SHARED = Service.shared();
    private static final Service ONE_THREAD =
            Service.with("--hullsampler.threads=1", "--hullsampler.gibbs-deadline=3s");

    @AfterAll
    static void stop() {
        ONE_THREAD.close();
    }

    private static HttpResponse<byte[]> post(Client service, String fields, String format) {
        return service.post(PATH, Client.bytes("{" + fields + "}"), "Accept", format);
    }

    private static JsonNode ask(Client service, String fields) {
        return Client.json(post(service, fields, "application/json"));
    }

    @Test
    void answersWithChainsTheirSummaryAndTheirMoves() {
        JsonNode answer = ask(SHARED, MODEL);
        assertThat(answer.get("samples").propertyNames()).containsExactly("theta[1]", "theta[2]", "alpha", "k");
        assertThat(answer.get("samples").get("alpha")).hasSize(4).allMatch(chain -> chain.size() == 1000);
        assertThat(answer.get("samples").get("k").get(0)).isNotEmpty().allMatch(JsonNode::isIntegralNumber);
        assertThat(answer.get("summary").get("alpha").propertyNames())
                .containsExactly("mean", "sd", "quantiles", "mcse", "ess", "essTail", "rhat");
        assertThat(answer.at("/summary/alpha/quantiles").propertyNames()).contains("0.025", "0.5", "0.975");
        assertThat(answer.at("/diagnostics/guarantee").asString()).isEqualTo("markov-chain");
        assertThat(answer.at("/diagnostics/updates"))
                .hasToString("{\"alpha\":\"ARS\",\"k\":\"enumeration\",\"theta\":\"gamma\"}");
        JsonNode summaryAlone = ask(SHARED, MODEL + ", 'include': []");
        assertThat(summaryAlone.has("samples")).isFalse();
        assertThat(summaryAlone.get("summary")).isEqualTo(answer.get("summary"));
    }

    @Test
    void aSeedGivesTheSameChainsOnAnyNumberOfThreadsWhateverIsKept() {
        JsonNode alpha = ask(SHARED, MODEL + ", 'n': 200").at("/samples/alpha");
        assertThat(ask(ONE_THREAD, MODEL + ", 'n': 200, 'keep': 'alpha'").at("/samples/alpha"))
                .isEqualTo(alpha)
                .hasSize(4);
        assertThat(alpha.get(0)).isNotEqualTo(alpha.get(1));
        assertThat(ask(SHARED, MODEL + ", 'n': 200, 'stream': 1").at("/samples/alpha"))
                .isNotEqualTo(alpha);
        assertThat(ask(SHARED, MODEL + ", 'n': 100, 'thin': 2").at("/samples/alpha/3/99"))
                .isEqualTo(alpha.at("/3/199"));
    }

    @Test
    void readsADataFrameAndTheFormsThatRWrites() {
        String typed =
                "'log_density': ['sum(dpois(y, θ*t, log = TRUE) + dgamma(θ, alpha, k, log = TRUE)) - alpha'], 'burn_in': ['1000'], 'seed': [7],"
                        + " 'data': [{'y': 5, 't': 94.3, 'pump': 'A'}, {'y': 1, 't': 15.7, 'pump': 'B'}], 'keep': ['θ [ 2 ]'],"
                        + " 'variables': {'alpha': [], 'θ': {'length': [2], 'lower': [0], 'upper': ['Inf']}, 'k': {'lower': 1, 'upper': 9, 'discrete': ['TRUE']}}";
        assertThat(ask(SHARED, typed).at("/samples/theta[2]"))
                .hasSize(4)
                .isEqualTo(ask(SHARED, MODEL).at("/samples/theta[2]"));
    }

    @Test
    void everyFormatHoldsTheSameDraws() {
        String request = MODEL + ", 'chains': 2, 'n': 3, 'keep': ['k', 'theta[2]']";
        JsonNode samples = ask(SHARED, request).get("samples");
        HttpResponse<byte[]> csv = post(SHARED, request, "text/csv");
        List<String> lines = Client.text(csv).lines().toList();
        assertThat(lines).hasSize(7).startsWith(".chain,.iteration,k,theta[2]");
        assertThat(lines.get(4)).startsWith("2,1," + samples.at("/k/1/0").asInt() + ",");
        assertThat(csv.headers().allValues("Sampler-Warning")).anyMatch(warning -> warning.contains("too few"));
        byte[] npy = post(SHARED, request, "application/x-npy").body();
        assertThat(new String(npy, 10, 118, StandardCharsets.US_ASCII)).contains("(2, 3, 2)");
        double[] values = Client.doubles(npy, 128);
        assertThat(values)
                .hasSize(12)
                .isEqualTo(Client.doubles(post(SHARED, request, Client.BINARY).body(), 0));
        assertThat(values[7])
                .isEqualTo(samples.at("/theta[2]/1/0").asDouble())
                .isEqualTo(Double.parseDouble(lines.get(4).split(",", -1)[3]));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'keep': ['theta[0]'] | invalid-request | count from 1 to 2
            'keep': ['alpah'] | invalid-request | Did you mean 'alpha'
            'keep': [] | invalid-request | keep names nothing
            'chains': 0 | invalid-request | chains
            'thin': 0 | invalid-request | thin
            'n': 20000000 | limit-exceeded | max-gibbs-draws
            'include': ['hull'] | invalid-request | samples
            'density': 'x' | invalid-request | only one of
            """)
    void refusesAFieldByItsName(String field, String code, String mentioned) {
        JsonNode problem = ask(SHARED, MODEL + ", " + field);
        assertThat(problem.path("code").asString()).isEqualTo(code);
        assertThat(problem.path("detail").asString()).contains(mentioned);
    }

    @Test
    void hasADeadlineOfItsOwn() {
        assertThat(ask(ONE_THREAD, MODEL + ", 'burnIn': 2000000000")
                        .path("detail")
                        .asString())
                .contains("hullsampler.gibbs-deadline");
    }

    @Test
    void givesWayToASmallRequestAndStopsWhenItsClientLeaves() throws IOException {
        double abandoned = SHARED.metric("hullsampler_jobs_seconds_count", "abandoned");
        byte[] body = Client.bytes("{" + MODEL + ", 'burnIn': 2000000000, 'chains': 64}");
        URI address = URI.create(SHARED.url());
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write(("POST " + PATH
                                    + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                                    + body.length + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            socket.getOutputStream().write(body);
            for (int request = 0; request < 20; request++) {
                assertThat(SHARED.draws("{'distribution': 'normal', 'n': 1}")).hasSize(1);
            }
        }
        await().until(() -> SHARED.metric("hullsampler_jobs_seconds_count", "abandoned") == abandoned + 1);
    }
}

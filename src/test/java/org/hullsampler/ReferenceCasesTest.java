package org.hullsampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The reference cases through real HTTP. About 1,000 statistical tests at 1e-6 each: a false alarm in 1,000 seeds. */
class ReferenceCasesTest {
    private static final int DRAWS = 100_000;
    private static final int SINGLE_DRAWS = 2000;
    private static final int CHAIN_THINNING = 10;

    private final Service service = Service.shared();

    private static Stream<JsonNode> cases(String... files) {
        return Stream.of(files)
                .flatMap(file -> Client.JSON
                        .readTree(ReferenceCasesTest.class.getResourceAsStream("/cases/" + file + ".json"))
                        .valueStream());
    }

    @TestFactory
    Stream<DynamicTest> eachCaseUnderEachOfItsSamplers() {
        AtomicLong seeds = new AtomicLong();
        return cases(
                        "textbook",
                        "log-concave",
                        "refusals",
                        "any-formula",
                        "workflows",
                        "as-typed",
                        "soundness",
                        "special-functions",
                        "as-written",
                        "reported",
                        "discrete-and-tables",
                        "scipy-names")
                .flatMap(each -> each.get("samplers")
                        .valueStream()
                        .map(JsonNode::asString)
                        .map(sampler -> DynamicTest.dynamicTest(
                                each.get("name").asString() + " [" + sampler + "]",
                                () -> check(each, sampler, seeds.addAndGet(SINGLE_DRAWS)))));
    }

    @Test
    void autoProvesEveryLaw() {
        assertThat(cases("textbook", "log-concave", "any-formula", "special-functions", "as-written", "reported")
                        .filter(each -> each.get("expect").has("cdf"))
                        .map(each -> Client.json(send(each, "AUTO", 1, 1))
                                .at("/diagnostics/guarantee")
                                .asString()))
                .hasSizeGreaterThan(80)
                .containsOnly("proved");
    }

    private HttpResponse<byte[]> send(JsonNode each, String sampler, long seed, int n) {
        return service.post("/samples", request(each, sampler, seed, n));
    }

    private static byte[] request(JsonNode each, String sampler, long seed, int n) {
        ObjectNode request = Client.JSON.createObjectNode().put("n", n).setAll((ObjectNode) each.get("request"));
        if (sampler.equals("AUTO")) {
            request.remove("options");
        }
        return Client.JSON.writeValueAsBytes(request.put("sampler", sampler).put("seed", seed));
    }

    private void check(JsonNode each, String sampler, long seed) {
        JsonNode expect = each.get("expect");
        HttpResponse<byte[]> response = send(each, sampler, seed, DRAWS);
        JsonNode answer = Client.json(response);
        if (expect.has("refusal")) {
            assertThat(response.statusCode()).isBetween(400, 499);
            assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
            assertThat(expect.get("refusal").values()).contains(answer.get("code"));
            assertThat(answer.get("detail").asString())
                    .contains(expect.path("mentions").asString(""));
            assertThat(Client.json(send(each, sampler, seed, 1)).get("code"))
                    .as("for one draw")
                    .isEqualTo(answer.get("code"));
            return;
        }
        if (response.statusCode() != 200 && expect.has("orRefusal")) {
            assertThat(expect.get("orRefusal").values())
                    .as("%s", answer.get("detail"))
                    .contains(answer.get("code"));
            return;
        }
        assertThat(response.statusCode()).as("%s", answer.get("detail")).isEqualTo(200);
        double[][] cdf = expect.get("cdf").valueStream().map(Client::numbers).toArray(double[][]::new);
        checkDraws(
                Client.numbers(answer.get("samples")),
                expect.get("within"),
                cdf,
                sampler.equals("ARMS") ? CHAIN_THINNING : 1);
        checkDiagnostics(answer, expect, sampler);
        if (expect.path("integers").asBoolean(false)) {
            assertThat(answer.get("samples").values()).allMatch(JsonNode::isIntegralNumber);
        }
        if (each.path("singleDraws").asBoolean(false)) {
            // A dense hull hides a wrong acceptance test; the first draw of a new hull does not. These skip HTTP, for
            // speed.
            Laws.assertFollows(
                    IntStream.range(0, SINGLE_DRAWS)
                            .mapToDouble(i -> Engine.draws(Engine.job(request(each, sampler, seed + i, 1)), 1, 0)[0])
                            .toArray(),
                    cdf);
        }
    }

    private static void checkDraws(double[] draws, JsonNode within, double[][] cdf, int thinning) {
        assertThat(draws).hasSize(DRAWS);
        assertThat(Arrays.stream(draws).min().orElseThrow())
                .isGreaterThanOrEqualTo(
                        within.get(0).isNull()
                                ? -Double.MAX_VALUE
                                : within.get(0).doubleValue());
        assertThat(Arrays.stream(draws).max().orElseThrow())
                .isLessThanOrEqualTo(
                        within.get(1).isNull()
                                ? Double.MAX_VALUE
                                : within.get(1).doubleValue());
        Laws.assertFollows(
                IntStream.range(0, DRAWS / thinning)
                        .mapToDouble(i -> draws[i * thinning])
                        .toArray(),
                cdf);
        if (thinning == 1) {
            Laws.assertUncorrelated(draws);
        }
    }

    private static void checkDiagnostics(JsonNode answer, JsonNode expect, String sampler) {
        JsonNode diagnostics = answer.get("diagnostics");
        if (expect.hasNonNull("logNormalizingConstant")
                && !Set.of("ARMS", "REJECTION").contains(sampler)) {
            double reference = expect.get("logNormalizingConstant").doubleValue();
            double slack = 1e-5 + 1e-12 * Math.abs(reference);
            assertThat(reference)
                    .isBetween(
                            diagnostics.at("/logNormalizingConstant/lower").doubleValue() - slack,
                            diagnostics.at("/logNormalizingConstant/upper").doubleValue() + slack);
        }
        if (expect.path("warns").asBoolean(false)) {
            assertThat(diagnostics.get("warnings").values()).isNotEmpty();
        }
        if (expect.has("acceptanceRate")) {
            assertThat(diagnostics.get("acceptanceRate").doubleValue())
                    .isCloseTo(expect.get("acceptanceRate").doubleValue(), within(0.012));
        }
        if (answer.has("fit")) {
            assertThat(answer.at("/fit/pValue").doubleValue()).isGreaterThan(Laws.ALARM);
        }
    }
}

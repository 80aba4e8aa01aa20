package org.hullsampler.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpResponse;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.job.Job;
import org.hullsampler.numeric.Interval;
import org.hullsampler.support.Client;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** catalog.json holds SciPy's quantiles. About 140 chi-square tests, each with a false-alarm rate of 1e-6. */
class CatalogTest {
    private static final JsonNode LAWS = Client.JSON.readTree(CatalogTest.class.getResourceAsStream("/catalog.json"));
    private static final int DRAWS = 20_000;

    @TestFactory
    Stream<DynamicTest> eachEntryFollowsItsLawWholeAndTruncated() {
        return LAWS.valueStream()
                .map(law -> DynamicTest.dynamicTest(law.get("request").toString(), () -> {
                    double[] quantiles = Client.numbers(law.get("twentieths"));
                    ObjectNode request = ((ObjectNode) law.get("request"))
                            .deepCopy()
                            .put("seed", law.get("request").toString().hashCode());
                    check(request, quantiles, 0, 20);
                    request.putObject("bounds").put("lower", quantiles[10]).put("upper", quantiles[18]);
                    check(request, quantiles, 11, 19);
                }));
    }

    /** The bounds hold the twentieths of the law from {@code from} to {@code to}. */
    private static void check(JsonNode request, double[] quantiles, int from, int to) {
        Job job = Engine.job(request.toString());
        Laws.assertFollows(
                Engine.draws(job, DRAWS, 0),
                IntStream.range(from + 1, to)
                        .mapToObj(i -> new double[] {quantiles[i - 1], (i - from) / (double) (to - from)})
                        .toArray(double[][]::new));
        Interval bracket = Engine.diagnostics(job, DRAWS, 0).logNormalizingConstant();
        assertThat(Math.log((to - from) / 20.0)).isBetween(bracket.lo() - 1e-6, bracket.hi() + 1e-6);
    }

    @Test
    void theDoubleLawsOfSciPyAreNeverTakenForRs() {
        for (String request : new String[] {
            "{'distribution': 'dgamma', 'parameters': {'a': 2}}", "{'distribution': 'dweibull', 'parameters': {'c': 2}}"
        }) {
            assertThatThrownBy(() -> Engine.draws(Engine.job(request), 1, 0)).hasMessageContaining("has no parameter");
        }
    }

    @Test
    void theRouteListsAllEntriesWithTheirParameters() {
        JsonNode entries = Client.json(Service.shared().get("/distributions"));
        assertThat(entries.valueStream().map(entry -> entry.get("name")))
                .hasSize(21)
                .hasSameElementsAs(LAWS.findValues("distribution"));
        JsonNode gamma = Client.json(Service.shared().get("/distributions/Gamma"));
        assertThat(gamma.at("/parameters/0/required").booleanValue()).isTrue();
        assertThat(gamma.at("/parameters/1/default").doubleValue()).isEqualTo(1);
        assertThat(gamma.get("logConcave").asString()).isEqualTo("shape >= 1");
        HttpResponse<byte[]> unknown = Service.shared().get("/distributions/gama");
        assertThat(unknown.statusCode()).isEqualTo(404);
        assertThat(Client.json(unknown).get("detail").asString()).contains("Did you mean 'gamma'");
    }
}

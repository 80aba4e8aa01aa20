package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CdfRoutesTest {
    private final Service service = Service.shared();

    private HttpResponse<byte[]> post(String path, String request, String accept) {
        return service.post(path, Client.bytes(request), "Accept", accept);
    }

    private String text(String path, String request, String accept) {
        return Client.text(post(path, request, accept));
    }

    private JsonNode json(String path, String request) {
        return Client.json(post(path, request, "*/*"));
    }

    @Test
    void manyQuantilesAreTheSameInEveryFormat() {
        double[] levels = new SplittableRandom(1).doubles(5000).toArray();
        String request = "{'distribution': 'exponential', 'probabilities': " + Arrays.toString(levels) + "}";
        double[] quantiles = Client.numbers(json("/quantiles", request).get("quantiles"));
        assertThat(Arrays.stream(quantiles).map(x -> -Math.expm1(-x)).toArray()).containsExactly(levels, within(1e-10));
        assertThat(text("/quantiles", request, "text/csv")
                        .lines()
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .isEqualTo(quantiles);
        assertThat(Client.doubles(post("/quantiles", request, Client.BINARY).body(), 0))
                .isEqualTo(quantiles);
        assertThat(Client.doubles(
                        post("/quantiles", request, "application/x-npy").body(), 128))
                .isEqualTo(quantiles);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            /cdf; 'distribution': 'normal', 'points': [1, 10], 'lowerTail': false; 1
            /quantiles; 'distribution': 'normal', 'probabilities': [0, 1e-50]; 1
            /cdf; 'distribution': 'poisson', 'parameters': {'lambda': 3}, 'points': [3, 60], 'lowerTail': false; 1
            /cdf; 'distribution': 'exponential', 'points': [-1, 0, 1e-11, 100]; 0
            /quantiles; 'distribution': 'normal', 'probabilities': [0, 1e-12, 1]; 0
            /quantiles; 'table': {'values': [1, 2], 'weights': [1, 1]}, 'probabilities': [0, 1e-50]; 0
            """)
    void aTailBeyondThePromiseIsNamed(String path, String fields, int warnings) {
        assertThat(json(path, "{" + fields + "}").required("diagnostics").required("warnings"))
                .hasSize(warnings)
                .allMatch(warning -> warning.asString().contains("row 2 is the first to lie in a tail"));
    }

    @Test
    void integersHaveNoPointAndAnInfiniteEndIsNull() {
        String request =
                "{'density': '0.5^k', 'discrete': true, 'bounds': {'lower': 1}, 'probabilities': [0, 0.5, 0.6, 1]}";
        assertThat(text("/quantiles", request, "*/*")).startsWith("{\"quantiles\":[1,1,2,null],");
        assertThat(text("/quantiles", request, "text/csv")).isEqualTo("x\n1\n1\n2\nInfinity\n");
    }

    @Test
    void theCdfCountsFromEitherEndAndPassesOnWarnings() {
        String request = "{'density': 'sqrt(1 - x^2)', 'points': ['-Inf', 0, 2], 'lower.tail': 'FALSE'}";
        JsonNode answer = json("/cdf", request);
        assertThat(Client.numbers(answer.get("probabilities")))
                .containsExactly(new double[] {1, 0.5, 0}, within(1e-10));
        assertThat(answer.at("/diagnostics/support/upper").doubleValue()).isEqualTo(1);
        HttpResponse<byte[]> csv = post("/cdf", request, "text/csv");
        assertThat(Client.text(csv)).startsWith("probability\n1.0\n");
        assertThat(csv.headers().allValues("Sampler-Warning"))
                .containsExactly(answer.at("/diagnostics/warnings/0").asString());
    }

    /** The references have ten decimals, so they allow 5e-11 more than is promised. */
    @TestFactory
    Stream<DynamicTest> theReferenceLawsHaveTheirCdfs() {
        return Stream.of("textbook", "any-formula", "discrete-and-tables")
                .flatMap(file -> Client.JSON
                        .readTree(getClass().getResourceAsStream("/cases/" + file + ".json"))
                        .valueStream())
                .filter(each -> each.get("expect").has("cdf"))
                .map(each -> DynamicTest.dynamicTest(each.get("name").asString(), () -> {
                    double[][] cdf = each.at("/expect/cdf")
                            .valueStream()
                            .map(Client::numbers)
                            .toArray(double[][]::new);
                    ObjectNode request = ((ObjectNode) each.get("request")).without(List.of("options", "include"));
                    JsonNode answer = Client.json(service.post(
                            "/cdf", Client.JSON.writeValueAsBytes(request.putPOJO("points", Laws.column(cdf, 0)))));
                    assertThat(Client.numbers(answer.path("probabilities")))
                            .as("%s", answer.path("detail"))
                            .containsExactly(Laws.column(cdf, 1), within(1.5e-10));
                }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /cdf       | {'distribution': 'normal'}                              | points must be given
            /cdf       | {'points': 1}                                           | or table
            /cdf       | {'distribution': 'normal', 'points': [1, null]}         | row 2
            /quantiles | {'distribution': 'normal', 'probabilities': [0.5, 95]}  | row 2 is 95.0
            /quantiles | {'distribution': 'normal', 'probabilities': 1, 'n': 5}  | is unknown
            """)
    void aBadRequestIsRefusedWithItsCause(String path, String request, String mentioned) {
        JsonNode problem = json(path, request);
        assertThat(problem.get("code").asString()).isEqualTo("invalid-request");
        assertThat(problem.get("detail").asString()).contains(mentioned);
    }
}

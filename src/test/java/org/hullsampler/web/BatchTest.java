package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.support.Client;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Two statistical tests, each with a false-alarm rate of 1e-6. */
class BatchTest {
    private final Service service = Service.shared();

    @Test
    void setsAreInOrderIndependentAndReplayed() {
        String sets = IntStream.range(0, 20_000)
                .mapToObj(i -> "{'parameters': {'mu': " + 100 * i + "}}")
                .collect(Collectors.joining(","));
        String request = "{'logDensity': '-(x - mu)^2/2', 'seed': 1, 'sets': [" + sets + "]}";
        JsonNode results = service.answer(request).get("results");
        double[] errors = IntStream.range(0, 20_000)
                .mapToDouble(i -> results.get(i).at("/samples/0").doubleValue() - 100 * i)
                .toArray();
        Laws.assertFollows(errors, new NormalDistribution());
        Laws.assertUncorrelated(errors);
        assertThat(service.answer(request).findValues("samples")).isEqualTo(results.findValues("samples"));
    }

    @Test
    void aSetIsLaidOverTheRequestKeyByKey() {
        JsonNode results = service.answer("""
                {'distribution': 'normal', 'parameters': {'mean': 50, 'sd': 0.001}, 'bounds': [0, 100], 'sampler': 'PARS', 'n': 3, 'seed': 1,
                 'options': {'delta': 0, 'initialPointCount': 5},
                 'sets': [{}, {'parameters': {'mu': 70}, 'bounds': {'upper': null}}, {'options': {'initialPoints': [49.999, 50.001]}}]}""").get("results");
        assertThat(results.at("/1/summary/mean").doubleValue()).isCloseTo(70, within(0.01));
        assertThat(results.at("/1/diagnostics/support").toString()).isEqualTo("{\"lower\":0.0,\"upper\":null}");
        assertThat(results.findValues("nodes")).map(JsonNode::intValue).containsExactly(5, 5, 2);
        assertThat(results.findValues("samples")).hasSize(3).allMatch(samples -> samples.size() == 3);
    }

    @Test
    void oneBadSetSpoilsNoOther() {
        String good = "{'parameters': {'a': 1}}";
        List<String> bad = List.of(
                "{}",
                "{'parameters': {'a': -1}}",
                "{'parameters': {'a': [1, null, {'b': []}]}}",
                "{'bonds': {'x': [1]}}",
                "7",
                "[[1]]",
                "{'parameters': {'a': 1}, 'bounds': [2, 1]}");
        String batch = "{'logDensity': '-a*x^2', 'seed': 1, 'sets': [%s]}";
        JsonNode results = service.answer(batch.formatted(String.join(",", bad) + "," + good))
                .get("results");
        assertThat(results.findValuesAsString("code"))
                .containsExactly(
                        "invalid-expression",
                        "not-integrable",
                        "invalid-request",
                        "invalid-request",
                        "invalid-request",
                        "invalid-request",
                        "invalid-request");
        JsonNode allGood = service.answer(batch.formatted(String.join(",", Collections.nCopies(bad.size() + 1, good))))
                .get("results");
        assertThat(results.get(bad.size()).get("samples"))
                .isNotNull()
                .isEqualTo(allGood.get(bad.size()).get("samples"));
    }

    @Test
    void aFaultOfTheWholeRequestIsOneError() {
        service.refusal("{'density': 'exp(-a*x', 'sets': [{'parameters': {'a': 1}}]}", "invalid-expression", "bracket");
        service.refusal("{'distribution': 'normal', 'options': {'delta': 1}, 'sets': [{}]}", "invalid-request", "PARS");
        assertThat(service.post("/samples/batch", Client.bytes("{'distribution': 'normal'}"))
                        .statusCode())
                .isEqualTo(400);
        assertThat(service.answer("{'distribution': 'normal', 'sets': []}")
                        .get("results")
                        .values())
                .isEmpty();
    }
}

package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hullsampler.support.Client;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DiscreteAndTablesTest {
    private final Service service = Service.shared();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'density': 'dpois(k + 5, 1e12)', 'discrete': true",
                "'table': {'values': [-3, 0, 9007199254740992]}"
            })
    void integersAreWrittenAsSuchAndAreTheSameInEveryFormat(String target) {
        String request = "{" + target + ", 'n': 120000, 'seed': 1}";
        double[] draws = Client.doubles(service.as(Client.BINARY, request).body(), 0);
        assertThat(Client.text(service.as("text/csv", request))
                        .lines()
                        .skip(1)
                        .mapToDouble(Long::parseLong)
                        .toArray())
                .isEqualTo(draws);
        JsonNode samples = service.answer(request.replace(
                        "'seed'", "'include': ['samples', 'fit', 'histogram', 'hull', 'trace'], 'seed'"))
                .get("samples");
        assertThat(samples.valueStream().allMatch(JsonNode::isIntegralNumber)).isTrue();
        assertThat(Client.numbers(samples)).isEqualTo(draws);
        assertThat(Engine.draws(Engine.job(request), draws.length, 0)).isEqualTo(draws);
    }

    @Test
    void theSetsOfABatchHaveTheirOwnBounds() {
        for (String target : List.of("'density': 'dpois(k, 3)', 'discrete': true", "'table': {'values': [1, 2, 7]}")) {
            JsonNode results = service.ask("{" + target
                            + ", 'sets': [{'bounds': [2, 2]}, {'bounds': [6.5, 7]}, {'bounds': [0.1, 0.9]}]}")
                    .get("results");
            assertThat(results.findValues("samples"))
                    .extracting(JsonNode::toString)
                    .containsExactly("[2]", "[7]");
            assertThat(results.at("/2/error/code").asString()).isEqualTo("no-mass");
        }
    }

    @Test
    void aTableMayComeAsRowsOrWithRsEmptyFields() {
        double[] draws = service.draws("{'table': {'x': [0, 1, 3], 'y': [0, 2, 1]}, 'seed': 1}");
        assertThat(service.draws("{'table': [{'X': 0, 'y': 0}, {'y': '2', 'x': 1}, {'x': 3, 'y': 1}], 'seed': 1}"))
                .isEqualTo(draws);
        assertThat(service.draws(
                        "{'table': {'x': [0, 1, 3], 'y': [0, 2, 1], 'weights': {}}, 'discrete': [false], 'seed': 1}"))
                .isEqualTo(draws);
        assertThat(service.draws("{'distribution': 'normal', 'table': {}}")).hasSize(1000);
    }

    @Test
    void aTableMayComeWithPandasRowLabels() {
        String start = "{'seed': 1, 'table': {'x': {'0': 0, '1': 1, '7': 3}, 'y': ";
        assertThat(service.draws(start + "{'0': 0, '1': 2, '7': 1}}}"))
                .isEqualTo(service.draws("{'table': {'x': [0, 1, 3], 'y': [0, 2, 1]}, 'seed': 1}"));
        service.refusal(start + "{'0': 0, '7': 1, '1': 2}}}", "invalid-request", "labels its row 2 '7'");
        service.refusal(start + "{'0': 0, '1': null, '7': 1}}}", "invalid-request", "row 2 of table.y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'table': [{'x': 0, 'y': 1}, {'x': 1}]}                    | row 2 of the table has [x]
            {'table': [{'x': 0, 'y': 1}, {'x': 1, 'y': '1,5'}]}        | row 2
            {'table': [[0, 1], [1, 2]]}                                | as columns
            {'table': {'x': [0, 1], 'y': [1, 'NA']}}                   | row 2
            {'table': {'values': []}}                                  | empty
            {'table': {'values': [1]}, 'density': '1'}                 | only one
            {'table': {'values': [1]}, 'parameters': {'a': 1}}         | interp
            {'table': {'values': [1.5]}, 'discrete': true}             | integers
            {'table': {'values': [1]}, 'sampler': 'ARS'}               | CERTIFIED
            {'distribution': 'normal', 'discrete': true}               | continuous
            """)
    void whatCannotBeMeantIsRefused(String request, String mentioned) {
        service.refusal(request, "invalid-request", mentioned);
    }

    @Test
    void aHistogramHasTheTargetsQuantiles() {
        JsonNode quantiles = service.answer("{'table': {'edges': [0, 40], 'counts': [1]}, 'include': ['histogram']}")
                .at("/histogram/target/quantiles");
        assertThat(quantiles.propertyNames()).containsExactly("0.025", "0.25", "0.5", "0.75", "0.975");
        assertThat(Client.numbers(quantiles)).containsExactly(1, 10, 20, 30, 39);
    }
}

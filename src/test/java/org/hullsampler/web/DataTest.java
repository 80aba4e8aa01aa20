package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.support.Client;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The field data, and parameters as a list. The one chi-square test has a false-alarm rate of 1e-6. */
class DataTest {
    private static final String REGRESSION = "{'logDensity': '-sum((y - z*b)^2)/2', 'n': 5, 'seed': 1, ";

    private final Service service = Service.shared();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'site': ['A', null, {'deep': [1]}], 'y': [2, -1, 4.5], 'z': [1, 0, 1], 'sum': ['text']}",
                "[{'y': 2, 'z': true, 'note': 'NA'}, {'z': false, 'y': -1}, {'y': 4.5, 'z': true, 'late': [1, 2]}]",
                "[{'y': [2], 'z': [true]}, {'y': [-1], 'z': [false]}, {'y': [4.5], 'z': [true]}]",
                "{'\\ufeffy': ['2', ' −1', '4.5e0'], ' z': ['TRUE', 'False', '1']}",
                "{'y': {'0': 2, '1': -1, '7': 4.5}, 'z': {'0': 1, '1': 0, '7': 1}}"
            })
    void everyFormOfAFrameDrawsAsItsColumnsDoAsParameters(String data) {
        assertThat(service.draws(REGRESSION + "'data': " + data + "}"))
                .isEqualTo(service.draws(REGRESSION + "'parameters': {'y': [2, -1, 4.5], 'z': [1, 0, 1]}}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            {'y': [1, 2, null], 'z': 1}; data.y; no value in row 3
            {'y': [1, 2, NaN], 'z': 1}; data.y; no value in row 3
            {'y': [1, 'NA', 'text'], 'z': 1}; data.y; no value in row 2
            [{'y': 1, 'z': 1}, {'z': 1}, {'y': 1, 'z': 1}]; data.y; no value in row 2
            [{'y': 1, 'z': 1}, {'y': 1}]; data.z; no value in row 2
            [{'z': 1}, {'y': 1, 'z': 1}]; data.y; no value in row 1
            [{'y': {}, 'z': 1}]; data.y; no value in row 1
            [{'y': 1, 'z': 1, 'y': 2}]; data.y; twice in row 1
            {'y': [1], 'z': 1, 'y ': [2]}; data.y; twice
            {'y': [1, '2,5'], 'z': 1}; data.y; row 2 must be a number
            {'y': [[1, 2], [3, 4]], 'z': 1}; data.y; a list or an object in row 1
            {'y': [], 'z': 1}; data.y; no rows
            {'y': {'0': 1, '1': 2}, 'z': {'0': 1, '2': 2}}; data.z; labels its row 2
            {'y': [1, 2, 3], 'z': [1, 2]}; data.z; row 3
            {'Y': [1, 2], 'Z': [1, 2]}; data; 'Y', 'Z'
            [[1, 2], [3, 4]]; data; must be columns
            'y,z'; data; must be columns
            {'y': [1, 2], 'z': [1, 2]}, 'parameters': {'z': 1}; data.z; also a parameter
            """)
    void aFaultInAUsedColumnIsNamed(String data, String field, String cause) {
        JsonNode problem = service.refusal(REGRESSION + "'data': " + data + "}", "invalid-request", cause);
        assertThat(problem.get("field").asString()).isEqualTo(field);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", quoteCharacter = '"', textBlock = """
            'sum(dnorm(x, mu, log = TRUE))' IS mu
            'function(x, mu) -sum((x - mu)^2)' IS mu
            'function(x) -sum((y - x)^2)' IS x
            '-sum((y - x)^2)', 'variable': 'x' IS x
            'sd = 2; x = y - mu; sum(dnorm(x, sd = sd, log = TRUE))' IS mu
            """)
    void aVariableOrADefinitionHidesTheColumnOfItsName(String formula, String variable) {
        JsonNode answer = service.answer(
                "{'n': 1, 'data': {'x': [1, 2], 'y': [3, 4], 'sd': [null], 'log': ['text']}, 'logDensity': " + formula
                        + "}");
        assertThat(answer.at("/diagnostics/variable").asString()).isEqualTo(variable);
    }

    @Test
    void theSetsOfABatchShareTheData() {
        JsonNode answer = service.answer(
                "{'logDensity': 'sum(dnorm(y, mu, s, log = TRUE))', 'data': [{'y': 1}, {'y': 2}, {'y': 4}, {'y': 5}],"
                        + " 'n': 5000, 'seed': 1, 'sets': [{'parameters': {'s': 1}}, {'parameters': {'s': 6}}]}");
        Laws.assertFollows(Client.numbers(answer.at("/results/1/samples")), new NormalDistribution(3, 3));
    }

    @Test
    void aColumnThatTakesTheVariablesNameIsNotBlamedOnTheBounds() {
        service.refusal(
                "{'logDensity': '-sum((y - x)^2)', 'data': {'x': [1, 2], 'y': [3, 4]}}",
                "not-integrable",
                "x is given as data");
    }

    @Test
    void dataWithoutAFormulaIsRefused() {
        service.refusal("{'distribution': 'normal', 'data': {'mean': [1]}}", "invalid-request", "formula");
    }

    @Test
    void aListGivesRootsParameters() {
        String request = "{'density': 'exp(-((x - [0])/[1])^2)', 'n': 5, 'seed': 1, 'parameters': ";
        assertThat(service.draws(request + "[6.4, '0.5']}"))
                .isEqualTo(service.draws(request + "{'0': 6.4, '1': 0.5}}"));
        service.refusal(request + "[6.4]}", "invalid-expression", "[1]");
        service.refusal(request + "[6.4, null]}", "invalid-request", "list of numbers");
    }
}

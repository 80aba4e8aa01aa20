package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.support.Client;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The chi-square tests have a false-alarm rate of 1e-6 each. */
class PosteriorTest {
    private final Service service = Service.shared();

    @Test
    void anInfiniteDatumIsNamedWhenItSpoilsTheLawAndServesAsACensoredEnd() {
        service.refusal(
                "{'logDensity': '-sum((y - x)^2)', 'parameters': {'y': [1, Infinity]}}",
                "no-mass",
                "row 2 of the data impossible, where 'y' is Infinity");
        assertThat(service.answer("{'logDensity': '-sum((y - x)^2)', 'sets': [{'parameters': {'y': [1, Infinity]}}]}")
                        .at("/results/0/error/detail")
                        .asString())
                .contains("row 2 of 'y' is Infinity");
        assertThat(
                        service.draws(
                                "{'logDensity': 'sum(log(pnorm(u - x) - pnorm(l - x)))', 'parameters': {'l': [1, 2], 'u': [2, Infinity]}, 'n': 5}"))
                .hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            sum(dpois(y, x, log = TRUE)); 'data': {'y': [1, 2, -99, 4]}; row 3 of the data impossible, where 'y' is -99.0.
            sum(dpois(y, x, log = TRUE)); 'parameters': {'y': [0.5, 2, 3, 4, 2.5]}; row 1 of the data impossible, where 'y' is 0.5.
            sum(dpois(y, x, log = TRUE) + pexp(c, x, log.p = TRUE)); 'parameters': {'y': [1, 2, -9], 'c': [Infinity, 1, 2]}; row 3 of the data
            sum(dnorm(log(y), mu, log = TRUE)); 'data': [{'y': 1, 'id': 'a'}, {'y': 0, 'id': 'b'}]; row 2 of the data impossible, where 'y' is 0.0.
            sum(dbinom(y, m, p, log = TRUE)); 'data': {'y': [1, 7, 4], 'm': [5, 6, 5]}; row 2 of the data impossible, where 'y' is 7.0, 'm' is 6.0.
            sum(dbinom(y, k, 0.5, log = TRUE)); 'data': {'y': [1, 3, 40]}, 'discrete': true, 'bounds': [0, 30]; row 3 of the data impossible
            """)
    void aRowThatTheModelCannotGiveIsNamed(String formula, String fields, String named) {
        String request = "{'logDensity': '" + formula + "', " + fields;
        service.refusal(request + "}", "no-mass", named);
        assertThat(Client.text(service.post("/quantiles", Client.bytes(request + ", 'probabilities': [0.5]}"))))
                .contains(named);
    }

    @Test
    void theFirstOfTwoImpossibleRowsIsFoundAmongMany() {
        int[] y = new Random(1).ints(100_000, 0, 9).toArray();
        y[61_803] = -9;
        y[90_000] = -9;
        service.refusal(
                "{'logDensity': 'sum(dpois(y, x, log = TRUE))', 'data': {'y': " + Arrays.toString(y) + "}}",
                "no-mass",
                "row 61804 of the data");
    }

    /** The rows contradict each other; the bounds are at fault; the formula needs more than one row. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'sum(dunif(y, x - 1, x + 1, log = TRUE))'",
                "'sum(dexp(y, x, log = TRUE))', 'bounds': [-2, -1]",
                "'sum(dnorm(y, x, log = TRUE)) + log(sum((y - mean(y))^2)) + log(5 - mean(y^2))'"
            })
    void noRowIsBlamedForWhatItDoesNotCauseAlone(String target) {
        JsonNode problem = service.refusal(
                "{'data': {'y': [1, 1.5, 9, 9.5]}, 'logDensity': " + target + "}", "no-mass", "everywhere");
        assertThat(problem.get("detail").asString()).doesNotContain("row");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            sum(dpois(y, x*t/mean(t), log = TRUE)); {'y': [0, 0, 4, -9, 2], 't': [0, 0, 1, 1, 1]}
            sum(dbinom(y, seq(1, length(y)), x, log = TRUE)); {'y': [0, 1, 3, 2, 4, -9]}
            sum(dbinom(y, length(y), x, log = TRUE)); {'y': [0, 1, 3, 2, 4, -9]}
            dnorm(x, p[1], p[2], log = TRUE); {'p': [-3, -1, 2]}
            log(interp(x, xs, ys)); {'xs': [0, 1, 2, 3], 'ys': [0, 0, 0, 1]}
            """)
    void noRowIsBlamedWhereRowsDependOnEachOther(String formula, String parameters) {
        JsonNode problem = service.refusal(
                "{'logDensity': '" + formula + "', 'bounds': [0, 1], 'parameters': " + parameters + "}",
                "no-mass",
                "everywhere");
        assertThat(problem.get("detail").asString()).doesNotContain("row");
    }

    private static String normalMean(double[] y, String more) {
        return "{'logDensity': 'sum(dnorm(y, x, 2, log = TRUE)) + dnorm(x, 0, 10, log = TRUE)', 'parameters': {'y': "
                + Arrays.toString(y) + "}, 'seed': 1, " + more + "}";
    }

    @ParameterizedTest
    @CsvSource({"ARS, 1", "PARS, 500", "CERTIFIED, 500", "AUTO, 20000"})
    void aConjugatePosteriorHasItsKnownLaw(String sampler, int rows) {
        double[] y = new Random(1).doubles(rows, 995, 1005).toArray();
        double precision = rows / 4.0 + 0.01;
        Laws.assertFollows(
                service.draws(normalMean(y, "'n': 20000, 'sampler': '" + sampler + "'")),
                new NormalDistribution(Arrays.stream(y).sum() / 4 / precision, 1 / Math.sqrt(precision)));
    }

    @Test
    void oneDrawOverManyRowsTakesFewPasses() {
        Random random = new Random(1);
        double[] z = random.doubles(100_000, -2, 2).toArray();
        int[] y = Arrays.stream(z)
                .mapToInt(each -> random.nextDouble() < 1 / (1 + Math.exp(-3 * each)) ? 1 : 0)
                .toArray();
        JsonNode run = service.answer(
                        "{'logDensity': 'sum(y*z*x - log1p(exp(z*x))) - x^2/200', 'n': 1, 'seed': 1, 'parameters': {'y': "
                                + Arrays.toString(y) + ", 'z': " + Arrays.toString(z) + "}}")
                .get("diagnostics");
        assertThat(run.get("guarantee").asString()).isEqualTo("proved");
        assertThat(run.get("densityEvaluations").intValue()
                        + run.get("intervalEvaluations").intValue())
                .isLessThan(30);
    }

    @Test
    void aDensityWithCasesOnTheDataNeedsNoLongSearchForItsSupport() {
        JsonNode run = service.answer(
                        "{'logDensity': 'sum(dexp(y, x, log = TRUE))', 'parameters': {'y': [1, 2, 4]}, 'n': 1, 'seed': 1}")
                .get("diagnostics");
        assertThat(run.get("densityEvaluations").intValue()
                        + run.get("intervalEvaluations").intValue())
                .isLessThan(30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            [1, null, 3]; row 2 of parameters.y is null
            [1, 2, 'NA']; row 3 of parameters.y must be a number
            [NaN, 2, 3]; row 1 of parameters.y must be a number
            [1, 2]; row 3
            []; empty
            """)
    void badDataIsRefusedWithTheArrayAndTheRow(String y, String cause) {
        JsonNode problem = service.refusal(
                "{'logDensity': '-sum((y - z*x)^2)', 'parameters': {'y': " + y + ", 'z': [1, 2, 3]}}",
                "invalid-request",
                cause);
        assertThat(problem.get("field").asString()).startsWith("parameters.");
    }
}

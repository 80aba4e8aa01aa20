package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The chi-square tests have a false-alarm rate of 1e-6 each. */
class PosteriorTest {
    private final Service service = Service.shared();

    @Test
    void anInfiniteDatumIsNamedWhenItSpoilsTheLawAndServesAsACensoredEnd() {
        service.refusal(
                "{'logDensity': '-sum((y - x)^2)', 'parameters': {'y': [1, Infinity]}}",
                "no-mass",
                "row 2 of 'y' is Infinity");
        assertThat(
                        service.draws(
                                "{'logDensity': 'sum(log(pnorm(u - x) - pnorm(l - x)))', 'parameters': {'l': [1, 2], 'u': [2, Infinity]}, 'n': 5}"))
                .hasSize(5);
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

package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.support.Client;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class OverviewTest {
    private final Service service = Service.shared();

    private JsonNode answer(String fields) {
        return service.answer("{" + fields + ", 'n': 20000, 'seed': 1, 'include': ['samples', 'overview']}");
    }

    /** The range must hold the first pair of numbers, and lie within the second. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "'distribution': 'normal'; -3; 3; -5; 5; 1",
                "'density': '0.9*dnorm(x) + 0.1*dnorm(x, 50, 1)'; -3; 53; -8; 58; 2",
                "'density': '0.999*dcauchy(x) + 0.001*dnorm(x, -1e4, 1e-3)'; -1e4; 5; -1.2e4; 500; 2",
                "'density': '0.9*dnorm(x) + 0.1*dunif(x, 0, 100)'; -3; 99; -8; 110; 1",
                "'distribution': 'cauchy'; -5; 5; -20; 20; 1",
                "'density': 'x^-0.9*exp(-x)', 'bounds': {'lower': 0}; 0; 0.2; 0; 10; 1",
                "'density': '0.9*dpois(x, 3) + 0.1*dpois(x, 1000)', 'discrete': true; 0; 1090; -60; 1300; 2",
                "'table': {'values': [0.5, 1.5, 900.5], 'weights': [60, 39, 1]}; 0.5; 900.5; -50; 1000; 0",
                "'table': {'values': [7]}; 7; 7; 6; 8; 1"
            })
    void theRangeShowsAllVisibleMassAndTheCountsAreThoseOfTheDraws(
            String target, double from, double to, double least, double most, int peaks) {
        JsonNode answer = answer(target);
        JsonNode overview = answer.get("overview");
        assertThat(overview.get("lower").asDouble()).isBetween(least, from);
        assertThat(overview.get("upper").asDouble()).isBetween(to, most);
        assertThat(overview.get("peaks")).hasSize(peaks);
        double[] draws = Client.numbers(answer.get("samples"));
        double[] x = Client.numbers(overview.get("x"));
        assertThat(x).isSorted();
        for (int i = 0; i < x.length; i += 1 + x.length / 50) {
            double point = x[i];
            assertThat(overview.get("draws").get(i).asLong())
                    .isEqualTo(
                            Arrays.stream(draws).filter(draw -> draw <= point).count());
        }
    }

    @Test
    void noIntegerCountsInTwoPeaks() {
        JsonNode peaks = answer("'density': '0.2*(x == 0) + 0.8*dpois(x, 6)', 'discrete': true")
                .at("/overview/peaks");
        assertThat(peaks.at("/0/upper").asDouble()).isEqualTo(1);
        assertThat(peaks.at("/1/lower").asDouble()).isEqualTo(2);
    }

    @Test
    void aSpikeIsAPeakOfItsOwnWithPointsEnoughToPlotIt() {
        JsonNode overview = answer("'density': '0.99*dnorm(x) + 0.01*dnorm(x, 1.2345, 1e-7)'")
                .get("overview");
        JsonNode spike = overview.at("/peaks/1");
        assertThat(spike.get("probability").asDouble()).isCloseTo(0.01, within(1e-4));
        assertThat(spike.get("upper").asDouble() - spike.get("lower").asDouble())
                .isBetween(6e-7, 2e-6);
        double[] x = Client.numbers(overview.get("x"));
        assertThat(Arrays.stream(x).filter(point -> Math.abs(point - 1.2345) < 3e-7))
                .hasSizeGreaterThan(50);
        for (int i = 0; i < x.length; i++) {
            double expected = 0.99 * new NormalDistribution().cumulativeProbability(x[i])
                    + 0.01 * new NormalDistribution(1.2345, 1e-7).cumulativeProbability(x[i]);
            assertThat(overview.get("cumulative").get(i).asDouble()).isCloseTo(expected, within(1e-6));
        }
    }

    /** The rejected points have the density 1 - x under 1, so 3/4 lie below a half. False-alarm rate 1e-6. */
    @Test
    void plainRejectionCountsTheRejectedPoints() {
        JsonNode answer = answer(
                "'density': 'x', 'bounds': [0, 1], 'sampler': 'REJECTION', 'options': {'proposal': {'density': '1'}, 'ceiling': 1}");
        double[] rejected = Client.numbers(answer.at("/overview/rejected"));
        double all = answer.at("/diagnostics/proposals").asDouble() - 20000;
        assertThat(rejected[rejected.length - 1]).isEqualTo(all);
        Laws.assertShare(rejected[Laws.bin(Client.numbers(answer.at("/overview/x")), 0.5)], all, 0.75);
    }
}

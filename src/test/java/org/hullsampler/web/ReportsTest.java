package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.hullsampler.support.Client;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ReportsTest {
    private final Service service = Service.shared();

    @ParameterizedTest
    @CsvSource({"0, 1", "1e9, 1", "0, 1e300", "0, 1e-300"})
    void theSummaryIsThatOfTheDrawsAtAnyScale(double mean, double sd) {
        JsonNode answer = service.answer("{'distribution': 'normal', 'parameters': {'mean': " + mean + ", 'sd': " + sd
                + "}, 'n': 50000, 'seed': 1}");
        double[] draws = Client.numbers(answer.get("samples"));
        DescriptiveStatistics standard = new DescriptiveStatistics(
                Arrays.stream(draws).map(x -> (x - mean) / sd).toArray());
        assertThat((answer.at("/summary/mean").doubleValue() - mean) / sd).isCloseTo(standard.getMean(), within(1e-6));
        assertThat(answer.at("/summary/sd").doubleValue() / sd)
                .isCloseTo(standard.getStandardDeviation(), within(1e-8));
        assertThat(answer.at("/summary/min").doubleValue())
                .isEqualTo(Arrays.stream(draws).min().orElseThrow());
        assertThat(answer.at("/summary/max").doubleValue())
                .isEqualTo(Arrays.stream(draws).max().orElseThrow());
    }

    @Test
    void whatIsInfiniteOrMissingIsNull() {
        JsonNode answer = service.answer("{'distribution': 'exponential', 'n': 1, 'include': []}");
        assertThat(answer.at("/summary/sd").isNull()
                        && answer.at("/diagnostics/support/upper").isNull())
                .isTrue();
        assertThat(answer.has("samples")).isFalse();
    }

    @Test
    void theFitIsTheKolmogorovSmirnovTestAgainstTheTrueCdf() {
        JsonNode answer =
                service.answer("{'density': 'exp(-x^2/2)', 'n': 5000, 'seed': 1, 'include': ['samples', 'fit']}");
        double[] draws = Client.numbers(answer.get("samples"));
        KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
        assertThat(answer.at("/fit/statistic").doubleValue())
                .isCloseTo(test.kolmogorovSmirnovStatistic(new NormalDistribution(), draws), within(1e-5));
        assertThat(answer.at("/fit/pValue").doubleValue())
                .isCloseTo(test.kolmogorovSmirnovTest(new NormalDistribution(), draws), within(0.002));
        assertThat(answer.at("/fit/logNormalizingConstant").doubleValue())
                .isCloseTo(Math.log(2 * Math.PI) / 2, within(1e-7));
        assertThat(service.answer("{'distribution': 'normal', 'sampler': 'ARMS', 'include': ['fit']}")
                        .get("fit")
                        .has("pValue"))
                .isFalse();
        assertThat(service.answer("{'distribution': 'normal', 'n': 2e6, 'include': ['fit']}")
                        .at("/fit/draws")
                        .intValue())
                .isEqualTo(1_000_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.99*dnorm(x) + 0.01*dnorm(x, 1.2345, 1e-7)",
                "dbeta(x, 0.2, 0.2)",
                "dcauchy(x)",
                "dexp(x)",
                "dunif(x)",
                "exp(-abs((x - 55.38814553568869)/5.848111786076732)^82382.09938515145)/(2*5.848111786076732*gamma(1 + 1/82382.09938515145))",
                "0.3*dunif(x, 0.1234, 0.77) + 0.7*dunif(x, 0.5001, 3.3)"
            })
    void quadratureMissesNoSpikeOrPoleAndLiesInTheProvedBracket(String density) {
        JsonNode answer = service.answer("{'density': '" + density + "', 'n': 200000, 'seed': 1, 'include': ['fit']}");
        assertThat(answer.at("/fit/logNormalizingConstant").doubleValue())
                .isCloseTo(0, within(1e-6))
                .isBetween(
                        answer.at("/diagnostics/logNormalizingConstant/lower").doubleValue(),
                        answer.at("/diagnostics/logNormalizingConstant/upper").doubleValue());
        assertThat(answer.at("/fit/pValue").doubleValue()).isGreaterThan(Laws.ALARM);
    }

    @Test
    void theHistogramCountsTheDrawsAndItsCurveIsTheNormalizedTarget() {
        JsonNode answer = service.answer(
                "{'density': '7/(1 + x^2)', 'n': 40000, 'seed': 1, 'include': ['samples', 'histogram']}");
        double[] edges = Client.numbers(answer.at("/histogram/edges"));
        long[] counts = new long[edges.length + 1];
        Arrays.stream(Client.numbers(answer.get("samples"))).forEach(x -> counts[Laws.bin(edges, x)]++);
        assertThat(answer.at("/histogram/below").longValue())
                .isEqualTo(counts[0])
                .isPositive();
        assertThat(answer.at("/histogram/above").longValue()).isEqualTo(counts[edges.length]);
        assertThat(Client.numbers(answer.at("/histogram/density")))
                .containsExactly(
                        IntStream.range(1, edges.length)
                                .mapToDouble(i -> counts[i] / 40000.0 / (edges[i] - edges[i - 1]))
                                .toArray(),
                        within(1e-12));
        assertThat(Client.numbers(answer.at("/histogram/target/y")))
                .containsExactly(
                        Arrays.stream(Client.numbers(answer.at("/histogram/target/x")))
                                .map(x -> 1 / (Math.PI * (1 + x * x)))
                                .toArray(),
                        within(1e-6));
    }

    private static double end(JsonNode piece, String name) {
        return !piece.get(name).isNull()
                ? piece.get(name).doubleValue()
                : name.equals("lower") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    private static double logHeight(Collection<JsonNode> pieces, double x) {
        return pieces.stream()
                .filter(piece -> end(piece, "lower") <= x && x <= end(piece, "upper"))
                .mapToDouble(piece -> {
                    double origin = piece.get("origin").doubleValue();
                    return piece.get("logHeight").doubleValue()
                            + (piece.has("pole")
                                    ? piece.get("exponent").doubleValue()
                                            * Math.log((x - piece.get("pole").doubleValue())
                                                    / (origin
                                                            - piece.get("pole").doubleValue()))
                                    : piece.get("slope").doubleValue() * (x - origin));
                })
                .findFirst()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aClientCanComputeTheHullFromItsPieces() {
        JsonNode hull = service.answer("{'density': '7/(1 + x^2)', 'seed': 1, 'include': ['hull']}")
                .get("hull");
        assertThat(hull.findValuesAsString("kind")).contains("exponential", "power");
        for (int i = -100; i <= 100; i++) {
            double x = Math.sinh(i / 7.3);
            assertThat(Math.log(7 / (1 + x * x)))
                    .isBetween(
                            logHeight(hull.get("squeeze").values(), x) - 1e-12,
                            logHeight(hull.get("envelope").values(), x) + 1e-12);
        }
    }

    /** Replays the trace, holding each step to the published rule under the hull of its moment. */
    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            ARS, 'addNodes': 'evaluated'
            ARS, 'addNodes': 'rejected'
            PARS, 'delta': 0.9
            """)
    void theTraceReplaysToTheFinalHullByThePublishedRules(String sampler, String option) {
        JsonNode answer = service.answer("{'logDensity': '3 - x^2/2', 'n': 150, 'seed': 1, 'sampler': '" + sampler
                + "', 'options': {'initialPoints': [-2, 3], " + option + "}, 'include': ['samples', 'trace', 'hull']}");
        List<JsonNode> envelope =
                new ArrayList<>(answer.at("/trace/initialHull/envelope").values());
        for (JsonNode step : answer.at("/trace/steps")) {
            double x = step.get("x").doubleValue();
            String outcome = step.get("outcome").asString();
            assertThat(step.get("logHeight").doubleValue()).isLessThanOrEqualTo(logHeight(envelope, x));
            assertThat(outcome.equals("rejected"))
                    .isEqualTo(step.get("logHeight").doubleValue() > 3 - x * x / 2);
            assertThat(step.get("becameNode").booleanValue())
                    .isEqualTo(
                            sampler.equals("PARS")
                                    ? Math.exp(3 - x * x / 2 - logHeight(envelope, x)) <= 0.9
                                    : option.contains("rejected")
                                            ? outcome.equals("rejected")
                                            : !outcome.equals("squeezed"));
            JsonNode change = step.get("change");
            if (change != null) {
                envelope.removeIf(piece ->
                        end(piece, "lower") >= end(change, "lower") && end(piece, "upper") <= end(change, "upper"));
                envelope.addAll(change.get("envelope").values());
            }
        }
        assertThat(envelope)
                .containsExactlyInAnyOrderElementsOf(answer.at("/hull/envelope").values());
        assertThat(answer.at("/trace/steps").findValues("draw").stream().filter(JsonNode::isNumber))
                .containsExactlyElementsOf(answer.get("samples").values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "ARS"})
    void theTraceIsBoundedAndItsProgressReachesTheEnd(String sampler) {
        JsonNode answer = service.answer(
                "{'distribution': 'normal', 'n': 5e6, 'sampler': '" + sampler + "', 'include': ['trace']}");
        JsonNode progress = answer.at("/trace/progress");
        assertThat(answer.at("/trace/steps").size()).isEqualTo(200);
        assertThat(progress.size()).isBetween(220, 300);
        assertThat(progress.get(progress.size() - 1).get("proposals")).isEqualTo(answer.at("/diagnostics/proposals"));
    }
}

package org.hullsampler.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.hullsampler.refusal.Meter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The stored chains and their figures come from R's posterior package, by {@code src/test/r/chain_diagnostics.R}. */
class ChainDiagnosticsTest {
    private static final double RELATIVE_ERROR = 1e-9;

    static List<Arguments> stored() throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(ChainDiagnosticsTest.class.getResourceAsStream("/chain-diagnostics.txt")),
                StandardCharsets.UTF_8))) {
            return lines.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(";", -1))
                    .map(fields ->
                            Arguments.of(fields[0], Integer.valueOf(fields[1]), numbers(fields[2]), numbers(fields[3])))
                    .toList();
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" "))
                .mapToDouble(word -> word.equals("NA") ? Double.NaN : Double.parseDouble(word))
                .toArray();
    }

    private static ChainSummary summary(int chains, double... draws) {
        return new ChainDiagnostics(chains, draws.length / chains).of(draws, new Meter());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("stored")
    void agreesWithThePosteriorPackage(String name, int chains, double[] expected, double[] draws) {
        ChainSummary summary = summary(chains, draws);
        List<Double> found = new ArrayList<>(List.of(
                summary.mean(), summary.sd(), summary.mcse(), summary.ess(), summary.essTail(), summary.rhat()));
        found.addAll(summary.quantiles());
        assertThat(found).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            if (Double.isNaN(expected[i])) {
                assertThat(found.get(i)).as("figure %d", i).isNaN();
            } else {
                assertThat(found.get(i))
                        .as("figure %d", i)
                        .isCloseTo(expected[i], within(RELATIVE_ERROR * Math.abs(expected[i])));
            }
        }
    }

    @Test
    void chainsThatStayApartHaveAnInfiniteRhat() {
        assertThat(summary(2, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2).rhat()).isInfinite();
    }

    @Test
    void ordersValuesThatDifferOnlyInTheirLastBits() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = random.doubles(5000)
                .map(u -> (u < 0.5 ? -1 : 1) * (1 + 1e-12 * u))
                .toArray();
        assertThat(Arrays.stream(SortOrder.of(values))
                        .mapToDouble(i -> values[i])
                        .toArray())
                .isEqualTo(Arrays.stream(values).sorted().toArray());
    }
}

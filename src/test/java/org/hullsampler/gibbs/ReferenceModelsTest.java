package org.hullsampler.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.hullsampler.engine.Chains;
import org.hullsampler.engine.Workers;
import org.hullsampler.refusal.Meter;
import org.hullsampler.support.Client;
import org.hullsampler.support.Models;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/**
 * The classic BUGS examples against long runs of JAGS, and two closed forms. A share is judged by 40 batch means, as a
 * t of at most 6.5, which 200 shares pass in all but one seed of 50,000.
 */
class ReferenceModelsTest {
    private static final int CHAINS = 4;
    private static final int BATCHES = 40;
    private static final int BATCH = 300;
    private static final double MOST_T = 6.5;

    static Stream<Named<JsonNode>> cases() throws IOException {
        try (var text = ReferenceModelsTest.class.getResourceAsStream("/cases/gibbs.json")) {
            return Client.JSON
                    .readTree(text)
                    .valueStream()
                    .map(reference -> Named.of(reference.get("name").asString(), reference));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void hasTheReferenceMarginals(JsonNode reference) {
        JsonNode marginals = reference.get("expect").get("marginals");
        ChainPlan plan =
                new ChainPlan(CHAINS, BATCHES * BATCH / CHAINS, 1000, 1, List.copyOf(marginals.propertyNames()), 1, 0);
        Chains chains = Models.ENGINE.run(Models.of(reference.get("request")), plan, new Workers.Serial(new Meter()));
        for (Chains.Scalar scalar : chains.scalars()) {
            assertThat(scalar.summary.ess()).as("the ess of %s", scalar.label).isGreaterThan(BATCHES * BATCH / 20.0);
            for (JsonNode row : marginals.get(scalar.label)) {
                double[] expected = Client.numbers(row);
                double[] shares = IntStream.range(0, BATCHES)
                        .mapToDouble(batch -> Arrays.stream(scalar.draws, batch * BATCH, (batch + 1) * BATCH)
                                        .filter(x -> x <= expected[0])
                                        .count()
                                / (double) BATCH)
                        .toArray();
                // Batches understate the error in a tail that few of them reach, so that of independent draws is a
                // floor.
                double variance =
                        Math.max(StatUtils.variance(shares), expected[1] * (1 - expected[1]) / BATCH) / BATCHES;
                assertThat(Math.abs(StatUtils.mean(shares) - expected[1]))
                        .as("%s at %s", scalar.label, expected[0])
                        .isLessThan(MOST_T * Math.sqrt(variance + expected[2] * expected[2]));
            }
        }
    }
}

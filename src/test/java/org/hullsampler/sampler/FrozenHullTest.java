package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.job.Job;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.junit.jupiter.api.Test;

/** Tables that are kept between requests. The tests of laws have a false-alarm rate of 1e-6 each. */
class FrozenHullTest {
    private static Job normal(double mean, String more) {
        return Engine.job("{'density': 'exp(-(x - m)^2/2)', 'parameters': {'m': " + mean + "}, 'seed': 3" + more + "}");
    }

    @Test
    void anAnswerIsTheSameWhetherItsTableWasKeptOrNot() {
        double[] first = Engine.draws(normal(0.8125, ""), 1234, 0);
        Engine.draws(normal(0.8125, ""), 1234, 1);
        assertThat(Engine.draws(normal(0.8125, ""), 1234, 0)).isEqualTo(first);
        Diagnostics built = Engine.diagnostics(normal(0.8126, ""), 1234, 0);
        assertThat(Engine.diagnostics(normal(0.8126, ""), 1234, 0)).isEqualTo(built);
    }

    @Test
    void otherParametersAndBoundsGetTablesOfTheirOwn() {
        for (double mean : new double[] {1, 1.25, 1}) {
            Laws.assertFollows(Engine.draws(normal(mean, ""), 20_000, 0), new NormalDistribution(mean, 1));
        }
        assertThat(Arrays.stream(Engine.draws(normal(1, ", 'bounds': {'lower': 1.5}"), 20_000, 0))
                        .min()
                        .orElseThrow())
                .isBetween(1.5, 1.51);
    }
}

package org.hullsampler.sampler;

import org.hullsampler.support.Engine;
import org.junit.jupiter.api.Test;
import org.hullsampler.refusal.Refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

/** Refusals of a formula that parses say what to change. */
class AdviceTest {
    private static double[] draws(String density, String bounds) {
        return Engine.draws(Engine.job("{'density': '" + density + "', 'bounds': " + bounds + "}"), 1, 0);
    }

    private static String adviceOn(String density, String bounds) {
        return catchThrowableOfType(Refusal.class, () -> draws(density, bounds)).detail();
    }

    @Test
    void anInfiniteIntegralNamesTheSideThatNeedsABound() {
        assertThat(adviceOn("exp(-x)", "{}")).contains("lower bound").doesNotContain("upper");
        assertThat(adviceOn("exp(x)", "{}")).contains("upper bound").doesNotContain("lower");
        assertThat(adviceOn("1", "{'lower': 0}")).contains("upper bound");
    }
}

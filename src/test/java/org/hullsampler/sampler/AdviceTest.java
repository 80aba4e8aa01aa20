package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Engine;
import org.junit.jupiter.api.Test;

/** Refusals of a formula that parses say what to change. */
class AdviceTest {
    private static double[] draws(String density, String bounds) {
        return Engine.draws(Engine.job("{'density': '" + density + "', 'bounds': " + bounds + "}"), 1, 0);
    }

    private static String adviceOn(String density, String bounds) {
        return catchThrowableOfType(Refusal.class, () -> draws(density, bounds)).detail();
    }

    @Test
    void aHugeExponentIsShownHowToSubtractItsPeak() {
        String rewritten = "exp(1e15*(cos(x) - 1))";
        assertThat(adviceOn("exp(1e15*cos(x))", "[-3, 3]")).contains("Subtract the peak", rewritten);
        // The standard deviation is 3e-8.
        assertThat(draws(rewritten, "[-3, 3]")[0]).isBetween(-1e-6, 1e-6);
    }

    @Test
    void anInfiniteIntegralNamesTheSideThatNeedsABound() {
        assertThat(adviceOn("exp(-x)", "{}")).contains("lower bound").doesNotContain("upper");
        assertThat(adviceOn("exp(x)", "{}")).contains("upper bound").doesNotContain("lower");
        assertThat(adviceOn("1", "{'lower': 0}")).contains("upper bound");
    }
}

package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import org.hullsampler.job.Job;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mass that doubles hide. Each test of a share raises a false alarm at 1e-6. */
class HiddenMassTest {
    private static void assertShareBelow(String request, int n, double x, double share) {
        double[] draws = Engine.draws(Engine.job("{" + request + ", 'seed': 1}"), n, 0);
        Laws.assertShare((double) Arrays.stream(draws).filter(draw -> draw < x).count(), n, share);
    }

    private static void assertRefused(String request, Code code) {
        Job job = Engine.job("{" + request + ", 'seed': 1}");
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> Engine.draws(job, 1, 0))
                .satisfies(refusal -> assertThat(refusal.code()).isEqualTo(code));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ifelse(x > 1 - 1e-15, 1e15, 1)", "1 + 1e20*(abs(x - 0.3 - 2e-17) < 1e-20)"})
    void aSpikeOfAFewDoublesIsNoJoint(String density) {
        assertRefused("'density': '" + density + "', 'bounds': [0, 1], 'sampler': 'ARS'", Code.UNRESOLVABLE);
    }

    @Test
    void aJointOfIndicatorsFarBelowZeroIsStillOne() {
        Job job = Engine.job("{'logDensity': '(x < 1)*(-1000 - x^2) + (x >= 1)*(-999 - 2*x)', 'sampler': 'ARS'}");
        assertThat(Engine.diagnostics(job, 10, 0).guarantee()).isEqualTo(Guarantee.PROVED);
    }

    /**
     * Without their small terms these are plain powers, which have 14% and 8% of their mass where the terms take over.
     */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x^-1.05*exp(x - (1 + 1e-17)*x); 1, Infinity
            (1 + 1e-22 - cos(x - 1))^-0.45; 1, 2
            """)
    void aTermLostInAHeavyTailOrAtASharpPoleIsNoticed(String density, String bounds) {
        assertRefused("'density': '" + density + "', 'bounds': [" + bounds + "]", Code.UNRESOLVABLE);
    }

    @Test
    void aSlopeThatUnderflowsGivesNoTangent() {
        assertRefused("'logDensity': '-1e200*(1/x) - x/1e200', 'bounds': [0, Infinity]", Code.UNRESOLVABLE);
        assertShareBelow("'logDensity': '-(x/1e200)^2/2'", 1000, 1e200, 0.8413447460685429);
    }

    /** The factor averages out, which leaves the exponential's 1 - 1/e. Taken at doubles, it gives 0.54. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'AUTO'",
                "'REJECTION', 'options': {'proposal': {'distribution': 'exponential', 'parameters': {'rate': 9e-17}}}"
            })
    void stepsShorterThanTheGapBetweenDoublesAverageOut(String sampler) {
        assertShareBelow(
                "'density': '(2 + (-1)^floor(x))*exp(-x/1e16)', 'bounds': [0, Infinity], 'sampler': " + sampler,
                1500,
                1e16,
                1 - Math.exp(-1));
    }

    /** The tail holds 10^-0.6 of an integral of 10.01. Taken at doubles, it holds half as much again. */
    @Test
    void soDoesAWave() {
        assertShareBelow("'density': '(1 + 0.5*cos(2*pi*x))/x^1.1', 'bounds': [1, Infinity]", 8000, 1e16, 0.9749);
    }
}

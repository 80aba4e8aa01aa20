package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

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

/** Mass that a pole piles on an end. The shares are mpmath's; each test of one raises a false alarm at 1e-6. */
class PoleAtAnEndTest {
    private static final int DRAWS = 100_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'distribution': 'beta', 'parameters': {'alpha': 0.1, 'beta': 0.1}        | 1 | 0.012013
            'distribution': 'beta', 'parameters': {'alpha': 0.001, 'beta': 0.002}    | 0 | 0.316448
            'distribution': 'beta', 'parameters': {'alpha': 0.001, 'beta': 0.002}    | 1 | 0.309292
            'distribution': 'gamma', 'parameters': {'shape': 1e-4}                   | 0 | 0.928249
            'distribution': 'gamma', 'parameters': {'a': 0.01, 'loc': 3, 'scale': 2} | 3 | 0.696507
            'density': 'dgamma(x - 5, 0.01)'                                         | 5 | 0.706230
            """)
    void isRoundedToThatEndWithAWarningThatGivesTheShare(String target, double end, double share) {
        Job job = Engine.job("{" + target + ", 'seed': 1}");
        Laws.assertShare(
                (double) Arrays.stream(Engine.draws(job, DRAWS, 0))
                        .filter(x -> x == end)
                        .count(),
                DRAWS,
                share);
        Diagnostics run = Engine.diagnostics(job, 10, 0);
        assertThat(run.guarantee()).isEqualTo(Guarantee.PROVED);
        assertThat(run.warnings())
                .filteredOn(warning -> warning.contains("of the mass falls on the single double " + end))
                .singleElement()
                .satisfies(warning -> assertThat(Double.parseDouble(warning.split(" ", -1)[1]))
                        .as("two digits of the envelope's share")
                        .isCloseTo(share, withinPercentage(5)));
    }

    /** Near 0 the density is x^-0.8/6, which puts (5/6) 1e-2 below 1e-10; its integral is 0.829592. */
    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "ARMS"})
    void pointsWhoseTermsCancelShareTheirSeries(String sampler) {
        Job job = Engine.job(
                "{'density': '(x-sin(x))/x^3.8', 'bounds': [0, 1], 'sampler': '" + sampler + "', 'seed': 1}");
        Laws.assertShare(
                (double) Arrays.stream(Engine.draws(job, DRAWS, 0))
                        .filter(x -> x < 1e-10)
                        .count(),
                DRAWS,
                5.0 / 6 * 1e-2 / 0.829592);
        assertThat(Engine.diagnostics(job, DRAWS, 0).intervalEvaluations()).isLessThan(DRAWS / 20);
    }

    /** The share is 2 Phi(log(2^-54)/45), and the density is no power of the distance there. */
    @Test
    void isDrawnRightlyUnderALooseEnvelope() {
        Job job = Engine.job(
                "{'distribution': 'lognorm', 'parameters': {'s': 45, 'loc': 0.75}, 'bounds': [0, 1.75], 'seed': 1}");
        Laws.assertShare(
                (double) Arrays.stream(Engine.draws(job, 5000, 0))
                        .filter(x -> x == 0.75)
                        .count(),
                5000,
                0.405535);
        assertThat(Engine.diagnostics(job, 10, 0).warnings()).anyMatch(warning -> warning.endsWith("may be smaller."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'distribution': 'gamma', 'parameters': {'shape': 1e-5}                         | single double 0.0
            'distribution': 'beta', 'parameters': {'alpha': 5, 'beta': 1e-4}               | single double 1.0
            'distribution': 'gamma', 'parameters': {'a': 0.5, 'loc': 1e13}                 | doubles cannot hold
            'density': '-log(1 - x)*(1 - x)^-0.9', 'bounds': [0, 1]                        | single double 1.0
            'density': 'abs(x - 1)^-0.9', 'bounds': [0, 2]                                 | single double 1.0
            'density': '(1 - x)^-0.95', 'bounds': [0, 1], 'sampler': 'ARMS'                | which ARMS cannot weigh
            'density': '(1 - x)^-0.95', 'bounds': [0, 1], 'sampler': 'REJECTION', \
                'options': {'proposal': {'distribution': 'uniform'}}                       | which REJECTION cannot weigh
            'density': '(1 - x)^-0.8', 'bounds': [0, 1], 'sampler': 'REJECTION', \
                'options': {'proposal': {'distribution': 'beta', 'parameters': {'a': 1, 'b': 0.05}}} | which REJECTION cannot weigh
            """)
    void isRefusedPastItsLimits(String target, String cause) {
        assertThatThrownBy(() -> Engine.draws(Engine.job("{" + target + "}"), 1, 0))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(Code.UNRESOLVABLE));
    }
}

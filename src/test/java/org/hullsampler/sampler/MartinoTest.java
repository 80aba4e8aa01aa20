package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hullsampler.job.Job;
import org.hullsampler.support.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The experiment of Martino (2017), against a separate textbook implementation's means. By the spread of the runs, each
 * tolerance is over four standard errors of the difference of two means: a false alarm about once in 10,000 seeds.
 */
class MartinoTest {
    private static final int RUNS = 200;

    private static Job nakagami(double m, double omega, String sampler, String option) {
        return Engine.job(
                "{'distribution': 'nakagami', 'parameters': {'m': %s, 'omega': %s}, 'sampler': '%s', 'options': {'initialPoints': [0.5, 1, 2], %s}, 'seed': 1}"
                        .formatted(m, omega, sampler, option));
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            1.2, 2, PARS, 'delta': 0.5, 7.77, 0.9265
            1.2, 2, PARS, 'delta': 0.8, 12.30, 0.9711
            1.2, 2, PARS, 'delta': 0.999, 136.5, 0.9997
            1.2, 2, PARS, 'delta': 0.9999, 384.9, 0.9999
            1.2, 2, ARS, 'addNodes': 'rejected', 70.5, 0.9987
            2, 1.2, PARS, 'delta': 0.5, 6.86, 0.8515
            2, 1.2, PARS, 'delta': 0.8, 11.96, 0.9669
            """)
    void nodesAndAcceptanceAreTheTextbookOnes(
            double m, double omega, String sampler, String option, double nodes, double acceptance) {
        Job job = nakagami(m, omega, sampler, option);
        List<Diagnostics> runs = IntStream.range(0, RUNS)
                .mapToObj(run -> Engine.diagnostics(job, 50_000, run))
                .toList();
        double meanNodes = runs.stream().mapToInt(Diagnostics::nodes).average().orElseThrow();
        double meanAcceptance =
                runs.stream().mapToDouble(Diagnostics::acceptanceRate).average().orElseThrow();
        double spread = Math.sqrt(runs.stream()
                        .mapToDouble(run -> Math.pow(run.acceptanceRate() - meanAcceptance, 2))
                        .sum()
                / (RUNS - 1));
        System.out.printf(
                Locale.ROOT,
                "%s %s, m %s, omega %s: %.2f nodes, acceptance %.4f (standard error %.4f)%n",
                sampler,
                option,
                m,
                omega,
                meanNodes,
                meanAcceptance,
                spread / Math.sqrt(RUNS));
        assertThat(meanNodes).isCloseTo(nodes, withinPercentage(6));
        assertThat(meanAcceptance).isCloseTo(acceptance, within(0.005));
    }

    @Test
    void deltaZeroAddsNoNodeAndDeltaOneAddsEveryProposal() {
        assertThat(Engine.diagnostics(nakagami(1.2, 2, "PARS", "'delta': 0"), 50_000, 0)
                        .nodes())
                .isEqualTo(3);
        Diagnostics greedy = Engine.diagnostics(nakagami(1.2, 2, "PARS", "'delta': 1"), 50_000, 0);
        assertThat(greedy.nodes()).isEqualTo(3 + greedy.proposals());
    }
}

package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.job.Job;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fewer than 20 statistical tests, each with a false-alarm rate of 1e-6. */
class AdaptiveSamplerTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private static Job normal(String sampler, String options) {
        return Engine.job(
                "{'distribution': 'normal', 'seed': 1, 'sampler': '" + sampler + "', 'options': {" + options + "}}");
    }

    @Test
    void aMillionNormalDrawsTakeAtMost400Evaluations() {
        assertThat(Engine.diagnostics(normal("ARS", ""), 1_000_000, 0).densityEvaluations())
                .isLessThanOrEqualTo(400);
    }

    @Test
    void oneDrawFromTheCatalogTakesFewEvaluationsAndNoProof() {
        Job job = Engine.job("{'distribution': 'gamma', 'parameters': {'shape': 4, 'rate': 5}, 'seed': 1}");
        List<Diagnostics> runs = IntStream.range(0, 1000)
                .mapToObj(run -> Engine.diagnostics(job, 1, run))
                .toList();
        assertThat(runs.stream()
                        .mapToLong(Diagnostics::densityEvaluations)
                        .average()
                        .orElseThrow())
                .isLessThan(6);
        assertThat(runs).allMatch(run -> run.intervalEvaluations() == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ARS", "PARS", "CERTIFIED", "AUTO"})
    void firstDrawsFromNewHullsFollowTheLaw(String sampler) {
        Job job = Engine.job(
                "{'density': 'x^1.5*exp(-x)', 'bounds': {'lower': 0}, 'seed': 1, 'sampler': '" + sampler + "'}");
        Laws.assertFollows(
                IntStream.range(0, 100_000)
                        .mapToDouble(run -> Engine.draws(job, 1, run)[0])
                        .toArray(),
                new GammaDistribution(2.5, 1));
    }

    /** Tangents at -1 and 1 enclose the area 2 e^(1/2), of which the normal's kernel has sqrt(2 pi). */
    @ParameterizedTest
    @CsvSource({"1000, 500", "500000, 1"})
    void aCoarseFixedHullGivesTheLawAndItsTrueAcceptanceRate(int n, int runs) {
        Job job = normal("PARS", "'delta': 0, 'initialPoints': [-1, 1]");
        Laws.assertFollows(
                IntStream.range(0, runs)
                        .boxed()
                        .flatMapToDouble(run -> Arrays.stream(Engine.draws(job, n, run)))
                        .toArray(),
                NORMAL);
        long proposals = IntStream.range(0, runs)
                .mapToLong(run -> Engine.diagnostics(job, n, run).proposals())
                .sum();
        Laws.assertShare((double) n * runs, (double) proposals, Math.sqrt(2 * Math.PI) / (2 * Math.exp(0.5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ARS", "CERTIFIED"})
    void reachingMaxNodesStopsAdaptationButNotSampling(String sampler) {
        Job job = normal(sampler, "'maxNodes': 4");
        assertThat(Engine.diagnostics(job, 300_000, 0).nodes()).isEqualTo(4);
        Laws.assertFollows(Engine.draws(job, 300_000, 0), NORMAL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'initialPoints': [1, 2]",
                "'initialPoints': [0]",
                "'initialPoints': [-1e150, 1e150]",
                "'initialPoints': [-40, 50], 'maxNodes': 2"
            })
    void initialPointsWithoutAUsableEnvelopeAreExtendedWithAWarning(String options) {
        assertThat(Engine.diagnostics(normal("ARS", options), 10, 0).warnings())
                .singleElement()
                .asString()
                .contains("extended");
        Laws.assertFollows(Engine.draws(normal("ARS", options), 20_000, 0), NORMAL);
    }

    @Test
    void initialPointsAreUsedAsGivenOrCounted() {
        assertThat(Engine.run(normal("PARS", "'delta': 0, 'initialPoints': [2, -1, 0.5]"), 1, 0, block -> {})
                        .snapshot()
                        .nodes())
                .containsExactly(-1.0, 0.5, 2.0);
        assertThat(Engine.diagnostics(normal("PARS", "'delta': 0, 'initialPointCount': 7"), 1, 0)
                        .nodes())
                .isEqualTo(7);
        Laws.assertFollows(Engine.draws(normal("ARS", "'modeGuess': 1e200"), 20_000, 0), NORMAL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-((x + 1.6787766641040543E20)/4.200772112989944E20)^8",
                "-abs((x - 7.432059730219616E-40)/1.2639703294323627E-43)",
                "min(3*(x - 0.1), (0.1 - x)/5)"
            })
    void flatPeaksAndKinksGetAGoodFirstHullFromFewEvaluations(String logDensity) {
        Diagnostics run = Engine.diagnostics(
                Engine.job(
                        "{'logDensity': '" + logDensity + "', 'sampler': 'PARS', 'options': {'delta': 0}, 'seed': 1}"),
                1,
                0);
        assertThat(run.densityEvaluations()).isLessThan(100);
        assertThat(run.logNormalizingConstant().width()).isLessThan(4);
    }

    @Test
    void anUndecidedTargetIsCheckedWithAWarningAndNeverCalledProved() {
        Diagnostics run =
                Engine.diagnostics(Engine.job("{'density': 'x/sinh(x)', 'sampler': 'ARS', 'seed': 1}"), 100, 0);
        assertThat(run.guarantee()).isEqualTo(Guarantee.CHECKED);
        assertThat(run.warnings()).singleElement().asString().contains("neither proved nor disproved");
    }
}

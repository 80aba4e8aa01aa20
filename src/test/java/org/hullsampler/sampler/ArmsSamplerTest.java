package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.job.Job;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The chi-square tests have a false-alarm rate of 1e-6 each. */
class ArmsSamplerTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final double[][] MIXTURE_CDF = IntStream.range(-20, 40)
            .mapToDouble(i -> i / 5.0)
            .mapToObj(x -> new double[] {
                x, 0.4 * NORMAL.cumulativeProbability(x + 1) + 0.6 * NORMAL.cumulativeProbability(x - 4)
            })
            .toArray(double[][]::new);

    private static Job mixture(String options) {
        return Engine.job("{'density': '0.4*dnorm(x, -1) + 0.6*dnorm(x, 4)', 'sampler': 'ARMS', 'options': {" + options
                + "}, 'seed': 1}");
    }

    /** The poor points put the proposal far under both modes, so the Metropolis step carries the weight. */
    @ParameterizedTest
    @ValueSource(strings = {"", ", 'initialPoints': [-3, 1.5, 6]"})
    void oneStepLeavesTheTargetInvariant(String points) {
        Random random = new Random(1);
        double[] starts = DoubleStream.generate(() -> random.nextGaussian() + (random.nextDouble() < 0.4 ? -1 : 4))
                .limit(6000)
                .toArray();
        double[] ends = IntStream.range(0, starts.length)
                .mapToDouble(i -> Engine.draws(mixture("'start': " + starts[i] + points), 1, i)[0])
                .toArray();
        Laws.assertFollows(ends, MIXTURE_CDF);
        assertThat(IntStream.range(0, starts.length)
                        .filter(i -> ends[i] != starts[i])
                        .count())
                .isBetween(200L, starts.length - 1L);
    }

    @Test
    void theProposalAlsoAdaptsWhereItLiesUnderTheTarget() {
        Diagnostics run = Engine.diagnostics(mixture("'initialPoints': [-3, 1.5, 6]"), 20_000, 0);
        assertThat(run.guarantee()).isEqualTo(Guarantee.MARKOV_CHAIN);
        assertThat(run.chain().metropolisAcceptanceRate()).isGreaterThan(0.98);
        assertThat(run.chain().effectiveSampleSize()).isGreaterThan(10_000);
    }

    @Test
    void aFixedPoorProposalShowsInTheDiagnosticsAndThinningCuresIt() {
        String poor = "'initialPoints': [-3, 1.5, 6], 'maxNodes': 3";
        Diagnostics.Chain chain = Engine.diagnostics(mixture(poor), 20_000, 0).chain();
        assertThat(chain.lag1Autocorrelation()).isGreaterThan(0.3);
        assertThat(chain.effectiveSampleSize()).isLessThan(10_000);
        Laws.assertFollows(Engine.draws(mixture(poor + ", 'thin': 100"), 5000, 0), MIXTURE_CDF);
    }

    @Test
    void withoutAnyBoundOnTheDensityTheSupportMustBeFinite() {
        String request = "{'density': 'exp(-x^2)/sqrt(abs(sin(x)))', 'sampler': 'ARMS', 'seed': 1}";
        assertThat(catchThrowableOfType(Refusal.class, () -> Engine.draws(Engine.job(request), 1, 0))
                        .code())
                .isEqualTo(Code.UNRESOLVABLE);
        Job bounded = Engine.job("{'density': '1/(x*log(x)^2)', 'bounds': [0, 0.5], 'sampler': 'ARMS', 'seed': 1}");
        assertThat(Engine.diagnostics(bounded, 100, 0).warnings())
                .singleElement()
                .asString()
                .contains("No bound");
    }

    @Test
    void aHeavyTailNeedsNoBounds() {
        Laws.assertFollows(
                Engine.draws(
                        Engine.job("{'density': '1/(1 + x^2)', 'sampler': 'ARMS', 'options': {'thin': 5}, 'seed': 1}"),
                        20_000,
                        0),
                new CauchyDistribution());
    }

    /** An AR(1) series with coefficient 0.8 is worth 1/9 of its length. The tolerances are over six standard errors. */
    @Test
    void theEffectiveSampleSizeOfAnAutoregressionIsTheKnownOne() {
        Random random = new Random(1);
        Autocorrelation measured = new Autocorrelation();
        for (int block = 0; block < 60; block++) {
            measured.add(
                    DoubleStream.iterate(0, x -> 0.8 * x + random.nextGaussian())
                            .skip(100)
                            .limit(Block.SIZE)
                            .toArray(),
                    Block.SIZE);
        }
        assertThat(measured.atLagOne()).isCloseTo(0.8, within(0.005));
        assertThat(measured.effectiveSampleSize()).isCloseTo(60 * Block.SIZE / 9.0, withinPercentage(12));
    }
}

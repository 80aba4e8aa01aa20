package org.hullsampler.gibbs.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.hullsampler.gibbs.model.JointModel;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Streams;
import org.hullsampler.support.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A draw is exact however poor its start and width are. 60 Kolmogorov-Smirnov tests at 1e-6. */
class SecantSamplerTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int DRAWS = 2000;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private record Law(
            String name, double lower, double upper, LogDensity density, DoubleUnaryOperator cdf, List<Double> starts) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Law> laws() {
        return List.of(
                new Law(
                        "normal",
                        -INFINITY,
                        INFINITY,
                        x -> -x * x / 2,
                        NORMAL::cumulativeProbability,
                        List.of(0.3, -1e7)),
                new Law(
                        "narrow and far",
                        -INFINITY,
                        INFINITY,
                        x -> -Math.pow((x - 1e6) / 1e-3, 2) / 2,
                        x -> NORMAL.cumulativeProbability((x - 1e6) / 1e-3),
                        List.of(0.0, 1e6)),
                new Law(
                        "Gumbel, which overflows",
                        -INFINITY,
                        INFINITY,
                        x -> -x - Math.exp(-x),
                        x -> Math.exp(-Math.exp(-x)),
                        List.of(-300.0, 5e3)),
                new Law(
                        "Laplace",
                        -INFINITY,
                        INFINITY,
                        x -> -Math.abs(x),
                        x -> x < 0 ? Math.exp(x) / 2 : 1 - Math.exp(-x) / 2,
                        List.of(0.0, 40.0)),
                new Law("exponential", 0, INFINITY, x -> -x, x -> -Math.expm1(-x), List.of(1e-200, 1e5)),
                new Law(
                        "steep into its bound",
                        -5,
                        1,
                        x -> 1e6 * (x - 1),
                        x -> Math.exp(1e6 * (x - 1)),
                        List.of(-4.0, 1 - 1e-9)),
                new Law("flat", 2, 3, x -> 0, x -> x - 2, List.of(2.5, Math.nextDown(3.0))),
                new Law(
                        "flat between hidden ends",
                        -INFINITY,
                        INFINITY,
                        x -> x > 2 && x < 3 ? 0 : LogScale.ZERO,
                        x -> x - 2,
                        List.of(2.001, 2.9)),
                new Law(
                        "rising to a hidden end",
                        -INFINITY,
                        INFINITY,
                        x -> x < 900 ? x : LogScale.ZERO,
                        x -> Math.exp(x - 900),
                        List.of(0.0, 899.99)),
                new Law(
                        "zero at its bounds",
                        0,
                        1,
                        x -> Math.log(x * (1 - x)),
                        x -> x * x * (3 - 2 * x),
                        List.of(1e-100, 0.5)));
    }

    private static SecantSampler sampler(LogDensity density) {
        JointModel model = Models.model(Models.of("-x^2", "'x': {}", ""));
        return new SecantSampler(
                new ChainState(model, model.newState(), new Streams(1, 0, 0).substream(0), new Meter()), density);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void drawsFromTheLaw(Law law) {
        SecantSampler sampler = sampler(law.density);
        Axis axis = new Axis(Axis.Kind.PLAIN, law.lower, law.upper, 0);
        for (double start : law.starts) {
            for (double width : new double[] {1e-9, 1, 1e9}) {
                double[] shares = DoubleStream.generate(() -> sampler.draw(axis, start, law.density.at(start), width))
                        .limit(DRAWS)
                        .map(law.cdf)
                        .toArray();
                assertThat(Arrays.stream(shares).filter(Double::isNaN).count())
                        .as("failures from %s by %s", start, width)
                        .isZero();
                assertThat(new KolmogorovSmirnovTest()
                                .kolmogorovSmirnovStatistic(new UniformRealDistribution(0, 1), shares))
                        .as("from %s by %s", start, width)
                        .isLessThan(Math.sqrt(Math.log(2 / 1e-6) / (2 * DRAWS)));
            }
        }
    }

    @Test
    void aTailThatDoesNotFallIsImproper() {
        Axis line = new Axis(Axis.Kind.PLAIN, -INFINITY, INFINITY, 0);
        for (LogDensity density : List.<LogDensity>of(x -> 0, x -> x, x -> Math.min(0, -x))) {
            assertThatThrownBy(() -> sampler(density).draw(line, 1, density.at(1), 1))
                    .isInstanceOf(ImproperConditional.class);
        }
    }
}

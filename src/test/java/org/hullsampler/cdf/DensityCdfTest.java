package org.hullsampler.cdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.engine.TargetSpec;
import org.hullsampler.numeric.Interval;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Client;
import org.hullsampler.support.Draws;
import org.hullsampler.support.Engine;
import org.hullsampler.target.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The promised accuracy, against closed forms that {@code src/test/python/tail_values.py} evaluates. */
class DensityCdfTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    @SuppressWarnings("ArrayRecordComponent") // Laws are never compared.
    private record Law(String formula, Bounds bounds, double[][] tails) {
        Cdf cdf() {
            return Cdf.of(Engine.target(formula, false, bounds), Accuracy.FULL);
        }

        @Override
        public String toString() {
            return formula + " on " + bounds;
        }
    }

    static Stream<Law> laws() {
        return Client.JSON
                .readTree(DensityCdfTest.class.getResourceAsStream("/tail-values.json"))
                .valueStream()
                .map(law -> new Law(
                        law.get("density").asString(),
                        new Bounds(
                                Double.parseDouble(law.at("/bounds/0").asString()),
                                Double.parseDouble(law.at("/bounds/1").asString())),
                        law.get("tails").valueStream().map(Client::numbers).toArray(double[][]::new)));
    }

    private static double allowed(double tail) {
        return Math.min(1e-10, 1e-6 * Math.max(tail, 1e-12));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void bothTailsAndTheirQuantilesKeepThePromise(Law law) {
        Cdf cdf = law.cdf();
        assertThat(cdf.accuracyWarnings()).isEmpty();
        for (double[] row : law.tails) {
            for (boolean lowerTail : new boolean[] {true, false}) {
                double x = row[0];
                double tail = row[lowerTail ? 1 : 2];
                assertThat(cdf.probability(x, lowerTail)).as("at %s", x).isCloseTo(tail, within(allowed(tail)));
                double outward = lowerTail ? allowed(tail) : -allowed(tail);
                assertThat(cdf.quantile(Math.max(0, Math.min(1, tail - outward)), lowerTail))
                        .isLessThanOrEqualTo(x);
                assertThat(cdf.quantile(Math.max(0, Math.min(1, tail + outward)), lowerTail))
                        .isGreaterThanOrEqualTo(x);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void bothAreMonotoneBetweenNeighbouringDoubles(Law law) {
        assertMonotone(law.cdf());
    }

    /** Around random levels, the median and the far tails, in both directions. */
    static void assertMonotone(Cdf cdf) {
        double[] levels = DoubleStream.concat(
                        new SplittableRandom(1).doubles(300),
                        DoubleStream.of(1e-300, 1e-20, 1e-12, 0.25, 0.5, 1 - 1e-12))
                .flatMap(DensityCdfTest::neighbours)
                .sorted()
                .toArray();
        double[] quantiles =
                Arrays.stream(levels).map(p -> cdf.quantile(p, true)).toArray();
        assertThat(quantiles).isSorted();
        assertThat(Arrays.stream(levels).map(p -> 0 - cdf.quantile(p, false)).toArray())
                .isSorted();
        double[] points = Arrays.stream(quantiles)
                .distinct()
                .flatMap(DensityCdfTest::neighbours)
                .sorted()
                .toArray();
        assertThat(Arrays.stream(points).map(x -> cdf.probability(x, true)).toArray())
                .isSorted();
        assertThat(Arrays.stream(points).map(x -> 0 - cdf.probability(x, false)).toArray())
                .isSorted();
    }

    private static DoubleStream neighbours(double x) {
        return IntStream.rangeClosed(-3, 3).mapToDouble(ulps -> x + ulps * Math.ulp(x));
    }

    @Test
    void theQuantileAtAGapIsItsLowerEnd() {
        TargetSpec twoBlocks = Draws.density("(x < 1) + (x > 2)", 0, 3);
        for (boolean lowerTail : new boolean[] {true, false}) {
            assertThat(Draws.quantiles(twoBlocks, lowerTail, 0.5).values()[0]).isCloseTo(1, within(1e-10));
        }
        assertThat(Draws.quantiles(twoBlocks, true, 0.5 + 1e-9).values()[0]).isCloseTo(2, within(1e-8));
    }

    @Test
    void zeroAndOneGiveTheEndsOfTheSupport() {
        TargetSpec root = Draws.density("sqrt(x - 2)*exp(-x)", -INF, INF);
        assertThat(Draws.quantiles(root, true, 0, 1).values()).containsExactly(2, INF);
        assertThat(Draws.quantiles(root, false, 0, 1).values()).containsExactly(INF, 2);
        assertThat(Draws.cdf(root, true, -INF, 1, 2, 1e300, INF).values()).containsExactly(0, 0, 0, 1, 1);
    }

    /** Near 0 the density is x^-0.8/6, to a relative x^2/20, and the total is the sum of a fast series. */
    @Test
    void aPoleBehindTermsThatCancelKeepsItsMass() {
        double total =
                1 / (6 * 0.2) - 1 / (120 * 2.2) + 1 / (5040 * 4.2) - 1 / (362_880 * 6.2) + 1 / (39_916_800 * 8.2);
        assertThat(Draws.cdf(Draws.density("(x - sin(x))/x^3.8", 0, 1), true, 1e-20)
                        .values()[0])
                .isCloseTo(1e-4 / 1.2 / total, within(1e-10));
    }

    @Test
    void theIntegralIsBracketedClosely() {
        Interval log =
                Draws.cdf(Draws.density("7*exp(-x^2/2)", -INF, INF), true, 0).logNormalizingConstant();
        assertThat(Math.log(7 * Math.sqrt(2 * Math.PI))).isBetween(log.lo(), log.hi());
        assertThat(log.width()).isLessThan(1e-9);
    }

    @Test
    void badArgumentsAndBadTargetsAreRefused() {
        TargetSpec normal = Draws.density("exp(-x^2)", -INF, INF);
        assertThatThrownBy(() -> Draws.quantiles(normal, true, 0.5, 97.5)).hasMessageContaining("row 2 is 97.5");
        assertThatThrownBy(() -> Draws.cdf(normal, true, Double.NaN)).hasMessageContaining("row 1 is missing");
        assertThatThrownBy(() -> Draws.cdf(Draws.density("1/x", 1, INF), true, 2))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(Code.NOT_INTEGRABLE));
    }
}

package org.hullsampler.formula.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.hullsampler.engine.CdfAnswer;
import org.hullsampler.engine.Model;
import org.hullsampler.engine.TargetSpec;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.RangeExtremes;
import org.hullsampler.support.Draws;
import org.hullsampler.support.Laws;
import org.hullsampler.target.Bounds;
import org.junit.jupiter.api.Test;

/** The reference is exact rational arithmetic. The two statistical tests have false-alarm rates of 1e-6. */
class InterpolationTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static BigFraction exactSlope(double[] xs, double[] ys, double x) {
        int next = (int) Arrays.stream(xs).filter(knot -> knot <= x).count();
        return next == 0 || next == xs.length
                ? BigFraction.ZERO
                : new BigFraction(ys[next])
                        .subtract(new BigFraction(ys[next - 1]))
                        .divide(new BigFraction(xs[next]).subtract(new BigFraction(xs[next - 1])));
    }

    private static BigFraction exact(double[] xs, double[] ys, double x) {
        int before =
                Math.max(0, (int) Arrays.stream(xs).filter(knot -> knot <= x).count() - 1);
        return exactSlope(xs, ys, x)
                .multiply(new BigFraction(x).subtract(new BigFraction(xs[before])))
                .add(new BigFraction(ys[before]));
    }

    private static void assertHolds(Interval range, BigFraction value) {
        assertThat(range.lo() == -INF || new BigFraction(range.lo()).compareTo(value) <= 0)
                .as("%s is above %s", range, value.doubleValue())
                .isTrue();
        assertThat(range.hi() == INF || new BigFraction(range.hi()).compareTo(value) >= 0)
                .as("%s is below %s", range, value.doubleValue())
                .isTrue();
    }

    /** Knots on a coarse grid, so that some repeat and some ends of intervals fall on them. */
    @Test
    void valuesAndBoundsHoldTheExactOnes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 400; trial++) {
            int size = 2 + random.nextInt(trial % 2 == 0 ? 5 : 200);
            double[] xs = random.ints(size, 0, 8 * size)
                    .sorted()
                    .mapToDouble(i -> i / 10.0)
                    .toArray();
            double[] ys = random.doubles(size).map(u -> u < 0.3 ? 0 : u - 0.4).toArray();
            Interpolation table = new Interpolation(xs, ys);
            double[] ends = random.ints(2, -3, 8 * size + 3)
                    .sorted()
                    .mapToDouble(i -> i / 10.0)
                    .toArray();
            Derivatives over = table.over(new Interval(ends[0], ends[1]));
            BigFraction slopeBefore = null;
            for (double x : DoubleStream.concat(
                            Arrays.stream(ends), random.doubles(8).map(u -> ends[0] + u * (ends[1] - ends[0])))
                    .sorted()
                    .toArray()) {
                BigFraction value = exact(xs, ys, x);
                assertHolds(Interval.within(table.value(x), table.error(x, table.value(x))), value);
                assertHolds(over.value(), value);
                Ball precise = Objects.requireNonNull(table.precisely(Ball.of(x, 0, 40)));
                assertHolds(Interval.within(precise.value(), precise.error()), value);
                if (x > ends[0] && x < ends[1]) {
                    BigFraction slope = exactSlope(xs, ys, x);
                    assertHolds(over.first(), slope);
                    assertHolds(over.second(), slopeBefore == null ? BigFraction.ZERO : slope.subtract(slopeBefore));
                    slopeBefore = slope;
                }
            }
            Arrays.stream(xs)
                    .filter(knot -> knot >= ends[0] && knot <= ends[1])
                    .forEach(knot -> assertHolds(over.value(), exact(xs, ys, knot)));
        }
    }

    @Test
    void aBoundReadsFewOfAMillionElements() {
        int[] reads = {0};
        RangeExtremes extremes = new RangeExtremes(1_000_000, i -> {
            reads[0]++;
            return i == 777_777 ? -1 : i;
        });
        reads[0] = 0;
        assertThat(extremes.of(5, 999_990)).isEqualTo(new Interval(-1, 999_989));
        assertThat(reads[0]).isLessThan(40);
    }

    private static TargetSpec target(String formula, double[] xs, double[] ys, Bounds bounds) {
        return new TargetSpec(new Model.Formula(formula, false), Parameters.of(Map.of("xs", xs, "ys", ys)), bounds);
    }

    @Test
    void aLongTableHasTheLawOfTheSameTableWithoutAFormula() {
        SplittableRandom random = new SplittableRandom(2);
        double[] xs = random.doubles(5000, -5, 5).sorted().toArray();
        double[] ys = random.doubles(xs.length).map(u -> u < 0.1 ? 0 : u).toArray();
        ys[0] = 0;
        ys[ys.length - 1] = 0;
        double[] points = random.doubles(40, -5, 5).sorted().toArray();
        double[] expected = Draws.cdf(Draws.table(Map.of("x", xs, "y", ys), Bounds.LINE), true, points)
                .values();
        TargetSpec formula = target("np.interp(x, xs, ys)", xs, ys, Bounds.LINE);
        CdfAnswer answer = Draws.cdf(formula, true, points);
        assertThat(answer.values()).containsExactly(expected, within(1e-10));
        assertThat(answer.warnings()).isEmpty();
        Laws.assertFollows(
                Draws.of(formula, 100_000, 1).values(),
                IntStream.range(0, points.length)
                        .mapToObj(i -> new double[] {points[i], expected[i]})
                        .toArray(double[][]::new));
    }

    @Test
    void columnsMayBeFormulasAndMayDescend() {
        // Linear on log scales, so the density is x^-2, and its CDF (1 - 1/x)/0.99.
        TargetSpec logLog = target(
                "exp(interp(log(x), log(xs), log(ys/sum(ys))))",
                new double[] {100, 10, 1},
                new double[] {1, 100, 10_000},
                new Bounds(1, 100));
        Laws.assertFollows(Draws.of(logLog, 50_000, 2).values(), new double[][] {{2, 0.5 / 0.99}, {20, 0.95 / 0.99}});
    }

    @Test
    void itIsConstantBeyondTheEnds() {
        TargetSpec steps =
                target("interp(x, xs, ys)", new double[] {1, 2, 2}, new double[] {1, 3, 7}, new Bounds(0, 3));
        assertThat(Draws.cdf(steps, true, 1, 2).values()).containsExactly(new double[] {0.1, 0.3}, within(1e-10));
    }

    @Test
    void aBadTableIsRefusedWithItsRow() {
        double[] four = {1, 2, 0, 1};
        Map.of(
                        target("interp(x, xs, ys)", new double[] {0, 2, 1, 3}, four, Bounds.LINE),
                                "row 3 is out of order",
                        target("interp(x, xs, ys)", new double[] {0, 1, 2}, four, Bounds.LINE), "row 4 is incomplete",
                        target("interp(x, xs, log(ys))", new double[] {0, 1, 2, 3}, four, Bounds.LINE),
                                "row 3 is (2.0, -Infinity)",
                        target("interp(xs, ys, x)", four, four, Bounds.LINE), "the point first")
                .forEach((target, message) ->
                        assertThatThrownBy(() -> Draws.of(target, 1, 1)).hasMessageContaining(message));
    }
}

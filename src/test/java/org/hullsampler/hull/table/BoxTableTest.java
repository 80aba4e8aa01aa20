package org.hullsampler.hull.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.proof.IntervalHull;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.hullsampler.target.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Six chi-square tests, each with a false-alarm rate of 1e-6. */
class BoxTableTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private static BoxTable table(Hull hull, double tightness, int slots) {
        hull.tighten(tightness, 10_000, Long.MAX_VALUE);
        return new BoxTable(hull, slots, Double.NaN);
    }

    private static Xoshiro256 words() {
        return new Xoshiro256(0x9E3779B97F4A7C15L, 0xBF58476D1CE4E5B9L, 0x94D049BB133111EBL, 1);
    }

    /** Bins end at each box's edge, a fiftieth of a box to either side of it, and along the tails. */
    private static void assertExact(Hull hull, BoxTable table, int n, DoubleUnaryOperator cdf, int leastBins) {
        double[] edges = table.boxEdges();
        DoubleStream aroundEdges = IntStream.range(1, edges.length)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(0, 0.02, 0.5, 0.98)
                        .map(share -> edges[i - 1] + share * (edges[i] - edges[i - 1])));
        DoubleStream tails = IntStream.range(-200, 200).mapToDouble(i -> Math.sinh(i / 20.0));
        double[][] rows = Laws.usable(
                DoubleStream.concat(aroundEdges, tails)
                        .sorted()
                        .mapToObj(x -> new double[] {x, cdf.applyAsDouble(x)})
                        .toArray(double[][]::new),
                n);
        double[] cuts = Laws.column(rows, 0);
        long[] counts = new long[cuts.length + 1];
        BoxTable.Drawer drawer = table.new Drawer(words(), new FrozenAcceptanceTest(hull.target()));
        double[] block = new double[100_000];
        for (int drawn = 0; drawn < n; drawn += block.length) {
            drawer.fill(block, 0, block.length);
            for (double x : block) {
                counts[Laws.bin(cuts, x)]++;
            }
        }
        assertThat(counts.length).isGreaterThan(leastBins);
        Laws.assertCounts(counts, Laws.column(rows, 1));
    }

    private static Hull mixture() {
        return IntervalHull.of(Engine.target("0.4*dnorm(x, -1) + 0.6*dnorm(x, 4)", false, Bounds.LINE), 10_000);
    }

    private static double mixtureCdf(double x) {
        return 0.4 * NORMAL.cumulativeProbability(x + 1) + 0.6 * NORMAL.cumulativeProbability(x - 4);
    }

    @Test
    void fortyMillionDrawsFollowTheLawInThousandsOfBins() {
        Hull hull = mixture();
        BoxTable table = table(hull, 0.9997, 2048);
        assertThat(table.boxShare()).isGreaterThan(0.98);
        assertExact(hull, table, 40_000_000, BoxTableTest::mixtureCdf, 8000);
    }

    @ParameterizedTest
    @CsvSource({"0.6, 64", "0.99, 32", "0.7, 1024"})
    void aCoarseTableLeavesMuchToTheRestAndIsStillExact(double tightness, int slots) {
        Hull hull = mixture();
        BoxTable table = table(hull, tightness, slots);
        assertThat(table.boxShare()).isBetween(0.1, 0.85);
        assertExact(hull, table, 5_000_000, BoxTableTest::mixtureCdf, 50);
    }

    @Test
    void heavyTailsAreDrawnOutsideTheBoxes() {
        Hull hull = IntervalHull.of(Engine.target("1/(1 + x^2)", false, Bounds.LINE), 10_000);
        assertExact(hull, table(hull, 0.99, 256), 10_000_000, x -> 0.5 + Math.atan(x) / Math.PI, 900);
    }

    @Test
    void drawsKeepTheResolutionOfDoubles() {
        Hull hull = mixture();
        double[] draws = new double[200_000];
        table(hull, 0.99, 1024).new Drawer(words(), new FrozenAcceptanceTest(hull.target()))
                .fill(draws, 0, draws.length);
        // A repeat among so few has a probability of about 1e-6.
        assertThat(Arrays.stream(draws).distinct().count()).isEqualTo(draws.length);
        long[] lastBytes = new long[256];
        Arrays.stream(draws)
                .filter(x -> Math.abs(x) > 0.25)
                .forEach(x -> lastBytes[(int) (Double.doubleToLongBits(x) & 255)]++);
        Laws.assertCounts(
                lastBytes, IntStream.range(1, 256).mapToDouble(i -> i / 256.0).toArray());
    }

    @Test
    void theLoopOverBoxesMakesTheLibrarysWords() {
        double[] draws = new double[100];
        Xoshiro256 own = words();
        own.drawFromBoxes(new double[] {0}, new double[] {1}, 0, draws, 0, draws.length);
        Xoshiro256 library = words();
        assertThat(draws)
                .containsExactly(LongStream.generate(library::nextLong)
                        .limit(draws.length)
                        .mapToDouble(word -> (double) (word >>> 12))
                        .toArray());
        assertThat(own.nextLong()).isEqualTo(library.nextLong());
    }
}

package org.hullsampler.tabulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hullsampler.numeric.Interval;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Histogram;
import org.hullsampler.report.Part;
import org.hullsampler.support.Draws;
import org.hullsampler.support.Laws;
import org.hullsampler.target.Bounds;
import org.junit.jupiter.api.Test;

/** Each of the ten statistical tests raises a false alarm once in a million seeds. */
class TablesTest {
    private static final int N = 100_000;

    private static double[] column(double... values) {
        return values;
    }

    private static void assertLaw(Map<String, double[]> columns, Bounds bounds, double total, double[]... cdf) {
        Draws draws = Draws.of(Draws.table(columns, bounds), N, 1, Part.FIT, Part.HISTOGRAM, Part.HULL, Part.TRACE);
        Laws.assertFollows(draws.values(), cdf);
        assertThat(draws.report().summary().min()).isGreaterThanOrEqualTo(bounds.lower());
        assertThat(draws.report().summary().max()).isLessThanOrEqualTo(bounds.upper());
        assertThat(Objects.requireNonNull(draws.report().fit()).pValue()).isGreaterThan(Laws.ALARM);
        Interval log = Objects.requireNonNull(draws.report().diagnostics().logNormalizingConstant());
        assertThat(Math.log(total)).isBetween(log.lo(), log.hi());
    }

    @Test
    void pointsAreJoinedByLinesInEitherDirection() {
        assertLaw(
                Map.of("x", column(4, 3, 3, 2, 1, 0), "y", column(2, 2, 0, 0, 2, 0)),
                Bounds.LINE,
                4,
                column(0.5, 0.0625),
                column(1.5, 0.4375),
                column(2.9, 0.5),
                column(3.5, 0.75));
    }

    @Test
    void boundsCutASegment() {
        assertLaw(Map.of("x", column(0, 10), "y", column(0, 10)), new Bounds(1, 3), 4, column(2, 0.375));
    }

    @Test
    void countsAreMassesAndHeightsAreDensities() {
        assertLaw(
                Map.of("edges", column(0, 1, 4), "counts", column(1, 1)),
                Bounds.LINE,
                2,
                column(1, 0.5),
                column(2.5, 0.75));
        assertLaw(
                Map.of("edges", column(0, 1, 4), "heights", column(1, 1)),
                Bounds.LINE,
                4,
                column(1, 0.25),
                column(2.5, 0.625));
    }

    @Test
    void theWeightsOfRepeatedValuesAdd() {
        assertLaw(
                Map.of("values", column(2.5, -1, 7, 2.5, 9), "weights", column(1, 3, 4, 2, 50)),
                new Bounds(-1, 7),
                10,
                column(-1, 0.3),
                column(2.5, 0.6));
    }

    @Test
    void extremeScalesDoNotOverflow() {
        Table table = TableColumns.read(Map.of("x", column(0, 1e300, 2e300), "y", column(1e308, 1e308, 1e308)));
        assertThat(table.logTotal().middle()).isCloseTo(608 * Math.log(10) + Math.log(2), within(1e-9));
    }

    @Test
    void boundsThatKeepOnlyUnderflowedMassesAreRefused() {
        double[] rows = column(1, 2, 3);
        double[] sizes = column(1e300, 1e-23, 1.4e-23);
        for (Map<String, double[]> columns :
                List.of(Map.of("values", rows, "weights", sizes), Map.of("x", rows, "y", sizes))) {
            assertThatThrownBy(() -> TableColumns.read(columns).within(new Bounds(2, 3)))
                    .hasMessageContaining("Leave out the rows");
        }
    }

    @Test
    void oneValueHasAHistogram() {
        for (double value : column(0, 2.5, 0x1p53, 1e300)) {
            Draws draws = Draws.of(Draws.table(Map.of("values", column(value)), Bounds.LINE), 10, 1, Part.HISTOGRAM);
            assertThat(draws.values()).containsOnly(value);
            Histogram histogram = Objects.requireNonNull(draws.report().plot()).histogram();
            assertThat(histogram.below() + histogram.above()).isZero();
        }
    }

    @Test
    void aMillionRowsAreDrawnFrom() {
        double[] x = IntStream.rangeClosed(1, 1_000_000).asDoubleStream().toArray();
        assertThat(Draws.of(Draws.table(Map.of("x", x, "y", x), Bounds.LINE), 1, 1)
                        .values()[0])
                .isBetween(1.0, 1e6);
    }

    @Test
    void aBadTableIsRefusedWithItsRow() {
        assertRefused(Map.of("x", column(0, 2, 1, 3), "y", column(1, 1, 1, 1)), "row 3 is out of order");
        assertRefused(Map.of("x", column(0, 1), "y", column(1, -1)), "column y, row 2 is negative");
        assertRefused(Map.of("values", column(0, Double.NaN)), "row 2 is missing");
        assertRefused(Map.of("x", column(0, 1, 2), "y", column(1, 1)), "row 3 is incomplete");
        assertRefused(Map.of("edges", column(0, 1), "counts", column(1, 1)), "needs 3 edges");
        assertRefused(Map.of("edges", column(0, 1, 1), "counts", column(1, 1)), "row 2 has a count but no width");
        assertRefused(Map.of("x", column(0, 1), "y", column(0, 0)), "zero in every row");
        assertRefused(Map.of("x", column(0, 1), "counts", column(1, 1)), "Give x and y");
    }

    private static void assertRefused(Map<String, double[]> columns, String message) {
        assertThatThrownBy(() -> TableColumns.read(columns))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}

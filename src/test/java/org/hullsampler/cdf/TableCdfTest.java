package org.hullsampler.cdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import org.hullsampler.engine.TargetSpec;
import org.hullsampler.support.Draws;
import org.hullsampler.tabulated.TableColumns;
import org.hullsampler.target.Bounds;
import org.junit.jupiter.api.Test;

class TableCdfTest {
    /** A triangle of area 2, a gap, and a jump to a block of area 2. */
    private static final Map<String, double[]> POINTS =
            Map.of("x", new double[] {0, 1, 2, 3, 3, 4}, "y", new double[] {0, 2, 0, 0, 2, 2});

    @Test
    void aLinearTableHasItsAreasInClosedForm() {
        TargetSpec table = Draws.table(POINTS, Bounds.LINE);
        assertThat(Draws.cdf(table, true, -1, 0.5, 1.5, 2.5, 3.5, 9).values())
                .containsExactly(new double[] {0, 0.0625, 0.4375, 0.5, 0.75, 1}, within(1e-15));
        assertThat(Draws.quantiles(table, true, 0, 0.0625, 0.4375, 0.5, 0.75, 1).values())
                .containsExactly(new double[] {0, 0.5, 1.5, 2, 3.5, 4}, within(1e-15));
        assertThat(Draws.quantiles(table, false, 0.25, 0.5).values()).containsExactly(3.5, 2);
        assertThat(Draws.cdf(table, true, 1e-100).values()[0]).isCloseTo(2.5e-201, within(1e-215));
    }

    @Test
    void aQuantileOfValuesIsTheLeastThatReachesTheProbability() {
        TargetSpec tenths = Draws.table(Map.of("values", new double[] {9, 8, 7, 6, 5, 4, 3, 2, 1, 1}), Bounds.LINE);
        assertThat(Draws.quantiles(tenths, true, 0, 0.2, 0.3, 0.3001, 0.7, 1).values())
                .containsExactly(1, 1, 2, 3, 6, 9);
        assertThat(Draws.quantiles(tenths, false, 0, 0.1, 0.3, 1).values()).containsExactly(9, 8, 6, 1);
        assertThat(Draws.cdf(tenths, false, 0, 1, 8.5, 9).values()).containsExactly(1, 0.8, 0.1, 0);
    }

    @Test
    void bothKindsAreMonotone() {
        SplittableRandom random = new SplittableRandom(2);
        double[] x = random.doubles(50, -3, 3).sorted().toArray();
        double[] y = random.doubles(50).map(u -> u < 0.2 ? 0 : u).toArray();
        DensityCdfTest.assertMonotone(
                Cdf.of(TableColumns.read(Map.of("x", x, "y", y)).within(Bounds.LINE)));
        DensityCdfTest.assertMonotone(
                Cdf.of(TableColumns.read(Map.of("values", x, "weights", y)).within(Bounds.LINE)));
    }
}

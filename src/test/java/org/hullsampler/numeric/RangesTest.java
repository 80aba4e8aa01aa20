package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertHolds;
import static org.hullsampler.reference.Checks.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hullsampler.reference.Elementary;
import org.hullsampler.reference.Real;
import org.junit.jupiter.api.Test;

class RangesTest {
    /** Every eighth of a half-period is tried, so the extremes inside are among the points. */
    private static void assertWave(UnaryOperator<Interval> over, UnaryOperator<Real> exact) {
        double[] values = IntStream.range(-20, 40)
                .mapToDouble(k -> exact.apply(Real.of(k * Math.PI / 8)).toDouble())
                .toArray();
        for (int from = 0; from < values.length; from++) {
            for (int to = from; to < Math.min(values.length, from + 20); to++) {
                Interval u = new Interval((from - 20) * Math.PI / 8, (to - 20) * Math.PI / 8);
                Interval range = over.apply(u);
                assertHolds(range, exact.apply(Real.of(u.lo())), u);
                double least = Arrays.stream(values, from, to + 1).min().orElseThrow();
                double most = Arrays.stream(values, from, to + 1).max().orElseThrow();
                require(range.contains(least) && range.contains(most), "%s is too narrow on %s", range, u);
                require(range.width() < most - least + 1e-14, "%s is loose on %s", range, u);
            }
        }
    }

    @Test
    void aWaveReachesItsCrestsAndTroughsAndNoFurther() {
        assertWave(Ranges::sin, Elementary::sin);
        assertWave(Ranges::cos, Elementary::cos);
    }

    @Test
    void neighbouringDoublesMayHaveACrestBetweenThem() {
        assertThat(Ranges.sin(new Interval(0x1p54, 0x1p54 + 4))).isEqualTo(Interval.SIGNED_UNIT);
        assertThat(Ranges.cos(Interval.NON_NEGATIVE)).isEqualTo(Interval.SIGNED_UNIT);
    }

    @Test
    void anOddFunctionKeepsTheSignOfItsArgument() {
        for (UnaryOperator<Interval> odd : List.<UnaryOperator<Interval>>of(Ranges::sin, Ranges::expm1)) {
            assertThat(odd.apply(Interval.UNIT).lo()).isZero();
            assertThat(odd.apply(new Interval(-1, 0)).hi()).isZero();
        }
    }
}

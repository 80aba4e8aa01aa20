package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hullsampler.reference.Checks;
import org.junit.jupiter.api.Test;

/** {@link SortedArrays}, {@link RangeExtremes} and {@link ChebyshevSeries}. */
class ArraysAndPolynomialsTest {
    @Test
    void countsInASortedArrayWithRepeats() {
        double[] values = {-1, 2, 2, 2, 5, 7};
        for (double x = -2; x <= 8; x += 0.5) {
            double limit = x;
            assertThat(SortedArrays.countUpTo(values, x))
                    .isEqualTo(DoubleStream.of(values)
                            .filter(value -> value <= limit)
                            .count());
            assertThat(SortedArrays.countBelow(values, x))
                    .isEqualTo(DoubleStream.of(values)
                            .filter(value -> value < limit)
                            .count());
        }
    }

    @Test
    void theOddElementIsBlamed() {
        double[] values = {9, 7, 7, 7, 8, 3};
        assertThat(SortedArrays.mostlyDescends(values)).isTrue();
        assertThat(SortedArrays.mostlyDescends(SortedArrays.reversed(values))).isFalse();
        assertThat(SortedArrays.mostlyDescends(new double[] {1, 1, 1})).isFalse();
        assertThat(SortedArrays.firstOutOfOrder(values, true)).isEqualTo(4);
        assertThat(SortedArrays.firstOutOfOrder(new double[] {1, 1, 2}, false)).isEqualTo(-1);
        assertThat(SortedArrays.reversed(values)).containsExactly(3, 8, 7, 7, 7, 9);
    }

    @Test
    void theExtremesOfEveryRunAreThoseOfAScan() {
        double[] values = new SplittableRandom(1).doubles(181).toArray();
        RangeExtremes extremes = new RangeExtremes(values.length, i -> values[i]);
        for (int from = 0; from < values.length; from++) {
            Interval scanned = Interval.of(values[from]);
            for (int to = from + 1; to <= values.length; to++) {
                scanned = scanned.hull(Interval.of(values[to - 1]));
                Checks.require(extremes.of(from, to).equals(scanned), "from %d to %d", from, to);
            }
        }
    }

    /** The inner nodes are off the Chebyshev points, as rounding leaves them. */
    private static ChebyshevSeries through(int degree, DoubleUnaryOperator function) {
        double[] nodes = DoubleStream.of(ChebyshevSeries.points(degree))
                .map(s -> s + 0.01 * s * (1 - s))
                .toArray();
        return ChebyshevSeries.through(
                nodes, DoubleStream.of(nodes).map(function).toArray());
    }

    @Test
    void aSmoothFunctionIsFittedWithItsIntegralAndItsDerivative() {
        ChebyshevSeries exp = through(ChebyshevSeries.DEGREE, Math::exp);
        ChebyshevSeries quartic = through(4, s -> Math.pow(s, 4));
        for (double s : new double[] {0, 0.2, 0.77, 1}) {
            assertThat(exp.at(s)).isCloseTo(Math.exp(s), within(1e-14));
            assertThat(exp.integral().at(s)).isCloseTo(Math.expm1(s), within(1e-14));
            assertThat(exp.derivative().at(s)).isCloseTo(Math.exp(s), within(1e-11));
            assertThat(exp.plus(-3, quartic).at(s)).isCloseTo(Math.exp(s) - 3 * Math.pow(s, 4), within(1e-14));
            assertThat(quartic.integral().at(s)).isCloseTo(Math.pow(s, 5) / 5, within(1e-14));
            assertThat(through(0, u -> 7).at(s)).isEqualTo(7);
        }
    }

    /** s^4 = (35 T0 + 56 T1 + 28 T2 + 8 T3 + T4)/128, in 2s - 1. */
    @Test
    void theLastTwoCoefficientsEstimateTheError() {
        assertThat(through(4, s -> -Math.pow(s, 4)).truncationError()).isCloseTo(9.0 / 128, within(1e-14));
        assertThat(through(0, s -> 7).truncationError()).isZero();
        assertThat(ChebyshevSeries.points(2)).containsExactly(0, 0.5, 1);
    }
}

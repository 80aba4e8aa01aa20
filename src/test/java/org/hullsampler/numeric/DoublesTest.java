package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.require;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoublesTest {
    private final Samples samples = new Samples();

    @Test
    void doublesAreCountedAcrossBinadesAndZero() {
        assertThat(Doubles.between(1, 4)).isEqualTo(0x1p53);
        assertThat(Doubles.between(-1, Math.nextUp(-1.0))).isEqualTo(1);
        assertThat(Doubles.between(-2 * Double.MIN_VALUE, Double.MIN_VALUE)).isEqualTo(3);
        assertThat(Doubles.between(-0.0, 0.0)).isZero();
        assertThat(Doubles.between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .isEqualTo(2 * 2047 * 0x1p52);
    }

    @ParameterizedTest
    @CsvSource({"1, 16, 4", "-16, -1, -4", "1, 2, 1.5", "-1, 1e300, 0", "0, 2, 1.4916681462400413E-154"})
    void theMedianHasAsManyDoublesOnEitherSide(double a, double b, double median) {
        assertThat(Doubles.median(a, b)).isEqualTo(median);
        assertThat(Doubles.median(-b, -a) + 0.0).isEqualTo(0.0 - median);
    }

    @ParameterizedTest
    @CsvSource({
        "-5, 1e9, 0",
        "0, Infinity, 1",
        "0.001, 100, 1",
        "0, 8, 4",
        "0, 9, 1",
        "2, 16, 9",
        "1, Infinity, 4",
        "16, Infinity, 256",
        "4, 36, 12",
        "0, 1, 0.25",
        "0, 0.125, 0.015625",
        "0.0625, 1, 0.25",
        "0.01, 0.25, 0.0625"
    })
    void cutsFallAtZeroAndOneThenBySquaringThenInTheMiddle(double a, double b, double cut) {
        assertThat(Doubles.cut(a, b)).isEqualTo(cut);
        assertThat(Doubles.cut(-b, -a)).isEqualTo(0.0 - cut);
    }

    @Test
    void cutsCloseInOnAnyDoubleInFewSteps() {
        for (int i = 0; i < 500; i++) {
            double goal = samples.anyDouble();
            double a = Double.NEGATIVE_INFINITY;
            double b = Double.POSITIVE_INFINITY;
            for (int cuts = 0; Math.nextUp(a) < b; cuts++) {
                double cut = Doubles.cut(a, b);
                require(a < cut && cut < b && cuts < 90, "cut %s of [%s, %s] is %s", cuts, a, b, cut);
                a = cut <= goal ? cut : a;
                b = cut <= goal ? b : cut;
            }
        }
    }

    @Test
    void aNeighbourhoodIsMeasuredInUnitsInTheLastPlace() {
        assertThat(Doubles.around(3, 4)).isEqualTo(new Interval(3 - 0x1p-49, 3 + 0x1p-49));
    }
}

package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IntervalTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private double anyDouble() {
        return Math.scalb(
                random.nextDouble(-1, 1), random.nextBoolean() ? random.nextInt(-3, 4) : random.nextInt(-1074, 1024));
    }

    private static void assertHolds(Interval enclosure, BigDecimal exact) {
        assertThat(enclosure.lo() == Double.NEGATIVE_INFINITY || new BigDecimal(enclosure.lo()).compareTo(exact) <= 0)
                .as("%s", enclosure)
                .isTrue();
        assertThat(enclosure.hi() == Double.POSITIVE_INFINITY || new BigDecimal(enclosure.hi()).compareTo(exact) >= 0)
                .as("%s", enclosure)
                .isTrue();
    }

    @Test
    void arithmeticRoundsOutwardThroughOverflowAndUnderflow() {
        for (int i = 0; i < 20_000; i++) {
            double a = anyDouble();
            double b = anyDouble();
            assertHolds(Interval.of(a).plus(b), new BigDecimal(a).add(new BigDecimal(b)));
            assertHolds(Interval.of(a).times(Interval.of(b)), new BigDecimal(a).multiply(new BigDecimal(b)));
            if (b != 0) {
                assertHolds(
                        Interval.of(a).over(Interval.of(b)),
                        new BigDecimal(a).divide(new BigDecimal(b), new MathContext(800)));
            }
        }
    }

    @Test
    void anOverflowWidensAndIsNeverNaN() {
        Interval huge = Interval.of(1e308).times(10);
        assertThat(huge).isEqualTo(new Interval(Double.MAX_VALUE, Double.POSITIVE_INFINITY));
        assertThat(huge.minus(huge)).isEqualTo(Interval.ENTIRE);
        assertThat(Interval.of(1000).exp().lo()).isFinite();
    }
}

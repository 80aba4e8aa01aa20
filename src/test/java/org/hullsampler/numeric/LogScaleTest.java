package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertClose;
import static org.hullsampler.reference.Elementary.exp;
import static org.hullsampler.reference.Elementary.expm1;
import static org.hullsampler.reference.Elementary.log;
import static org.hullsampler.reference.Elementary.log1p;

import org.hullsampler.reference.Real;
import org.junit.jupiter.api.Test;

class LogScaleTest {
    private static final double TWO_ULPS = 0x1p-51;

    private final Samples samples = new Samples();

    @Test
    void sumsAndDifferencesOfLogarithms() {
        for (int i = 0; i < 500; i++) {
            double a = samples.moderate() * 50;
            double b = a + samples.moderate() * Math.pow(10, -(i % 9));
            Real u = exp(Real.of(a));
            Real v = exp(Real.of(b));
            assertClose(LogScale.add(a, b), log(u.plus(v)), TWO_ULPS, 1 + Math.abs(a), a, b);
            assertClose(LogScale.difference(a, b), log(u.minus(v).abs()), TWO_ULPS, 1 + Math.abs(a), a, b);
        }
    }

    @Test
    void zeroIsNeutral() {
        assertThat(LogScale.add(LogScale.ZERO, 3)).isEqualTo(3);
        assertThat(LogScale.add(LogScale.ZERO, LogScale.ZERO)).isEqualTo(LogScale.ZERO);
        assertThat(LogScale.difference(LogScale.ZERO, LogScale.ZERO)).isEqualTo(LogScale.ZERO);
        assertThat(LogScale.difference(3, 3)).isEqualTo(LogScale.ZERO);
        assertThat(LogScale.log1p(-1)).isEqualTo(LogScale.ZERO);
        assertThat(LogScale.log1p(Double.POSITIVE_INFINITY)).isInfinite();
    }

    @Test
    void smallArgumentsKeepTheirDigits() {
        for (int i = 0; i < 1000; i++) {
            double u = i % 2 == 0 ? samples.anyDouble() : Math.scalb(samples.moderate(), -(i % 60));
            if (u > -1) {
                assertClose(LogScale.log1p(u), log1p(Real.of(u)), TWO_ULPS, 0, u);
            }
            if (Math.abs(u) < 700) {
                assertClose(LogScale.expm1(u), expm1(Real.of(u)), TWO_ULPS, 0, u);
            }
            if (u < 0 && u > -50) {
                assertClose(LogScale.oneMinusExp(u), log(expm1(Real.of(u)).negate()), TWO_ULPS, 0, u);
            }
        }
    }

    @Test
    void aLineKeepsItsHeightAtInfinityIfItIsFlat() {
        assertThat(new Line(1, 2).from(3).negate()).isEqualTo(new Line(-7, -2));
        assertThat(new Line(1, 0).at(Double.POSITIVE_INFINITY)).isEqualTo(1);
        assertThat(new Line(1, 2).isFinite()).isTrue();
        assertThat(Line.LOG_ZERO.isFinite() || new Line(1, Double.NaN).isFinite())
                .isFalse();
    }
}

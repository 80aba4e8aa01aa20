package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.hullsampler.reference.Elementary;
import org.hullsampler.reference.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DerivativesTest {
    @ParameterizedTest
    @ValueSource(doubles = {2, 3, -1, -2, 0.5, -0.5, 1.7, 0.1})
    void ofPowers(double exponent) {
        Enclosures.assertHold(u -> Derivatives.ofPower(u, exponent), u -> Elementary.pow(u, Real.of(exponent)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4, 7, -1})
    void ofPowersWhoseExponentIsRounded(double thirds) {
        Interval exponents = Interval.of(thirds).over(Interval.of(3));
        Enclosures.assertHold(
                u -> Derivatives.ofPowers(u, exponents),
                u -> Elementary.pow(u, Real.of(thirds).withBits(u.bits()).over(3)));
    }

    @Test
    void ofLogarithms() {
        Enclosures.assertHold(Derivatives::ofLogAbs, u -> Elementary.log(u.abs()));
        Enclosures.assertHold(
                Derivatives::ofLog1pAbs,
                u -> u.toDouble() > -0.5
                        ? Elementary.log1p(u)
                        : Elementary.log(u.plus(1).abs()));
        assertThat(Derivatives.ofLog1pAbs(Interval.of(1e-30)).value().lo()).isPositive();
    }

    @Test
    void nothingIsClaimedAcrossAPole() {
        assertThat(Derivatives.ofPower(Interval.SIGNED_UNIT, -1).first()).isEqualTo(Interval.ENTIRE);
        assertThat(Derivatives.ofPower(Interval.SIGNED_UNIT, -2).second()).isEqualTo(Interval.ENTIRE);
        assertThat(Derivatives.ofLogAbs(Interval.SIGNED_UNIT).second()).isEqualTo(Interval.ENTIRE);
    }
}

package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertClose;
import static org.hullsampler.reference.Checks.assertHolds;

import org.hullsampler.reference.Differences;
import org.hullsampler.reference.Real;
import org.hullsampler.reference.Special;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Polygamma}, {@link LogGammaFunction} and {@link LogNormalCdf}. */
class SpecialFunctionsTest {
    /** What their enclosures allow for. */
    private static final double ERROR = 0x1p-48;

    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1e-5, 0.3, 1, 1.4616321449683622, 2.5, 7, 15.5, 16, 16.5, 100, 1e6, 1e15})
    void digammaAndTrigamma(double u) {
        Differences exact = Differences.of(Special::logGamma, u);
        assertClose(Polygamma.digamma(u), exact.slope(), ERROR / 4, 1, u);
        assertClose(Polygamma.trigamma(u), exact.curvature(), ERROR / 4, 0, u);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-320, -1e-20, 1e-16, 0.5, 1, 1.9, 2, 171.7, 1e300, -0.25, -1.000001, -2.7, -1000.4})
    void logGammaAndItsSlope(double u) {
        Differences exact = Differences.of(Special::logGamma, u);
        assertClose(LogGammaFunction.value(u), exact.at(), ERROR, 1, u);
        if (Math.abs(u) >= Double.MIN_NORMAL) {
            assertClose(LogGammaFunction.slope(u), exact.slope(), ERROR, 1, u);
        }
    }

    @Test
    void logGammaAtItsPolesAndItsMinimum() {
        for (double u : new double[] {0, -1, -1e20, 1e308, Double.POSITIVE_INFINITY}) {
            assertThat(LogGammaFunction.value(u)).isEqualTo(Double.POSITIVE_INFINITY);
        }
        assertThat(LogGammaFunction.slope(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(LogGammaFunction.slope(Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);

        assertThat(LogGammaFunction.over(new Interval(-1.5, -0.5)).second()).isEqualTo(Interval.ENTIRE);
        assertThat(LogGammaFunction.over(new Interval(0, 1)).first().hi()).isNegative();
        assertHolds(LogGammaFunction.over(new Interval(1, 2)).value(), Special.logGamma(Real.of(1.4616321449683622)));
    }

    /** At -2.457 the terms of the reflection cancel, and at z = 40 the value underflows. */
    @ParameterizedTest
    @ValueSource(doubles = {-1000.4, -40.5, -2.4570247382208006, -0.25, 0.5, 1.0000001, 9, 30, 40})
    void anErrorBoundHoldsAndIsSmall(double u) {
        double logGamma = LogGammaFunction.value(u);
        assertHolds(Interval.within(logGamma, LogGammaFunction.error(u, logGamma)), Special.logGamma(Real.of(u)), u);
        assertThat(LogGammaFunction.error(u, logGamma))
                .isBetween(ERROR * (1 + Math.abs(logGamma)), 4 * ERROR * (1 + Math.abs(logGamma)));
        double logCdf = LogNormalCdf.value(u);
        assertHolds(Interval.within(logCdf, LogNormalCdf.error(u, logCdf)), Special.logNormalCdf(Real.of(u)), u);
        assertThat(LogNormalCdf.error(u, logCdf))
                .isBetween(Double.MIN_NORMAL, 1e-11 * Math.abs(logCdf) + Double.MIN_NORMAL);
    }

    @Test
    void enclosuresOfLogGamma() {
        Enclosures.assertHold(LogGammaFunction::over, Special::logGamma);
    }

    /** On the right, rounding z/sqrt(2) costs z^2 units in the last place. */
    @ParameterizedTest
    @ValueSource(doubles = {-1e6, -40, -8, -1, -1e-9, 0, 0.5, 3, 9, 30})
    void theNormalLogCdfAndItsSlope(double z) {
        Differences exact = Differences.of(Special::logNormalCdf, z);
        double error = ERROR * (z > 0 ? 1 + z * z : 1);
        assertClose(LogNormalCdf.value(z), exact.at(), error, 0, z);
        assertClose(LogNormalCdf.slope(z), exact.slope(), error, 0, z);
    }

    @Test
    void enclosuresOfTheNormalLogCdf() {
        Enclosures.assertHold(LogNormalCdf::over, Special::logNormalCdf);
        assertThat(LogNormalCdf.over(Interval.ENTIRE).second()).isEqualTo(new Interval(-1, 0));
        assertThat(LogNormalCdf.over(Interval.ENTIRE).value().hi()).isZero();
    }
}

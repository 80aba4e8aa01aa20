package org.hullsampler.numeric.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.hullsampler.numeric.Ball;
import org.junit.jupiter.api.Test;

/** The branches that arguments of ordinary size do not reach. The expected values are mpmath's. */
class PreciseValuesTest {
    private static final int DIGITS = 640;

    private static Ball ball(double value) {
        return Ball.of(value, 0, DIGITS);
    }

    private static void assertAgrees(Ball ball, String exact) {
        BigDecimal expected = new BigDecimal(exact);
        BigDecimal tolerance = expected.abs().scaleByPowerOfTen(-58);
        assertThat(ball.middle().subtract(expected).abs()).isLessThan(tolerance);
        assertThat(ball.radius()).isLessThan(tolerance);
    }

    @Test
    void aFarTailOfTheGammaLawHasDigitsOfItsOwn() {
        assertAgrees(
                PreciseValues.logGammaTail(ball(252), ball(0.5), false),
                "-255.33905386675771719380291372960044642889813114398676730695836323");
        assertAgrees(
                PreciseValues.logGammaTail(ball(2251), ball(1000.25), true),
                "-1.4598657562118960878816854288432844701406053285954537454922098319e-193");
    }

    @Test
    void theBetaSeriesConvergesAtOneHalf() {
        assertAgrees(
                PreciseValues.logBetaCdf(ball(0), ball(2.5), ball(7)),
                "-0.060696544040606622999291121990037180387475712522181972870278846228");
    }

    @Test
    void besselKHasDigitsAtAWholeOrderAndFarOut() {
        assertAgrees(
                PreciseBesselK.logScaled(ball(1e6), ball(2)),
                "-6.6819620513383471193393138975446017428142904340162659039221170298");
        assertAgrees(
                PreciseBesselK.logScaled(ball(0.125), ball(500)),
                "3990.8420564729083150846052893277085202946613960787286460603760695");
    }

    @Test
    void aSeriesThatWouldBeLongIsRefused() {
        assertThatThrownBy(() -> PreciseValues.logGammaTail(ball(1e8), ball(1e8), true))
                .hasMessageContaining("too many terms");
    }
}

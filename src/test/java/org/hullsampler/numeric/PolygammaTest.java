package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are mpmath's psi(order, u), at 45 digits. */
class PolygammaTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            0, 0.001, -1000.575571931810279654756710657225
            0, 0.75, -1.085860879786472169626886762817181
            0, 3.5, 1.103156640645243187225690333667911
            0, 12, 2.442661679975812016738365254794942
            0, 16, 2.741013328327460368386716903146591
            0, 40, 3.676327374034843125910138639553216
            0, 100000, 11.51292046496189508675670727342182
            0, -2.25, 4.158583564657972274817557681627264
            0, -0.125, 7.195982928452304617675781450253854
            1, 0.001, 1000001.642533195827344669504148795
            1, 0.75, 2.541879647671606498397662880417078
            1, 3.5, 0.3303577561002348649728010554936311
            1, 12, 0.08690187287176839075030018046177494
            1, 16, 0.06449378340323936178171077231192723
            1, 40, 0.02531510384129102815759710012741479
            1, 100000, 0.00001000005000016666666666333333333357
            1, -2.25, 19.37941051186913736259519374461461
            1, -0.125, 66.00574095792491813882520840978626
            2, 0.001, -2000000002.397632164833240315048728
            2, 0.75, -5.302633216337639631432706910438409
            2, 3.5, -0.1082040516417274030037416685677073
            2, 12, -0.007547205368998911939939962440207184
            2, 16, -0.004158010123958962154186529784226526
            2, 40, -0.0006408202718352985877563710436155718
            2, 100000, -0.00000000010000100000499999999983333333335
            3, 0.001, 6000000000006.468614455574632804812
            3, 0.75, 19.76331253485059976025407919024672
            3, 3.5, 0.07030584881725205125514750351992606
            3, 12, 0.0013100932310708259704220731692687
            3, 16, 0.0005359612597642188298988185704989868
            3, 40, 0.00003244140015156350032188075035361436
            3, 100000, 2.000030000199999999990000000001333e-15
            """)
    void doublesAndBallsHaveTheValue(int order, double u, BigDecimal expected) {
        if (u > 0) {
            assertThat(Polygamma.value(order, u)).isCloseTo(expected.doubleValue(), withinPercentage(2e-13));
        }
        if (order < 2) {
            Ball ball = BallFunctions.polygamma(order, Ball.of(u, 0, 40));
            BigDecimal allowed = expected.abs().scaleByPowerOfTen(-30);
            assertThat(ball.middle()).isCloseTo(expected, within(allowed));
            assertThat(ball.radius()).isLessThan(allowed);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0.75, -0.798178807334691242, 1.20854631433827317
            12, -0.0422449698121882935, 0.00356853953843505742
            16, -0.0315753939123208693, 0.00199378340323936178
            40, -0.0125520800790931769, 0.000315103841291028158
            100000, -5.00000833333333325e-6, 5.00001666666666633e-11
            """)
    void theRemaindersKeepTheirDigits(double u, double lessLog, double lessReciprocal) {
        assertThat(Polygamma.digammaLessLog(u)).isCloseTo(lessLog, withinPercentage(1e-11));
        assertThat(Polygamma.trigammaLessReciprocal(u)).isCloseTo(lessReciprocal, withinPercentage(1e-11));
    }

    @Test
    void theRemaindersAreInfiniteAtZero() {
        assertThat(Polygamma.digammaLessLog(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Polygamma.trigammaLessReciprocal(0)).isEqualTo(Double.POSITIVE_INFINITY);
    }
}

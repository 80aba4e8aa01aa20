package org.hullsampler.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Draws;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text that has a meaning besides the one that its writer had in mind. */
class MisreadingTest {
    private static double shareBelowHalf(String density) {
        return Draws.cdf(Draws.density(density, 0, 1), true, 0.5).values()[0];
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            xˆ2 IS 0.125
            (!(x < 0.25))*x IS 0.2
            !(x > 0.25)*(x < 0.75) IS 0.5
            !((x > 0.25)*x) IS 1
            !(x - 1)*2 > -1.5 IS 1
            """)
    void isReadAsMeant(String density, double share) {
        assertThat(shareBelowHalf(density)).isCloseTo(share, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            eˣ IS raised letters
            2ˣ IS raised letters
            sin(πx) IS π*x
            cos(2πt)^2 IS π*x
            !(x < 0.25)*exp(-x) IS (!(a))*b
            x*!(x < 0.25)*x + 1 IS (!(a))*b
            """)
    void orIsRefused(String density, String advice) {
        assertThatThrownBy(() -> shareBelowHalf(density))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.detail()).contains(advice).doesNotContain("accepted form"));
    }
}

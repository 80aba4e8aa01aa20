package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hullsampler.reference.Checks.assertHolds;
import static org.hullsampler.reference.Checks.require;

import java.util.ArrayList;
import java.util.List;
import org.hullsampler.reference.Elementary;
import org.hullsampler.reference.Real;
import org.junit.jupiter.api.Test;

class GrowthTest {
    private static final double[] PLACES = {0, 1e-9, 0.1, 0.7, 2, 5, 20};

    /** From the fastest growth to the fastest decay. */
    static List<Growth> all() {
        List<Growth> growths = new ArrayList<>();
        for (double fast : new double[] {1.5, 0, -0.3}) {
            for (double power : new double[] {2, 0.3, 0, -0.7, -4}) {
                for (double slow : new double[] {3, 1, 0.5, 0, -2}) {
                    growths.add(new Growth(fast, power, slow));
                }
            }
        }
        return growths;
    }

    static Real exactly(Growth growth, double r) {
        Real at = Real.of(r);
        return Elementary.exp(Elementary.expm1(at)
                .times(growth.fast())
                .plus(at.times(growth.power()))
                .plus(Elementary.log1p(at).times(growth.slow())));
    }

    @Test
    void theValueAndTheRangeHoldTheExactValue() {
        for (Growth growth : all()) {
            for (double r : PLACES) {
                Real exact = exactly(growth, r);
                assertHolds(growth.at(r), exact, growth, r);
                assertHolds(growth.range(), exact, growth, r);
                require(r > 5 || growth.at(r).width() < 1e-11 * exact.toDouble(), "%s", growth);
            }
        }
    }

    /** exp(-r/2) (1 + r)^3 peaks at r = 5, and exp(-(e^r - 1)) e^(3r) at e^r = 3. */
    @Test
    void theRangeEndsJustAboveAPeak() {
        for (double slow = 1; slow < 20; slow++) {
            Growth hump = new Growth(0, -0.5, slow);
            Real peak = exactly(hump, 2 * slow - 1);
            assertHolds(hump.range(), peak, hump);
            assertHolds(hump.pow(-1).range(), Real.ONE.over(peak), hump);
            assertThat(hump.range().hi() / peak.toDouble()).isCloseTo(1, within(1e-9));
            assertThat(hump.pow(-1).range().lo() * peak.toDouble()).isCloseTo(1, within(1e-9));
        }
        assertThat(new Growth(-1, 3, 0).range().hi()).isCloseTo(27 / Math.exp(2), within(1e-8));
        assertThat(new Growth(0, -1, 1).range()).isEqualTo(Interval.UNIT);
        assertThat(Growth.CONSTANT.range()).isEqualTo(Interval.ONE);
    }

    @Test
    void theLeastSlopeGivesALineBelow() {
        for (Growth growth : all()) {
            for (double r : PLACES) {
                if (growth.outgrows(Growth.LOGARITHM)) {
                    Real above = exactly(growth, r)
                            .minus(Real.of(growth.leastSlope()).times(r));
                    assertHolds(new Interval(1, Double.POSITIVE_INFINITY), above, growth, r);
                }
            }
        }
        assertThat(new Growth(1, 2, 1).leastSlope()).isCloseTo(4, within(1e-12));
        assertThat(new Growth(1, -1, 2).leastSlope()).isCloseTo(2, within(1e-12));
        // The double next to 0.1 + 0.2 is above the sum.
        assertThat(new Growth(0.1, 0.2, 0).leastSlope()).isLessThan(0.1 + 0.2);
    }

    @Test
    void growthsAreOrderedAndMultiply() {
        assertThat(all()).isSorted().doesNotHaveDuplicates();
        assertThat(Growth.LINEAR.outgrows(Growth.LOGARITHM)).isTrue();
        assertThat(Growth.LINEAR.outgrows(Growth.LINEAR)).isFalse();
        assertThat(new Growth(1, 2, 3).over(new Growth(4, 6, 8)).pow(2)).isEqualTo(new Growth(-6, -8, -10));
        assertThat(Growth.CONSTANT.pow(-1)).isEqualTo(Growth.CONSTANT);
        assertThat(new Growth(0, 1e308, 0).pow(2).isFinite()).isFalse();
    }
}

package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hullsampler.numeric.KnownSeries.path;
import static org.hullsampler.numeric.KnownSeries.term;

import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final List<KnownSeries> ARGUMENTS = KnownSeries.arguments();
    private static final Series LOG_ZERO = Series.of(Interval.LOG_ZERO);

    @Test
    void sumsProductsAndHullsEncloseTheirValues() {
        int checked = 0;
        for (int i = 0; i < ARGUMENTS.size(); i++) {
            KnownSeries a = ARGUMENTS.get(i);
            for (int step : new int[] {0, 3, 11}) {
                KnownSeries b = ARGUMENTS.get((i + step) % ARGUMENTS.size());
                checked += a.plus(b).assertEnclosed() + a.times(b).assertEnclosed();
                a.map("hull", b.series()::hull, u -> u).assertEnclosed();
                a.map("hull", series -> series.hull(b.series()), u -> u).assertEnclosed();
                a.map(
                                "less",
                                series -> series.minus(Series.of(0.1)).times(3),
                                u -> u.plus(-0.1).times(3))
                        .assertEnclosed();
            }
        }
        assertThat(checked).isGreaterThan(30 * ARGUMENTS.size());
    }

    @Test
    void termsPastTheEighthAreFoldedIntoIt() {
        KnownSeries sum = term(1, 0, 0, 0);
        for (int k = 1; k < 12; k++) {
            sum = sum.plus(term(k % 2 == 0 ? k : -k, 0, -k, 0));
            assertThat(sum.series().isExact()).isEqualTo(k < 8);
            assertThat(sum.assertEnclosed()).isPositive();
        }
        assertThat(sum.relativeWidth(4)).isLessThan(1e-10);
    }

    @Test
    void coefficientsCancelOnlyToWithinRounding() {
        Series x = Series.exponential(1, 1);
        assertThat(x.times(0.1).times(3).minus(x.times(0.3)).grows()).isFalse();
        assertThat(x.times(1e10).minus(x.times(1e10 + 1e-3)).grows()).isTrue();
        Series band = x.times(Series.of(new Interval(1, 2)));
        assertThat(band.minus(x).grows()).isTrue();
        assertThat(x.minus(band).grows()).isTrue();
    }

    @Test
    void aTermThatIsLostInRoundingDoesNotCancelWithTheRest() {
        Series huge = Series.of(1e300);
        for (Series small : List.of(Series.of(1), Series.of(Interval.SIGNED_UNIT))) {
            assertThat(List.of(huge.plus(small).minus(huge), small.plus(huge).minus(huge)))
                    .allMatch(rest -> rest.range().contains(1));
        }
    }

    @Test
    void theCeilingAndTheFloorOfALineAreThatLine() {
        Series line = term(-3, 0, 0, 1).plus(term(5, 0, 0, 0)).series();
        assertThat(line.ceiling()).isEqualTo(new Line(2, -3));
        assertThat(line.floor()).isEqualTo(new Line(2, -3));
        assertThat(term(4, 0, 0, 0.5).series().ceiling()).isEqualTo(new Line(4, 2));
    }

    @Test
    void everySlowTermAddsToTheCeilingsSlope() {
        Series slow = term(3, 0, 0, 1).plus(term(4, 0, 0, 0.5)).series();
        assertThat(slow.ceiling()).isEqualTo(new Line(7, 5));
    }

    @Test
    void aDomainHasTwoEnds() {
        assertThat(path(0.5, 0.2, -1).series().definedWithin(Interval.UNIT)).isEqualTo(Defined.EVERYWHERE);
        assertThat(path(1.5, 0.2, -1).series().definedWithin(Interval.UNIT)).isEqualTo(Defined.NOWHERE);
        assertThat(path(-1, 0.2, -1).series().definedWithin(Interval.UNIT)).isEqualTo(Defined.NOWHERE);
        assertThat(List.of(Series.of(2).isConstant(), Series.of(2).hasBoundedCoefficients()))
                .containsOnly(true);
        assertThat(List.of(path(1, 1, -1).series().isConstant(), Series.UNKNOWN.hasBoundedCoefficients()))
                .containsOnly(false);
    }

    @Test
    void aSteepFallLiesUnderItsTangentAndASteepRiseUnderNoLine() {
        Line tangent = path(1, -2, 3).series().ceiling();
        assertThat(tangent.height()).isEqualTo(-1);
        assertThat(tangent.slope()).isCloseTo(-6, within(1e-12));
        assertThat(path(1, 2, 3).series().ceiling()).isEqualTo(Line.UNBOUNDED);
        assertThat(Series.UNKNOWN.ceiling()).isEqualTo(Line.UNBOUNDED);
    }

    @Test
    void anInfinityAbsorbsAnyGrowth() {
        Series x = Series.exponential(2, 1);
        assertThat(List.of(
                        LOG_ZERO.plus(x),
                        x.plus(LOG_ZERO),
                        LOG_ZERO.times(x),
                        x.times(LOG_ZERO),
                        LOG_ZERO.plus(LOG_ZERO)))
                .allMatch(series -> series.isInfinity() && series.ceiling().equals(Line.LOG_ZERO));
        assertThat(LOG_ZERO.minus(LOG_ZERO).range()).isEqualTo(Interval.ENTIRE);
        Interval upToThree = new Interval(Double.NEGATIVE_INFINITY, 3);
        assertThat(LOG_ZERO.hull(Series.of(3)).range()).isEqualTo(upToThree);
        assertThat(Series.of(3).hull(LOG_ZERO).range()).isEqualTo(upToThree);
    }

    @Test
    void aGrowthThatOverflowsIsUnknown() {
        Series steep = Series.exponential(1, 1e308);
        assertThat(steep.times(steep).range()).isEqualTo(Interval.ENTIRE);
    }
}

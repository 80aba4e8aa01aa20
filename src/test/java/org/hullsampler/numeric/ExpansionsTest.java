package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.numeric.KnownSeries.path;
import static org.hullsampler.numeric.KnownSeries.term;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hullsampler.reference.Elementary;
import org.hullsampler.reference.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpansionsTest {
    private static final List<KnownSeries> ARGUMENTS = KnownSeries.arguments();
    private static final Expansions FOURTH = new Expansions(4);

    private static KnownSeries exp(Expansions expansions, KnownSeries u) {
        return u.map("exp", expansions::exp, Elementary::exp);
    }

    private static KnownSeries logAbs(Expansions expansions, KnownSeries u) {
        return u.map("log", expansions::logAbs, value -> Elementary.log(value.abs()));
    }

    private static KnownSeries pow(Expansions expansions, KnownSeries u, double exponent) {
        return u.map(
                "power " + exponent,
                series -> expansions.pow(series, exponent),
                value -> Elementary.pow(value, Real.of(exponent)));
    }

    private static void assertEnclosed(UnaryOperator<KnownSeries> function) {
        assertThat(ARGUMENTS.stream()
                        .map(function)
                        .mapToInt(KnownSeries::assertEnclosed)
                        .sum())
                .isGreaterThan(3 * ARGUMENTS.size());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void exponentialsLogarithmsAndSizesEncloseTheirValues(int order) {
        Expansions expansions = new Expansions(order);
        assertEnclosed(u -> exp(expansions, u));
        assertEnclosed(u -> logAbs(expansions, u));
        assertEnclosed(u -> exp(expansions, logAbs(expansions, u)));
        assertEnclosed(u -> u.map("abs", expansions::abs, Real::abs));
        assertEnclosed(u -> u.map(
                "log1p",
                expansions::log1pAbs,
                value -> Elementary.log(value.plus(1).abs())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 3, 4, 5, -1, -2, 0.5, -0.5, 1.75})
    void powersEncloseTheirValues(double exponent) {
        assertEnclosed(u -> pow(FOURTH, u, exponent));
    }

    /** At r = 8 the argument is 1e-4 from its limit, so a fourth-order remainder is lost in the rounding. */
    @Test
    void theRemainderHasTheOrderAskedFor() {
        KnownSeries nearTwo = path(2, 0.3, -1);
        KnownSeries large = path(0.3, 2, 1);
        assertThat(List.of(
                        exp(FOURTH, nearTwo),
                        exp(FOURTH, path(1, -0.01, 1).plus(term(2, 0, 0, 1))),
                        logAbs(FOURTH, nearTwo),
                        logAbs(FOURTH, large),
                        logAbs(FOURTH, term(-2, 0.5, 1, 0)),
                        pow(FOURTH, nearTwo, -0.5),
                        pow(FOURTH, large, 5),
                        pow(FOURTH, large, -1)))
                .allSatisfy(known ->
                        assertThat(known.relativeWidth(8)).as(known.name()).isLessThan(1e-12));
        assertThat(exp(new Expansions(2), nearTwo).relativeWidth(8)).isBetween(1e-10, 1e-8);
    }

    @Test
    void smallWholePowersAreMultipliedOutUnlessThatLosesTheSign() {
        for (int exponent = 1; exponent <= 4; exponent++) {
            assertThat(new Expansions(1).pow(path(0.1, 1, 1).series(), exponent).isExact())
                    .isTrue();
        }
        assertThat(FOURTH.pow(path(-3, 1, 1).series(), 2).lead().straddlesZero())
                .isFalse();
        assertThat(FOURTH.pow(path(-3, 1, 1).series(), 3).isExact()).isTrue();
        assertThat(FOURTH.pow(path(0.01, 5, -1).series(), -0.5).lead().lo()).isPositive();
    }

    @Test
    void aLogarithmVanishesWhereItsArgumentTendsToOne() {
        Series log = FOURTH.logAbs(Series.of(Interval.near(1)).plus(Series.exponential(0.1, -1)));
        assertThat(log.growth()).isEqualTo(new Growth(0, -1, 0));
        assertThat(FOURTH.logAbs(Series.of(0)).range()).isEqualTo(Interval.LOG_ZERO);
        assertThat(FOURTH.exp(Series.of(Interval.LOG_ZERO)).range().isZero()).isTrue();
    }

    @Test
    void aSmallLimitKeepsItsDigitsUnderLog1p() {
        KnownSeries log = path(2e-20, 1e-20, -1).map("log1p", FOURTH::log1pAbs, Elementary::log1p);
        assertThat(log.assertEnclosed()).isPositive();
        assertThat(log.relativeWidth(1)).isLessThan(1e-12);
    }

    @Test
    void aRemainderNeverCancelsExactly() {
        Series x = Series.exponential(1e-10, -1);
        assertThat(x.minus(new Expansions(1).wave(x, 0)).at(0).hi()).isGreaterThan(1e-30 / 6);
    }

    @Test
    void aSizeKeepsTheTermsOfASeriesWithOneSign() {
        assertThat(FOURTH.abs(path(1, -1, -1).series()).isExact()).isTrue();
        assertThat(FOURTH.abs(path(-1, 1, -1).series()).isExact()).isTrue();
    }

    private static KnownSeries cube(KnownSeries u, Interval domain) {
        return u.map(
                "cube",
                series -> FOURTH.secondOrder(range -> Derivatives.ofPower(range, 3), domain, series),
                value -> value.square().times(value));
    }

    @Test
    void twoDerivativesGiveASeriesOfTheSecondOrder() {
        assertEnclosed(u -> cube(u, Interval.ENTIRE));
        assertThat(cube(path(2, 0.3, -1), Interval.ENTIRE).relativeWidth(8)).isLessThan(1e-8);
    }

    @Test
    void anArgumentThatLeavesTheDomainGivesOnlyTheRangeWithinIt() {
        Interval range = cube(path(2, 1, -1), new Interval(0, 2.5)).series().at(8);
        assertThat(range.lo()).isBetween(7.99, 8.0);
        assertThat(range.hi()).isBetween(15.625, 15.63);
    }

    @Test
    void anOddFunctionFollowsTheSignOfItsArgument() {
        UnaryOperator<Series> square = u -> u.times(u);
        assertThat(Expansions.odd(Series.of(3), square).range().contains(9)).isTrue();
        assertThat(Expansions.odd(Series.of(-3), u -> u.plus(1)).range().contains(-4))
                .isTrue();
        assertThat(Expansions.odd(Series.of(Interval.UNIT), square)).isNull();
        assertThat(Expansions.odd(Series.of(Interval.UNIT.negate()), square)).isNull();
    }
}

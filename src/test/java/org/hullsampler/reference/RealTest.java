package org.hullsampler.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.hullsampler.numeric.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference's own arithmetic, against Apfloat. */
class RealTest {
    private static final int DIGITS = 80;

    private record Twin(String name, UnaryOperator<Real> ours, UnaryOperator<Apfloat> apfloat, String points) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Twin> twins() {
        return Stream.of(
                new Twin("sqrt", Real::sqrt, ApfloatMath::sqrt, "2 0.3 7e-301"),
                new Twin("exp", Elementary::exp, ApfloatMath::exp, "1e-9 -0.3 17.1 -900"),
                new Twin("expm1", Elementary::expm1, u -> ApfloatMath.exp(u).subtract(Apfloat.ONE), "1e-9 -0.3 5"),
                new Twin("log", Elementary::log, ApfloatMath::log, "1e-300 0.9999 1.4 3e200"),
                new Twin("log1p", Elementary::log1p, u -> ApfloatMath.log(u.add(Apfloat.ONE)), "1e-9 -0.3 5"),
                new Twin("sin", Elementary::sin, ApfloatMath::sin, "1e-9 1 -3.1 5 1e9"),
                new Twin("cos", Elementary::cos, ApfloatMath::cos, "0.2 -1.6 3 5"),
                new Twin("atan", Elementary::atan, ApfloatMath::atan, "1e-9 -0.7 30 1e25"),
                new Twin("asin", Elementary::asin, ApfloatMath::asin, "1e-9 -0.7 0.999"),
                new Twin("acos", Elementary::acos, ApfloatMath::acos, "-0.7 0.999"),
                new Twin("sinh", Elementary::sinh, ApfloatMath::sinh, "1e-9 -7"),
                new Twin("cosh", Elementary::cosh, ApfloatMath::cosh, "0.1 -7"),
                new Twin("tanh", Elementary::tanh, ApfloatMath::tanh, "1e-9 -7 0.6"),
                new Twin("u^u", u -> Elementary.pow(u, u), u -> ApfloatMath.pow(u, u), "0.5 2.7 13"),
                new Twin("erf", Special::erf, ApfloatMath::erf, "1e-9 -1.3"),
                new Twin("erfc", Special::erfc, ApfloatMath::erfc, "-2 6 13"),
                new Twin("gamma", Special::gamma, ApfloatMath::gamma, "1e-5 -2.5 -1.2 7 60.5"));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void eachFunctionIsGoodToFiftyDigitsAndWithinItsOwnErrorBound(Twin twin) {
        for (String point : twin.points.split(" ", -1)) {
            double u = Double.parseDouble(point);
            Apfloat apfloat = twin.apfloat.apply(new Apfloat(new BigDecimal(u), DIGITS));
            Real expected = Real.of(new BigDecimal(apfloat.toString()), 400);
            Real ours = twin.ours.apply(Real.of(u));
            Real miss = ours.minus(expected);
            assertThat(ours.isGoodTo(150)).as("the bound at %s", u).isTrue();
            assertThat(miss.isGoodTo(1) && !miss.isZero() && !ours.isExact())
                    .as("outside the bound at %s", u)
                    .isFalse();
            assertThat(miss.over(expected).abs().toDouble()).as("at %s", u).isLessThan(1e-50);
        }
    }

    @Test
    void aFunctionOfApfloatsCarriesItsError() {
        Real u = Real.of(-900).over(7);
        Real borrowed = Apfloats.apply(arguments -> ApfloatMath.exp(arguments[0]), u);
        assertThat(borrowed.isGoodTo(120)).isTrue();
        assertThat(borrowed.minus(Elementary.exp(u)).isGoodTo(1)).isFalse();
    }

    @Test
    void aZeroIsToldFromASmallNumber() {
        assertThat(Real.of(0.1).square().minus(Real.of(0.1).square()).isZero()).isTrue();
        assertThat(Elementary.log(Real.ONE).isZero()).isTrue();
        Real lost = Real.ONE.minus(Elementary.tanh(Real.of(100)));
        assertThatThrownBy(lost::signum).isSameAs(NoValue.UNSETTLED);
        assertThat(Real.ONE.minus(Elementary.tanh(Real.of(100).withBits(600))).toDouble())
                .isEqualTo(2.767793053473475e-87);
    }

    @Test
    void aMissOfLessThanAUnitInTheLastPlaceShows() {
        Real third = Real.ONE.over(3);
        assertThat(third.mayLieIn(Interval.of(1.0 / 3))).isFalse();
        assertThat(third.mayLieIn(new Interval(1.0 / 3, Math.nextUp(1.0 / 3)))).isTrue();
        assertThat(Real.of(1e308).times(10).mayLieIn(Interval.of(Double.POSITIVE_INFINITY)))
                .isFalse();
    }
}

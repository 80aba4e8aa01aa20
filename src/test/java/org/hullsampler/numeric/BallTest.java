package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are mpmath's, at 200 digits. */
class BallTest {
    private static final int DIGITS = 50;
    private static final Map<String, UnaryOperator<Ball>> FUNCTIONS = Map.of(
            "exp",
            BallFunctions::exp,
            "log",
            BallFunctions::log,
            "atan",
            BallFunctions::atan,
            "sin",
            BallFunctions::sin,
            "cos",
            BallFunctions::cos,
            "erf",
            BallFunctions::erf,
            "lgamma",
            BallFunctions::logGamma,
            "sqrt",
            Ball::sqrt,
            "cube",
            u -> u.pow(-3));

    private static Ball of(String text) {
        return new Ball(new BigDecimal(text), BigDecimal.ZERO, DIGITS);
    }

    private static void assertHolds(Ball ball, BigDecimal expected) {
        assertThat(ball.middle().subtract(expected).abs()).isLessThanOrEqualTo(ball.radius());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exp; 0.3; 1.349858807576003103983744313328007330378299697359365803049918
            exp; -800; 3.6678745841776872134554956542607982154696342266126407050691513e-348
            exp; 123456.7; 3.6606987015132808407339655760626538476706270596086377800959944e+53616
            log; 0.999; -0.0010005003335835335001429822540683449607552052504344092509880208
            log; 7; 1.9459101490553133051053527434431797296370847295818611884593901
            log; 1e-5000; -11512.92546497022842008995727342182103800550744314386488016664
            atan; 0.01; 0.0099996666866652382063401162092795485613693525443766396279394182
            atan; -3; -1.2490457723982544258299170772810901230778294041298967190546692
            atan; 1e30; 1.5707963267948966192313216916387514420985846996875529104874723
            sin; 1e-30; 9.9999999999999999999999999999999999999999999999999999999999983e-31
            sin; 3.1; 0.041580662433290579194698271596673100554613422963806750648009001
            sin; 1e15; 0.85827279317023583552388639084840664660020340822072970781534177
            cos; 0.5; 0.87758256189037271611628158260382965199164519710974405299761087
            cos; -100; 0.86231887228768393410193851395084253551008400853551082928016211
            erf; 0.001; 0.0011283787909692363799484776569048125992468632126466421387975624
            erf; -2.5; -0.99959304798255504106043578426002508727965132259628657986087922
            erf; 9; 0.99999999999999999999999999999999999958629682534861897619460965
            lgamma; 0.3; 1.0957979948180755216771681423701072784451484507642034066386236
            lgamma; 3.5; 1.2009736023470742248160218814507129957702389154681571970421137
            lgamma; 1e20; 4505170185988091368013.8759969719926311038042257804412609638395
            lgamma; -4.5; -2.8130840817693161197339735044695322869040096790596952092159095
            sqrt; 2; 1.4142135623730950488016887242096980785696718753769480731766797
            sqrt; 1e-901; 3.1622776601683793319988935444327185337195551393252168268575049e-451
            cube; -0.7; -2.9154518950437317784256559766763848396501457725947521865889213
            """)
    void aFunctionHoldsItsValueNarrowlyAndPassesOnTheRadiusOfItsArgument(
            String name, String argument, BigDecimal expected) {
        Ball result = FUNCTIONS.get(name).apply(of(argument));
        assertHolds(result, expected);
        assertThat(result.radius()).isLessThan(expected.abs().scaleByPowerOfTen(-25));
        BigDecimal shift = new BigDecimal(argument).abs().scaleByPowerOfTen(-22);
        for (BigDecimal side : List.of(shift, shift.negate())) {
            assertHolds(
                    FUNCTIONS.get(name).apply(new Ball(new BigDecimal(argument).add(side), shift, DIGITS)), expected);
        }
    }

    /** Writing out the root's 100 million digits would take hours. */
    @Test
    void theRootOfAHugeNumberKeepsItsExponentApart() {
        assertThat(of("2e200000000").sqrt().radius().precision()).isLessThan(DIGITS);
    }

    @Test
    void theLesserOfTwoBallsThatOverlapHoldsEither() {
        Ball wide = Ball.of(1.5, 1, DIGITS);
        Ball narrow = Ball.of(1, 0.125, DIGITS);
        for (Ball least : List.of(wide.min(narrow), narrow.min(wide))) {
            assertHolds(least, new BigDecimal("0.5"));
            assertHolds(least, new BigDecimal("1.125"));
        }
        assertHolds(Ball.of(1, 1, DIGITS).min(Ball.of(1.5, 1, DIGITS)), BigDecimal.ZERO);
    }

    @Test
    void decimalsThatCancelLeaveAnExactZero() {
        Ball zero = of("0.1").times(10).plus(-1);
        assertThat(zero.value()).isZero();
        assertThat(zero.error()).isZero();
        assertThat(of("1").over(3).times(3).plus(-1).hasSign()).isFalse();
    }

    @Test
    void theErrorCoversTheRoundingToADouble() {
        assertThat(of("0.1").error()).isBetween(5.551115e-18, 5.552e-18);
        assertThat(of("1e-400").error()).isEqualTo(Double.MIN_VALUE);
        assertThat(of("1e400").error()).isInfinite();
        assertThat(BallFunctions.exp(of("-1e12")).error()).isEqualTo(Double.MIN_VALUE);
    }

    @Test
    void whatCannotBeBoundedIsNotGuessed() {
        Ball aroundZero = Ball.of(1e-30, 1e-20, DIGITS);
        assertThatThrownBy(() -> of("1").over(aroundZero)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(aroundZero::sqrt).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> BallFunctions.log(aroundZero)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> BallFunctions.exp(of("1e12"))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> BallFunctions.logGamma(of("-3"))).isInstanceOf(ArithmeticException.class);
    }
}

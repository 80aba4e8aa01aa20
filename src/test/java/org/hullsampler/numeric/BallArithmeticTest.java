package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertHolds;
import static org.hullsampler.reference.Checks.require;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hullsampler.reference.Elementary;
import org.hullsampler.reference.Real;
import org.junit.jupiter.api.Test;

/** A result holds the exact value at each end of its operands, and is no wider than those and its rounding need. */
class BallArithmeticTest {
    private static final int DIGITS = 20;

    private final Samples samples = new Samples();

    private Ball anyBall(int trial) {
        double middle = samples.moderate();
        return Ball.of(middle, trial % 3 == 0 ? 0 : Math.abs(middle) * (trial % 3 == 1 ? 1e-9 : 0.01), DIGITS);
    }

    private static List<Real> ends(Ball ball) {
        return Stream.of(ball.radius(), ball.radius().negate())
                .map(offset -> Real.of(ball.middle().add(offset), Real.LEAST_BITS))
                .toList();
    }

    private void assertEncloses(BinaryOperator<Ball> operation, BinaryOperator<Real> exact) {
        for (int i = 0; i < 90; i++) {
            Ball a = anyBall(i);
            Ball b = anyBall(i / 3);
            Ball result = operation.apply(a, b);
            for (Real u : ends(a)) {
                for (Real v : ends(b)) {
                    assertHolds(result, exact.apply(u, v), a, b);
                    assertHolds(Interval.within(result.value(), result.error()), exact.apply(u, v), a, b);
                }
            }
            require(
                    i % 9 != 0 || result.radius().doubleValue() < 1e-12 * (1 + Math.abs(result.value())),
                    "%s is loose",
                    result);
        }
    }

    private void assertFunctionEncloses(UnaryOperator<Ball> function, UnaryOperator<Real> exact) {
        assertEncloses((a, b) -> function.apply(a), (u, v) -> exact.apply(u));
    }

    @Test
    void arithmetic() {
        assertEncloses(Ball::minus, Real::minus);
        assertEncloses(Ball::times, Real::times);
        assertEncloses(Ball::over, Real::over);
        assertFunctionEncloses(a -> a.abs().sqrt(), u -> u.abs().sqrt());
        assertFunctionEncloses(a -> a.pow(-3), u -> Elementary.pow(u, Real.of(-3)));
    }

    @Test
    void theLeastOfTwoEvenIfTheyOverlap() {
        assertEncloses(Ball::min, (u, v) -> u.compare(v) < 0 ? u : v);
        assertHolds(Ball.of(1, 0, DIGITS).min(Ball.of(1.25, 0.5, DIGITS)), Real.of(0.75));
    }

    @Test
    void exponentialsLogarithmsAndAngles() {
        assertFunctionEncloses(BallFunctions::exp, Elementary::exp);
        assertFunctionEncloses(a -> BallFunctions.log(a.abs()), u -> Elementary.log(u.abs()));
        assertFunctionEncloses(BallFunctions::sin, Elementary::sin);
        assertFunctionEncloses(BallFunctions::atan, Elementary::atan);
    }

    @Test
    void anExactRootStaysExact() {
        assertThat(Ball.of(6.25, 0, DIGITS).sqrt().isExact()).isTrue();
        assertThat(Ball.of(0, 0, DIGITS).sqrt().middle()).isEqualTo(BigDecimal.ZERO);
    }
}

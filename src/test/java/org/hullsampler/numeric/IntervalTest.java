package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertHolds;
import static org.hullsampler.reference.Checks.require;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.hullsampler.reference.Elementary;
import org.hullsampler.reference.NoValue;
import org.hullsampler.reference.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
    @Test
    void anErrorThatIsNotFiniteSaysNothing() {
        assertThat(Interval.within(Double.NEGATIVE_INFINITY, 0)).isEqualTo(Interval.LOG_ZERO);
        assertThat(List.of(
                        Interval.within(Double.NEGATIVE_INFINITY, 1),
                        Interval.within(Double.NaN, 1),
                        Interval.within(1, Double.NaN)))
                .containsOnly(Interval.ENTIRE);
        assertThat(Interval.within(1, 1e-30)).isEqualTo(new Interval(Math.nextDown(1.0), Math.nextUp(1.0)));
    }

    @Test
    void aLogarithmLeavesOutWhatIsBelowItsDomain() {
        assertThat(List.of(new Interval(-3, -2).log(), new Interval(-3, -2).log1p()))
                .containsOnly(Interval.LOG_ZERO);
        assertThat(List.of(new Interval(-3, 1).log(), new Interval(-3, 0).log1p()))
                .containsOnly(new Interval(Double.NEGATIVE_INFINITY, 0));
    }

    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int TRIALS = 400;

    private final Samples samples = new Samples();

    /**
     * The result holds the exact values at the ends, at 0 and at a point between. Each operation has its extremes at
     * the first three, so the result must also reach no further than they do.
     */
    private void assertEncloses(BiFunction<Interval, Interval, Interval> operation, BinaryOperator<Real> exact) {
        int tight = 0;
        for (int i = 0; i < TRIALS; i++) {
            Interval a = samples.anyInterval();
            Interval b = samples.anyInterval();
            Interval result = operation.apply(a, b);
            double least = INFINITY;
            double most = -INFINITY;
            for (double u : samples.pointsOf(a)) {
                for (double v : samples.pointsOf(b)) {
                    double value;
                    try {
                        Real real = exact.apply(Real.of(u), Real.of(v));
                        assertHolds(result, real, u, v, a, b);
                        value = real.toDouble();
                    } catch (NoValue none) {
                        value = Double.NaN;
                    }
                    least = Math.min(least, value);
                    most = Math.max(most, value);
                }
            }
            if (Math.max(-least, most) < 1e300) {
                require(isNear(result.lo(), least) && isNear(result.hi(), most), "%s is loose: %s, %s", result, a, b);
                tight++;
            }
        }
        assertThat(tight).isGreaterThan(TRIALS / 8);
    }

    private void assertFunctionEncloses(UnaryOperator<Interval> function, UnaryOperator<Real> exact) {
        assertEncloses((a, b) -> function.apply(a), (u, v) -> exact.apply(u));
    }

    private static boolean isNear(double end, double exact) {
        return Math.abs(end - exact) <= 16 * Math.ulp(exact);
    }

    @Test
    void sumsAndDifferences() {
        assertEncloses(Interval::plus, Real::plus);
        assertEncloses(Interval::minus, Real::minus);
        assertFunctionEncloses(a -> a.plus(0.1), u -> u.plus(0.1));
    }

    @Test
    void productsAndQuotients() {
        assertEncloses(Interval::times, Real::times);
        assertEncloses(Interval::over, Real::over);
        assertFunctionEncloses(a -> a.times(0.1), u -> u.times(0.1));
        assertFunctionEncloses(a -> a.times(-0.1), u -> u.times(-0.1));
        assertFunctionEncloses(Interval::reciprocal, Real.ONE::over);
    }

    @Test
    void sizesAndMinima() {
        assertFunctionEncloses(Interval::abs, Real::abs);
        assertFunctionEncloses(Interval::square, Real::square);
        assertEncloses(Interval::min, (u, v) -> u.compare(v) < 0 ? u : v);
    }

    @Test
    void exponentialsAndLogarithms() {
        assertFunctionEncloses(Interval::exp, Elementary::exp);
        assertFunctionEncloses(Interval::log, Elementary::log);
        assertFunctionEncloses(Interval::log1p, Elementary::log1p);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2, 3, 4, -1, -2, -3, 0.5, -0.5, 1.7})
    void powers(double exponent) {
        assertFunctionEncloses(a -> a.pow(exponent), u -> Elementary.pow(u, Real.of(exponent)));
    }

    /** Signs and domains are decided on these, so they must not be widened. */
    @Test
    void exactValuesAtZeroAndOneStayExact() {
        assertThat(Interval.ZERO.exp()).isEqualTo(Interval.ONE);
        assertThat(new Interval(-INFINITY, 0).exp()).isEqualTo(Interval.UNIT);
        assertThat(Interval.ONE.log().isZero()).isTrue();
        assertThat(Interval.ZERO.log1p().isZero()).isTrue();
        assertThat(Interval.UNIT.pow(1.7)).isEqualTo(Interval.UNIT);
        assertThat(Interval.SIGNED_UNIT.pow(0.5)).isEqualTo(Interval.UNIT);
        assertThat(Interval.UNIT.pow(-0.5)).isEqualTo(new Interval(1, INFINITY));
        assertThat(Interval.UNIT.reciprocal()).isEqualTo(new Interval(1, INFINITY));
        assertThat(new Interval(-1, 0).reciprocal()).isEqualTo(new Interval(-INFINITY, -1));
        assertThat(new Interval(-1, 0).pow(-3)).isEqualTo(new Interval(-INFINITY, -1));
    }

    @Test
    void anOverflowWidensAndIsNeverNaN() {
        Interval huge = Interval.of(1e308).times(10);
        assertThat(huge).isEqualTo(new Interval(Double.MAX_VALUE, INFINITY));
        assertThat(huge.minus(huge)).isEqualTo(Interval.ENTIRE);
        assertThat(Interval.of(1000).exp().lo()).isFinite();
    }

    @Test
    void anExactInfinityAbsorbsWhatIsMerelyUnbounded() {
        assertThat(Interval.ZERO.log()).isEqualTo(Interval.LOG_ZERO);
        assertThat(Interval.LOG_ZERO.plus(Interval.ENTIRE)).isEqualTo(Interval.LOG_ZERO);
        assertThat(Interval.ENTIRE.plus(Interval.LOG_ZERO)).isEqualTo(Interval.LOG_ZERO);
        assertThat(Interval.LOG_ZERO.minus(Interval.LOG_ZERO)).isEqualTo(Interval.ENTIRE);
        assertThat(Interval.LOG_ZERO.exp()).isEqualTo(Interval.ZERO);
        assertThat(Interval.LOG_ZERO.times(Interval.ZERO)).isEqualTo(Interval.ZERO);
        assertThat(Interval.LOG_ZERO.width()).isZero();
        assertThat(Interval.LOG_ZERO.middle()).isEqualTo(-INFINITY);
        assertThat(Interval.ONE.over(Interval.ZERO)).isEqualTo(Interval.ENTIRE);
    }

    @Test
    void setsAndMeasures() {
        Interval range = new Interval(-3, 2);
        assertThat(range.middle()).isEqualTo(-0.5);
        assertThat(new Interval(1e308, 1.5e308).middle()).isEqualTo(1.25e308);
        assertThat(range.width()).isEqualTo(5);
        assertThat(range.magnitude()).isEqualTo(3);
        assertThat(range.hull(Interval.of(7))).isEqualTo(new Interval(-3, 7));
        assertThat(range.meet(new Interval(2, 7))).isEqualTo(Interval.of(2));
        assertThat(range.meet(Interval.of(7))).isEqualTo(range);
        assertThat(range.nonNegativePart()).isEqualTo(new Interval(0, 2));
        assertThat(range.contains(-3) && range.contains(2)).isTrue();
        assertThat(range.contains(-4) || range.contains(3)).isFalse();
        assertThat(range.isBounded() && range.straddlesZero()).isTrue();
        assertThat(Interval.UNIT.straddlesZero() || Interval.UNIT.negate().straddlesZero())
                .isFalse();
        assertThat(Interval.NON_NEGATIVE.isBounded()
                        || Interval.NON_NEGATIVE.negate().isBounded())
                .isFalse();
        assertThat(Interval.LOG_ZERO.isLogZero() && Interval.LOG_ZERO.isInfinity())
                .isTrue();
        assertThat(Interval.ENTIRE.isLogZero() || Interval.ENTIRE.isInfinity()).isFalse();
    }

    @Test
    void aRoundedConstantIsWidenedOnBothSides() {
        assertHolds(Interval.near(Math.PI), Elementary.pi(Real.LEAST_BITS));
        assertHolds(Interval.near(Math.sqrt(2)), Real.of(2).sqrt());
    }
}

package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertHolds;
import static org.hullsampler.reference.Checks.require;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.hullsampler.reference.Real;
import org.junit.jupiter.api.Test;

class RoundingTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double MAX = Double.MAX_VALUE;
    /** Enough to add any two doubles exactly. */
    private static final int BITS = 2200;

    private final Samples samples = new Samples();

    /** The two results are the doubles next to the exact one; near underflow or overflow, one further at most. */
    private static void assertDirected(
            DoubleBinaryOperator down, DoubleBinaryOperator up, BinaryOperator<Real> exact, double a, double b) {
        Interval result = new Interval(down.applyAsDouble(a, b), up.applyAsDouble(a, b));
        Real value = exact.apply(Real.of(a).withBits(BITS), Real.of(b));
        assertHolds(result, value, a, b);
        double lo = Math.nextUp(result.lo());
        double hi = Math.nextDown(result.hi());
        if (Math.min(Math.abs(a), result.magnitude()) < 1e-289 || Math.max(Math.abs(a), Math.abs(b)) == MAX) {
            require(lo >= hi, "%s is loose for %s and %s", result, a, b);
        } else {
            require(value.exceeds(hi) && value.negate().exceeds(-lo), "%s is loose for %s and %s", result, a, b);
        }
        require(!result.straddlesZero(), "%s has lost its sign for %s and %s", result, a, b);
    }

    @Test
    void sumsAreRoundedToTheNextDouble() {
        for (int i = 0; i < 5000; i++) {
            assertDirected(Rounding::addDown, Rounding::addUp, Real::plus, samples.anyDouble(), samples.anyDouble());
        }
    }

    @Test
    void productsAreRoundedToTheNextDouble() {
        for (int i = 0; i < 5000; i++) {
            assertDirected(
                    Rounding::multiplyDown,
                    Rounding::multiplyUp,
                    Real::times,
                    samples.anyDouble(),
                    samples.anyDouble());
        }
    }

    @Test
    void quotientsAreRoundedToTheNextDouble() {
        for (int i = 0; i < 5000; i++) {
            double divisor = Math.max(Double.MIN_VALUE, Math.abs(samples.anyDouble()));
            assertDirected(Rounding::divideDown, Rounding::divideUp, Real::over, samples.anyDouble(), divisor);
        }
    }

    @Test
    void anInfiniteOperandStaysInfiniteAndADoubtfulResultIsUnbounded() {
        assertThat(Rounding.addUp(-INFINITY, 1)).isEqualTo(-INFINITY);
        assertThat(Rounding.addUp(1, -INFINITY)).isEqualTo(-INFINITY);
        assertThat(Rounding.addUp(-INFINITY, INFINITY)).isEqualTo(INFINITY);
        assertThat(Rounding.addUp(-MAX, -MAX)).isEqualTo(-MAX);
        assertThat(Rounding.multiplyUp(-INFINITY, 2)).isEqualTo(-INFINITY);
        assertThat(Rounding.multiplyUp(0, INFINITY)).isZero();
        assertThat(Rounding.multiplyUp(INFINITY, 0)).isZero();
        assertThat(Rounding.divideUp(1, INFINITY)).isZero();
        assertThat(Rounding.divideUp(0, 0)).isZero();
        assertThat(Rounding.divideUp(1, -0.0)).isEqualTo(INFINITY);
        assertThat(Rounding.divideUp(INFINITY, INFINITY)).isEqualTo(INFINITY);
    }

    @Test
    void paddingCoversTheRelativeErrorAndLittleMore() {
        for (int i = 0; i < 2000; i++) {
            double value = samples.anyDouble();
            double error = Math.scalb(1.0, -10 - i % 60);
            Real size = Real.of(Math.abs(value));
            Real least = size.times(error).plus(value);
            double padded = Rounding.padUp(value, error);
            require(least.negate().exceeds(-padded), "%s is too little for %s and %s", padded, value, error);
            require(least.exceeds(Math.nextDown(Math.nextDown(padded))), "%s is too much for %s", padded, value);
        }
        assertThat(Rounding.padUp(-INFINITY, 1e-15)).isEqualTo(-MAX);
        assertThat(Rounding.padUp(Double.NaN, 1e-15)).isEqualTo(INFINITY);
    }

    /** The JDK allows its hyperbolic functions 2.5 units in the last place. */
    @Test
    void aLibraryValueIsWidenedByMoreThanTheLibraryMayErr() {
        for (int i = 0; i < 2000; i++) {
            double value = samples.moderate();
            double ulp = Math.ulp(value);
            assertThat((Rounding.libraryUp(value) - value) / ulp).isBetween(3.0, 12.0);
            assertThat((value - Rounding.libraryDown(value)) / ulp).isBetween(3.0, 12.0);
        }
        assertThat(Rounding.libraryUp(0)).isPositive();
    }
}

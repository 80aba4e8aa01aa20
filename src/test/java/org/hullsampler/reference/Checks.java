package org.hullsampler.reference;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Arrays;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Interval;

/** Assertions against exact values. They build a message only on failure, as they run millions of times. */
public final class Checks {
    private Checks() {}

    @FormatMethod
    public static void require(boolean condition, String format, Object... arguments) {
        if (!condition) {
            throw new AssertionError(String.format(format, arguments));
        }
    }

    public static void assertHolds(Interval enclosure, Real exact, Object... place) {
        if (!exact.mayLieIn(enclosure)) {
            throw new AssertionError(enclosure + " misses " + exact + " at " + Arrays.toString(place));
        }
    }

    public static void assertHolds(Ball ball, Real exact, Object... place) {
        Real distance = Real.of(ball.middle(), exact.bits()).minus(exact).abs();
        if (distance.minus(Real.of(ball.radius(), exact.bits())).exceeds(0)) {
            throw new AssertionError(ball + " misses " + exact + " at " + Arrays.toString(place));
        }
    }

    /** Within {@code relative} times the sum of the value's size and {@code floor}. */
    public static void assertClose(double computed, Real exact, double relative, double floor, Object... place) {
        double tolerance = Double.isInfinite(computed) ? 0 : relative * (Math.abs(computed) + floor);
        require(!Double.isNaN(computed), "NaN for %s at %s", exact, Arrays.toString(place));
        assertHolds(new Interval(computed - tolerance, computed + tolerance), exact, place);
    }
}

package org.hullsampler.reference;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Arrays;
import java.util.function.Supplier;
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

    /** Returns whether there was a value to hold. */
    public static boolean assertHoldsAny(Interval enclosure, Supplier<Real> exact, Object... place) {
        try {
            assertHolds(enclosure, exact.get(), place);
            return true;
        } catch (NoValue none) {
            return false;
        }
    }

    /** Within {@code relative} times the sum of the value's size and {@code floor}. */
    public static void assertClose(double computed, Real exact, double relative, double floor, Object... place) {
        double tolerance = Double.isInfinite(computed) ? 0 : relative * (Math.abs(computed) + floor);
        require(!Double.isNaN(computed), "NaN for %s at %s", exact, Arrays.toString(place));
        assertHolds(new Interval(computed - tolerance, computed + tolerance), exact, place);
    }
}

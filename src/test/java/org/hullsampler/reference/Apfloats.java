package org.hullsampler.reference;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;

/** Any function of Apfloat's as a function of {@link Real}s. It takes milliseconds, and its error is estimated. */
public final class Apfloats {
    /** Allowed for what Apfloat loses, and for how far a function magnifies an error in its arguments. */
    private static final int LOST_BITS = 40;

    private static final int LARGEST_LOG_SIZE = 1100;

    private Apfloats() {}

    /** The caller sees to the domain, the infinities and the exact zeros. */
    public static Real apply(Function<Apfloat[], Apfloat> function, Real... arguments) {
        int bits = Stream.of(arguments).mapToInt(Real::bits).max().orElseThrow();
        int digits = bits / 3;
        for (Real argument : arguments) {
            if (!argument.isZero() && Math.abs(argument.logSize()) > LARGEST_LOG_SIZE) {
                throw NoValue.UNKNOWN;
            }
            if (!argument.isGoodTo(bits - LOST_BITS / 2)) {
                throw NoValue.UNSETTLED;
            }
        }
        Apfloat value;
        try {
            value = function.apply(
                    Stream.of(arguments).map(u -> u.toApfloat(digits)).toArray(Apfloat[]::new));
        } catch (ArithmeticException | ApfloatRuntimeException outOfReach) {
            throw NoValue.UNKNOWN;
        }
        if (value.signum() == 0) {
            throw NoValue.UNKNOWN;
        }
        Real leading =
                Real.of(new BigDecimal(ApfloatMath.scale(value, -value.scale()).toString(true)), bits);
        Real result = leading.times(Elementary.pow(Real.of(10).withBits(bits), Real.of((double) value.scale())));
        return result.withErrorOf(result.scaled(LOST_BITS - 3 * Math.min(value.precision(), digits)));
    }
}

package org.hullsampler.formula.function;

import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.Series;
import org.jspecify.annotations.Nullable;

/**
 * A function of up to three real arguments that is not written in terms of others. Arguments past its arity are zero.
 * Most have one argument, and are a {@link UnaryPrimitive}.
 */
public interface Primitive {
    String name();

    int arity();

    /** NaN outside the domain. No argument is NaN. */
    double value(double a, double b, double c);

    /** The derivative in the argument of that index, where the function has the given value. */
    double partial(int argument, double a, double b, double c, double value);

    /** A bound on the distance of {@link #value} from the true value at these very arguments. */
    double error(double a, double b, double c, double value);

    /** For arguments that are defined somewhere on the interval of x. */
    Jet over(Jet a, Jet b, Jet c);

    /** For arguments that are defined somewhere on the way to the limit. */
    Asymptote along(Expansions expansions, Series a, Series b, Series c);

    /** Whether it has a value for all finite arguments. */
    boolean isTotal();

    /**
     * The values of the first argument, in ascending order, at which a function in pieces changes its piece. Shared.
     */
    default double[] knots() {
        return new double[0];
    }

    /** Whether it has poles at 0, -1, -2 and so on, so that 1/k! is known to vanish for all negative k at once. */
    default boolean isInfiniteAtIntegersUpToZero() {
        return false;
    }

    /** Null if it is known only to the precision of doubles. */
    default @Nullable Ball precisely(Ball a, Ball b, Ball c) {
        return null;
    }

    /** Whether a call of {@link #precisely} costs as much as hundreds of logarithms. */
    default boolean isSlowInMoreDigits() {
        return false;
    }

    /** A formula in a, b and c that does not cancel where the named expression does; or null. */
    default @Nullable String withoutCancelling(Cancellation expression) {
        return null;
    }

    /** Expressions in a primitive f that lose their digits where they are small. */
    enum Cancellation {
        ONE_MINUS_F,
        ONE_PLUS_F,
        ONE_MINUS_EXP_F
    }
}

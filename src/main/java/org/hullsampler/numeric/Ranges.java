package org.hullsampler.numeric;

import java.util.function.DoubleUnaryOperator;

/** Ranges of the JDK's functions over intervals, widened by their documented errors. */
public final class Ranges {
    /** Under half a period, and under a whole one. */
    private static final double ONE_EXTREME = 3;

    private static final double TWO_EXTREMES = 6;

    private Ranges() {}

    /** Of a function that only rises or only falls there. */
    public static Interval monotone(DoubleUnaryOperator function, Interval u) {
        Interval from = Interval.near(function.applyAsDouble(u.lo()));
        return u.isPoint() ? from : from.hull(Interval.near(function.applyAsDouble(u.hi())));
    }

    /** Of a rising function that has the sign of its argument. */
    public static Interval odd(DoubleUnaryOperator function, Interval u) {
        Interval range = monotone(function, u);
        return new Interval(
                u.lo() >= 0 ? Math.max(0, range.lo()) : range.lo(), u.hi() <= 0 ? Math.min(0, range.hi()) : range.hi());
    }

    public static Interval expm1(Interval u) {
        return odd(Math::expm1, u).meet(u.exp().plus(-1));
    }

    public static Interval sin(Interval u) {
        return wave(true, u);
    }

    public static Interval cos(Interval u) {
        return wave(false, u);
    }

    /** Within half a period a wave has a crest or trough exactly when its slope changes sign. */
    private static Interval wave(boolean sine, Interval u) {
        if (!u.isBounded() || u.width() > TWO_EXTREMES) {
            return Interval.SIGNED_UNIT;
        }
        if (u.width() > ONE_EXTREME) {
            double middle = u.middle();
            return middle > u.lo() && middle < u.hi()
                    ? wave(sine, new Interval(u.lo(), middle)).hull(wave(sine, new Interval(middle, u.hi())))
                    : Interval.SIGNED_UNIT;
        }
        Interval range = !sine
                ? monotone(Math::cos, u)
                : u.magnitude() < ONE_EXTREME ? odd(Math::sin, u) : monotone(Math::sin, u);
        if (!u.isPoint()) {
            double entering = sine ? Math.cos(u.lo()) : -Math.sin(u.lo());
            double leaving = sine ? Math.cos(u.hi()) : -Math.sin(u.hi());
            range = new Interval(
                    entering <= 0 && leaving >= 0 ? -1 : range.lo(), entering >= 0 && leaving <= 0 ? 1 : range.hi());
        }
        return range.meet(Interval.SIGNED_UNIT);
    }
}

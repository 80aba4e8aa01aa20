package org.hullsampler.formula.eval;

import java.math.BigDecimal;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.jspecify.annotations.Nullable;

/** A ball; or, without one, what {@link PointArithmetic} calls an exact infinity, undefined, or unknown. */
record PreciseValue(@Nullable Ball ball, double special, boolean known) {
    private static final BigDecimal UNDER_AN_ULP = new BigDecimal("1e-17");

    static PreciseValue of(Ball ball) {
        return new PreciseValue(ball, 0, true);
    }

    static PreciseValue of(double value, double error, int digits) {
        return Double.isFinite(value) && Double.isFinite(error)
                ? of(Ball.of(value, error, digits))
                : new PreciseValue(null, value, error == 0);
    }

    double value() {
        return ball == null ? special : ball.value();
    }

    double error() {
        return ball != null ? ball.error() : known ? 0 : Double.POSITIVE_INFINITY;
    }

    boolean isLogZero() {
        return known && special == LogScale.ZERO;
    }

    /** Not for an undefined value. */
    Interval range() {
        if (ball != null && Double.isInfinite(value()) && fillsADouble()) {
            return Interval.of(Math.copySign(Double.MAX_VALUE / 2, value())).hull(Interval.of(value()));
        }
        return Interval.within(value(), error());
    }

    /** Whether more digits would not change the nearest double much. */
    boolean fillsADouble() {
        return ball == null
                ? known
                : ball.radius().compareTo(ball.middle().abs().multiply(UNDER_AN_ULP)) <= 0;
    }
}

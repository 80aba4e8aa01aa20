package org.hullsampler.numeric.special;

import static org.hullsampler.numeric.BallFunctions.exp;
import static org.hullsampler.numeric.BallFunctions.log;

import org.hullsampler.numeric.Ball;

/**
 * log(e^x K(x)) in ball arithmetic, by the trapezoidal rule on DLMF 10.32.9, since the power series cancel. The rule's
 * error is bounded by the integral along a line at height h off the real axis, which is K(x cos h) (Trefethen and
 * Weideman 2014, "The exponentially convergent trapezoidal rule", section 5).
 */
public final class PreciseBesselK {

    private static final int MOST_TERMS = 2000;

    /** The rule's error comes from doubles, which must know K(x cos h) / K(x) to a factor of e. */
    private static final double LARGEST_ARGUMENT = 1e9;

    private static final double WIDEST_BALL = 1e-12;

    private PreciseBesselK() {}

    /** Throws {@link ArithmeticException} where it cannot bound its result. */
    public static Ball logScaled(Ball x, Ball order) {
        if (!(x.value() > 0
                && x.error() <= WIDEST_BALL * x.value()
                && order.error() <= WIDEST_BALL * (1 + order.value())
                && x.value() + order.value() < LARGEST_ARGUMENT)) {
            throw new ArithmeticException("The argument is out of range, or too little is known of it.");
        }
        return integral(PreciseValues.shortened(x), PreciseValues.shortened(order));
    }

    private static Ball integral(Ball x, Ball order) {
        double tolerance = Math.pow(10, -x.digits());
        double height = Math.min(1, Math.sqrt(-2 * Math.log(tolerance) / Math.hypot(x.value(), order.value())));
        double logOffAxis = ScaledBessel.secondKind(x.value() * Math.cos(height), order.value())
                        .log()
                - ScaledBessel.secondKind(x.value(), order.value()).log()
                + 2 * x.value() * Math.pow(Math.sin(height / 2), 2);
        double step = 2 * Math.PI * height / (logOffAxis + 2 - Math.log(tolerance));

        Ball peak = x.constant(SaddlePoint.logRatio(order.value() + Math.hypot(x.value(), order.value()), x.value()));
        Ball atPeak = exponent(x, order, peak, exp(peak));
        Ball sum = x.constant(1)
                .plus(side(x, order, peak, atPeak, step, tolerance))
                .plus(side(x, order, peak, atPeak, -step, tolerance));
        return atPeak.plus(log(sum.times(step / 2))).plus(Ball.of(0, 2 * tolerance, x.digits()));
    }

    /** The integrand is log-concave, so the terms left out fall faster than the powers of the last ratio. */
    private static Ball side(Ball x, Ball order, Ball peak, Ball atPeak, double step, double tolerance) {
        Ball factor = exp(x.constant(step));
        Ball growth = exp(peak);
        Ball last = x.constant(1);
        Ball sum = x.constant(0);
        for (int k = 1; k < MOST_TERMS; k++) {
            growth = growth.times(factor);
            Ball term = exp(exponent(x, order, peak.plus(x.constant(step).times(k)), growth)
                    .minus(atPeak));
            sum = sum.plus(term);
            if (term.value() < tolerance) {
                Ball rest = term.times(term).over(last.minus(term));
                return sum.plus(rest.times(Ball.of(0, 1, x.digits())));
            }
            last = term;
        }
        throw new ArithmeticException("The integrand is too wide.");
    }

    /** order t - x (cosh t - 1), where {@code growth} is e^t. */
    private static Ball exponent(Ball x, Ball order, Ball t, Ball growth) {
        return order.times(t).minus(x.times(growth.plus(-1).pow(2)).over(growth.times(2)));
    }
}

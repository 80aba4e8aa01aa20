package org.hullsampler.numeric.special;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.ContinuedFraction;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;

/**
 * One tail of a law at one point.
 *
 * @param log the logarithm of the tail's probability
 * @param logHazard the logarithm of the density over that probability; NaN where it has no limit
 */
public record LogTail(double log, double logHazard) {
    /** A continued fraction takes over this many standard deviations from the mean, where it needs under 100 terms. */
    static final double FRACTION_FROM = 3;

    /** Shapes beyond these underflow or overflow in the library. */
    private static final double LEAST_SHAPE = 1e-280;

    private static final double MOST_SHAPE = 1e280;

    /** From the probabilities of this tail and of the other, of which the smaller has the more digits. */
    static LogTail of(double probability, double complement, double logDensity) {
        double log = probability < 0.5 ? Math.log(probability) : LogScale.log1p(-complement);
        return new LogTail(log, logDensity - log);
    }

    /** The other tail, where this one is the smaller. */
    LogTail complement() {
        double other = LogScale.oneMinusExp(Math.min(0, log));
        return new LogTail(other, log + logHazard - other);
    }

    /** b(0) + a(1)/(b(1) + a(2)/(b(2) + ...)), where b(0) is about 1. */
    static double fraction(IntToDoubleFunction a, IntToDoubleFunction b) {
        return new ContinuedFraction() {
            @Override
            protected double getA(int n, double unused) {
                return b.applyAsDouble(n);
            }

            @Override
            protected double getB(int n, double unused) {
                return a.applyAsDouble(n);
            }
        }.evaluate(0, 0x1p-51);
    }

    static boolean isOrdinary(double shape) {
        return shape >= LEAST_SHAPE && shape <= MOST_SHAPE;
    }

    /** A bound on the error of a tail's logarithm. It is relative near 0, where the other tail gives the digits. */
    static double error(double log, DoubleUnaryOperator ofSmallerTail) {
        if (log < -LogScale.LOG_2) {
            return ofSmallerTail.applyAsDouble(log);
        }
        double other = Math.max(-log, Double.MIN_NORMAL);
        return 2 * other * ofSmallerTail.applyAsDouble(Math.log(other)) + Double.MIN_NORMAL;
    }

    Interval hazard(double error) {
        return Double.isNaN(logHazard) || (Double.isInfinite(error) && Double.isFinite(logHazard))
                ? Interval.NON_NEGATIVE
                : Margin.around(logHazard, error).exp();
    }
}

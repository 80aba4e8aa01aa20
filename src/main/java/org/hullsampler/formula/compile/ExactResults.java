package org.hullsampler.formula.compile;

import org.hullsampler.numeric.LogScale;

/** Tells which results of arithmetic on doubles are exact: the zeros, the infinities, and those that did not round. */
final class ExactResults {
    /** Under this size a result's error term may itself underflow. */
    static final double TINY = 1e-290;

    private static final double UNKNOWN = Double.POSITIVE_INFINITY;
    private static final double LARGEST_EXACT_WHOLE = 0x1p53;

    private ExactResults() {}

    /** The result where the formula language departs from IEEE 754. */
    static double value(Op op, double a, double b, double ieee) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        if (op == Op.POWER && a == 1) {
            return 1;
        }
        return !Double.isNaN(ieee) ? ieee : op == Op.MULTIPLY ? 0 : op == Op.LOG_PRODUCT ? LogScale.ZERO : ieee;
    }

    /** {@code usual} is the bound that holds for finite operands and a result of ordinary size. */
    static double error(Op op, double a, double b, double ea, double eb, double value, double usual) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return (Double.isNaN(a) && ea == 0) || (Double.isNaN(b) && eb == 0) ? 0 : UNKNOWN;
        }
        if (isAbsorbing(op, a, ea) || isAbsorbing(op, b, eb)) {
            return 0;
        }
        if (!Double.isFinite(a)
                || !Double.isFinite(b)
                || !Double.isFinite(value)
                || (a == 0 && ea == 0 && (op == Op.DIVIDE || op == Op.POWER))) {
            return isLimit(op, a, b, ea, eb, value) ? 0 : UNKNOWN;
        }
        if (ea == 0 && eb == 0 && didNotRound(op, a, b, value)) {
            return 0;
        }
        return usual < UNKNOWN ? usual + 4 * Double.MIN_VALUE : UNKNOWN;
    }

    private static boolean isAbsorbing(Op op, double operand, double error) {
        return error == 0 && (op == Op.MULTIPLY ? operand == 0 : op == Op.LOG_PRODUCT && operand == LogScale.ZERO);
    }

    /** Whether the result follows from an exact zero or infinity, or from leaving the domain, and not from overflow. */
    private static boolean isLimit(Op op, double a, double b, double ea, double eb, double value) {
        boolean infinite = Double.isInfinite(a) || Double.isInfinite(b);
        boolean signsKnown = (ea == 0 || Math.abs(a) > ea) && (eb == 0 || Math.abs(b) > eb);
        return switch (op) {
            case ADD, SUBTRACT, LOG_PRODUCT -> infinite && ea + eb < UNKNOWN;
            case LOG_ABS -> ea == 0;
            case LOG1P_ABS -> ea == 0;
            case DIVIDE -> signsKnown && (infinite || a == 0 || b == 0);
            case POWER ->
                signsKnown && (Double.isNaN(value) ? Math.abs(b - Math.rint(b)) > eb : ea == 0 && (infinite || a == 0));
            default -> signsKnown && infinite;
        };
    }

    private static boolean didNotRound(Op op, double a, double b, double value) {
        boolean ordinary = Math.abs(value) > TINY && Math.abs(a) > TINY;
        return switch (op) {
            case ADD, LOG_PRODUCT -> value - a == b && value - b == a;
            case SUBTRACT -> a - value == b && value + b == a;
            case MULTIPLY -> ordinary && Math.fma(a, b, -value) == 0;
            case SQUARE -> a == 0 || (ordinary && Math.fma(a, a, -value) == 0);
            case DIVIDE -> ordinary && Math.fma(value, b, -a) == 0;
            case EXP, LOG1P_ABS -> a == 0;
            case LOG_ABS -> Math.abs(a) == 1;
            case POWER -> b == 0 || Math.abs(a) == 1 || (ordinary && isExactPower(a, b, value));
            default -> false;
        };
    }

    /** The JDK's pow is exact for whole numbers whose power is a double. */
    private static boolean isExactPower(double a, double b, double value) {
        if (b == 0.5) {
            return Math.fma(value, value, -a) == 0;
        }
        return a == Math.rint(a)
                && b == Math.rint(b)
                && (Math.abs(a) == 2 || (b > 0 && Math.abs(value) < LARGEST_EXACT_WHOLE));
    }
}

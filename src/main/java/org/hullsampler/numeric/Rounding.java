package org.hullsampler.numeric;

/**
 * Directed rounding. An exact result stays exact, and an overflow rounds down to the largest double. commons-math3 has
 * rounding modes only for decimals.
 */
final class Rounding {
    /** Below this the error term of a product may itself underflow. */
    private static final double TINY = 1e-290;
    /** The JDK promises 1 ulp for exp, log, pow and the circular functions, and 2.5 for the hyperbolic ones. */
    private static final double LIBRARY_ERROR = 0x1p-50;

    private Rounding() {}

    static double addUp(double a, double b) {
        double sum = a + b;
        if (!Double.isFinite(sum)) {
            return overflowUp(sum, a, b);
        }
        double share = sum - a;
        return (a - (sum - share)) + (b - share) <= 0 ? sum : Math.nextUp(sum);
    }

    static double addDown(double a, double b) {
        return -addUp(-a, -b);
    }

    /** Zero times infinity is zero: an infinite end stands for a large finite number. */
    static double multiplyUp(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = a * b;
        if (!Double.isFinite(product)) {
            return overflowUp(product, a, b);
        }
        if (Math.abs(product) < TINY) {
            return tinyUp(product, a, b);
        }
        return Math.fma(a, b, -product) > 0 ? Math.nextUp(product) : product;
    }

    static double multiplyDown(double a, double b) {
        return -multiplyUp(-a, b);
    }

    /** For a divisor that is not negative. */
    static double divideUp(double a, double divisor) {
        if (a == 0) {
            return 0;
        }
        double quotient = a / Math.abs(divisor);
        if (!Double.isFinite(quotient)) {
            return overflowUp(quotient, a, divisor);
        }
        if (Double.isInfinite(divisor)) {
            return 0;
        }
        if (Math.abs(quotient) < TINY || Math.abs(a) < TINY) {
            return tinyUp(quotient, a, divisor);
        }
        return Math.fma(-quotient, divisor, a) > 0 ? Math.nextUp(quotient) : quotient;
    }

    static double divideDown(double a, double divisor) {
        return -divideUp(-a, divisor);
    }

    /** An upper bound on the true value of a library function that returned {@code value}. */
    static double libraryUp(double value) {
        return padUp(value, LIBRARY_ERROR);
    }

    static double libraryDown(double value) {
        return -libraryUp(-value);
    }

    static double padUp(double value, double relativeError) {
        if (value == Double.NEGATIVE_INFINITY) {
            return -Double.MAX_VALUE;
        }
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.nextUp(value + Math.abs(value) * relativeError);
    }

    private static double tinyUp(double result, double a, double b) {
        return (a < 0) == (b < 0) ? Math.nextUp(result) : Math.min(0, Math.nextUp(result));
    }

    private static double overflowUp(double result, double a, double b) {
        if (result == Double.NEGATIVE_INFINITY) {
            return Double.isFinite(a) && Double.isFinite(b) ? -Double.MAX_VALUE : result;
        }
        return Double.POSITIVE_INFINITY;
    }
}

package org.hullsampler.formula.eval;

import java.util.Arrays;
import org.hullsampler.formula.compile.PointArithmetic;
import org.hullsampler.numeric.LogScale;

/**
 * One register over a block of rows: values, slopes and error bounds. The commonest operations have loops of their own,
 * which the JIT vectorizes. Their bounds are those of {@link PointArithmetic} for ordinary numbers, and are infinite or
 * NaN wherever that class would have a case to tell apart.
 */
final class Lanes {
    private static final double ONE_ROUNDING = PointArithmetic.ONE_ROUNDING;
    private static final double LIBRARY_ROUNDING = PointArithmetic.LIBRARY_ROUNDING;

    /** Covers an underflow, and is large enough that products with it are no denormals, which are slow. */
    private static final double UNDERFLOW = 1e-290;

    /** The exponential of this is under {@link #UNDERFLOW}. */
    private static final double LEAST_EXPONENT = -680;

    final double[] values;
    final double[] slopes;
    final double[] errors;

    Lanes(int size) {
        values = new double[size];
        slopes = new double[size];
        errors = new double[size];
    }

    void fill(double value, double slope, double error) {
        Arrays.fill(values, value);
        Arrays.fill(slopes, slope);
        Arrays.fill(errors, error);
    }

    /** a + sign b. */
    void add(Lanes a, double sign, Lanes b, int n) {
        combine(values, a.values, sign, b.values, n);
        combine(slopes, a.slopes, sign, b.slopes, n);
        combine(errors, a.errors, 1, b.errors, n);
        addRounding(ONE_ROUNDING, 0, n);
    }

    private static void combine(double[] result, double[] a, double sign, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            result[i] = a[i] + sign * b[i];
        }
    }

    private void addRounding(double relative, double absolute, int n) {
        double[] value = values;
        double[] error = errors;
        for (int i = 0; i < n; i++) {
            error[i] += relative * Math.abs(value[i]) + absolute;
        }
    }

    void negate(Lanes a, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = -a.values[i];
        }
        for (int i = 0; i < n; i++) {
            slopes[i] = -a.slopes[i];
        }
        System.arraycopy(a.errors, 0, errors, 0, n);
    }

    void multiply(Lanes a, Lanes b, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = a.values[i] * b.values[i];
        }
        for (int i = 0; i < n; i++) {
            slopes[i] = a.slopes[i] * b.values[i] + a.values[i] * b.slopes[i];
        }
        for (int i = 0; i < n; i++) {
            errors[i] = Math.abs(a.values[i]) * b.errors[i] + (Math.abs(b.values[i]) + b.errors[i]) * a.errors[i];
        }
        addRounding(ONE_ROUNDING, UNDERFLOW, n);
    }

    void divide(Lanes a, Lanes b, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = a.values[i] / b.values[i];
        }
        for (int i = 0; i < n; i++) {
            slopes[i] = (a.slopes[i] - values[i] * b.slopes[i]) / b.values[i];
        }
        for (int i = 0; i < n; i++) {
            errors[i] = (a.errors[i] + Math.abs(values[i]) * b.errors[i]) / leastSize(b.values[i], b.errors[i]);
        }
        addRounding(ONE_ROUNDING, UNDERFLOW, n);
    }

    /** max(|value| - error, 0), without a branch. */
    private static double leastSize(double value, double error) {
        double least = Math.abs(value) - error;
        return 0.5 * least + 0.5 * Math.abs(least);
    }

    void exp(Lanes a, int n) {
        for (int i = 0; i < n; i++) {
            double value = a.values[i] < LEAST_EXPONENT ? 0 : Math.exp(a.values[i]);
            double error = a.errors[i];
            values[i] = value;
            slopes[i] = value * a.slopes[i];
            errors[i] = error < PointArithmetic.SMALL ? PointArithmetic.SECOND_ORDER * error * value : Double.NaN;
        }
        addRounding(LIBRARY_ROUNDING, UNDERFLOW, n);
    }

    void logAbs(Lanes a, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Math.log(Math.abs(a.values[i]));
        }
        differentiateLog(a, 0, n);
    }

    void log1pAbs(Lanes a, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = a.values[i] >= -1 ? LogScale.log1p(a.values[i]) : Math.log(-1 - a.values[i]);
        }
        differentiateLog(a, 1, n);
    }

    private void differentiateLog(Lanes a, double shift, int n) {
        for (int i = 0; i < n; i++) {
            slopes[i] = a.slopes[i] / (shift + a.values[i]);
        }
        for (int i = 0; i < n; i++) {
            errors[i] = a.errors[i] / leastSize(shift + a.values[i], a.errors[i]);
        }
        addRounding(LIBRARY_ROUNDING, UNDERFLOW, n);
    }

    /** log(e^a + e^b). */
    void logSum(Lanes a, Lanes b, int n) {
        for (int i = 0; i < n; i++) {
            double excess = a.values[i] - b.values[i];
            double gap = Math.abs(excess);
            double ratio = gap > -LEAST_EXPONENT ? 0 : Math.exp(-gap);
            double rest = LogScale.log1p(ratio);
            // 1 where a is the larger and 0 where b is; a branch here would be mispredicted every other row.
            double isA = 0.5 + Math.copySign(0.5, excess);
            double smallerShare = ratio / (1 + ratio);
            double shareOfA = isA * (1 - smallerShare) + (1 - isA) * smallerShare;
            double shareOfB = isA * smallerShare + (1 - isA) * (1 - smallerShare);
            double gapError = a.errors[i] + b.errors[i] + ONE_ROUNDING * gap;
            values[i] = isA * a.values[i] + (1 - isA) * b.values[i] + rest;
            slopes[i] = shareOfA * a.slopes[i] + shareOfB * b.slopes[i];
            errors[i] = gapError < PointArithmetic.SMALL
                    ? isA * a.errors[i]
                            + (1 - isA) * b.errors[i]
                            + PointArithmetic.SECOND_ORDER * smallerShare * gapError
                            + 2 * LIBRARY_ROUNDING * rest
                    : Double.NaN;
        }
        addRounding(ONE_ROUNDING, UNDERFLOW, n);
    }
}

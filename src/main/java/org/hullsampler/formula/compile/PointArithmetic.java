package org.hullsampler.formula.compile;

import java.util.Arrays;
import org.hullsampler.formula.function.Primitive;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.jspecify.annotations.Nullable;

/**
 * Registers that hold, at one point, a value, its slope in x, and a bound on the value's distance from the exact
 * result: a running error bound (Higham 2002, "Accuracy and Stability of Numerical Algorithms", section 3.3).
 *
 * <p>An error of zero means exact, also for an infinity or for NaN, which is undefined. An infinite error means that
 * nothing is known, not even whether there is a value. The slope is NaN at a kink, at a jump and wherever else the
 * value may not be the limit from both sides.
 */
public final class PointArithmetic {
    private static final double UNKNOWN = Double.POSITIVE_INFINITY;
    /** Half a unit in the last place, and a margin for the rounding of the bound itself. */
    public static final double ONE_ROUNDING = 0x1.2p-53;
    /** Two units in the last place, which covers exp, log, log1p and pow. */
    public static final double LIBRARY_ROUNDING = 0x1.2p-51;
    /** Up to this size of d, e^d - 1 is under {@link #SECOND_ORDER} times d. */
    public static final double SMALL = 1e-3;

    public static final double SECOND_ORDER = 1.002;

    public final double[] values;
    public final double[] slopes;
    public final double[] errors;

    /** Whether to find out if a result that varies with x is exact. On the integers many are, and ties hang on it. */
    public boolean findsExactResults;

    /** The arrays become the registers. */
    public PointArithmetic(double[] values, double[] errors) {
        this.values = values;
        this.errors = errors;
        slopes = new double[values.length];
    }

    /** One step on constants, as {value, error}. The arrays hold its three operands. */
    public static double[] ofConstants(Step step, double[] values, double[] errors) {
        PointArithmetic registers = new PointArithmetic(Arrays.copyOf(values, 4), Arrays.copyOf(errors, 4));
        registers.apply(new Step(step.op(), 0, 1, 2, 0, step.primitive(), 0), 3);
        return new double[] {registers.values[3], registers.errors[3]};
    }

    public void set(int i, double value, double slope, double error) {
        values[i] = value;
        slopes[i] = slope;
        errors[i] = error;
    }

    /** Fills register i. Not for inputs and sums. */
    public void apply(Step step, int i) {
        double a = values[step.a()];
        double b = values[step.b()];
        double da = slopes[step.a()];
        double db = slopes[step.b()];
        double ea = errors[step.a()];
        double eb = errors[step.b()];
        double value;
        double slope;
        double inherited;
        double rounding = ONE_ROUNDING;
        switch (step.op()) {
            case ADD, LOG_PRODUCT -> {
                value = a + b;
                slope = da + db;
                inherited = ea + eb;
            }
            case SUBTRACT -> {
                value = a - b;
                slope = da - db;
                inherited = ea + eb;
            }
            case MULTIPLY -> {
                value = a * b;
                slope = da * b + a * db;
                inherited = Math.abs(a) * eb + (Math.abs(b) + eb) * ea;
            }
            case SQUARE -> {
                value = a * a;
                slope = 2 * a * da;
                inherited = (2 * Math.abs(a) + ea) * ea;
            }
            case DIVIDE -> {
                value = a / (b + 0.0); // A zero has no sign.
                slope = (da - value * db) / b;
                inherited = share(ea + Math.abs(value) * eb, b, eb);
            }
            case NEGATE -> {
                set(i, -a, -da, ea);
                return;
            }
            case EXP -> {
                value = Math.exp(a);
                slope = value * da;
                inherited = ea < SMALL ? SECOND_ORDER * ea * value : SECOND_ORDER * Math.exp(Math.nextUp(a + ea));
                rounding = LIBRARY_ROUNDING;
            }
            case LOG_ABS -> {
                value = Math.log(Math.abs(a));
                slope = da / a;
                inherited = share(ea, a, ea);
                rounding = LIBRARY_ROUNDING;
            }
            case LOG1P_ABS -> {
                value = a >= -1 ? LogScale.log1p(a) : Math.log(-1 - a);
                slope = da / (1 + a);
                inherited = share(ea, 1 + a, ea);
                rounding = LIBRARY_ROUNDING;
            }
            case POWER -> {
                value = b == 0.5 ? Math.sqrt(a) : Math.pow(a, b);
                slope = b * (a == 0 ? Math.pow(a, b - 1) : value / a) * da;
                inherited = inheritedByPower(a, b, ea, eb, value);
                rounding = LIBRARY_ROUNDING;
            }
            default -> {
                applyWithCases(step, i);
                return;
            }
        }
        double error = inherited + rounding * Math.abs(value);
        if (Math.abs(value) > ExactResults.TINY
                && error < UNKNOWN
                && step.continuousOperands() != 0
                && !findsExactResults) {
            set(i, value, slope, error);
        } else {
            value = ExactResults.value(step.op(), a, b, value);
            set(
                    i,
                    value,
                    step.continuousOperands() == 0 ? da + db : slope,
                    ExactResults.error(step.op(), a, b, ea, eb, value, error));
        }
    }

    /** {@code amount} over the least size that the divisor can have. */
    private static double share(double amount, double divisor, double divisorError) {
        double least = Math.abs(divisor) - divisorError;
        return least <= 0 ? UNKNOWN : amount == 0 ? 0 : amount / least;
    }

    private static double inheritedByPower(double a, double b, double ea, double eb, double value) {
        double relative = Math.abs(b) * share(ea, a, ea)
                + eb * (Math.abs(Math.getExponent(a)) + 53 * (Math.abs(a) < Double.MIN_NORMAL ? 1 : 0) + 1);
        if (relative < SMALL) {
            return SECOND_ORDER * relative * Math.abs(value);
        }
        return b > 0 && eb == 0 ? 2 * Math.pow(Math.nextUp(Math.abs(a) + ea), b) : UNKNOWN;
    }

    private void applyWithCases(Step step, int i) {
        int first = step.a();
        int second = step.b();
        double a = values[first];
        double b = values[second];
        double ea = errors[first];
        double eb = errors[second];
        Op op = step.op();
        if (Double.isNaN(a) || (Double.isNaN(b) && op != Op.IF)) {
            set(i, Double.NaN, Double.NaN, isUndefined(first) || (isUndefined(second) && op != Op.IF) ? 0 : UNKNOWN);
            return;
        }
        switch (op) {
            case ABS ->
                set(i, Math.abs(a), slopes[first] * (isClear(step, Math.abs(a), ea) ? Math.signum(a) : Double.NaN), ea);
            case MIN -> {
                int lower = a <= b ? first : second;
                int higher = first + second - lower;
                double slope =
                        isClear(step, Math.abs(a - b), ea + eb) ? slopes[lower] + 0 * slopes[higher] : Double.NaN;
                set(i, values[lower], slope, Math.abs(a - b) > ea + eb ? errors[lower] : Math.max(ea, eb));
            }
            case IF -> take(a != 0 ? second : step.c(), first, ea == 0, i);
            case GUARD -> take(first, second, eb < UNKNOWN, i);
            case LOG_SUM -> logSum(step, i);
            case CALL -> call(step, i);
            case FLOOR -> decide(step, i, Math.floor(a), Math.abs(a - Math.rint(a)), ea);
            case IS_WHOLE -> decide(step, i, a == Math.rint(a) ? 1 : 0, Math.abs(a - Math.rint(a)), ea);
            case SIGN -> decide(step, i, a >= 0 ? 1 : -1, Math.abs(a), ea);
            case LESS -> decide(step, i, a < b ? 1 : 0, Math.abs(a - b), ea + eb);
            case LESS_OR_EQUAL -> decide(step, i, a <= b ? 1 : 0, Math.abs(a - b), ea + eb);
            case EQUAL -> decide(step, i, a == b ? 1 : 0, Math.abs(a - b), ea + eb);
            case NON_NEGATIVE -> decide(step, i, a >= 0 ? 1 : Double.NaN, Math.abs(a), ea);
            case NON_NEGATIVE_LOG -> {
                boolean isZero = a == LogScale.ZERO;
                boolean certain = (isZero && ea == 0) || (eb == 0 && (b > 0 || ea < UNKNOWN));
                set(i, b > 0 || isZero ? 1 : Double.NaN, slopes[second] + 0 * slopes[first], certain ? 0 : UNKNOWN);
            }
            default -> throw new IllegalArgumentException(op + " has no operands to compute from.");
        }
    }

    private boolean isUndefined(int register) {
        return Double.isNaN(values[register]) && errors[register] == 0;
    }

    /** Whether the step stays on one side of a tie as x moves a little. */
    private static boolean isClear(Step step, double distanceFromTie, double error) {
        return distanceFromTie > error || step.continuousOperands() == 0;
    }

    private void decide(Step step, int i, double outcome, double distanceFromTie, double error) {
        set(
                i,
                outcome,
                isClear(step, distanceFromTie, error) ? 0 * (slopes[step.a()] + slopes[step.b()]) : Double.NaN,
                error == 0 || distanceFromTie > error ? 0 : UNKNOWN);
    }

    /** Copies a register, which another one has chosen or allowed. */
    private void take(int taken, int chooser, boolean certain, int i) {
        set(i, values[taken], slopes[taken] + 0 * slopes[chooser], certain ? errors[taken] : UNKNOWN);
    }

    private void logSum(Step step, int i) {
        int larger = values[step.a()] >= values[step.b()] ? step.a() : step.b();
        int smaller = step.a() + step.b() - larger;
        double sign = values[step.c()];
        double gap = values[larger] - values[smaller];
        double gapError = errors[larger] + errors[smaller];
        if (Double.isNaN(sign)) {
            set(i, sign, sign, errors[step.c()]);
        } else if (!(gap < Double.POSITIVE_INFINITY)) {
            boolean cancels = sign < 0 && values[smaller] == Double.POSITIVE_INFINITY;
            boolean certain = Double.isInfinite(values[smaller]) ? errors[smaller] < UNKNOWN : gapError < UNKNOWN;
            take(larger, smaller, certain, i);
            values[i] = cancels ? Double.NaN : values[i];
        } else {
            gapError += ONE_ROUNDING * gap;
            // The result is the larger term plus rest(gap), and |rest'| is the smaller term's weight.
            double ratio = Math.exp(-gap);
            double rest = sign > 0 ? LogScale.log1p(ratio) : LogScale.oneMinusExp(-gap);
            double weight = sign > 0 ? ratio / (1 + ratio) : -1 / Math.expm1(gap);
            double value = values[larger] + rest;
            double inherited;
            if (sign > 0) {
                inherited = gapError < SMALL
                        ? SECOND_ORDER * weight * gapError
                        : Math.min(gapError, SECOND_ORDER * Math.exp(gapError - gap));
            } else {
                inherited = gap > gapError ? SECOND_ORDER * gapError / Math.expm1(gap - gapError) : UNKNOWN;
            }
            double error = errors[larger]
                    + inherited
                    + 2 * LIBRARY_ROUNDING * Math.abs(rest)
                    + ONE_ROUNDING * Math.abs(value)
                    + Double.MIN_NORMAL;
            double slope = step.continuousOperands() == 0
                    ? slopes[larger] + slopes[smaller]
                    : slopes[larger] + weight * (slopes[smaller] - slopes[larger]);
            boolean exactZero = sign < 0 && gap == 0 && gapError == 0;
            set(
                    i,
                    value,
                    slope + 0 * slopes[step.c()],
                    errors[step.c()] != 0 ? UNKNOWN : exactZero ? 0 : error < UNKNOWN ? error : UNKNOWN);
        }
    }

    private void call(Step step, int i) {
        Primitive function = step.function();
        double a = values[step.a()];
        double b = values[step.b()];
        double c = values[step.c()];
        if (Double.isNaN(c)) {
            set(i, c, c, errors[step.c()]);
            return;
        }
        double value = function.value(a, b, c);
        double slope = 0;
        double inherited = 0;
        boolean exactOperands = true;
        boolean linear = true;
        for (int k = 0; k < function.arity(); k++) {
            int operand = step.operand(k);
            double error = errors[operand];
            boolean continuous = (step.continuousOperands() >> k & 1) != 0;
            double partial = continuous || error != 0 ? function.partial(k, a, b, c, value) : 0;
            slope += continuous ? partial * slopes[operand] : slopes[operand];
            if (error != 0) {
                exactOperands = false;
                linear &= CallErrors.isLinear(values[operand], error, partial, value);
                inherited += CallErrors.firstOrder(error, partial);
            }
        }
        double error;
        if (exactOperands) {
            error = CallErrors.atExactOperands(function, a, b, c, value);
        } else if (linear) {
            error = inherited + function.error(a, b, c, value);
        } else {
            error = CallErrors.byIntervals(function, range(step.a()), range(step.b()), range(step.c()), value);
        }
        set(i, value, slope, error < UNKNOWN ? error : UNKNOWN);
    }

    private @Nullable Interval range(int register) {
        return errors[register] < UNKNOWN ? Interval.within(values[register], errors[register]) : null;
    }
}

package org.hullsampler.formula.eval;

import java.util.HashMap;
import java.util.Map;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.PointArithmetic;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.refusal.Meter;

/** Runs a sum's term one step at a time over a block of rows. For one thread. */
final class BlockEvaluator {
    private static final int MOST_ROWS = 256;
    private static final int FEWEST_ROWS = 4;

    /** The registers of a block should fit the second-level cache. */
    private static final int MOST_CELLS = 16_384;

    private final Program program;
    private final Program.Rows rows;
    private final RowTable table;
    private final int term;
    private final int size;
    private final Map<Integer, Lanes> lanes = new HashMap<>();
    private final PointArithmetic one = new PointArithmetic(new double[4], new double[4]);
    private final Lanes total;

    BlockEvaluator(Program program, int sum, RowTable table, Meter meter) {
        this.program = program;
        this.table = table;
        rows = program.rowsOf(sum);
        term = program.steps[sum].a();
        int registers = rows.varying.length + rows.inputs.length + rows.shared.length;
        size = Math.max(FEWEST_ROWS, Math.min(Math.min(MOST_ROWS, table.count), MOST_CELLS / registers));
        meter.reserve(3L * Double.BYTES * size * registers);
        total = new Lanes(size);
    }

    private Lanes lanes(int register) {
        return lanes.computeIfAbsent(register, unseen -> new Lanes(size));
    }

    /** {@code registers} hold what is the same for every row, and serve for the rows that need care. */
    RowSum sum(PointArithmetic registers, Meter meter) {
        for (int register : rows.shared) {
            lanes(register).fill(registers.values[register], registers.slopes[register], registers.errors[register]);
        }
        RowSum sum = new RowSum();
        for (int first = 0; first < table.count; first += size) {
            int n = Math.min(size, table.count - first);
            meter.spend((long) n * rows.varying.length);
            load(first, n);
            for (int register : rows.varying) {
                apply(program.steps[register], lanes(register), n);
            }
            if (!addBlock(first, n, sum)) {
                addRows(first, n, registers, sum);
            }
        }
        return sum;
    }

    private void load(int first, int n) {
        for (int k = 0; k < rows.inputs.length; k++) {
            Lanes input = lanes(rows.inputs[k]);
            System.arraycopy(table.values[k], first, input.values, 0, n);
            double[] errors = table.errors[k];
            if (errors != null) {
                System.arraycopy(errors, first, input.errors, 0, n);
            }
        }
    }

    private void apply(Step step, Lanes result, int n) {
        Lanes a = lanes(step.a());
        Lanes b = lanes(step.b());
        // A step on counts and indicators is often exact, which only the general rule can tell.
        Op op = step.continuousOperands() == 0 ? Op.CALL : step.op();
        switch (op) {
            case ADD, LOG_PRODUCT -> result.add(a, 1, b, n);
            case SUBTRACT -> result.add(a, -1, b, n);
            case NEGATE -> result.negate(a, n);
            case MULTIPLY -> result.multiply(a, b, n);
            case SQUARE -> result.multiply(a, a, n);
            case DIVIDE -> result.divide(a, b, n);
            case EXP -> result.exp(a, n);
            case LOG_ABS -> result.logAbs(a, n);
            case LOG1P_ABS -> result.log1pAbs(a, n);
            default -> {
                if (op == Op.LOG_SUM && program.steps[step.c()].op() == Op.NUMBER && program.numbers[step.c()] == 1) {
                    result.logSum(a, b, n);
                } else {
                    applyToEach(step.on(0, 1, 2), a, b, lanes(step.c()), result, n);
                }
            }
        }
    }

    private void applyToEach(Step step, Lanes a, Lanes b, Lanes c, Lanes result, int n) {
        for (int i = 0; i < n; i++) {
            take(0, a, i);
            take(1, b, i);
            take(2, c, i);
            one.apply(step, 3);
            result.values[i] = one.values[3];
            result.slopes[i] = one.slopes[3];
            result.errors[i] = one.errors[3];
        }
    }

    private void take(int register, Lanes from, int i) {
        double error = from.errors[i];
        one.set(register, from.values[i], from.slopes[i], Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
    }

    /**
     * Adds in pairs, each level with one rounding. False if a row is not finite, or if the rows are exact and their sum
     * may be.
     */
    private boolean addBlock(int first, int n, RowSum sum) {
        Lanes terms = lanes(term);
        double[] weights = table.weights;
        double error = 0;
        double sizes = 0;
        for (int i = 0; i < n; i++) {
            double weight = weights == null ? 1 : weights[first + i];
            total.values[i] = weight * terms.values[i];
            total.slopes[i] = weight * terms.slopes[i];
            error += weight * terms.errors[i];
            sizes += Math.abs(total.values[i]);
        }
        if (!(error > 0 && error + sizes < Double.POSITIVE_INFINITY)) {
            return false;
        }
        int roundings = 1;
        for (int left = n; left > 1; left -= left / 2, roundings++) {
            int kept = left - left / 2;
            for (int i = kept; i < left; i++) {
                total.values[i - kept] += total.values[i];
                total.slopes[i - kept] += total.slopes[i];
            }
        }
        sum.add(total.values[0], total.slopes[0], error + roundings * PointArithmetic.ONE_ROUNDING * sizes);
        return true;
    }

    private void addRows(int first, int n, PointArithmetic registers, RowSum sum) {
        Lanes terms = lanes(term);
        for (int i = 0; i < n; i++) {
            int row = first + i;
            if (terms.errors[i] < Double.POSITIVE_INFINITY) {
                sum.add(table.weight(row), terms.values[i], terms.slopes[i], terms.errors[i]);
                continue;
            }
            for (int k = 0; k < rows.inputs.length; k++) {
                registers.set(rows.inputs[k], table.values[k][row], 0, table.error(k, row));
            }
            for (int register : rows.varying) {
                registers.apply(program.steps[register], register);
            }
            sum.add(table.weight(row), registers.values[term], registers.slopes[term], registers.errors[term]);
        }
    }
}

package org.hullsampler.formula.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.PointArithmetic;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/** A program with values for its parameters, run at points by forward differentiation. For one thread. */
public final class Evaluator {
    private static final int MOST_STEPS_QUICK_IN_MORE_DIGITS = 1000;

    private static final double UNKNOWN = Double.POSITIVE_INFINITY;

    public final Program program;
    public final double[] values;
    /** A bound on each value's error, as {@link PointArithmetic} defines it. */
    public final double[] errors;

    public final Meter meter;
    private final Parameters parameters;
    private final PointArithmetic registers;
    private final Constants constants;
    private final long cost;
    private final Map<Integer, RowTable> tables;
    private Map<Integer, BlockEvaluator> blocks = Map.of();

    public static Evaluator of(Program program, Parameters parameters, Meter meter) {
        if (program.needsNumbers) {
            Program complete = program.withNumbers(parameters);
            return new Evaluator(complete, parameters.followedBy(complete.derived), meter);
        }
        Evaluator evaluator = new Evaluator(program, parameters, meter);
        Program rescaled = evaluator.hasConstantOutOfRange() ? program.withNumbers(parameters) : program;
        return rescaled == program ? evaluator : new Evaluator(rescaled, parameters, meter);
    }

    private Evaluator(Program program, Parameters parameters, Meter meter) {
        this.program = program;
        this.parameters = parameters;
        this.meter = meter;
        values = program.numbers.clone();
        errors = program.errors.clone();
        registers = new PointArithmetic(values, errors);
        constants = new Constants(program, parameters);
        tables = program.sums.length == 0 ? Map.of() : new HashMap<>();
        runFixed(program.fixed, 0);
        constants.refine(registers, meter);
        long steps = program.varying.length + 1L;
        for (int sum : program.sums) {
            Program.Rows rows = program.rowsOf(sum);
            RowTable table = RowTable.of(this, parameters, rows);
            if (table != null) {
                tables.put(sum, table);
            }
            steps += (long) (table == null ? rowCount(rows) : table.count) * rows.varying.length;
        }
        cost = steps;
    }

    /** For another thread. */
    public Evaluator(Evaluator original, Meter meter) {
        program = original.program;
        parameters = original.parameters;
        constants = original.constants;
        cost = original.cost;
        tables = original.tables;
        values = original.values.clone();
        errors = original.errors.clone();
        registers = new PointArithmetic(values, errors);
        this.meter = meter;
    }

    private boolean hasConstantOutOfRange() {
        for (int input : program.inputs) {
            if (errors[input] != 0 && !Constants.isInRange(values[input])) {
                return true;
            }
        }
        return false;
    }

    /** The log of the density's size at x, less {@link #offset}; NaN where the formula is undefined. */
    public double evaluate(double x) {
        meter.spend(program.varying.length);
        runVarying(program.varying, x);
        return Double.isNaN(sign()) ? Double.NaN : values[program.logAbs];
    }

    /** For a variable that takes whole values, where k + 1 and k/2 are exact, and k/3 may tie with 7/3. */
    public void findExactResults() {
        registers.findsExactResults = true;
    }

    /** At the last x; NaN at a kink, a jump or an isolated point. */
    public double slope() {
        return registers.slopes[program.logAbs] + 0 * registers.slopes[program.sign];
    }

    /** At the last x. */
    public double sign() {
        return values[program.sign];
    }

    /** A bound on the error of the last result. If it is finite, the sign is right too, and so is a NaN. */
    public double error() {
        double logAbs = values[program.logAbs];
        boolean undefined = Double.isNaN(sign()) && errors[program.sign] == 0;
        boolean signless = errors[program.logAbs] == 0 && !(logAbs > LogScale.ZERO);
        return undefined || signless ? 0 : errors[program.logAbs] + errors[program.sign];
    }

    /**
     * The log density at x, less {@link #offset}, in as many digits as it takes to be good enough; log zero where it is
     * undefined or negative. Null if no precision at hand will do.
     */
    public @Nullable Interval precisely(double x, Predicate<Interval> goodEnough) {
        return precisely(x, Nudge.NONE, true, goodEnough);
    }

    /** The same at a real number near x. Without {@code signed}, a negative density counts by its size. */
    public @Nullable Interval precisely(double x, Nudge nudge, boolean signed, Predicate<Interval> goodEnough) {
        int[] order = program.ancestorsOf(IntStream.of(program.logAbs, program.sign));
        for (int digits : PreciseEvaluator.DIGITS) {
            PreciseEvaluator precise = new PreciseEvaluator(
                    program,
                    parameters,
                    digits,
                    registers.findsExactResults && digits == PreciseEvaluator.MOST_DIGITS,
                    registers.findsExactResults,
                    meter);
            precise.nudge(nudge);
            if (!precise.run(order, x)) {
                return null;
            }
            PreciseValue logAbs = precise.get(program.logAbs);
            PreciseValue sign = precise.get(program.sign);
            if ((sign.error() == 0 && (signed ? !(sign.value() > 0) : Double.isNaN(sign.value())))
                    || (logAbs.error() == 0 && !(logAbs.value() > LogScale.ZERO))) {
                return Interval.LOG_ZERO;
            }
            Interval size = logAbs.range();
            Interval result = sign.error() == 0 ? size : size.hull(Interval.LOG_ZERO);
            if (goodEnough.test(result)) {
                return result;
            }
        }
        return null;
    }

    /** Whether thousands of calls of {@link #precisely} would take more than a few seconds. */
    public boolean isSlowInMoreDigits() {
        return cost() > MOST_STEPS_QUICK_IN_MORE_DIGITS || program.callsSlowFunction;
    }

    /**
     * Whether the argument of a floor or of a function moves by more than {@code step} from x to the next double. True
     * of any formula with a sum, whose rows are not kept.
     */
    public boolean hasFastArgument(double x, double step) {
        if (program.sums.length > 0) {
            return true;
        }
        evaluate(x);
        for (int i : program.varying) {
            Step call = program.steps[i];
            if ((call.op() == Op.FLOOR || call.op() == Op.CALL)
                    && !(Math.abs(registers.slopes[call.a()]) * Math.ulp(x) <= step)) {
                return true;
            }
        }
        return false;
    }

    /** The constant that is left out of every log density. */
    public double offset() {
        return values[program.offset];
    }

    public double offsetError() {
        return errors[program.offset];
    }

    /** The program and all its parameters' values, as a key; null if one is an array. */
    public @Nullable List<Object> identity() {
        List<Object> identity = new ArrayList<>(List.of(program));
        for (int place = 0; place < parameters.names().size(); place++) {
            if (parameters.isArray(place)) {
                return null;
            }
            identity.add(parameters.number(place));
        }
        return identity;
    }

    /** The steps in one evaluation. */
    public long cost() {
        return cost;
    }

    /** Whether the formula has cases, so that it may be zero on a whole stretch and not elsewhere. */
    public boolean isPiecewise() {
        return program.piecewise;
    }

    private void runVarying(int[] order, double x) {
        for (int i : order) {
            Step step = program.steps[i];
            if (step.op() == Op.X) {
                registers.set(i, x, 1, 0);
            } else if (step.op() == Op.SUM) {
                sum(i, x);
            } else {
                registers.apply(step, i);
            }
        }
    }

    private void runFixed(int[] order, int row) {
        for (int i : order) {
            Step step = program.steps[i];
            switch (step.op()) {
                case PARAMETER -> values[i] = parameters.number((int) step.number());
                case COLUMN -> values[i] = parameters.array((int) step.number())[row];
                case SUM -> sum(i, 0);
                default -> registers.apply(step, i);
            }
            registers.slopes[i] = 0;
        }
    }

    private void sum(int register, double x) {
        RowTable table = tableOf(register);
        if (table != null) {
            blocks = blocks.isEmpty() ? new HashMap<>() : blocks;
            blocks.computeIfAbsent(register, sum -> new BlockEvaluator(program, sum, table, meter))
                    .sum(registers, meter)
                    .storeIn(registers, register);
            return;
        }
        Program.Rows rows = program.rowsOf(register);
        int term = program.steps[register].a();
        RowSum sum = new RowSum();
        for (int row = 0, count = rowCount(rows); row < count; row++) {
            loadRow(rows, row);
            runVarying(rows.varying, x);
            sum.add(values[term], registers.slopes[term], errors[term]);
        }
        sum.storeIn(registers, register);
    }

    /** Null for a short sum, and for one that is free of x. */
    public @Nullable RowTable tableOf(int sum) {
        return tables.get(sum);
    }

    /** A register's range at the last x; null unless it is finite there, and the limit from both sides. */
    public @Nullable Interval regularRange(int register) {
        return Double.isFinite(values[register] + errors[register] + registers.slopes[register])
                ? Interval.within(values[register], errors[register])
                : null;
    }

    public void loadRow(Program.Rows rows, int row) {
        meter.spend(rows.fixed.length + rows.varying.length);
        runFixed(rows.fixed, row);
        for (int input : rows.inputs) {
            if (errors[input] == UNKNOWN) {
                constants.refineRow(rows, row, registers, meter);
                return;
            }
        }
    }

    public int rowCount(Program.Rows rows) {
        return rows.count(parameters);
    }
}

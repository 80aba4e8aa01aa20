package org.hullsampler.formula.eval;

import org.apache.commons.numbers.core.Sum;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.PointRules;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;

/** A program with values for its parameters, run at points by forward differentiation. For one thread. */
public final class Evaluator {
    public final Program program;
    public final double[] values;
    public final Meter meter;
    private final Parameters parameters;
    private final double[] slopes;
    private final long cost;
    private double largestAddend;

    public Evaluator(Program program, Parameters parameters, Meter meter) {
        this.program = program;
        this.parameters = parameters;
        this.meter = meter;
        values = program.numbers.clone();
        slopes = new double[values.length];
        runFixed(program.fixed, 0);
        long steps = program.varying.length + 1L;
        for (int register : program.varying) {
            if (program.steps[register].op() == Op.SUM) {
                Program.Rows rows = program.rowsOf(register);
                steps += (long) rowCount(rows) * rows.varying.length;
            }
        }
        cost = steps;
    }

    /** For another thread. */
    public Evaluator(Evaluator original, Meter meter) {
        program = original.program;
        parameters = original.parameters;
        cost = original.cost;
        values = original.values.clone();
        slopes = new double[values.length];
        this.meter = meter;
    }

    /** The log of the density's size at x, less {@link #offset}; NaN where the formula is undefined. */
    public double evaluate(double x) {
        largestAddend = 0;
        meter.spend(program.varying.length);
        runVarying(program.varying, x);
        return Double.isNaN(sign()) ? Double.NaN : values[program.logAbs];
    }

    /** At the last x. */
    public double slope() {
        return slopes[program.logAbs];
    }

    /** At the last x. */
    public double sign() {
        return values[program.sign];
    }

    /** The largest number that went into a sum at the last x: a cheap hint at how much may have cancelled. */
    public double largestAddend() {
        return largestAddend;
    }

    /** The constant that is left out of every log density. */
    public double offset() {
        return values[program.offset];
    }

    /** The steps in one evaluation. */
    public long cost() {
        return cost;
    }

    /** Whether the formula has cases, so that it may be zero on a whole stretch and not elsewhere. */
    public boolean isPiecewise() {
        return program.piecewise;
    }

    private void runVarying(int[] registers, double x) {
        double[] v = values;
        double[] d = slopes;
        for (int i : registers) {
            Step step = program.steps[i];
            Op op = step.op();
            if (op == Op.X) {
                v[i] = x;
                d[i] = 1;
            } else if (op == Op.SUM) {
                sum(i, x);
            } else if (op == Op.LOG_SUM && v[step.c()] > 0) {
                logSum(i, step.a(), step.b());
            } else {
                double a = v[step.a()];
                v[i] = PointRules.value(op, a, v[step.b()], v[step.c()]);
                d[i] = PointRules.slope(step, v[i], v, d);
                if ((op == Op.ADD || op == Op.SUBTRACT) && Math.abs(a) > largestAddend) {
                    largestAddend = Math.abs(a);
                }
            }
        }
    }

    /** The value and the slope share one exponential, which is much of the cost of a logistic likelihood. */
    private void logSum(int register, int a, int b) {
        int larger = values[a] >= values[b] ? a : b;
        int smaller = a + b - larger;
        double ratio = Double.isInfinite(values[larger]) && !Double.isNaN(values[smaller])
                ? 0
                : Math.exp(values[smaller] - values[larger]);
        values[register] = values[larger] + LogScale.log1p(ratio);
        slopes[register] =
                ratio == 0 ? slopes[larger] : slopes[larger] + ratio / (1 + ratio) * (slopes[smaller] - slopes[larger]);
    }

    private void runFixed(int[] registers, int row) {
        for (int i : registers) {
            Step step = program.steps[i];
            switch (step.op()) {
                case PARAMETER -> values[i] = parameters.number((int) step.number());
                case COLUMN -> values[i] = parameters.array((int) step.number())[row];
                case SUM -> sum(i, 0);
                default ->
                    values[i] = PointRules.value(step.op(), values[step.a()], values[step.b()], values[step.c()]);
            }
        }
    }

    private void sum(int register, double x) {
        Program.Rows rows = program.rowsOf(register);
        int term = program.steps[register].a();
        int count = rowCount(rows);
        Sum value = Sum.create();
        Sum slope = Sum.create();
        double before = largestAddend;
        largestAddend = 0;
        for (int row = 0; row < count; row++) {
            loadRow(rows, row);
            runVarying(rows.varying, x);
            value.add(values[term]);
            slope.add(slopes[term]);
        }
        values[register] = value.getAsDouble();
        slopes[register] = slope.getAsDouble();
        largestAddend = Math.max(before, largestAddend * count);
    }

    public void loadRow(Program.Rows rows, int row) {
        meter.spend(rows.fixed.length + rows.varying.length);
        runFixed(rows.fixed, row);
    }

    public int rowCount(Program.Rows rows) {
        int first = (int) program.steps[rows.columns[0]].number();
        for (int column : rows.columns) {
            int place = (int) program.steps[column].number();
            if (parameters.array(place).length != parameters.array(first).length) {
                throw Refusal.invalid(
                        "parameters." + parameters.names().get(place),
                        "The arrays in one sum(...) must be of one length, but "
                                + described(first) + " and " + described(place) + ", so index "
                                + Math.min(parameters.array(place).length, parameters.array(first).length)
                                + " is missing from one.");
            }
        }
        return parameters.array(first).length;
    }

    private String described(int place) {
        return Refusal.quote(parameters.names().get(place)) + " has " + parameters.array(place).length + " elements";
    }
}

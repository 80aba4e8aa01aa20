package org.hullsampler.formula.eval;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.numeric.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of a long sum's term, computed once for each distinct row. Column k belongs to the k-th of the sum's
 * {@link Program.Rows#inputs inputs}. Immutable, and shared by the threads of a job.
 */
public final class RowTable {
    /** Under this many rows, setting up costs more than it saves. */
    static final int FEWEST_ROWS = 48;

    /**
     * Above this many numbers, a table would take more memory than a job should, and rows are computed as they are
     * needed.
     */
    private static final long MOST_COMPUTED = 4_000_000;

    public final int count;
    public final double[][] values;

    /** Null for a column that is exact. */
    final double[] @Nullable [] errors;

    /** Null if every row occurs once. */
    final double @Nullable [] weights;

    /** For each column, the largest error among its values that are not {@link Constants#isAccurate accurate}. */
    private final double[] margins;

    private RowTable(Evaluator evaluator, Parameters parameters, Program.Rows rows, @Nullable DistinctRows distinct) {
        count = distinct == null ? rows.count(parameters) : distinct.rows().length;
        weights = distinct == null ? null : distinct.weights();
        values = new double[rows.inputs.length][];
        errors = new double[rows.inputs.length][];
        margins = new double[rows.inputs.length];
        int[] computed = IntStream.range(0, values.length)
                .filter(k -> distinct != null || evaluator.program.steps[rows.inputs[k]].op() != Op.COLUMN)
                .toArray();
        evaluator.meter.reserve(2L * Double.BYTES * count * computed.length);
        for (int k = 0; k < values.length; k++) {
            values[k] = Arrays.binarySearch(computed, k) >= 0
                    ? new double[count]
                    : parameters.array((int) evaluator.program.steps[rows.inputs[k]].number());
        }
        for (int row = 0; row < count && computed.length > 0; row++) {
            evaluator.loadRow(rows, distinct == null ? row : distinct.rows()[row]);
            for (int k : computed) {
                store(k, row, evaluator.values[rows.inputs[k]], evaluator.errors[rows.inputs[k]]);
            }
        }
    }

    /** Null for a sum that is too short, or too large. */
    static @Nullable RowTable of(Evaluator evaluator, Parameters parameters, Program.Rows rows) {
        int count = rows.count(parameters);
        if (count < FEWEST_ROWS) {
            return null;
        }
        Step[] steps = evaluator.program.steps;
        DistinctRows distinct = DistinctRows.of(Arrays.stream(rows.columns)
                .mapToObj(column -> parameters.array((int) steps[column].number()))
                .toArray(double[][]::new));
        long computed = Arrays.stream(rows.inputs)
                .filter(input -> steps[input].op() != Op.COLUMN)
                .count();
        return computed * (distinct == null ? count : distinct.rows().length) > MOST_COMPUTED
                ? null
                : new RowTable(evaluator, parameters, rows, distinct);
    }

    private void store(int column, int row, double value, double error) {
        values[column][row] = value;
        if (error != 0) {
            double[] known = errors[column];
            errors[column] = known = known == null ? new double[count] : known;
            known[row] = error;
        }
        if (Double.isNaN(value) || !Constants.isAccurate(value, error)) {
            margins[column] = Math.max(margins[column], Double.isNaN(value) ? Double.POSITIVE_INFINITY : error);
        }
    }

    public double error(int column, int row) {
        double[] known = errors[column];
        return known == null ? 0 : known[row];
    }

    public double weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /** Whether every input has a value, and a bound on its error, in every row. */
    public boolean isKnown() {
        return Arrays.stream(margins).allMatch(Double::isFinite);
    }

    /** From a range of a column's values to one that holds their exact values. */
    public Interval widened(int column, Interval range) {
        return errors[column] == null
                ? range
                : range.times(Interval.within(1, Constants.ACCURATE)).plus(Interval.within(0, margins[column]));
    }
}

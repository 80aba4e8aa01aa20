package org.hullsampler.formula.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.PointArithmetic;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes, in more digits, those parts of a formula without x that doubles get wrong: where terms cancel or
 * overflow, or a comparison is too close to call. Shared by the threads of one job.
 */
public final class Constants {
    /** A constant with a relative error under this is used as it is. */
    static final double ACCURATE = 0x1p-40;
    /** The offset shows only in the normalizing constant and a ceiling, where its absolute error counts. */
    private static final double OFFSET_TOLERANCE = 1e-7;

    private static final double LARGEST_IN_RANGE = 1e290;
    private static final int MOST_REMEMBERED_ROWS = 10_000;

    /** A row of one sum, by its data. */
    private record RowKey(Program.Rows sum, List<Double> data) {}

    private final Program program;
    private final Parameters parameters;
    private @Nullable Map<RowKey, List<PreciseValue>> refinedRows;

    Constants(Program program, Parameters parameters) {
        this.program = program;
        this.parameters = parameters;
    }

    public static boolean isAccurate(double value, double error) {
        return error == 0 || (error <= ACCURATE * Math.abs(value) && Double.isFinite(value));
    }

    static boolean isInRange(double value) {
        return Math.abs(value) < LARGEST_IN_RANGE && Math.abs(value) > 1 / LARGEST_IN_RANGE;
    }

    void refine(PointArithmetic registers, Meter meter) {
        boolean offsetWillDo =
                registers.errors[program.offset] <= OFFSET_TOLERANCE || isAccurate(registers, program.offset);
        boolean allWillDo = offsetWillDo;
        for (int input : program.inputs) {
            allWillDo &= isAccurate(registers, input);
        }
        if (!allWillDo) {
            int[] doubtful = IntStream.concat(
                            Arrays.stream(program.inputs),
                            offsetWillDo ? IntStream.empty() : IntStream.of(program.offset))
                    .filter(register -> !isAccurate(registers, register))
                    .toArray();
            store(doubtful, precisely(doubtful, null, 0, meter), registers);
        }
    }

    /** A sum is run many times, and few of its distinct rows need this, so their results are kept. */
    synchronized void refineRow(Program.Rows rows, int row, PointArithmetic registers, Meter meter) {
        if (refinedRows == null) {
            refinedRows = new HashMap<>();
        }
        RowKey key = new RowKey(
                rows,
                Arrays.stream(rows.columns)
                        .mapToObj(column -> registers.values[column])
                        .toList());
        List<PreciseValue> refined = refinedRows.get(key);
        if (refined == null && refinedRows.size() < MOST_REMEMBERED_ROWS) {
            refined = precisely(rows.inputs, rows, row, meter);
            refinedRows.put(key, refined);
        }
        store(rows.inputs, refined == null ? List.of() : refined, registers);
    }

    /** Empty if that would take too long. */
    private List<PreciseValue> precisely(int[] wanted, Program.@Nullable Rows rows, int row, Meter meter) {
        int[] order = program.ancestorsOf(Arrays.stream(wanted));
        List<PreciseValue> results = List.of();
        for (int digits : PreciseEvaluator.DIGITS) {
            PreciseEvaluator precise = new PreciseEvaluator(
                    program, parameters, digits, digits == PreciseEvaluator.MOST_DIGITS, false, meter);
            if (!precise.run(order, 0)) {
                break;
            }
            if (rows != null) {
                precise.runRow(rows.fixed, row, 0);
            }
            results = Arrays.stream(wanted).mapToObj(precise::get).toList();
            if (results.stream().allMatch(PreciseValue::fillsADouble)) {
                break;
            }
        }
        return results;
    }

    private static void store(int[] wanted, List<PreciseValue> results, PointArithmetic registers) {
        for (int k = 0; k < results.size(); k++) {
            PreciseValue result = results.get(k);
            if (result.error() < registers.errors[wanted[k]]) {
                registers.set(wanted[k], result.value(), 0, result.error());
            }
        }
    }

    /** A number that may be whole must come out so, since it may be the exponent of a negative base. */
    private static boolean isAccurate(PointArithmetic registers, int register) {
        double value = registers.values[register];
        double fromWhole = Math.abs(value - Math.rint(value));
        return isAccurate(value, registers.errors[register])
                && !(fromWhole > 0 && fromWhole <= registers.errors[register]);
    }
}

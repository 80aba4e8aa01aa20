package org.hullsampler.web.in;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.job.Settings;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;

/** Reads the numbers of a request: parameters, arrays and bounds. */
final class ValueReader {
    private static final Vocabulary ENDS = Vocabulary.of("lower", "upper");
    private static final int BYTES_PER_PARAMETER = 48;
    private static final int BYTES_PER_NEW_NAME = 200;
    private static final int SCRATCH_LENGTH = 256;

    private final Cursor cursor;
    private final Settings settings;
    private final Tally tally;
    /** The sets of a batch repeat their names, and share one copy of each. */
    private final Map<String, String> plainNames = new HashMap<>();

    private double[] scratch = new double[0];

    ValueReader(Cursor cursor, Settings settings, Tally tally) {
        this.cursor = cursor;
        this.settings = settings;
        this.tally = tally;
    }

    Parameters parameters(String path) {
        Map<String, double[]> values = new LinkedHashMap<>();
        cursor.entries(path, (typed, field) -> {
            if (values.size() >= settings.maxFormulaLength()) {
                throw Refusal.pastLimit("The number of parameters", settings.maxFormulaLength(), "max-formula-length")
                        .in(path);
            }
            double[] numbers = numbers(field, settings.maxArrayLength(), "max-array-length");
            tally.add(BYTES_PER_PARAMETER);
            if (numbers.length == 0) {
                throw Refusal.invalid(field, field + " is null or empty; give it a number, or leave it out.");
            }
            if (values.put(plainNames.computeIfAbsent(typed, this::newName), numbers) != null) {
                throw Refusal.invalid(field, "The parameter " + Refusal.quote(typed) + " is given twice.");
            }
        });
        return Parameters.of(values);
    }

    private String newName(String typed) {
        String plain = Names.plain(typed);
        tally.add(BYTES_PER_NEW_NAME + 4L * (typed.length() + plain.length()));
        return plain;
    }

    /** An array, or one number; none for null. */
    double[] numbers(String path, int limit, String setting) {
        if (!cursor.isArray()) {
            double value = cursor.number(path);
            return Double.isNaN(value) ? new double[0] : new double[] {value};
        }
        int count = 0;
        while (cursor.nextElement()) {
            if (count == limit) {
                throw Refusal.pastLimit("The length of " + path, limit, setting).in(path);
            }
            if (count == scratch.length) {
                int length = (int) Math.min(limit, Math.max(SCRATCH_LENGTH, 2L * count));
                tally.add((long) Double.BYTES * (length - count));
                scratch = Arrays.copyOf(scratch, length);
            }
            double value = cursor.plainNumber();
            scratch[count] = Double.isNaN(value) ? element(path, count) : value;
            count++;
        }
        tally.add((long) Double.BYTES * count);
        return Arrays.copyOf(scratch, count);
    }

    private double element(String path, int index) {
        double value;
        try {
            value = cursor.number(path + "[" + index + "]");
        } catch (Refusal refusal) {
            throw refusal.code() == Code.INVALID_REQUEST ? refusal.in(path) : refusal;
        }
        if (Double.isNaN(value)) {
            throw Refusal.invalid(
                    path, path + "[" + index + "] is null; leave rows with missing values out of the data.");
        }
        return value;
    }

    /** An end that is not mentioned is NaN, and one that is null is infinite. */
    Bounds bounds(String path) {
        double[] ends = {Double.NaN, Double.NaN};
        if (cursor.isArray()) {
            int count = 0;
            for (; cursor.nextElement(); count++) {
                if (count == 2) {
                    throw Refusal.invalid(
                            path,
                            "bounds must be {\"lower\": a, \"upper\": b} or the pair [a, b], but has more than two values.");
                }
                ends[count] = end(count, path + (count == 0 ? ".lower" : ".upper"));
            }
            if (count == 1) {
                throw Refusal.invalid(
                        path,
                        "bounds has one value, which could be either end. Write {\"lower\": a} or {\"upper\": b}.");
            }
        } else {
            cursor.fields(path, ENDS, (name, field) -> ends[ENDS.indexOf(name)] = end(ENDS.indexOf(name), field));
        }
        return new Bounds(ends[0], ends[1]);
    }

    private double end(int side, String path) {
        double value = cursor.number(path);
        return !Double.isNaN(value) ? value + 0.0 : side == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
}

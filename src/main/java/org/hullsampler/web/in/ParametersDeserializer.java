package org.hullsampler.web.in;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.job.Limit;
import org.hullsampler.refusal.Refusal;

/** Reads names with their numbers or arrays, or a list of numbers for ROOT's [0], [1] and so on. */
final class ParametersDeserializer extends LenientDeserializer<Parameters> {
    private static final int BYTES_PER_PARAMETER = 48;

    @Override
    protected Parameters read(Cursor cursor, String path) {
        if (cursor.isArray()) {
            return numbered(cursor, path);
        }
        Map<String, double[]> values = new LinkedHashMap<>();
        cursor.entries(path, (typed, field) -> {
            // No formula can use more parameters than it has characters.
            cursor.requireRoom(values.size(), Limit.MAX_FORMULA_LENGTH, path);
            double[] numbers = cursor.numbers(field);
            cursor.reserve(BYTES_PER_PARAMETER);
            if (numbers.length == 0) {
                throw Refusal.invalid(field, field + " is null or empty; give it a number, or leave it out.");
            }
            if (values.put(cursor.plainName(typed), numbers) != null) {
                throw Refusal.invalid(field, "The parameter " + Refusal.quote(typed) + " is given twice.");
            }
        });
        return Parameters.of(values);
    }

    private static Parameters numbered(Cursor cursor, String path) {
        Map<String, double[]> values = new LinkedHashMap<>();
        while (cursor.nextElement()) {
            cursor.requireRoom(values.size(), Limit.MAX_FORMULA_LENGTH, path);
            cursor.reserve(BYTES_PER_PARAMETER);
            double value = cursor.parser().currentToken().isScalarValue() ? cursor.number(path) : Double.NaN;
            if (Double.isNaN(value)) {
                throw Refusal.invalid(
                        path,
                        path
                                + " must be an object of names and values, in { }, or a list of numbers for ROOT's [0], [1] and so on.");
            }
            values.put(cursor.plainName(Integer.toString(values.size())), new double[] {value});
        }
        return Parameters.of(values);
    }
}

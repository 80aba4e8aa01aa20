package org.hullsampler.web.in;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hullsampler.engine.Model;
import org.hullsampler.job.Limit;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.web.request.TableFields;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a table as columns, or as the rows that R and pandas make of a data frame. */
final class TableDeserializer extends LenientDeserializer<Model.Tabulated> {
    private static final Vocabulary COLUMNS = new Vocabulary(Arrays.stream(TableFields.class.getRecordComponents())
            .map(RecordComponent::getName)
            .toList());

    /** A growing column, and its copy. */
    private static final int BYTES_PER_CELL = 3 * Double.BYTES;

    /** An empty table or column is how R writes one that is left out. */
    @Override
    protected Model.@Nullable Tabulated read(Cursor cursor, String path) {
        Map<String, double[]> columns = cursor.isArray() ? rows(cursor, path) : columns(cursor, path);
        return columns.isEmpty() ? null : new Model.Tabulated(columns);
    }

    private static Map<String, double[]> columns(Cursor cursor, String path) {
        Map<String, double[]> columns = new HashMap<>();
        RowLabels labels = new RowLabels(cursor);
        cursor.fields(
                path,
                COLUMNS,
                (name, field) -> columns.put(
                        name,
                        cursor.parser().hasToken(JsonToken.START_OBJECT)
                                ? labelled(cursor, labels, field)
                                : cursor.numbers(field)));
        if (columns.values().stream().anyMatch(column -> column.length > 0)) {
            columns.values().removeIf(column -> column.length == 0);
        }
        return columns;
    }

    /** A column as pandas writes it by default. */
    private static double[] labelled(Cursor cursor, RowLabels labels, String field) {
        JsonParser parser = cursor.parser();
        DoubleStream.Builder cells = DoubleStream.builder();
        int row = 0;
        for (String label = parser.nextName(); label != null; label = parser.nextName()) {
            cursor.requireRoom(row++, Limit.MAX_ARRAY_LENGTH, field);
            String disagreement = labels.disagreement(row, label);
            if (disagreement != null) {
                throw Refusal.invalid(field, "The column " + field + " " + disagreement);
            }
            parser.nextToken();
            cursor.reserve(BYTES_PER_CELL);
            cells.add(cursor.element(field, row));
        }
        return cells.build().toArray();
    }

    private static Map<String, double[]> rows(Cursor cursor, String path) {
        Map<String, DoubleStream.Builder> cells = new HashMap<>();
        for (int count = 0; cursor.nextElement(); count++) {
            cursor.requireRoom(count, Limit.MAX_ARRAY_LENGTH, path);
            int row = count + 1;
            if (!cursor.parser().hasToken(JsonToken.START_OBJECT)) {
                throw Refusal.invalid(
                        path,
                        "Row " + row
                                + " of the table has no names. Give the table as columns, such as {\"x\": [...], \"y\": [...]} or {\"values\": [...]}.");
            }
            Set<String> names = new HashSet<>();
            try {
                cursor.fields(path + "[]", COLUMNS, (name, field) -> {
                    double value = cursor.number(name);
                    if (!Double.isNaN(value)) {
                        cursor.reserve(BYTES_PER_CELL);
                        names.add(name);
                        (row == 1
                                        ? cells.computeIfAbsent(name, unseen -> DoubleStream.builder())
                                        : cells.getOrDefault(name, DoubleStream.builder()))
                                .add(value);
                    }
                });
            } catch (Refusal refusal) {
                throw refusal.code() == Code.INVALID_REQUEST
                        ? Refusal.invalid(path, "In row " + row + " of the table: " + refusal.detail())
                        : refusal;
            }
            if (names.isEmpty() || !names.equals(cells.keySet())) {
                throw Refusal.invalid(
                        path,
                        "A value is missing or null: row " + row + " of the table has " + new TreeSet<>(names)
                                + (row == 1 ? "." : ", but row 1 has " + new TreeSet<>(cells.keySet()) + "."));
            }
        }
        return cells.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, column -> column.getValue().build().toArray()));
    }
}

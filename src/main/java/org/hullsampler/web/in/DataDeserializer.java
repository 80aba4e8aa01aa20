package org.hullsampler.web.in;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hullsampler.formula.compile.DataFrame;
import org.hullsampler.job.Limit;
import org.hullsampler.refusal.Refusal;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a data frame: as rows, as columns, or as pandas' columns with a label for each row. */
final class DataDeserializer extends LenientDeserializer<DataFrame> {
    private static final int BYTES_PER_COLUMN = 500;

    @Override
    protected DataFrame read(Cursor cursor, String path) {
        if (cursor.isArray()) {
            return rows(cursor, path);
        }
        if (!cursor.parser().hasToken(JsonToken.START_OBJECT)) {
            throw malformed(path);
        }
        return columns(cursor, path);
    }

    private static DataFrame rows(Cursor cursor, String path) {
        JsonParser parser = cursor.parser();
        Map<String, ColumnReader> columns = new LinkedHashMap<>();
        int rows = 0;
        while (cursor.nextElement()) {
            cursor.requireRoom(rows++, Limit.MAX_ARRAY_LENGTH, path);
            if (!parser.hasToken(JsonToken.START_OBJECT)) {
                throw malformed(path);
            }
            for (String header = parser.nextName(); header != null; header = parser.nextName()) {
                ColumnReader column = columns.get(header);
                if (column == null) {
                    column = newColumn(cursor, header, columns.size(), path);
                    columns.put(header, column);
                }
                parser.nextToken();
                column.readCell(rows);
            }
        }
        int length = rows;
        return new DataFrame(
                columns.values().stream().map(column -> column.finish(length)).toList());
    }

    private static DataFrame columns(Cursor cursor, String path) {
        JsonParser parser = cursor.parser();
        List<DataFrame.Column> columns = new ArrayList<>();
        RowLabels labels = new RowLabels(cursor);
        cursor.entries(path, (header, field) -> {
            ColumnReader column = newColumn(cursor, header, columns.size(), path);
            int rows = 0;
            if (cursor.isArray()) {
                while (cursor.nextElement()) {
                    cursor.requireRoom(rows++, Limit.MAX_ARRAY_LENGTH, field);
                    column.readCell(rows);
                }
            } else if (parser.hasToken(JsonToken.START_OBJECT)) {
                rows = readLabelled(cursor, column, labels, field);
            } else {
                column.readCell(++rows);
            }
            columns.add(column.finish(rows));
        });
        return new DataFrame(columns);
    }

    /** Returns the number of rows. */
    private static int readLabelled(Cursor cursor, ColumnReader column, RowLabels labels, String field) {
        JsonParser parser = cursor.parser();
        int rows = 0;
        for (String label = parser.nextName(); label != null; label = parser.nextName()) {
            cursor.requireRoom(rows, Limit.MAX_ARRAY_LENGTH, field);
            String disagreement = labels.disagreement(++rows, label);
            if (disagreement != null) {
                column.reject(disagreement);
            }
            parser.nextToken();
            column.readCell(rows);
        }
        return rows;
    }

    private static ColumnReader newColumn(Cursor cursor, String header, int earlier, String path) {
        // A formula can name no more columns than it has characters, so that limit serves for these too.
        cursor.requireRoom(earlier, Limit.MAX_FORMULA_LENGTH, path);
        cursor.reserve(BYTES_PER_COLUMN);
        // The first header of a CSV file often keeps the file's byte order mark.
        return new ColumnReader(cursor, cursor.plainName(header.replace("\uFEFF", "")));
    }

    private static Refusal malformed(String path) {
        return Refusal.invalid(
                path, path + " must be columns, as in {\"y\": [1, 2]}, or rows, as in [{\"y\": 1}, {\"y\": 2}].");
    }
}

package org.hullsampler.web.in;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.hullsampler.formula.compile.DataFrame;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/** Gathers one column of a data frame. Its first fault is kept, to be reported only if the formula names the column. */
final class ColumnReader {
    /** As R, pandas, Julia and spreadsheets write them. */
    private static final Set<String> MISSING =
            Set.of("", "na", "nan", "n/a", "#n/a", "<na>", "null", "none", "missing");

    private final Cursor cursor;
    private final String name;
    private double[] values = new double[0];
    private int count;
    private @Nullable String fault;

    ColumnReader(Cursor cursor, String name) {
        this.cursor = cursor;
        this.name = name;
    }

    /** Reads the current value as that of the row, which counts from 1. */
    void readCell(int row) {
        if (row != count + 1) {
            reject(row <= count ? "is given twice in row " + row + "." : missing(count + 1));
        }
        int depth = cursor.depthAround();
        double value = fault == null ? cell(row) : Double.NaN;
        cursor.skipTo(depth);
        if (fault == null) {
            if (count == values.length) {
                int added = Math.max(4, count / 2);
                cursor.reserve((long) Double.BYTES * added);
                values = Arrays.copyOf(values, count + added);
            }
            values[count++] = value;
        }
    }

    void reject(String reason) {
        fault = fault == null ? reason : fault;
    }

    DataFrame.Column finish(int rows) {
        if (count < rows || rows == 0) {
            reject(rows == 0 ? "has no rows." : missing(count + 1));
        }
        values = Arrays.copyOf(values, fault == null ? count : 0);
        return new DataFrame.Column(name, values, fault);
    }

    private double cell(int row) {
        double plain = cursor.plainNumber();
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = text();
        String word = text == null ? null : Cursor.clean(text).toLowerCase(Locale.ROOT);
        if (text == null || word == null) {
            reject("has a list or an object in row " + row + ", where a number should be.");
        } else if (MISSING.contains(word)) {
            reject(missing(row));
        } else if (word.equals("true") || word.equals("false")) {
            return word.equals("true") ? 1 : 0;
        } else {
            try {
                return Cursor.number(text, "row " + row);
            } catch (Refusal notANumber) {
                reject("must hold numbers: " + notANumber.detail());
            }
        }
        return Double.NaN;
    }

    /**
     * The current scalar, which R may wrap in an array, or write as {} or [] if it is missing. Null for anything else.
     */
    private @Nullable String text() {
        JsonParser parser = cursor.parser();
        boolean isWrapped = cursor.isArray();
        if (parser.currentToken().isStructStart() && parser.nextToken().isStructEnd()) {
            return "";
        }
        String text = parser.currentToken().isScalarValue() ? parser.getString() : null;
        return isWrapped && (text == null || cursor.nextElement()) ? null : text;
    }

    private static String missing(int row) {
        return "has no value in row " + row + ". Leave out the rows with missing values, or fill them in.";
    }
}

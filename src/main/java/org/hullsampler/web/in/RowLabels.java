package org.hullsampler.web.in;

import java.util.ArrayList;
import java.util.List;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The labels that pandas writes for the rows of each column. All columns of one frame must agree on them. */
final class RowLabels {
    private static final int BYTES_PER_LABEL = 56;

    private final Cursor cursor;
    private final List<String> labels = new ArrayList<>();

    RowLabels(Cursor cursor) {
        this.cursor = cursor;
    }

    /**
     * Notes the label of a column's next row, which counts from 1. A disagreement is the end of a sentence about the
     * column.
     */
    @Nullable
    String disagreement(int row, String label) {
        if (row > labels.size()) {
            cursor.reserve(BYTES_PER_LABEL + (long) Character.BYTES * label.length());
            labels.add(label);
        }
        String earlier = labels.get(row - 1);
        return earlier.equals(label)
                ? null
                : "labels its row " + row + " " + Refusal.quote(label) + ", and an earlier column "
                        + Refusal.quote(earlier) + ".";
    }
}

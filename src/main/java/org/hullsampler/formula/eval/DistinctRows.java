package org.hullsampler.formula.eval;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first of each set of equal rows, and how often it occurs. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record DistinctRows(int[] rows, double[] weights) {
    /** Rows that have not repeated by now are taken to be measurements, which hardly ever do. */
    private static final int TRIAL_ROWS = 4096;

    private static final int MOST_DISTINCT = 1 << 16;
    private static final int MOST_PROBES = 64;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /**
     * Null if merging would not halve the rows. Open addressing on the rows' indices, since a map would box each row.
     */
    static @Nullable DistinctRows of(double[][] columns) {
        int count = columns[0].length;
        int most = Math.min(count / 2, MOST_DISTINCT);
        int[] slots = new int[Integer.highestOneBit(most) * 4];
        int[] rows = new int[most];
        double[] weights = new double[most];
        int found = 0;
        for (int row = 0; row < count; row++) {
            int slot = hash(columns, row) & (slots.length - 1);
            for (int probes = 0; slots[slot] != 0 && !areEqual(columns, rows[slots[slot] - 1], row); probes++) {
                if (probes == MOST_PROBES) {
                    return null;
                }
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                if (found == most || (row >= TRIAL_ROWS && found > row - row / 8)) {
                    return null;
                }
                rows[found] = row;
                slots[slot] = ++found;
            }
            weights[slots[slot] - 1]++;
        }
        return new DistinctRows(Arrays.copyOf(rows, found), Arrays.copyOf(weights, found));
    }

    private static int hash(double[][] columns, int row) {
        long hash = 0;
        for (double[] column : columns) {
            hash = (hash ^ Double.doubleToRawLongBits(column[row])) * GOLDEN_RATIO;
            hash ^= hash >>> 32;
        }
        return (int) ((hash * GOLDEN_RATIO) >>> 32);
    }

    private static boolean areEqual(double[][] columns, int first, int second) {
        for (double[] column : columns) {
            if (column[first] != column[second]) {
                return false;
            }
        }
        return true;
    }
}

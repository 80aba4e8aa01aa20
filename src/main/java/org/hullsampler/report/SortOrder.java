package org.hullsampler.report;

import java.util.Arrays;

/** The order of an array of doubles, found by sorting longs that hold a part of each value above its index. */
final class SortOrder {
    private SortOrder() {}

    /** The indices of the values, from the least to the greatest. */
    static int[] of(double[] values) {
        int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(values.length);
        long indexMask = (1L << indexBits) - 1;
        long[] keys = new long[values.length];
        Arrays.setAll(keys, i -> (ordered(values[i]) & ~indexMask) | i);
        Arrays.sort(keys);
        // Values that agree in their high bits are told apart by the low bits, which the index displaced.
        for (int from = 0, to = 1; from < keys.length; from = to++) {
            while (to < keys.length && keys[to] >> indexBits == keys[from] >> indexBits) {
                to++;
            }
            if (to > from + 1) {
                for (int i = from; i < to; i++) {
                    int index = (int) (keys[i] & indexMask);
                    keys[i] = (ordered(values[index]) & indexMask) << indexBits | index;
                }
                Arrays.sort(keys, from, to);
            }
        }
        int[] order = new int[keys.length];
        Arrays.setAll(order, i -> (int) (keys[i] & indexMask));
        return order;
    }

    /** A long that compares as the double does. */
    private static long ordered(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }
}

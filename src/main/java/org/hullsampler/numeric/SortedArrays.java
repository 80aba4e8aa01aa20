package org.hullsampler.numeric;

import java.util.stream.IntStream;

/** Arrays in order, whose elements may repeat: {@link Arrays#binarySearch} leaves that case undefined. */
public final class SortedArrays {
    private SortedArrays() {}

    /** How many elements of an ascending array are at most x. */
    public static int countUpTo(double[] ascending, double x) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The direction of most steps is taken as meant, so that the element that is blamed is the odd one. */
    public static boolean mostlyDescends(double[] values) {
        int rises = 0;
        for (int i = 1; i < values.length; i++) {
            rises += values[i] > values[i - 1] ? 1 : values[i] < values[i - 1] ? -1 : 0;
        }
        return rises < 0;
    }

    /** The index of the first element that steps against the direction; -1 if none does. */
    public static int firstOutOfOrder(double[] values, boolean descends) {
        for (int i = 1; i < values.length; i++) {
            if (descends ? values[i] > values[i - 1] : values[i] < values[i - 1]) {
                return i;
            }
        }
        return -1;
    }

    public static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }

    /** How many elements of an ascending array are less than x. */
    public static int countBelow(double[] ascending, double x) {
        return countUpTo(ascending, Math.nextDown(x));
    }
}

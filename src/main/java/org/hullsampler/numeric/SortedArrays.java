package org.hullsampler.numeric;

/** Searches that {@link Arrays#binarySearch} leaves undefined where elements repeat. */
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

    /** How many elements of an ascending array are less than x. */
    public static int countBelow(double[] ascending, double x) {
        return countUpTo(ascending, Math.nextDown(x));
    }
}

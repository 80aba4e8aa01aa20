package org.hullsampler.cdf;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;
import org.hullsampler.numeric.SortedArrays;

/** The running sums of the masses of a law's parts, from each end, so that both tails keep their digits. */
final class CumulativeShares {
    /**
     * A probability this close to a level, relative to the smaller tail, counts as that level. Else rounding would
     * decide on which side of a gap or a step of the CDF its quantile lies.
     */
    private static final double TIE = 0x1p-42;

    private final double[] fromBelow;
    private final double[] fromAbove;

    CumulativeShares(double[] masses) {
        fromBelow = runningShares(masses, true);
        fromAbove = runningShares(masses, false);
    }

    private static double[] runningShares(double[] masses, boolean ascending) {
        double[] sums = new double[masses.length + 1];
        Sum sum = Sum.create();
        for (int i = 0; i < masses.length; i++) {
            sums[i + 1] = Math.max(
                    sums[i],
                    sum.add(masses[ascending ? i : masses.length - 1 - i]).getAsDouble());
        }
        double total = sums[masses.length];
        Arrays.setAll(sums, i -> sums[i] / total);
        return sums;
    }

    int parts() {
        return fromBelow.length - 1;
    }

    /** The share of the parts before the given one; or, if {@code lowerTail} is false, of it and those after it. */
    double at(int part, boolean lowerTail) {
        return lowerTail ? fromBelow[part] : fromAbove[parts() - part];
    }

    /** The share of the tail that ends where the part starts, seen from that tail. */
    double near(int part, boolean lowerTail) {
        return at(lowerTail ? part : part + 1, lowerTail);
    }

    /** The same with the part itself. */
    double far(int part, boolean lowerTail) {
        return at(lowerTail ? part + 1 : part, lowerTail);
    }

    /** The first part at whose upper end the tail's share has {@link #reaches reached} p, for p between 0 and 1. */
    int partAt(double p, boolean lowerTail) {
        int part = lowerTail
                ? SortedArrays.countBelow(fromBelow, lenient(p, true)) - 1
                : parts() - SortedArrays.countUpTo(fromAbove, lenient(p, false));
        return Math.max(0, part);
    }

    /** Whether a lower tail's share has risen to p, or an upper tail's has fallen to it. */
    static boolean reaches(double share, double p, boolean lowerTail) {
        return lowerTail ? share >= lenient(p, true) : share <= lenient(p, false);
    }

    private static double lenient(double p, boolean lowerTail) {
        double smallerTail = Math.min(p, 1 - p);
        return lowerTail
                ? Math.max(Double.MIN_VALUE, Math.nextDown(Math.fma(-TIE, smallerTail, p)))
                : Math.min(Math.nextDown(1.0), Math.nextUp(Math.fma(TIE, smallerTail, p)));
    }
}

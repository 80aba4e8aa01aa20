package org.hullsampler.hull.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AliasTableTest {
    /** Each slot's threshold is found by bisection, so the probabilities are read off and not estimated. */
    @Test
    void theWordsOfEachIndexAreInProportionToItsWeight() {
        SplittableRandom random = new SplittableRandom(1);
        for (int size : new int[] {1, 2, 3, 8, 100}) {
            double[] weights =
                    random.doubles(size).map(u -> u < 0.2 ? 0 : Math.pow(u, 20)).toArray();
            weights[0] = 1;
            double[] shares = shares(new AliasTable(weights), size == 1 ? 1 : 2 * Integer.highestOneBit(size - 1));
            double total = Arrays.stream(weights).sum();
            for (int i = 0; i < shares.length; i++) {
                double expected = i < size ? weights[i] / total : 0;
                assertThat(shares[i]).isCloseTo(expected, within(expected == 0 ? 0 : 1e-18 + 1e-14 * expected));
            }
        }
    }

    private static double[] shares(AliasTable table, int slots) {
        long levels = (1L << 62) / slots;
        double[] shares = new double[slots];
        for (int slot = 0; slot < slots; slot++) {
            long kept = 0;
            for (long high = levels; kept < high; ) {
                long middle = kept + (high - kept) / 2;
                if (table.pick(middle * slots + slot) == slot) {
                    kept = middle + 1;
                } else {
                    high = middle;
                }
            }
            shares[slot] += (double) kept * 0x1p-62;
            shares[table.pick((levels - 1) * slots + slot)] += (double) (levels - kept) * 0x1p-62;
        }
        return shares;
    }
}

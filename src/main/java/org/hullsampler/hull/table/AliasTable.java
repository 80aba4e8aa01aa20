package org.hullsampler.hull.table;

import org.apache.commons.numbers.core.Sum;

/**
 * Picks an index with probability in proportion to its weight, from one random word: Walker's alias method, built in
 * linear time as in Vose (1991), doi:10.1109/32.92917. The weights are first rounded to whole multiples of 2^-62 of
 * their sum, so the construction is exact and a weight of zero is never picked. Commons RNG's alias sampler makes two
 * calls of the generator and a branch for each pick; commons-math3's makes a binary search. Immutable.
 */
public final class AliasTable {
    /** At the most, while the table is built: two slots and a list entry for each of them. */
    public static final int BYTES_PER_WEIGHT = 2 * (Long.BYTES + Integer.BYTES);

    private static final int TOTAL_BITS = 62;

    /** The high bits of a slot are the share that it keeps for itself, and the low bits the index of its alias. */
    private final long[] slots;

    /** The weights are finite and not negative, and so is their sum, which is not zero. */
    public AliasTable(double[] weights) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(weights.length - 1);
        long capacity = 1L << (TOTAL_BITS - bits);
        slots = rounded(weights, 1 << bits);
        // Underfull slots are stacked from the front, and the others from the back.
        int[] stacks = new int[slots.length];
        int under = 0;
        int over = stacks.length;
        for (int i = 0; i < slots.length; i++) {
            stacks[slots[i] < capacity ? under++ : --over] = i;
        }
        while (under > 0) {
            int taker = stacks[--under];
            int giver = stacks[over];
            slots[giver] -= capacity - slots[taker];
            slots[taker] = slots[taker] << bits | giver;
            if (slots[giver] < capacity) {
                stacks[under++] = stacks[over++];
            }
        }
        for (; over < stacks.length; over++) {
            slots[stacks[over]] = stacks[over];
        }
    }

    /** What rounding leaves over goes to the largest weight, of which it is the least part. */
    private static long[] rounded(double[] weights, int size) {
        double total = Sum.of(weights).getAsDouble();
        long[] units = new long[size];
        long left = 1L << TOTAL_BITS;
        int largest = 0;
        for (int i = 0; i < weights.length; i++) {
            units[i] = (long) (weights[i] / total * (1L << TOTAL_BITS));
            left -= units[i];
            largest = weights[i] > weights[largest] ? i : largest;
        }
        units[largest] += left;
        return units;
    }

    /** The word's low bits pick a slot, and its others choose between the slot and its alias without a branch. */
    public int pick(long word) {
        int mask = slots.length - 1;
        int index = (int) word & mask;
        long slot = slots[index];
        long level = (word & ((1L << TOTAL_BITS) - 1)) | mask;
        int keeps = (int) ((level - (slot | mask)) >> 63);
        return (index & keeps) | ((int) slot & mask & ~keeps);
    }
}

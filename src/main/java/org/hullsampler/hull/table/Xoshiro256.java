package org.hullsampler.hull.table;

import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * Commons RNG's xoshiro256++ (Blackman and Vigna 2021, doi:10.1145/3460772), with the loop over a table's slots inside
 * it. That keeps the state in registers; a call for each word takes twice the time. The generators of commons-math3 are
 * older, slower, and too costly to seed for each block.
 */
public final class Xoshiro256 extends XoShiRo256PlusPlus {
    public Xoshiro256(long a, long b, long c, long d) {
        super(a, b, c, d);
    }

    /** Uniform between 0 and 1, and never either. */
    public double nextOpenDouble() {
        return ((double) (nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /**
     * Uses one word for each draw: its low bits pick a slot, and its high 52 bits a point in the slot's box. Stops at
     * the first word that picks a slot without a box, and returns that draw's index, or {@code to}.
     */
    int drawFromBoxes(double[] lefts, double[] steps, int mask, double[] draws, int from, int to) {
        long s0 = state0;
        long s1 = state1;
        long s2 = state2;
        long s3 = state3;

        int i = from;
        for (; i < to; i++) {
            long word = Long.rotateLeft(s0 + s3, 23) + s0;
            long carried = s1 << 17;
            s2 ^= s0;
            s3 ^= s1;
            s1 ^= s2;
            s0 ^= s3;
            s2 ^= carried;
            s3 = Long.rotateLeft(s3, 45);
            int slot = (int) word & mask;
            if (slot >= lefts.length) {
                break;
            }
            draws[i] = Math.fma(steps[slot], (double) (word >>> 12), lefts[slot]);
        }
        state0 = s0;
        state1 = s1;
        state2 = s2;
        state3 = s3;
        return i;
    }
}

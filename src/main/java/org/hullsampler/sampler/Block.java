package org.hullsampler.sampler;

/** A buffer for one numbered block of a job's draws. Blocks have one size, so that draws never depend on threads. */
public final class Block {
    public static final int SIZE = 16_384;

    final double[] draws;
    long index;
    /** The draws wanted, or the tries allowed. */
    int wanted;

    int size;
    // The work done on a frozen hull, which the sampler adds to its counts in the order of the blocks.
    long proposals;
    long evaluations;

    /** For a job of {@code n} draws. */
    public Block(long n) {
        draws = new double[(int) Math.min(n, SIZE)];
    }

    public static long countFor(long n) {
        return (n + SIZE - 1) / SIZE;
    }

    public Block reset(long blockIndex, long n) {
        index = blockIndex;
        wanted = (int) Math.min(SIZE, n - blockIndex * SIZE);
        size = wanted;
        proposals = 0;
        evaluations = 0;
        return this;
    }

    /** The first {@link #size} are valid. */
    public double[] draws() {
        return draws;
    }

    public int size() {
        return size;
    }
}

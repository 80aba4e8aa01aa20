package org.hullsampler.gibbs.move;

import java.util.Arrays;

/** The step width of each member of a conditional: in burn-in a running mean of its jumps, and fixed afterwards. */
final class Widths {
    /** A slice is about three mean jumps wide, and the first nodes of a hull are best one apart. */
    static final double FOR_SLICES = 3;

    static final double FOR_SECANTS = 1.2;

    private static final double LEARNING_RATE = 0.1;

    private final ChainState chain;
    private final double[] jumps;
    private final double least;

    Widths(ChainState chain, int members, double least) {
        this.chain = chain;
        this.least = least;
        jumps = new double[members];
        Arrays.fill(jumps, 1);
    }

    double meanJump(int member) {
        return jumps[member];
    }

    void observe(int member, double jump) {
        if (chain.isTuning()) {
            jumps[member] = Math.max(
                    least, Math.min(Axis.HUGE, jumps[member] + LEARNING_RATE * (Math.abs(jump) - jumps[member])));
        }
    }
}

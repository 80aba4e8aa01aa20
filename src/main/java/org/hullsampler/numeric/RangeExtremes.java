package org.hullsampler.numeric;

import java.util.function.IntToDoubleFunction;

/**
 * The least and the greatest of any run of a sequence, in time that grows with the log of its length: a segment tree.
 * Its leaves are blocks of elements, so that it takes far less memory than the sequence. Immutable.
 */
public final class RangeExtremes {
    private static final int BLOCK = 16;

    private final IntToDoubleFunction element;
    private final int blocks;

    /** Node i covers nodes 2i and 2i + 1; the leaves start at {@link #blocks}. */
    private final double[] least;

    private final double[] greatest;

    /** No element is NaN. */
    public RangeExtremes(int length, IntToDoubleFunction element) {
        this.element = element;
        blocks = length / BLOCK;
        least = new double[2 * blocks];
        greatest = new double[2 * blocks];
        for (int block = 0; block < blocks; block++) {
            Interval range = scanned(block * BLOCK, (block + 1) * BLOCK);
            least[blocks + block] = range.lo();
            greatest[blocks + block] = range.hi();
        }
        for (int node = blocks - 1; node > 0; node--) {
            least[node] = Math.min(least[2 * node], least[2 * node + 1]);
            greatest[node] = Math.max(greatest[2 * node], greatest[2 * node + 1]);
        }
    }

    /** Of the elements from {@code from} to before {@code to}, of which there is at least one. */
    public Interval of(int from, int to) {
        if (to - from <= 2 * BLOCK) {
            return scanned(from, to);
        }
        Interval range = scanned(from, from + BLOCK).hull(scanned(to - BLOCK, to));
        for (int left = blocks + from / BLOCK + 1, right = blocks + to / BLOCK; left < right; left /= 2, right /= 2) {
            if (left % 2 == 1) {
                range = range.hull(node(left++));
            }
            if (right % 2 == 1) {
                range = range.hull(node(--right));
            }
        }
        return range;
    }

    private Interval node(int index) {
        return new Interval(least[index], greatest[index]);
    }

    private Interval scanned(int from, int to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double value = element.applyAsDouble(i);
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return new Interval(low, high);
    }
}

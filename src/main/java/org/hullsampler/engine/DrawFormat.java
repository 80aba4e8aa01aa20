package org.hullsampler.engine;

/** How draws become bytes. It has no state, so several threads may encode blocks at once. */
public interface DrawFormat {
    /** The most bytes that one draw takes; 0 if the draws are left out. */
    int bytesPerDraw();

    /** Whether the format has room for a report. */
    boolean reports();

    /** Whether the format must state the number of draws before them. */
    default boolean needsCount() {
        return false;
    }

    /** The same format for draws that are all integers, which text writes without a point. */
    default DrawFormat ofIntegers() {
        return this;
    }

    /** Encodes the first {@code size} draws, and returns the number of bytes. */
    int encode(double[] draws, int size, byte[] bytes);
}

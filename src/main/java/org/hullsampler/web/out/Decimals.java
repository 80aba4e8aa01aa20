package org.hullsampler.web.out;

import tools.jackson.core.io.NumberOutput;

/** Doubles as text, with the fewest digits that round-trip. */
final class Decimals {
    /** The longest double, and a separator. */
    static final int MOST_BYTES = 25;

    private Decimals() {}

    /** Puts the separator after each value. */
    static int encode(double[] values, int size, char separator, byte[] bytes) {
        int end = 0;
        for (int i = 0; i < size; i++) {
            String text = NumberOutput.toString(values[i], true);
            for (int k = 0; k < text.length(); k++) {
                bytes[end++] = (byte) text.charAt(k);
            }
            bytes[end++] = (byte) separator;
        }
        return end;
    }
}

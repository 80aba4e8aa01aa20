package org.hullsampler.web.out;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;
import tools.jackson.core.io.NumberOutput;

/**
 * Doubles as text, with the fewest digits that round-trip. Printing is most of a JSON answer's cost, and Jackson's
 * writer makes a string for each number; so numbers of ordinary size are printed here, by exact arithmetic.
 */
final class Decimals {
    /** The longest double, and a separator. */
    static final int MOST_BYTES = 25;

    private static final int DIGITS = 17;
    private static final double LEAST = 1e-5;
    private static final double MOST = 1e7;
    private static final long EIGHT_DIGITS = 100_000_000;
    private static final long FRACTION_BITS = (1L << 52) - 1;
    /** Each is exactly a double. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Decimals() {}

    /** Puts the separator after each value. */
    static int encode(double[] values, int size, char separator, byte[] bytes) {
        int end = 0;
        for (int i = 0; i < size; i++) {
            end = put(values[i], bytes, end);
            bytes[end++] = (byte) separator;
        }
        return end;
    }

    /** The same for integers, which are written without a point. */
    static int encodeIntegers(double[] values, int size, char separator, byte[] bytes) {
        int end = 0;
        for (int i = 0; i < size; i++) {
            end = putInteger(values[i], bytes, end);
            bytes[end++] = (byte) separator;
        }
        return end;
    }

    /** For an integer that a long holds; any other value is written as by {@link #put}. */
    static int putInteger(double value, byte[] bytes, int start) {
        return Math.abs(value) < 0x1p63
                ? NumberOutput.outputLong((long) value, bytes, start)
                : putAny(value, bytes, start);
    }

    /** Returns where the text ends. There must be room for {@link #MOST_BYTES}. */
    static int put(double value, byte[] bytes, int start) {
        double magnitude = Math.abs(value);
        long bits = Double.doubleToRawLongBits(value);
        // A power of two has a nearer neighbour below than above.
        if (magnitude >= LEAST && magnitude < MOST && (bits & FRACTION_BITS) != 0) {
            bytes[start] = '-';
            return putOrdinary(magnitude, bytes, start + (int) (bits >>> 63));
        }
        return putAny(value, bytes, start);
    }

    private static int putAny(double value, byte[] bytes, int start) {
        String text = NumberOutput.toString(value, true);
        for (int k = 0; k < text.length(); k++) {
            bytes[start + k] = (byte) text.charAt(k);
        }
        return start + text.length();
    }

    private static int putOrdinary(double value, byte[] bytes, int start) {
        // floor(log10(2^exponent)), which is the value's own decimal exponent or one less.
        int exponent = (Math.getExponent(value) * 78_913) >> 18;
        exponent += (int)
                (Double.doubleToRawLongBits(Math.nextDown(1e17) - value * POWERS_OF_TEN[DIGITS - 1 - exponent]) >>> 63);
        long digits = fewestDigits(value, POWERS_OF_TEN[DIGITS - 1 - exponent]);
        if (digits < EIGHT_DIGITS * EIGHT_DIGITS || digits >= 10 * EIGHT_DIGITS * EIGHT_DIGITS) {
            return putAny(value, bytes, start);
        }
        EIGHT_BYTES.set(bytes, start, 0x3030303030302E30L); // 0.000000
        int first = start + 1 - Math.min(0, exponent);
        long high = digits / EIGHT_DIGITS;
        long middle = spread(high % EIGHT_DIGITS);
        long last = spread(digits - high * EIGHT_DIGITS);
        bytes[first] = (byte) ('0' + high / EIGHT_DIGITS);
        EIGHT_BYTES.set(bytes, first + 1, middle | 0x3030303030303030L);
        EIGHT_BYTES.set(bytes, first + 9, last | 0x3030303030303030L);
        int end = first
                + DIGITS
                - (last != 0 ? Long.numberOfLeadingZeros(last) / 8 : 8 + Long.numberOfLeadingZeros(middle) / 8);
        if (exponent < 0) {
            return end;
        }
        bytes[start] = (byte) ('0' + high / EIGHT_DIGITS);
        for (int k = 1; k <= exponent; k++) {
            bytes[start + k] = bytes[start + k + 1];
        }
        bytes[start + exponent + 1] = '.';
        return Math.max(end, start + exponent + 3);
    }

    /**
     * value x scale, to the nearest 100, 10 or 1: the coarsest that is nearer to it than to either neighbouring double.
     */
    private static long fewestDigits(double value, double scale) {
        double product = value * scale;
        double error = Math.fma(value, scale, -product);
        long whole = (long) product;
        long hundreds = whole / 100 * 100;
        double rest = (whole - hundreds) + error;
        double reach = Math.ulp(value) * scale * 0.499_999_999;
        double toHundred = 100 * Math.rint(rest * 0.01);
        double toTen = 10 * Math.rint(rest * 0.1);
        // Masks in place of branches, which random digits would defeat.
        long tenFits = Double.doubleToRawLongBits(Math.abs(toTen - rest) - reach) >> 63;
        long hundredFits = Double.doubleToRawLongBits(Math.abs(toHundred - rest) - reach) >> 63;
        long best = ((long) toTen & tenFits) | ((long) Math.rint(rest) & ~tenFits);
        return hundreds + (((long) toHundred & hundredFits) | (best & ~hundredFits));
    }

    /** The eight digits of a number, one in each byte, the first in the lowest: halved thrice, all lanes at once. */
    private static long spread(long number) {
        long fours = number / 10_000 | (number % 10_000) << 32;
        long highTwos = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
        long twos = highTwos | (fours - 100 * highTwos) << 16;
        long highOnes = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
        return highOnes | (twos - 10 * highOnes) << 8;
    }
}

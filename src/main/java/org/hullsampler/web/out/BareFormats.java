package org.hullsampler.web.out;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** What the formats without room for a report put before their draws. */
final class BareFormats {
    private static final byte[] NPY_MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final int NPY_HEADER_LENGTH = 128;
    private static final int LONGEST_WARNING = 400;

    private BareFormats() {}

    /** Sets the headers of {@link Format#HEADERS}. */
    static void describe(Body body, String sampler, long seed, String guarantee, List<String> warnings) {
        body.header("Sampler", sampler);
        body.header("Seed", Long.toString(seed));
        body.header("Guarantee", guarantee);
        warn(body, warnings);
    }

    /**
     * Writes what comes before one column of values. {@code count} is null if it is not known, which only .npy needs it
     * to be.
     */
    static void begin(Body body, Format format, String column, @Nullable Long count) throws IOException {
        if (format == Format.CSV) {
            body.write((column + "\n").getBytes(StandardCharsets.US_ASCII));
        } else if (count != null) {
            byte[] header = format == Format.NPY ? npyHeader(count) : new byte[0];
            body.header(HttpHeaders.CONTENT_LENGTH, Long.toString(header.length + count * Double.BYTES));
            body.write(header);
        }
    }

    static void warn(Body body, List<String> warnings) {
        for (String warning : warnings) {
            body.header(
                    "Sampler-Warning",
                    warning.substring(0, Math.min(LONGEST_WARNING, warning.length()))
                            .replaceAll("[^ -~]", "?"));
        }
    }

    /** The start of a NumPy file of float64 values in row-major order. */
    static byte[] npyHeader(long... shape) {
        int textLength = NPY_HEADER_LENGTH - NPY_MAGIC.length - Short.BYTES;
        String lengths = Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(", "));
        String text = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + lengths + (shape.length == 1 ? "," : "")
                + "), }";
        return ByteBuffer.allocate(NPY_HEADER_LENGTH)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(NPY_MAGIC)
                .putShort((short) textLength)
                .put((text + " ".repeat(textLength - text.length() - 1) + "\n").getBytes(StandardCharsets.US_ASCII))
                .array();
    }
}

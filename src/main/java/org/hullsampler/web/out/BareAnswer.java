package org.hullsampler.web.out;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.hullsampler.job.Answer;
import org.hullsampler.report.Report;
import org.jspecify.annotations.Nullable;

/** The draws alone, as CSV, raw doubles or a NumPy file. What little else is told goes in headers. */
final class BareAnswer implements Answer {
    private static final byte[] NPY_MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final int NPY_HEADER_LENGTH = 128;
    private static final int LONGEST_WARNING = 400;

    private final Body body;
    private final Format format;

    BareAnswer(Body body, Format format) {
        this.body = body;
        this.format = format;
    }

    @Override
    public int bytesPerDraw() {
        return format == Format.CSV ? Decimals.MOST_BYTES : Double.BYTES;
    }

    @Override
    public boolean reports() {
        return false;
    }

    @Override
    public boolean needsCount() {
        return format == Format.NPY;
    }

    @Override
    public int encode(double[] draws, int size, byte[] bytes) {
        if (format == Format.CSV) {
            return Decimals.encode(draws, size, '\n', bytes);
        }
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(draws, 0, size);
        return size * Double.BYTES;
    }

    @Override
    public void begin(Heading heading) throws IOException {
        HttpServletResponse response = body.response();
        response.setContentType(format.mediaType());
        response.setHeader("Sampler", heading.sampler().name());
        response.setHeader("Seed", Long.toString(heading.seed()));
        response.setHeader("Guarantee", heading.guarantee().label());
        for (String warning : heading.warnings()) {
            response.addHeader(
                    "Sampler-Warning",
                    warning.substring(0, Math.min(LONGEST_WARNING, warning.length()))
                            .replaceAll("[^ -~]", "?"));
        }
        Long draws = heading.draws();
        if (format == Format.CSV) {
            body.write("x\n".getBytes(StandardCharsets.US_ASCII));
        } else if (draws != null) {
            byte[] header = format == Format.NPY ? npyHeader(draws) : new byte[0];
            response.setContentLengthLong(header.length + draws * Double.BYTES);
            body.write(header);
        }
    }

    private static byte[] npyHeader(long draws) {
        int textLength = NPY_HEADER_LENGTH - NPY_MAGIC.length - Short.BYTES;
        String text = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + draws + ",), }";
        return ByteBuffer.allocate(NPY_HEADER_LENGTH)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(NPY_MAGIC)
                .putShort((short) textLength)
                .put((text + " ".repeat(textLength - text.length() - 1) + "\n").getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        body.write(bytes, 0, length);
    }

    @Override
    public void end(@Nullable Report report, long elapsedNanos) throws IOException {
        body.finish();
    }
}

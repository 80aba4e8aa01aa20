package org.hullsampler.web.out;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.hullsampler.engine.DrawFormat;
import org.hullsampler.job.Job;
import org.hullsampler.report.Part;

/** The bytes of draws in each format. */
record Encoding(Format format, boolean withDraws, boolean integers) implements DrawFormat {
    /** Only JSON can leave the draws out. */
    static Encoding of(Format format, Job job) {
        return new Encoding(
                format, format != Format.JSON || job.plan().include().contains(Part.SAMPLES), false);
    }

    @Override
    public Encoding ofIntegers() {
        return new Encoding(format, withDraws, true);
    }

    private boolean isText() {
        return format == Format.JSON || format == Format.CSV;
    }

    @Override
    public int bytesPerDraw() {
        return !withDraws ? 0 : isText() ? Decimals.MOST_BYTES : Double.BYTES;
    }

    @Override
    public boolean reports() {
        return format == Format.JSON;
    }

    @Override
    public boolean needsCount() {
        return format == Format.NPY;
    }

    @Override
    public int encode(double[] draws, int size, byte[] bytes) {
        if (isText()) {
            char separator = format == Format.JSON ? ',' : '\n';
            return integers
                    ? Decimals.encodeIntegers(draws, size, separator, bytes)
                    : Decimals.encode(draws, size, separator, bytes);
        }
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(draws, 0, size);
        return size * Double.BYTES;
    }
}

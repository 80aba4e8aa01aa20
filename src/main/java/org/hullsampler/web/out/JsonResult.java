package org.hullsampler.web.out;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Set;
import org.hullsampler.job.Answer;
import org.hullsampler.report.Part;
import org.hullsampler.report.Report;
import org.jspecify.annotations.Nullable;

/** One job's answer as a JSON object: a whole body, or one result of a batch. */
class JsonResult implements Answer {
    private final OutputStream bytesOut;
    final JsonOut out;
    private final boolean withSamples;
    private final boolean withSeed;
    private boolean counted;
    private boolean hasDraws;

    /** {@code out} writes to {@code bytesOut}. */
    JsonResult(JsonOut out, OutputStream bytesOut, Set<Part> include, boolean withSeed) {
        this.bytesOut = bytesOut;
        this.out = out;
        this.withSamples = include.contains(Part.SAMPLES);
        this.withSeed = withSeed;
    }

    @Override
    public int bytesPerDraw() {
        return withSamples ? Decimals.MOST_BYTES : 0;
    }

    @Override
    public boolean reports() {
        return true;
    }

    @Override
    public int encode(double[] draws, int size, byte[] bytes) {
        return Decimals.encode(draws, size, ',', bytes);
    }

    @Override
    public void begin(Heading heading) {
        out.open().text("sampler", heading.sampler().name());
        if (withSeed) {
            out.count("seed", heading.seed()).count("stream", heading.stream());
        }
        Long draws = heading.draws();
        if (draws != null) {
            out.count("n", draws);
            counted = true;
        }
        if (withSamples) {
            out.generator.writeArrayPropertyStart("samples");
            out.generator.flush();
        }
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        if (length > 0) {
            if (hasDraws) {
                bytesOut.write(',');
            }
            bytesOut.write(bytes, 0, length - 1);
            hasDraws = true;
        }
    }

    @Override
    public void end(@Nullable Report report, long elapsedNanos) throws IOException {
        if (withSamples) {
            out.generator.writeEndArray();
        }
        if (!counted) {
            out.count("n", Objects.requireNonNull(report).summary().count());
        }
        new ReportWriter(out).write(Objects.requireNonNull(report), elapsedNanos);
        out.end().generator.flush();
    }
}

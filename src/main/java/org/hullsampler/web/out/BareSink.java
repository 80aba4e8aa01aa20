package org.hullsampler.web.out;

import java.io.IOException;
import org.hullsampler.engine.DrawSink;
import org.hullsampler.report.Report;
import org.jspecify.annotations.Nullable;

/** Writes the draws alone, as CSV, raw doubles or a NumPy file. What little else is told goes in headers. */
final class BareSink implements DrawSink {
    private final Body body;
    private final Format format;

    BareSink(Body body, Format format) {
        this.body = body;
        this.format = format;
    }

    @Override
    public void begin(Heading heading) throws IOException {
        BareFormats.describe(
                body,
                heading.sampler().name(),
                heading.seed(),
                heading.guarantee().label(),
                heading.warnings());
        BareFormats.begin(body, format, "x", heading.draws());
    }

    @Override
    public void write(byte[] bytes, int length, int draws) throws IOException {
        body.write(bytes, 0, length);
    }

    @Override
    public void end(@Nullable Report report, long elapsedNanos) {}
}

package org.hullsampler.web.out;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Function;
import org.hullsampler.engine.DrawSink;
import org.hullsampler.report.Report;
import org.hullsampler.web.response.ReportView;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object: Jackson writes the fields before and after the draws, which arrive already encoded. */
final class JsonSink implements DrawSink {
    private static final byte[] SAMPLES = ",\"samples\":[".getBytes(StandardCharsets.US_ASCII);

    private final OutputStream out;
    private final boolean withDraws;
    private final Function<Heading, ?> start;
    private boolean counted;
    private boolean hasDraws;

    /** {@code start} makes a response that has only the fields before the draws. */
    JsonSink(OutputStream out, boolean withDraws, Function<Heading, ?> start) {
        this.out = out;
        this.withDraws = withDraws;
        this.start = start;
    }

    @Override
    public void begin(Heading heading) throws IOException {
        counted = heading.draws() != null;
        byte[] object = Json.MAPPER.writeValueAsBytes(start.apply(heading));
        out.write(object, 0, object.length - "}".length());
        if (withDraws) {
            out.write(SAMPLES);
        }
    }

    @Override
    public void write(byte[] bytes, int length, int draws) throws IOException {
        if (length > 0) {
            if (hasDraws) {
                out.write(',');
            }
            out.write(bytes, 0, length - ",".length());
            hasDraws = true;
        }
    }

    @Override
    public void end(@Nullable Report report, long elapsedNanos) throws IOException {
        Objects.requireNonNull(report);
        if (withDraws) {
            out.write(']');
        }
        if (!counted) {
            out.write((",\"n\":" + report.summary().count()).getBytes(StandardCharsets.US_ASCII));
        }
        Json.MAPPER.writeValue(new Continuation(out), ReportView.of(report, elapsedNanos));
    }

    /** Turns an object's opening brace into a comma, so that its fields go on with the object before it. */
    private static final class Continuation extends FilterOutputStream {
        private boolean begun;

        Continuation(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int skipped = begun || length == 0 ? 0 : 1;
            if (skipped > 0) {
                out.write(',');
                begun = true;
            }
            out.write(bytes, offset + skipped, length - skipped);
        }
    }
}

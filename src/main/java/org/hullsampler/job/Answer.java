package org.hullsampler.job;

import java.io.IOException;
import java.util.List;
import org.hullsampler.report.Report;
import org.hullsampler.sampler.Guarantee;
import org.hullsampler.sampler.Method;
import org.jspecify.annotations.Nullable;

/** Where a job's draws and report go, in one format. */
public interface Answer {
    /** What is known before the draws. {@code draws} is null when the number of tries is fixed instead. */
    record Heading(
            Method sampler,
            Guarantee guarantee,
            long seed,
            long stream,
            @Nullable Long draws,
            List<String> warnings) {}

    /** The most bytes that one draw takes; 0 if the draws are left out. */
    int bytesPerDraw();

    /** Whether the format has room for a report. */
    boolean reports();

    /** Whether the format must state the number of draws before them. */
    default boolean needsCount() {
        return false;
    }

    /** Returns the number of bytes. Any thread may call it. */
    int encode(double[] draws, int size, byte[] bytes);

    void begin(Heading heading) throws IOException;

    void write(byte[] bytes, int length) throws IOException;

    /** The report is null if the format has no room for it. */
    void end(@Nullable Report report, long elapsedNanos) throws IOException;
}

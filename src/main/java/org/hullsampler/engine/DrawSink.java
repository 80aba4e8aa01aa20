package org.hullsampler.engine;

import java.io.IOException;
import java.util.List;
import org.hullsampler.report.Report;
import org.hullsampler.sampler.Guarantee;
import org.hullsampler.sampler.Method;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's draws go. The engine calls {@code begin}, then {@code write} for each block in order, then {@code end},
 * all on the thread that called it. After a refusal it makes no further call.
 */
public interface DrawSink {
    /** What is known before the draws. {@code draws} is null when the number of tries is fixed instead. */
    record Heading(
            Method sampler,
            Guarantee guarantee,
            long seed,
            long stream,
            @Nullable Long draws,
            List<String> warnings) {}

    void begin(Heading heading) throws IOException;

    /** The first {@code length} bytes hold so many draws. The array is used again afterwards. */
    void write(byte[] bytes, int length, int draws) throws IOException;

    /** The report is null if the format has no room for it. The time is that of set-up and drawing. */
    void end(@Nullable Report report, long elapsedNanos) throws IOException;
}

package org.hullsampler.job;

import org.hullsampler.engine.DrawFormat;
import org.hullsampler.engine.DrawSink;

/**
 * The answer to a request for draws. A billion of them fit no heap, so they are made as they are written.
 *
 * @param streams whether they go out as they come; if not, the sink holds them back and never blocks
 */
public record Draws(Job job, boolean streams, Writer writer) {
    /** Runs the job, or throws its refusal. */
    @FunctionalInterface
    public interface Writer {
        void writeTo(DrawFormat format, DrawSink sink);
    }
}

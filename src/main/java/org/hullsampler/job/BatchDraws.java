package org.hullsampler.job;

import java.io.IOException;
import java.util.function.Supplier;
import org.hullsampler.engine.DrawFormat;
import org.hullsampler.engine.DrawSink;
import org.hullsampler.refusal.Refusal;

/** The answer to a batch, which is made as it is written. */
public record BatchDraws(Job base, Writer writer) {
    /** Runs the batch, or throws a refusal of it as a whole. Any thread may ask for a new group. */
    @FunctionalInterface
    public interface Writer {
        void writeTo(DrawFormat format, Supplier<Group> groups);
    }

    /** The results of some neighbouring sets. One thread makes them, and they are then sent in their turn. */
    public interface Group {
        /** For the next set. What it has written is dropped if {@link #refuse} follows. */
        DrawSink next();

        void refuse(Refusal refusal);

        void send() throws IOException;
    }
}

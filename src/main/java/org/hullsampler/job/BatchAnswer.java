package org.hullsampler.job;

import java.io.IOException;
import org.hullsampler.refusal.Refusal;

/** Where a batch's results go. */
public interface BatchAnswer {
    /** The results of some neighbouring sets, made by one thread. */
    interface Results {
        /** For the next set. What it has written is dropped if {@link #refuse} follows. */
        Answer next();

        void refuse(Refusal refusal);

        /** Sends them, in their turn. */
        void send() throws IOException;
    }

    /** The most bytes that one draw takes. */
    int bytesPerDraw();

    /** Any thread may call it. */
    Results results();

    void begin(long seed, long stream) throws IOException;

    void end() throws IOException;
}

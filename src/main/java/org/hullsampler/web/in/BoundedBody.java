package org.hullsampler.web.in;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.hullsampler.job.Settings;
import org.hullsampler.refusal.Refusal;

/** A request's body, refused as soon as it is too long or has taken too long, whether or not it states its length. */
final class BoundedBody extends FilterInputStream {
    private final Settings settings;
    private final long start = System.nanoTime();
    private long count;

    BoundedBody(InputStream in, long statedLength, Settings settings) {
        super(in);
        this.settings = settings;
        requireWithinLimit(statedLength);
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        counted(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        counted(Math.max(0, read));
        return read;
    }

    private void counted(int bytes) {
        count += bytes;
        requireWithinLimit(count);
        if (System.nanoTime() - start > settings.maxUploadTime().toNanos()) {
            throw Refusal.pastLimit(
                    "The time to send the body, in milliseconds,",
                    settings.maxUploadTime().toMillis(),
                    "max-upload-time");
        }
    }

    private void requireWithinLimit(long length) {
        if (length > settings.maxBody().toBytes()) {
            throw Refusal.pastLimit(
                    "The length of the body, in bytes,", settings.maxBody().toBytes(), RequestReader.BODY_SETTING);
        }
    }
}

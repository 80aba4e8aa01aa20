package org.hullsampler.web.in;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.hullsampler.job.Settings;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.springframework.http.HttpHeaders;

/** A request's body, refused as soon as it is too long or has taken too long, whether or not it states its length. */
final class BoundedBody extends FilterInputStream {
    private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};
    private static final List<String> COMPRESSIONS = List.of("deflate", "br", "zstd", "compress");

    private final Settings settings;
    /** Leaves out the time between reads, when the request may be waiting for memory. */
    private long readingNanos;

    private long count;

    private BoundedBody(InputStream in, Settings settings) {
        super(in);
        this.settings = settings;
    }

    /**
     * The body's text. Gzip is known by its first bytes, as no JSON starts so; the limit holds before and after
     * inflating.
     */
    static InputStream decoded(InputStream body, HttpHeaders headers, Settings settings) throws IOException {
        BoundedBody sent = new BoundedBody(body, settings);
        sent.requireWithinLimit(headers.getContentLength());
        PushbackInputStream in = new PushbackInputStream(sent, GZIP_MAGIC.length);
        byte[] first = in.readNBytes(GZIP_MAGIC.length);
        in.unread(first);
        if (Arrays.equals(first, GZIP_MAGIC)) {
            return new BoundedBody(new GZIPInputStream(in), settings);
        }
        String coding = headers.getFirst(HttpHeaders.CONTENT_ENCODING);
        if (coding != null
                && COMPRESSIONS.contains(coding.toLowerCase(Locale.ROOT))
                && first.length > 0
                && first[0] != '{') {
            throw Code.INVALID_REQUEST.because(
                    "The body is compressed as " + Refusal.quote(coding) + ". Send it as gzip, or as it is.");
        }
        return in;
    }

    @Override
    public int read() throws IOException {
        long start = System.nanoTime();
        int value = in.read();
        counted(value < 0 ? 0 : 1, start);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        long start = System.nanoTime();
        int read = in.read(buffer, offset, length);
        counted(Math.max(0, read), start);
        return read;
    }

    private void counted(int bytes, long start) {
        readingNanos += System.nanoTime() - start;
        count += bytes;
        requireWithinLimit(count);
        if (readingNanos > settings.maxUploadTime().toNanos()) {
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

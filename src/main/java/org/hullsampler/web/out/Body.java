package org.hullsampler.web.out;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;

/** The headers and bytes of a response: held back until they are whole, or sent as they come. */
public final class Body extends OutputStream {
    /** Even a stream holds this much back, so that a short one goes out in one piece with its length. */
    private static final int HELD_BY_A_STREAM = 32 << 10;

    private static final int LEAST_CHUNK = 1024;

    private final HttpOutputMessage response;
    private final long mostHeld;
    private final Map<String, List<String>> headers = new LinkedHashMap<>();
    private final List<ByteBuffer> chunks = new ArrayList<>();
    private long held;
    private @Nullable OutputStream sending;

    Body(HttpOutputMessage response, Format format, boolean streams) {
        this.response = response;
        mostHeld = streams ? HELD_BY_A_STREAM : Long.MAX_VALUE;
        header(HttpHeaders.CONTENT_TYPE, format.mediaType().toString());
    }

    /** It goes out with the first byte, so a problem that is sent instead has none of these. */
    public void header(String name, String value) {
        headers.computeIfAbsent(name, unseen -> new ArrayList<>()).add(value);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (sending != null || held + length > mostHeld) {
            sendHeld().write(bytes, offset, length);
            return;
        }
        if (chunks.isEmpty() || chunks.get(chunks.size() - 1).remaining() < length) {
            chunks.add(ByteBuffer.allocate(length + LEAST_CHUNK));
        }
        chunks.get(chunks.size() - 1).put(bytes, offset, length);
        held += length;
    }

    /** Ends the answer. Never called after a failure, which must leave the response unfinished. */
    void finish() throws IOException {
        if (sending == null) {
            headers.put(HttpHeaders.CONTENT_LENGTH, List.of(Long.toString(held)));
            sendHeld();
        }
    }

    private OutputStream sendHeld() throws IOException {
        if (sending == null) {
            headers.forEach(response.getHeaders()::addAll);
            sending = response.getBody();
            for (ByteBuffer chunk : chunks) {
                sending.write(chunk.array(), chunk.arrayOffset(), chunk.position());
            }
            chunks.clear();
        }
        return sending;
    }
}

package org.hullsampler.web.out;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The bytes of a response: held back until they are whole, or sent as they come. */
public final class Body extends OutputStream {
    /** Even a stream holds this much back, so that a short one goes out in one piece with its length. */
    private static final int HELD_BY_A_STREAM = 32 << 10;

    private static final int LEAST_CHUNK = 1024;

    private final HttpServletResponse response;
    private final long mostHeld;
    private final List<ByteBuffer> chunks = new ArrayList<>();
    private long held;
    private boolean sending;

    public Body(HttpServletResponse response, boolean streams) {
        this.response = response;
        mostHeld = streams ? HELD_BY_A_STREAM : Long.MAX_VALUE;
    }

    HttpServletResponse response() {
        return response;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (sending || held + length > mostHeld) {
            sendHeld();
            response.getOutputStream().write(bytes, offset, length);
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
        if (!sending) {
            response.setContentLengthLong(held);
        }
        sendHeld();
    }

    private void sendHeld() throws IOException {
        sending = true;
        for (ByteBuffer chunk : chunks) {
            response.getOutputStream().write(chunk.array(), chunk.arrayOffset(), chunk.position());
        }
        chunks.clear();
    }
}

package org.hullsampler.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** One connection to a service on loopback, for requests that an HTTP client would not send. */
public final class RawClient implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 120_000;

    private final Socket socket;

    public RawClient(Client service, String text) throws IOException {
        socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(service.url()).getPort());
        socket.setSoTimeout(PATIENCE_MILLIS);
        send(text);
    }

    public void send(String text) throws IOException {
        socket.getOutputStream().write(Client.bytes(text));
    }

    /** A whole POST, after whose answer the service closes the connection. */
    public static String post(String path, String body) {
        return head(path, body.length()) + "Connection: close\r\n\r\n" + body;
    }

    /** The first lines of a POST. */
    public static String head(String path, int length) {
        return "POST " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n";
    }

    public void stopSending() throws IOException {
        socket.shutdownOutput();
    }

    /** All that the service sends until it closes the connection. */
    public String answer() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}

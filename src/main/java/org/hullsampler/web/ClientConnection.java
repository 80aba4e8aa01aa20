package org.hullsampler.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;

/** Two things that the Servlet API cannot do and Tomcat can: see that a client has left, and break its connection. */
final class ClientConnection {
    /** Gives each request its connection. */
    static final class Valve extends ValveBase {
        Valve() {
            super(true);
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            request.setAttribute(ATTRIBUTE, new ClientConnection(request.getCoyoteRequest()));
            getNext().invoke(request, response);
        }
    }

    private static final String ATTRIBUTE = "hullsampler.connection";

    private final org.apache.coyote.Request request;
    private long writtenWhenAsked;

    private ClientConnection(org.apache.coyote.Request request) {
        this.request = request;
    }

    static ClientConnection of(HttpServletRequest request) {
        return (ClientConnection) request.getAttribute(ATTRIBUTE);
    }

    /**
     * For a request whose body has been read. Tomcat reports the end of the input as one available byte that is not in
     * its buffer. A client that has closed only its sending side looks the same, so an answer that is flowing is left
     * to find out by its writes.
     */
    boolean hasLeft() {
        long before = writtenWhenAsked;
        writtenWhenAsked = request.getResponse().getContentWritten();
        return writtenWhenAsked - before < 2L * ServerTuning.WRITE_BUFFER
                && available(true) > 0
                && available(false) == 0;
    }

    private int available(boolean afterReading) {
        request.action(ActionCode.AVAILABLE, afterReading);
        return request.getAvailable();
    }

    /** Closes without ending the answer, so that the client cannot take a part of it for the whole. */
    void breakOff() {
        request.action(ActionCode.CLOSE_NOW, null);
    }
}

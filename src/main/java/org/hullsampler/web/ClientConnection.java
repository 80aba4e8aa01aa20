package org.hullsampler.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.SocketWrapperBase;

/** Two things that the Servlet API cannot do and Tomcat can: see that a client has left, and break its connection. */
final class ClientConnection {
    /** Tomcat's usual protocol, which here also notes on each request the socket that it came by. */
    public static final class Protocol extends Http11NioProtocol {
        @Override
        protected Processor createProcessor() {
            return new Http11Processor(this, getAdapter()) {
                @Override
                public SocketState service(SocketWrapperBase<?> socket) throws IOException {
                    getRequest().setNote(SOCKET_NOTE, socket);
                    return super.service(socket);
                }
            };
        }
    }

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

    /** Tomcat keeps the notes up to 16 for itself. */
    private static final int SOCKET_NOTE = 17;

    private final org.apache.coyote.Request request;
    private long writtenWhenAsked;

    private ClientConnection(org.apache.coyote.Request request) {
        this.request = request;
    }

    static ClientConnection of(HttpServletRequest request) {
        return (ClientConnection) request.getAttribute(ATTRIBUTE);
    }

    /**
     * Whether the socket's input has ended. A client that has closed only its sending side looks the same, so an answer
     * that is flowing is left to find out by its writes.
     */
    boolean hasLeft() {
        long before = writtenWhenAsked;
        writtenWhenAsked = request.getResponse().getContentWritten();
        return writtenWhenAsked - before < 2L * ServerTuning.WRITE_BUFFER
                && request.getNote(SOCKET_NOTE) instanceof SocketWrapperBase<?> socket
                && hasEnded(socket);
    }

    /** Reads without blocking. The bytes of a pipelined request stay in the socket's buffer for their turn. */
    private static boolean hasEnded(SocketWrapperBase<?> socket) {
        try {
            socket.isReadyForRead();
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** Closes without ending the answer, so that the client cannot take a part of it for the whole. */
    void breakOff() {
        request.action(ActionCode.CLOSE_NOW, null);
    }
}

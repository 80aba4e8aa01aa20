package org.hullsampler.web;

import org.apache.coyote.AbstractProtocol;
import org.hullsampler.job.Settings;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/**
 * Fits Tomcat to the service: large writes, problem details for its own errors, and more threads than the pool has
 * places, so that health checks and 503s are answered under any load.
 */
@Component
final class ServerTuning implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private static final int SPARE = 64;
    static final int WRITE_BUFFER = 128 << 10;

    private final Settings settings;

    ServerTuning(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.setProtocol(ClientConnection.Protocol.class.getName());
        factory.addEngineValves(new ClientConnection.Valve());
        factory.addContextCustomizers(context -> {
            // The last valve added is the first to see an error.
            context.getParent().getPipeline().addValve(new ProblemReportValve());
        });
        factory.addConnectorCustomizers(connector -> {
            // Tomcat sends one buffer with each system call. A direct one is not copied again, and is no part of the
            // heap.
            connector.setProperty("socket.appWriteBufSize", Integer.toString(WRITE_BUFFER));
            connector.setProperty("socket.directBuffer", "true");
            if (connector.getProtocolHandler() instanceof AbstractProtocol<?> protocol) {
                protocol.setMaxThreads(Math.max(protocol.getMaxThreads(), settings.places() + SPARE));
            }
        });
    }
}

package org.hullsampler.web;

import org.apache.coyote.AbstractProtocol;
import org.hullsampler.job.Settings;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Gives the server more threads than the pool has places, so that health checks and 503s are answered under any load. */
@Component
final class ServerThreads implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
    private static final int SPARE = 64;

    private final Settings settings;

    ServerThreads(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void customize(ConfigurableTomcatWebServerFactory factory) {
        factory.addConnectorCustomizers(connector -> {
            if (connector.getProtocolHandler() instanceof AbstractProtocol<?> protocol) {
                protocol.setMaxThreads(Math.max(protocol.getMaxThreads(), settings.places() + SPARE));
            }
        });
    }
}

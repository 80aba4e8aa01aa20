package org.hullsampler.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * Writes the port and path of the readiness probe to a file. The container's health check reads them there, since
 * flags, files and several spellings of environment variables can each move them.
 */
@Component
@ConditionalOnProperty(HealthAddressFile.SETTING)
final class HealthAddressFile {
    static final String SETTING = "hullsampler.health-address-file";

    @EventListener
    void write(ApplicationReadyEvent ready) throws IOException {
        Environment settings = ready.getApplicationContext().getEnvironment();
        String serverPort = settings.getRequiredProperty("local.server.port");
        String port = settings.getProperty("local.management.port", serverPort);
        String prefix = settings.getProperty(
                port.equals(serverPort) ? "server.servlet.context-path" : "management.server.base-path", "");
        String path =
                prefix + settings.getProperty("management.endpoints.web.base-path", "/actuator") + "/health/readiness";
        Files.writeString(
                Path.of(settings.getRequiredProperty(SETTING)), port + " " + path.replaceAll("/+", "/") + "\n");
    }
}

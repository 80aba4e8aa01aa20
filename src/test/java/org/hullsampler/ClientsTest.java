package org.hullsampler;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.hullsampler.support.Programs;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs each client's checks against the service, and against a stand-in that is busy twice. */
class ClientsTest {
    private final Service service = Service.shared();
    private final AtomicInteger calls = new AtomicInteger();
    private HttpServer busy;

    @BeforeEach
    void startTheBusyOne() throws IOException {
        busy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        busy.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Retry-After", "0");
            exchange.sendResponseHeaders(calls.incrementAndGet() <= 2 ? 503 : 200, 2);
            exchange.getResponseBody().write("[]".getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        busy.start();
    }

    @AfterEach
    void stop() {
        busy.stop(0);
    }

    private String busyUrl() {
        return "http://127.0.0.1:" + busy.getAddress().getPort();
    }

    @Test
    void python() throws Exception {
        Programs.runIn(
                Path.of("."),
                Map.of("PYTHONPATH", "api-examples"),
                Programs.python(),
                "-B",
                "src/test/python/client_checks.py",
                service.url(),
                busyUrl());
        assertThat(calls).hasValue(3);
    }

    @Test
    void r() throws Exception {
        String rscript = Programs.rscript();
        Programs.run(rscript, "src/test/r/client_checks.R", service.url(), busyUrl());
        assertThat(calls).hasValue(3);
        assertThat(Programs.run(rscript, "api-examples/client.R", service.url()))
                .contains("proved");
    }
}

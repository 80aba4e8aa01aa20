package org.hullsampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Programs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two real processes with small heaps, behind nginx with the configuration in deploy/. */
class ReplicasTest {
    private static final String REQUEST = "{'density': 'x^2*exp(-x^2/2)', 'n': 30000, 'seed': 9}";

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stopAll() throws InterruptedException {
        for (Process process : processes) {
            // The parent first, or nginx would replace its worker.
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().waitFor();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private void launch(String... command) throws IOException {
        processes.add(new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(processes.size() + ".log").toFile())
                .start());
    }

    private Client replica(int port, int managementPort, int threads) throws IOException {
        launch(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Hullsampler.class.getName(),
                "--server.port=" + port,
                "--management.server.address=127.0.0.1",
                "--management.server.port=" + managementPort,
                "--hullsampler.threads=" + threads);
        return new Client("http://127.0.0.1:" + port);
    }

    private Client gateway(Path nginx, int first, int second, String readTimeout) throws IOException {
        int port = freePort();
        String site = Files.readString(Path.of("deploy/nginx.conf"))
                .replace("replica-1:8080", "127.0.0.1:" + first)
                .replace("replica-2:8080", "127.0.0.1:" + second)
                .replace("proxy_read_timeout 10m", "proxy_read_timeout " + readTimeout)
                .replace("proxy_next_upstream_timeout 5s", "proxy_next_upstream_timeout 1s")
                .replace("listen 8000", "listen 127.0.0.1:" + port);
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + folder.resolve(kind) + ";")
                .collect(Collectors.joining());
        Path configuration = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; pid " + folder.resolve("pid") + "; error_log stderr; events {} http { access_log off; "
                        + temporary + "\n" + site + "}");
        launch(nginx.toString(), "-c", configuration.toString());
        return new Client("http://127.0.0.1:" + port + "/sampler");
    }

    /** Stand-ins for replicas that are busy, or silent for longer than the gateway waits. */
    @Test
    void theGatewayPassesBusyOnReplaysNoLongJobAndHidesTheActuator() throws Exception {
        Path nginx = Programs.need("nginx");
        AtomicInteger longJobs = new AtomicInteger();
        List<HttpServer> replicas = new ArrayList<>();
        try {
            for (int i = 0; i < 2; i++) {
                HttpServer replica = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
                replica.createContext("/", exchange -> {
                    exchange.sendResponseHeaders(503, -1);
                    exchange.close();
                });
                replica.createContext("/long", exchange -> longJobs.incrementAndGet());
                replica.start();
                replicas.add(replica);
            }
            Client gateway = gateway(
                    nginx,
                    replicas.get(0).getAddress().getPort(),
                    replicas.get(1).getAddress().getPort(),
                    "2s");
            await().ignoreExceptions()
                    .until(() -> gateway.get("/actuator/health").statusCode() == 404);
            assertThat(gateway.get("/actuator;/prometheus").statusCode()).isEqualTo(404);
            for (int i = 0; i < 5; i++) {
                assertThat(gateway.post("/samples", Client.bytes(REQUEST)).statusCode())
                        .isEqualTo(503);
            }
            assertThat(gateway.post("/long", Client.bytes(REQUEST)).statusCode())
                    .isEqualTo(504);
            assertThat(longJobs).hasValue(1);
        } finally {
            replicas.forEach(replica -> replica.stop(0));
        }
    }

    @Test
    void eitherGivesTheSameDrawsAndStoppingOneLosesNoRequest() throws Exception {
        Path nginx = Programs.need("nginx");
        int[] ports = {freePort(), freePort(), freePort(), freePort()};
        Client first = replica(ports[0], ports[2], 1);
        Client second = replica(ports[1], ports[3], 3);
        await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> Stream.of(ports[2], ports[3])
                        .allMatch(port -> new Client("http://127.0.0.1:" + port)
                                        .get("/actuator/health/readiness")
                                        .statusCode()
                                == 200));
        assertThat(first.get("/actuator;/prometheus").statusCode()).isEqualTo(404);
        Client gateway = gateway(nginx, ports[0], ports[1], "10m");
        await().ignoreExceptions().until(() -> gateway.get("/distributions").statusCode() == 200);
        assertThat(Client.json(gateway.get("/v3/api-docs")).at("/servers/0/url").asString())
                .isEqualTo(gateway.url());

        byte[] draws = first.as(Client.BINARY, REQUEST).body();
        assertThat(second.as(Client.BINARY, REQUEST).body()).isEqualTo(draws).hasSize(240_000);
        assertThat(Programs.run("python3", "-B", "api-examples/split_by_stream.py", gateway.url()))
                .startsWith("4000000 draws")
                .isEqualTo(Programs.run("python3", "-B", "api-examples/split_by_stream.py", first.url(), second.url()));

        AtomicBoolean enough = new AtomicBoolean();
        AtomicInteger answered = new AtomicInteger();
        ExecutorService users = Executors.newFixedThreadPool(4);
        List<Future<?>> sessions = Stream.<Future<?>>generate(() -> users.submit(() -> {
                    while (!enough.get() && answered.incrementAndGet() < 100_000) {
                        assertThat(gateway.as(Client.BINARY, REQUEST).body()).isEqualTo(draws);
                    }
                }))
                .limit(4)
                .toList();
        try (InputStream running = first.stream("{'distribution': 'normal', 'n': 2e7}")) {
            await().until(() -> answered.get() > 100);
            processes.get(0).destroy();
            await().until(() -> Files.readString(folder.resolve("0.log")).contains("Commencing graceful shutdown"));
            assertThat(running.transferTo(OutputStream.nullOutputStream())).isEqualTo(160_000_000);
            assertThat(processes.get(0).waitFor(90, TimeUnit.SECONDS)).isTrue();
            int atExit = answered.get();
            await().until(() -> answered.get() > atExit + 100);
        } finally {
            enough.set(true);
            users.shutdown();
        }
        for (Future<?> session : sessions) {
            session.get();
        }
    }
}

package org.hullsampler.support;

import java.net.InetAddress;
import java.util.stream.Stream;
import org.hullsampler.Hullsampler;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** A running service on loopback. */
public final class Service extends Client implements AutoCloseable {
    private static Service shared;

    private final ConfigurableApplicationContext context;

    private Service(ConfigurableApplicationContext context) {
        super("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"));
        this.context = context;
    }

    /** With the default settings; it runs until the tests end. */
    public static synchronized Service shared() {
        if (shared == null) {
            shared = with();
        }
        return shared;
    }

    /** One at a time, since starting sets up the logging of the whole JVM. */
    public static synchronized Service with(String... flags) {
        Stream<String> common = Stream.of("--server.port=0", "--logging.level.root=warn");
        return new Service(SpringApplication.run(
                Hullsampler.class, Stream.concat(common, Stream.of(flags)).toArray(String[]::new)));
    }

    public InetAddress boundAddress() {
        TomcatWebServer server = (TomcatWebServer) ((WebServerApplicationContext) context).getWebServer();
        return (InetAddress) server.getTomcat().getConnector().getProperty("address");
    }

    @Override
    public void close() {
        context.close();
    }
}

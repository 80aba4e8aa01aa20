package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;

/** Services whose requests may hold a few megabytes between them. */
class MemoryTest {
    /** Its hull grows with each draw, and outgrows the memory some blocks in. */
    private static final String GROWING =
            "{'distribution': 'normal', 'sampler': 'PARS', 'options': {'delta': 1}, 'n': %d}";

    private static Service withMegabytes(int megabytes) {
        return Service.with(
                "--hullsampler.threads=2",
                "--hullsampler.max-wait=200ms",
                "--hullsampler.memory-share="
                        + (megabytes << 20) / (double) Runtime.getRuntime().maxMemory());
    }

    @Test
    void anErrorAfterTheFirstByteBreaksTheConnectionButUpTo100000DrawsItIsAStatus() {
        try (Service service = withMegabytes(20)) {
            service.refusal(GROWING.formatted(100_000), "limit-exceeded", "memory");
            for (String format : List.of("application/json", "text/csv", Client.BINARY)) {
                assertThatThrownBy(() -> service.as(format, GROWING.formatted(100_001)))
                        .isInstanceOf(UncheckedIOException.class);
            }
        }
    }

    @Test
    void largeRequestsWaitForMemoryAndSmallOnesDoNot() throws Exception {
        try (Service service = withMegabytes(4)) {
            String large = "{'distribution': 'normal', 'n': 1e6}";
            try (InputStream stalled = service.stream("{'distribution': 'normal', 'n': 1e9}")) {
                service.refusal(large, "busy", "memory");
                assertThat(service.draws("{'distribution': 'normal'}")).hasSize(1000);
            }
            await().until(() -> service.metric("hullsampler_memory_reserved", "") == 0);
            assertThat(service.draws(large)).hasSize(1_000_000);
            service.refusal(
                    "{'density': 'sum(y*x)', 'parameters': {'y': " + Arrays.toString(new int[900_000]) + "}}",
                    "limit-exceeded",
                    "memory");
        }
    }
}

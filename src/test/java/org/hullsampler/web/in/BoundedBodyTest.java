package org.hullsampler.web.in;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import org.hullsampler.job.Settings;
import org.hullsampler.support.Engine;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpHeaders;

class BoundedBodyTest {
    private static final long PAUSE_MILLIS = 600;
    private final Settings settings = Engine.settings(Map.of("hullsampler.max-upload-time", "500ms"));

    @Test
    void aPauseOfTheServiceIsNotTheClientsUploadTime() throws Exception {
        InputStream body = BoundedBody.decoded(new ByteArrayInputStream(new byte[10]), HttpHeaders.EMPTY, settings);
        Thread.sleep(PAUSE_MILLIS);
        assertThat(body.readAllBytes()).hasSize(10);
    }

    @Test
    void aPauseOfTheClientIs() {
        InputStream slow = new ByteArrayInputStream(new byte[10]) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                try {
                    Thread.sleep(PAUSE_MILLIS);
                } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                }
                return super.read(buffer, offset, length);
            }
        };
        assertThatThrownBy(() -> BoundedBody.decoded(slow, HttpHeaders.EMPTY, settings))
                .hasMessageContaining("max-upload-time");
    }
}

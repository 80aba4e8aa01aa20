package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.hullsampler.support.Client;
import org.hullsampler.support.RawClient;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A service with one core, two places and a short deadline. */
class PressureTest {
    private static final String ENDLESS = "{'distribution': 'normal', 'n': 1e9}";
    private static final String SMALL = "{'distribution': 'normal', 'n': 1}";

    private static Service service;

    @BeforeAll
    static void start() {
        service =
                Service.with("--hullsampler.threads=1", "--hullsampler.queue-capacity=1", "--hullsampler.deadline=1s");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void everyJobHasStoppedAndGivenBackItsMemory() {
        await().atMost(Duration.ofSeconds(20))
                .until(() -> service.metric("hullsampler_requests_admitted", "")
                                + service.metric("hullsampler_memory_reserved", "")
                        == 0);
    }

    @Test
    void aSlowReaderHoldsNoCoreAndAClientThatLeavesStopsItsJob() throws Exception {
        double abandoned = service.metric("hullsampler_jobs_seconds_count", "abandoned");
        try (InputStream stalled = service.stream(ENDLESS)) {
            assertThat(stalled.readNBytes(8)).hasSize(8);
            assertThat(service.draws(SMALL)).hasSize(1);
        }
        await().until(() -> service.metric("hullsampler_jobs_seconds_count", "abandoned") == abandoned + 1);
    }

    @Test
    void aFullQueueIsBusyWhileHealthStillAnswers() throws Exception {
        try (InputStream first = service.stream(ENDLESS);
                InputStream second = service.stream(ENDLESS)) {
            HttpResponse<byte[]> refused = service.post("/samples", Client.bytes(SMALL));
            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.headers().firstValue("Retry-After")).hasValue("1");
            assertThat(Client.json(refused).get("code").asString()).isEqualTo("busy");
            assertThat(service.get("/actuator/health/readiness").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void theDeadlineStopsAJobWithAnErrorStatus() {
        HttpResponse<byte[]> response = service.as(
                Client.BINARY, "{'distribution': 'normal', 'sampler': 'ARMS', 'options': {'thin': 500}, 'n': 100000}");
        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(response.headers().firstValue("Guarantee")).isEmpty();
        assertThat(Client.json(response).get("code").asString()).isEqualTo("deadline-exceeded");
    }

    @Test
    void blocksWithoutDrawsDoNotRestartTheDeadline() {
        service.refusal(
                "{'distribution': 'normal', 'sampler': 'REJECTION', 'options': {'proposal': {'distribution': 'cauchy'}, 'proposals': 1e9, 'ceiling': 1e12}}",
                "deadline-exceeded",
                "hullsampler.deadline");
    }

    /** Left alone, the batch would run for its five minutes. */
    @Test
    void aBatchStopsWhenItsClientLeavesBeforeTheFirstByte() throws Exception {
        String batch = "{'distribution': 'normal', 'sampler': 'ARMS', 'options': {'burnIn': 1e9}, 'sets': ["
                + "{},".repeat(999) + "{}]}";
        try (RawClient client = new RawClient(service, RawClient.post("/samples/batch", batch))) {
            await().until(() -> service.metric("executor_active_threads", "sampling") > 0);
        }
    }

    @Test
    void aJobStopsWhenItsClientLeavesBeforeTheFirstByte() throws Exception {
        Service patient = Service.shared();
        double abandoned = patient.metric("hullsampler_jobs_seconds_count", "abandoned");
        new RawClient(
                        patient,
                        RawClient.post(
                                "/samples",
                                "{'distribution': 'normal', 'sampler': 'ARMS', 'options': {'burnIn': 1e9, 'thin': 1e9}}"))
                .close();
        await().until(() -> patient.metric("hullsampler_jobs_seconds_count", "abandoned") == abandoned + 1);
    }

    @Test
    void theDeadlineDoesNotCutAStreamThatMakesProgress() throws Exception {
        try (InputStream stream = service.stream("{'distribution': 'normal', 'sampler': 'ARMS', 'n': 1e7}")) {
            assertThat(stream.transferTo(OutputStream.nullOutputStream())).isEqualTo(80_000_000);
        }
    }

    /** The batch would take minutes, so the answer can only have come between its slices. */
    @Test
    void aLargeBatchDoesNotStarveASingleRequest() throws Exception {
        double ended = service.metric("hullsampler_jobs_seconds_count", "batch");
        String batch = "{'distribution': 'normal', 'sampler': 'ARMS', 'options': {'burnIn': 20000}, 'sets': ["
                + "{},".repeat(99_999) + "{}]}";
        HttpRequest request = service.to("/samples/batch")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Client.bytes(batch)))
                .build();
        try (InputStream running = Client.HTTP
                .send(request, HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            assertThat(service.draws(SMALL)).hasSize(1);
            assertThat(service.metric("hullsampler_jobs_seconds_count", "batch"))
                    .isEqualTo(ended);
        }
    }
}

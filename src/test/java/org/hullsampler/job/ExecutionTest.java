package org.hullsampler.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.hullsampler.refusal.Meter;
import org.hullsampler.support.Client;
import org.hullsampler.support.Engine;
import org.hullsampler.web.out.BatchConverter;
import org.hullsampler.web.request.ParameterSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.mock.http.MockHttpOutputMessage;
import tools.jackson.databind.JsonNode;

class ExecutionTest {
    private static final long STEPS_TO_A_CHECKPOINT = 1_000_000;
    private static final Budget SHORT = new Budget(0, 0, new Deadline(Duration.ofMillis(50), "deadline"));

    private final Settings settings = Engine.settings(Map.of(
            "hullsampler.batch-deadline", "200ms",
            "hullsampler.max-wait", "50ms",
            "hullsampler.memory-share",
                    Double.toString((20 << 20) / (double) Runtime.getRuntime().maxMemory())));
    private final ComputePool pool = new ComputePool(settings);
    private final Admission admission = pool.admit(0, () -> false);

    @AfterEach
    void stop() {
        pool.close();
    }

    private static String spin(Meter meter) {
        while (true) {
            meter.spend(STEPS_TO_A_CHECKPOINT);
        }
    }

    @Test
    void aJobRunsOnTheExecutor() {
        String thread = admission.run(SHORT, execution -> Thread.currentThread().getName());
        assertThat(thread).startsWith("sampling-");
    }

    /** To the service, a core that other programs have taken looks like this pause. */
    @Test
    void timeOffTheProcessorDoesNotCountTowardsTheDeadline() {
        long steps = admission.run(SHORT, execution -> {
            for (int i = 0; i < 4; i++) {
                LockSupport.parkNanos(SHORT.deadline().limit().toNanos());
                execution.meter().spend(STEPS_TO_A_CHECKPOINT);
            }
            return execution.meter().steps();
        });
        assertThat(steps).isEqualTo(4 * STEPS_TO_A_CHECKPOINT);
    }

    @Test
    void theTimeOfAJobsPartsCounts() {
        assertThatThrownBy(() -> admission.run(
                        SHORT,
                        execution -> execution.submit(ExecutionTest::spin).get()))
                .hasMessageContaining("hullsampler.deadline");
    }

    @Test
    void stoppingThePoolStopsItsJobs() {
        assertThatThrownBy(() -> admission.run(SHORT, execution -> {
                    pool.stop();
                    return spin(execution.meter());
                }))
                .hasMessageContaining("shutting down");
    }

    private JsonNode batch(String request, int sets) throws IOException {
        MockHttpOutputMessage response = new MockHttpOutputMessage();
        List<BatchItem> items = Collections.nCopies(sets, new ParameterSet(null, null, null).toItem());
        new BatchConverter()
                .write(
                        new BatchService(Engine.ENGINE, settings).draw(Engine.job(request), items, admission),
                        null,
                        response);
        return Client.JSON.readTree(response.getBodyAsBytes());
    }

    @Test
    void theSetsThatAreLeftWhenABatchHasSpentItsBudgetAreToldSo() throws IOException {
        assertThat(batch("{'distribution': 'normal', 'sampler': 'ARMS', 'options': {'burnIn': 1e9}, 'n': 1}", 500)
                        .findValuesAsString("detail"))
                .hasSize(500)
                .allMatch(detail -> detail.contains("hullsampler.batch-deadline"));
    }

    @Test
    void aSetThatFindsNoMemoryMakesTheWholeBatchBusy() {
        pool.admit(0, () -> false).reserve(12 << 20);

        Settings patient = Engine.settings(Map.of());
        Job growing = Engine.job(
                "{'distribution': 'normal', 'sampler': 'PARS', 'options': {'delta': 1}, 'n': 100000, 'include': []}");
        BatchDraws draws = new BatchService(Engine.ENGINE, patient)
                .draw(growing, List.of(new ParameterSet(null, null, null).toItem()), admission);
        assertThatThrownBy(() -> new BatchConverter().write(draws, null, new MockHttpOutputMessage()))
                .hasMessageContaining("Other requests hold the memory");
    }
}

package org.hullsampler.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private static final long MB = 1 << 20;
    private static final long BUDGET = 128 * MB;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final MemoryBudget patient = new MemoryBudget(BUDGET, Duration.ofSeconds(30));
    private final MemoryBudget impatient = new MemoryBudget(BUDGET, Duration.ZERO);

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    /** If each took what it could, all would hold a part of their bodies and none could finish. */
    @Test
    void largeUploadsTakeTurnsAndAllFinishWithinTheBudget() throws Exception {
        int count = 16;
        CountDownLatch allHoldSome = new CountDownLatch(count);
        AtomicLong peak = new AtomicLong();
        List<Future<Long>> requests = IntStream.range(0, count)
                .mapToObj(i -> threads.submit(() -> {
                    try (MemoryBudget.Reservation memory = patient.open(10 * MB)) {
                        memory.grow(MB);
                        allHoldSome.countDown();
                        allHoldSome.await();
                        for (int step = 0; step < 40; step++) {
                            memory.grow(MB);
                            Thread.sleep(1);
                        }
                        long granted = memory.declare(10 * MB, MB);
                        peak.accumulateAndGet(patient.used(), Math::max);
                        return granted;
                    }
                }))
                .toList();
        for (Future<Long> request : requests) {
            assertThat(request.get()).isEqualTo(MB);
        }
        assertThat(peak.get()).isBetween(50 * MB, BUDGET);
        assertThat(patient.used()).isZero();
    }

    @Test
    void smallRequestsHaveRoomWhileALargeOneHoldsTheWholeBudget() {
        impatient.open(100).declare(BUDGET, 0);
        assertThatThrownBy(() -> impatient.open(100).declare(5 * MB, 0)).hasMessageContaining("Other requests hold");
        for (int i = 0; i < 5; i++) {
            assertThat(impatient.open(100).declare(MB, 2 * MB)).isEqualTo(2 * MB);
        }
    }

    @Test
    void aSlowUploadThatIsFirstInLineHoldsUpNoJobThatFits() {
        impatient.open(60 * MB).grow(40 * MB);
        assertThat(impatient.open(100).declare(20 * MB, MB)).isEqualTo(MB);
    }

    @Test
    void anEstimateIsCutToTheBudgetButANeedPastItIsRefused() {
        try (MemoryBudget.Reservation memory = impatient.open(100)) {
            assertThat(memory.declare(MB, 2 * BUDGET)).isEqualTo(BUDGET - MB);
            assertThatThrownBy(() -> memory.grow(MB)).hasMessageContaining("memory-share");
        }
    }

    @Test
    void closingEndsAWait() {
        patient.open(100).declare(BUDGET, 0);
        MemoryBudget.Reservation second = patient.open(100);
        Future<Long> waiting = threads.submit(() -> second.declare(BUDGET, 0));
        await().during(Duration.ofMillis(50)).until(() -> !waiting.isDone());
        second.close();
        assertThatThrownBy(waiting::get).hasCauseInstanceOf(CancellationException.class);
    }
}

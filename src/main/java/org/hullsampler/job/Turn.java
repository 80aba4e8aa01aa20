package org.hullsampler.job;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;

/** One thread's use of a core. At checkpoints it gives way to waiting requests, and stops a job that is past its deadline. */
final class Turn extends Meter implements AutoCloseable {
    private static final long SLICE_NANOS = 1_000_000;

    private final Ticket ticket;
    private final Semaphore permits;
    private AtomicLong clock;
    private boolean holding;
    private long sliceStart;
    private long lastCharge;
    private long reserved;

    Turn(Ticket ticket) {
        this.ticket = ticket;
        permits = ticket.pool.permits;
        clock = ticket.clock;
    }

    /** A request's first turn takes a free permit out of order, as most need it for microseconds. */
    void beginOrRefuse() {
        Duration patience = ticket.pool.settings.maxWait();
        try {
            if (!permits.tryAcquire() && !permits.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS)) {
                throw Code.BUSY.because(
                        "The request waited " + patience.toMillis() + " ms for a core. Try again shortly.");
            }
        } catch (InterruptedException e) {
            throw Ticket.interrupted();
        }
        hold();
    }

    void begin() {
        ticket.requireOpen();
        permits.acquireUninterruptibly();
        hold();
    }

    private void hold() {
        holding = true;
        sliceStart = lastCharge = System.nanoTime();
    }

    void end() {
        if (holding) {
            charge();
            holding = false;
            permits.release();
        }
    }

    /** For the next set of a batch, which has a deadline of its own and none of the last one's memory. */
    void startAfresh() {
        charge();
        clock = new AtomicLong();
        ticket.release(reserved);
        reserved = 0;
    }

    private void charge() {
        long now = System.nanoTime();
        clock.addAndGet(now - lastCharge);
        lastCharge = now;
    }

    @Override
    protected void checkpoint() {
        ticket.requireOpen();
        charge();
        Duration deadline = ticket.pool.settings.deadline();
        if (clock.get() > deadline.toNanos()) {
            throw Code.DEADLINE_EXCEEDED.because("The job needs more than the " + deadline.toMillis()
                    + " ms of computing that are allowed; the setting hullsampler.deadline raises it.");
        }
        if (lastCharge - sliceStart > SLICE_NANOS && permits.hasQueuedThreads()) {
            end();
            begin();
        }
    }

    @Override
    public void reserve(long bytes) {
        if (!ticket.tryReserve(bytes, 0)) {
            end();
            try {
                ticket.reserve(bytes);
            } finally {
                begin();
            }
        }
        reserved += bytes;
    }

    @Override
    public void close() {
        end();
    }
}

package org.hullsampler.job;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * One thread's use of a core. At the meter's checkpoints it gives way to waiting jobs, and stops a job that is past its
 * deadline or no longer wanted. A permit that was released for a wait is taken again at the next checkpoint.
 */
final class CpuPermit extends Meter {
    private static final long SLICE_NANOS = 1_000_000;
    private static final long UNREAD = -1;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Execution execution;
    private final Semaphore permits;
    private boolean holding;
    private long sliceStart;

    /**
     * The thread's processor time when it was last charged. Reading it is a system call, which a small job is spared.
     */
    private long lastCharge = UNREAD;

    private @Nullable Deadline setDeadline;
    private long setNanos = UNREAD;
    private long reserved;

    CpuPermit(Execution execution) {
        this.execution = execution;
        permits = execution.pool.permits;
    }

    /** A job's first turn takes a free permit out of order, as most need it for microseconds. */
    void acquireFirst() {
        Duration patience = execution.pool.settings.maxWait();
        try {
            if (!permits.tryAcquire() && !permits.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS)) {
                throw Code.BUSY.because(
                        "The request waited " + patience.toMillis() + " ms for a core. Try again shortly.");
            }
        } catch (InterruptedException e) {
            throw ComputePool.interrupted();
        }
        holding = true;
        sliceStart = System.nanoTime();
    }

    void acquire() {
        execution.requireWanted();
        permits.acquireUninterruptibly();
        holding = true;
        sliceStart = System.nanoTime();
        lastCharge = THREADS.getCurrentThreadCpuTime();
    }

    void release() {
        if (holding) {
            holding = false;
            permits.release();
            if (lastCharge != UNREAD) {
                charge();
            }
        }
    }

    /** For the next set of a batch, which has a deadline of its own and none of the last one's memory. */
    void beginSet(Deadline deadline) {
        execution.giveBack(reserved);
        reserved = 0;
        setDeadline = deadline;
        setNanos = UNREAD;
        checkpoint();
    }

    /** The memory taken since the set began. */
    long reserved() {
        return reserved;
    }

    private void charge() {
        long now = THREADS.getCurrentThreadCpuTime();
        long used = lastCharge == UNREAD ? 0 : now - lastCharge;
        lastCharge = now;
        execution.charge(used);
        // A set's first slice began in an earlier set.
        setNanos = setNanos == UNREAD ? 0 : setNanos + used;
    }

    @Override
    protected void checkpoint() {
        execution.requireWanted();
        if (holding && System.nanoTime() - sliceStart > SLICE_NANOS) {
            if (permits.hasQueuedThreads()) {
                release();
            } else {
                charge();
                sliceStart = System.nanoTime();
            }
        }
        execution.requireTimeLeft();
        if (setDeadline != null) {
            setDeadline.check(setNanos);
        }
        if (!holding) {
            acquire();
        }
    }

    @Override
    public void reserve(long bytes) {
        if (bytes > 0 && !execution.takeDeclared(bytes)) {
            release();
            try {
                execution.takeMore(bytes);
            } finally {
                acquire();
            }
        }
        reserved += bytes;
    }
}

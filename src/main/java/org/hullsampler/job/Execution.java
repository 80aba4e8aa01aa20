package org.hullsampler.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hullsampler.engine.Workers;
import org.hullsampler.refusal.Meter;

/** One job while it runs: the threads that help it, and the time and memory that they have used. */
public final class Execution implements Workers {
    /** Writes to the client. */
    @FunctionalInterface
    public interface Sending {
        void run() throws IOException;
    }

    private static final int MOST_PARTS_AHEAD = 16;

    /** Parts beyond one for each core, so that none is idle while a finished part is sent. */
    private static final int SPARE_PARTS = 3;

    final ComputePool pool;
    private final MemoryBudget.Reservation memory;
    private final Budget budget;
    private final CpuPermit permit;
    private final List<Runnable> offered = new ArrayList<>();
    private final AtomicLong cpuNanos = new AtomicLong();
    private final AtomicLong spareBytes = new AtomicLong();

    private volatile boolean ended;

    Execution(ComputePool pool, MemoryBudget.Reservation memory, Budget budget) {
        this.pool = pool;
        this.memory = memory;
        this.budget = budget;
        permit = new CpuPermit(this);
    }

    /** How many parts of one job are under way at once. */
    public static int window(Settings settings) {
        return Math.min(MOST_PARTS_AHEAD, settings.threads() + SPARE_PARTS);
    }

    <T> T run(Admission.Work<T> work) throws IOException {
        try {
            spareBytes.set(memory.declare(budget.bufferBytes(), budget.workingBytes()));
            permit.acquireFirst();
            return work.run(this);
        } finally {
            ended = true;
            permit.release();
            offered.forEach(pool::withdraw);
        }
    }

    @Override
    public Meter meter() {
        return permit;
    }

    @Override
    public int window() {
        return window(pool.settings);
    }

    @Override
    public <T> Supplier<T> submit(Function<Meter, T> part) {
        return submitWithPermit(part);
    }

    /** The job's own thread runs a part that no helper has begun, so other jobs cannot hold this one up. */
    <T> Supplier<T> submitWithPermit(Function<? super CpuPermit, T> part) {
        FutureTask<T> task = new FutureTask<>(() -> {
            CpuPermit own = new CpuPermit(this);
            try {
                own.acquire();
                return part.apply(own);
            } finally {
                own.release();
            }
        });
        offered.add(task);
        pool.offer(task);
        return () -> {
            permit.release();
            offered.remove(task);
            if (!task.isDone() && pool.withdraw(task)) {
                task.run();
            }
            return Admission.resultOf(task);
        };
    }

    /** Writes without holding a core, so that a slow reader costs none. */
    public void send(Sending sending) throws IOException {
        permit.release();
        requireWanted();
        sending.run();
    }

    /** Starts the deadline again, for a stream that has made progress. */
    void restartClock() {
        cpuNanos.set(0);
    }

    void charge(long nanos) {
        cpuNanos.addAndGet(nanos);
    }

    void requireTimeLeft() {
        budget.deadline().check(cpuNanos.get());
    }

    /** Takes from the memory that the job declared; false if too little of it is left. */
    boolean takeDeclared(long bytes) {
        return spareBytes.getAndUpdate(spare -> spare >= bytes ? spare - bytes : spare) >= bytes;
    }

    void takeMore(long bytes) {
        long spare = spareBytes.getAndSet(0);
        try {
            memory.grow(Math.max(0, bytes - spare));
            spare = Math.max(0, spare - bytes);
        } finally {
            giveBack(spare);
        }
    }

    /** The job keeps the memory, for its next part. */
    void giveBack(long bytes) {
        spareBytes.addAndGet(bytes);
    }

    void cancel() {
        ended = true;
        memory.close();
    }

    void requireWanted() {
        pool.requireRunning();
        if (ended) {
            throw new CancellationException("The request has ended.");
        }
    }
}

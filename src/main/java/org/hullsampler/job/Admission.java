package org.hullsampler.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** One admitted request, from before its body is read until its answer is sent: its place, its memory and its job. */
public final class Admission implements AutoCloseable {
    /** What a job does on the executor. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Execution execution) throws IOException;
    }

    /** What the log and the metrics say of the job. {@code sampler} is a label, so it is never a user's text. */
    record Description(String sampler, String target, long draws) {
        static final Description NONE = new Description("none", "", 0);
    }

    /** How often a waiting request looks for its client. Two looks fit in a second. */
    private static final long CLIENT_CHECK_MILLIS = 350;

    private final ComputePool pool;
    private final MemoryBudget.Reservation memory;
    private final BooleanSupplier clientHasLeft;
    private volatile Description description = Description.NONE;

    Admission(ComputePool pool, MemoryBudget.Reservation memory, BooleanSupplier clientHasLeft) {
        this.pool = pool;
        this.memory = memory;
        this.clientHasLeft = clientHasLeft;
    }

    /** Announces memory that the body's values are about to take, and waits for it if need be. */
    public void reserve(long bytes) {
        memory.grow(bytes);
    }

    /** Names the job for the log and the metrics. */
    public void describe(String sampler, String target) {
        description = new Description(sampler, target, 0);
    }

    /** Notes the sampler that ran, and the draws that it made. */
    public void finished(String sampler, long draws) {
        description = new Description(sampler, description.target, draws);
    }

    Description description() {
        return description;
    }

    /**
     * Runs the request's job on the executor and waits for its result. Besides the job's own refusals it throws a
     * {@link CancellationException} or an {@link UncheckedIOException} if the client leaves.
     */
    public <T> T run(Budget budget, Work<T> work) {
        Execution execution = new Execution(pool, memory, budget);
        FutureTask<T> job = new FutureTask<>(() -> execution.run(work));
        pool.execute(job);
        // The job may be writing to the response, so this thread waits for its end whatever happens.
        boolean interrupted = false;
        while (!job.isDone()) {
            try {
                job.get(CLIENT_CHECK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (clientHasLeft.getAsBoolean()) {
                    execution.cancel();
                }
            } catch (InterruptedException e) {
                interrupted = true;
                execution.cancel();
            } catch (ExecutionException e) {
                break;
            }
        }
        if (interrupted) {
            throw ComputePool.interrupted();
        }
        return resultOf(job);
    }

    /** Waits for the result, and throws a failure as it was thrown. */
    static <T> T resultOf(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            throw ComputePool.interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw new UncheckedIOException(failure);
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        memory.close();
        pool.leave();
    }
}

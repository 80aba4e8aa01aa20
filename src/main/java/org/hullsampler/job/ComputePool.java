package org.hullsampler.job;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.jvm.ExecutorServiceMetrics;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * The one executor on which all computing runs, with the places and the memory that bound it. Each admitted job has a
 * thread, and computes only while it holds one of the {@link CpuPermit}s. A queue of whole jobs would be simpler, but a
 * small job would wait in it until long ones had ended.
 */
@Component
public final class ComputePool implements MeterBinder, SmartLifecycle, AutoCloseable {
    private static final long IDLE_THREAD_SECONDS = 60;

    /** A helper waits this long for a job's next part, so that a stream does not start one for each block. */
    private static final long HELPER_PATIENCE_MILLIS = 20;

    final Settings settings;
    final Semaphore permits;
    private final MemoryBudget memory;
    private final Semaphore places;
    private final ThreadPoolExecutor executor;
    private final BlockingQueue<Runnable> parts = new LinkedBlockingQueue<>();
    private final Semaphore helpers;
    private volatile boolean stopped;

    public ComputePool(Settings settings) {
        this.settings = settings;
        permits = new Semaphore(settings.threads(), true);
        helpers = new Semaphore(settings.threads());
        places = new Semaphore(settings.places());
        memory = new MemoryBudget(
                (long) (settings.memoryShare() * Runtime.getRuntime().maxMemory()), settings.maxWait());
        CustomizableThreadFactory threads = new CustomizableThreadFactory("sampling-");
        threads.setDaemon(true);
        executor = new ThreadPoolExecutor(
                settings.threads(),
                settings.places() + settings.threads(),
                IDLE_THREAD_SECONDS,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                task -> {
                    Thread thread = threads.newThread(task);
                    // It would inherit the request thread's loader, and Tomcat would take it for a leak.
                    thread.setContextClassLoader(ComputePool.class.getClassLoader());
                    return thread;
                },
                ComputePool::awaitThread);
    }

    /** There is a thread for each place and helper, so one has just ended its task and is about to ask for the next. */
    private static void awaitThread(Runnable task, ThreadPoolExecutor full) {
        if (full.isShutdown()) {
            throw shuttingDown();
        }
        try {
            full.getQueue().put(task);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /** Gives a request its place, or refuses it as busy. {@code bodyLength} is negative if it is not known. */
    public Admission admit(long bodyLength, BooleanSupplier clientHasLeft) {
        if (!places.tryAcquire()) {
            throw Code.BUSY.because(
                    "The queue is full: " + settings.places() + " requests are running or waiting. Try again shortly.");
        }
        return new Admission(this, memory.open(bodyLength), clientHasLeft);
    }

    void leave() {
        places.release();
    }

    void execute(Runnable job) {
        executor.execute(job);
    }

    /** Lets a helper run a part of a job, unless its owner withdraws it first. */
    void offer(Runnable part) {
        parts.add(part);
        if (helpers.tryAcquire()) {
            executor.execute(this::help);
        }
    }

    /** False if a helper has taken the part. */
    boolean withdraw(Runnable part) {
        return parts.remove(part);
    }

    private void help() {
        try {
            Runnable part;
            while ((part = parts.poll(HELPER_PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) != null) {
                part.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            helpers.release();
        }
    }

    void requireRunning() {
        if (stopped) {
            throw shuttingDown();
        }
    }

    static Refusal interrupted() {
        Thread.currentThread().interrupt();
        return shuttingDown();
    }

    private static Refusal shuttingDown() {
        return Code.BUSY.because("The service is shutting down. Try again shortly.");
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        new ExecutorServiceMetrics(executor, "sampling", List.of()).bindTo(registry);
        Gauge.builder("hullsampler.queue.depth", permits::getQueueLength)
                .description("Threads waiting for a core")
                .register(registry);
        Gauge.builder("hullsampler.requests.admitted", () -> settings.places() - places.availablePermits())
                .description("Requests running, waiting or being sent")
                .register(registry);
        Gauge.builder("hullsampler.memory.reserved", memory::used)
                .baseUnit("bytes")
                .description("Memory held by requests")
                .register(registry);
    }

    /**
     * Jobs are stopped as soon as the graceful shutdown has given up on them, or the server would wait for them again.
     */
    @Override
    public int getPhase() {
        return WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE - 1;
    }

    @Override
    public void start() {
        stopped = false;
    }

    @Override
    public void stop() {
        stopped = true;
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }

    @Override
    public boolean isRunning() {
        return !stopped;
    }
}

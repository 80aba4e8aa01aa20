package org.hullsampler.job;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.hullsampler.refusal.Code;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * The bounded pool: places for requests, one permit for each core, and a memory budget. A request computes on its own
 * thread while it holds a permit, so a small one needs no hand-over; the workers only help with large ones.
 */
@Component
public final class Pool implements AutoCloseable {
    final Settings settings;
    final Semaphore permits;
    final Memory memory;
    final ExecutorService workers;
    private final Semaphore places;

    public Pool(Settings settings) {
        this.settings = settings;
        permits = new Semaphore(settings.threads(), true);
        places = new Semaphore(settings.places());
        memory =
                new Memory((long) (settings.memoryShare() * Runtime.getRuntime().maxMemory()));
        workers = Executors.newFixedThreadPool(settings.threads(), new CustomizableThreadFactory("sampling-"));
    }

    public Ticket admit() {
        if (!places.tryAcquire()) {
            throw Code.BUSY.because(
                    "The queue is full: " + settings.places() + " requests are running or waiting. Try again shortly.");
        }
        return new Ticket(this);
    }

    void leave() {
        places.release();
    }

    int admitted() {
        return settings.places() - places.availablePermits();
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}

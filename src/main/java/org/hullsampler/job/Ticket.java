package org.hullsampler.job;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;

/** One admitted request: its place, its memory and its computing time. Closing it stops all of its work. */
public final class Ticket implements AutoCloseable {
    final Pool pool;
    final Memory.Account account;
    /** Nanoseconds of computing since the answer last made progress. */
    final AtomicLong clock = new AtomicLong();

    private volatile boolean closed;

    Ticket(Pool pool) {
        this.pool = pool;
        account = pool.memory.new Account();
    }

    /** Announces memory that the request is about to hold, waiting for it if need be. */
    public void reserve(long bytes) {
        if (!tryReserve(bytes, pool.settings.maxWait().toNanos())) {
            throw Code.BUSY.because("Other requests hold the memory that this one needs. Try again shortly.");
        }
    }

    void release(long bytes) {
        if (bytes > 0) {
            account.give(bytes);
        }
    }

    boolean tryReserve(long bytes, long waitNanos) {
        try {
            boolean taken = bytes == 0 || account.take(bytes, waitNanos);
            if (closed) {
                // A worker has outlived its request.
                account.give(Long.MAX_VALUE);
            }
            return taken;
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    void requireOpen() {
        if (closed) {
            throw new CancellationException("The request has ended.");
        }
    }

    static Refusal interrupted() {
        Thread.currentThread().interrupt();
        return Code.BUSY.because("The service is shutting down. Try again shortly.");
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            account.give(Long.MAX_VALUE);
            pool.leave();
        }
    }
}

package org.hullsampler.job;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Runs the parts of one answer on the pool's workers, a few ahead, and hands them back in order. */
final class Pipeline<T> {
    private static final int MOST_AHEAD = 16;

    private final Ticket ticket;
    private final Queue<FutureTask<T>> pending = new ArrayDeque<>();

    Pipeline(Ticket ticket) {
        this.ticket = ticket;
    }

    /** How many of so many parts are under way at once. */
    static int window(Ticket ticket, long parts) {
        return (int) Math.min(parts, Math.min(MOST_AHEAD, ticket.pool.settings.threads() + 3));
    }

    int size() {
        return pending.size();
    }

    void add(Function<Turn, T> part) {
        FutureTask<T> task = new FutureTask<>(() -> {
            try (Turn turn = new Turn(ticket)) {
                turn.begin();
                return part.apply(turn);
            }
        });
        pending.add(task);
        ticket.pool.workers.execute(task);
    }

    /** The caller holds no permit. It runs the part itself if no worker has, so other jobs cannot hold this one up. */
    T take() {
        FutureTask<T> task = pending.remove();
        task.run();
        try {
            return task.get();
        } catch (InterruptedException e) {
            throw Ticket.interrupted();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}

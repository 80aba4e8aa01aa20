package org.hullsampler.job;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.hullsampler.refusal.Code;

/**
 * The share of the heap that requests may hold between them.
 *
 * <p>A job declares its memory once, before it starts, so a running job does not wait for those that wait for it. The
 * memory of a body is known only as it is read. Uploads therefore share a quarter of the budget, and one request at a
 * time, the first in line, may go beyond it: that one waits for running jobs alone. Small requests join no line, and
 * have room of their own.
 */
final class MemoryBudget {
    private enum Stage {
        UPLOADING,
        DECLARING,
        RUNNING,
        CLOSED
    }

    /** Every request may hold this much unasked. */
    private static final long FREE_BYTES = 128 << 10;

    /** The most that a small request holds. */
    private static final double SMALL = 1.0 / 32;

    /** Small requests may hold this much between them, whatever the large ones hold. */
    private static final double ROOM_FOR_SMALL = 1.0 / 8;

    /** Large requests start only up to here, which leaves the rest for jobs that outgrow their estimates. */
    private static final double ROOM_FOR_LARGE = 3.0 / 4;

    private static final double ROOM_FOR_UPLOADS = 1.0 / 4;

    /** A body that states at most this length is a small request's. */
    private static final long SHORT_BODY = 256 << 10;

    private final long budget;
    private final Duration maxWait;
    private final Set<Reservation> holders = new HashSet<>();
    private final Deque<Reservation> line = new ArrayDeque<>();

    MemoryBudget(long budget, Duration maxWait) {
        this.budget = budget;
        this.maxWait = maxWait;
    }

    synchronized long used() {
        return heldBy(holder -> true);
    }

    private long heldBy(Predicate<Reservation> kind) {
        return holders.stream()
                .filter(kind)
                .mapToLong(holder -> holder.held - FREE_BYTES)
                .sum();
    }

    /** {@code bodyLength} is negative if it is not known. */
    Reservation open(long bodyLength) {
        return new Reservation(bodyLength >= 0 && bodyLength <= SHORT_BODY);
    }

    /** What one request holds. */
    final class Reservation implements AutoCloseable {
        private Stage stage = Stage.UPLOADING;
        private boolean small;
        private boolean waiting;
        private long held;

        private Reservation(boolean small) {
            this.small = small;
        }

        /** For a body that is being read, or a running job that has outgrown its estimate. */
        void grow(long bytes) {
            synchronized (MemoryBudget.this) {
                requireOpen();
                long after = held + bytes;
                if (after > FREE_BYTES) {
                    if (after - FREE_BYTES > budget) {
                        throw Code.LIMIT_EXCEEDED.because(
                                "The request needs more than the " + (budget >> 20)
                                        + " MB of memory that one may hold; a larger heap (-Xmx) or the setting hullsampler.memory-share raises it.");
                    }
                    small &= after <= SMALL * budget;
                    awaitRoom(Math.min(bytes, after - FREE_BYTES));
                    holders.add(this);
                }
                held += bytes;
            }
        }

        /** Takes the job's memory. Returns how much of the estimate it got, which is less only if no more could fit. */
        long declare(long bytes, long estimate) {
            synchronized (MemoryBudget.this) {
                requireOpen();
                long granted = Math.max(0, Math.min(estimate, budget - held - bytes));
                stage = Stage.DECLARING;
                small = true;
                grow(bytes + granted);
                stage = Stage.RUNNING;
                if (line.remove(this)) {
                    MemoryBudget.this.notifyAll();
                }
                return granted;
            }
        }

        private void awaitRoom(long bytes) {
            long giveUp = System.nanoTime() + maxWait.toNanos();
            boolean slept = false;
            Reservation first = line.peek();
            while (!hasRoom(bytes)) {
                if (line.peek() != first && line.contains(this)) {
                    // The line has moved, so the wait is for a turn that will come.
                    first = line.peek();
                    giveUp = System.nanoTime() + maxWait.toNanos();
                }
                long left = giveUp - System.nanoTime();
                if (!small && stage != Stage.RUNNING && !line.contains(this)) {
                    line.add(this);
                } else if (left <= 0) {
                    throw Code.BUSY.because("Other requests hold the memory that this one needs. Try again shortly.");
                } else {
                    sleep(left);
                    slept = true;
                }
            }
            if (slept && line.peek() == this) {
                // The others have stood back for this one.
                MemoryBudget.this.notifyAll();
            }
        }

        @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
        private void sleep(long nanos) {
            waiting = true;
            try {
                TimeUnit.NANOSECONDS.timedWait(MemoryBudget.this, nanos);
            } catch (InterruptedException e) {
                throw ComputePool.interrupted();
            } finally {
                waiting = false;
            }
            requireOpen();
        }

        private boolean hasRoom(long bytes) {
            long total = used() + bytes;
            if (small) {
                return total <= budget || heldBy(holder -> holder.small) + bytes <= ROOM_FOR_SMALL * budget;
            }
            if (stage == Stage.RUNNING) {
                return total <= budget;
            }
            Reservation first = line.peek();
            if (first == this) {
                boolean noneWillEnd = heldBy(holder -> !holder.small && holder.stage == Stage.RUNNING) == 0;
                return noneWillEnd
                        ? heldBy(holder -> !holder.small) + bytes <= budget
                        : total <= ROOM_FOR_LARGE * budget;
            }
            return (first == null || !first.waiting)
                    && total <= ROOM_FOR_LARGE * budget
                    && (stage == Stage.DECLARING
                            || heldBy(holder -> holder != first && !holder.small && holder.stage != Stage.RUNNING)
                                            + bytes
                                    <= ROOM_FOR_UPLOADS * budget);
        }

        private void requireOpen() {
            if (stage == Stage.CLOSED) {
                throw new CancellationException("The request has ended.");
            }
        }

        /** Gives all back, and ends a wait for more. */
        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                stage = Stage.CLOSED;
                boolean wasInLine = line.remove(this);
                if (holders.remove(this) || wasInLine || waiting) {
                    MemoryBudget.this.notifyAll();
                }
            }
        }
    }
}

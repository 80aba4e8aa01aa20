package org.hullsampler.job;

import java.util.concurrent.TimeUnit;
import org.hullsampler.refusal.Code;

/** The share of the heap that requests may hold between them. */
final class Memory {
    /** Every request may hold this much unasked, so that a small one never waits behind large ones. */
    private static final long FREE_BYTES = 128 << 10;

    private final long budget;
    private long used;

    Memory(long budget) {
        this.budget = budget;
    }

    synchronized long used() {
        return used;
    }

    /** What one request holds. */
    final class Account {
        private long held;

        /** False if the bytes did not come free in time. A newcomer leaves room for those that have begun. */
        boolean take(long bytes, long waitNanos) throws InterruptedException {
            synchronized (Memory.this) {
                if (charged(held + bytes) > budget) {
                    throw Code.LIMIT_EXCEEDED.because(
                            "The request needs more than the " + (budget >> 20)
                                    + " MB of memory that one may hold; a larger heap (-Xmx) or the setting hullsampler.memory-share raises it.");
                }
                long giveUp = System.nanoTime() + waitNanos;
                while (extra(bytes) > 0
                        && used > 0
                        && used + extra(bytes) > (charged(held) == 0 ? budget * 3 / 4 : budget)) {
                    long left = giveUp - System.nanoTime();
                    if (left <= 0) {
                        return false;
                    }
                    TimeUnit.NANOSECONDS.timedWait(Memory.this, left);
                }
                used += extra(bytes);
                held += bytes;
                return true;
            }
        }

        void give(long bytes) {
            synchronized (Memory.this) {
                long returned = Math.min(bytes, held);
                long freed = -extra(-returned);
                held -= returned;
                if (freed > 0) {
                    used -= freed;
                    Memory.this.notifyAll();
                }
            }
        }

        private long extra(long bytes) {
            return charged(held + bytes) - charged(held);
        }

        private static long charged(long bytes) {
            return Math.max(0, bytes - FREE_BYTES);
        }
    }
}

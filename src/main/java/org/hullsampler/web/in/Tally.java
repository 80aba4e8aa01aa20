package org.hullsampler.web.in;

import org.hullsampler.job.Ticket;

/** Reserves the memory of what is being read, many small things at a time. */
final class Tally {
    private static final long STEP = 32 << 10;

    private final Ticket ticket;
    private long owed;

    Tally(Ticket ticket) {
        this.ticket = ticket;
    }

    void add(long bytes) {
        owed += bytes;
        if (owed >= STEP) {
            ticket.reserve(owed);
            owed = 0;
        }
    }
}

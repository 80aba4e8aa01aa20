package org.hullsampler.gibbs;

import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.StepMeter;

/** Counts the memory that is asked of it, and reserves whatever passes the most that it has held. */
final class MemoryCount extends StepMeter {
    private final Meter parent;
    private long held;
    private long most;

    /** {@code reserved} has been reserved of the parent already. */
    MemoryCount(Meter parent, long reserved) {
        super(parent);
        this.parent = parent;
        most = reserved;
    }

    @Override
    public void reserve(long bytes) {
        held += bytes;
        if (held > most) {
            parent.reserve(held - most);
            most = held;
        }
    }

    long held() {
        return held;
    }

    /** Notes that all is let go that was asked for since it held so much. */
    void releaseTo(long bytes) {
        held = bytes;
    }
}

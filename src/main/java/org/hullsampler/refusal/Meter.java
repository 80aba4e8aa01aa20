package org.hullsampler.refusal;

/**
 * Counts one thread's work on a job. A step is roughly one floating-point instruction of a formula. Results depend
 * on steps alone; the clock, which a subclass may read at a checkpoint, can only stop a job.
 */
public class Meter {
    private static final long STEPS_BETWEEN_CHECKPOINTS = 50_000;

    private long steps;
    private long nextCheckpoint = STEPS_BETWEEN_CHECKPOINTS;

    public final void spend(long cost) {
        steps += cost;
        if (steps >= nextCheckpoint) {
            nextCheckpoint = steps + STEPS_BETWEEN_CHECKPOINTS;
            checkpoint();
        }
    }

    public final long steps() {
        return steps;
    }

    /** Announces memory that the job is about to hold; throws a refusal if it may not. */
    public void reserve(long bytes) {}

    /** Throws a refusal if the job must stop. */
    protected void checkpoint() {}
}

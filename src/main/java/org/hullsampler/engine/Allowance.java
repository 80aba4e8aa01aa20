package org.hullsampler.engine;

import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.refusal.StepMeter;

/** A meter for work that a job can do without. It ends that work, not the job, at its own limit or at the job's. */
final class Allowance extends StepMeter {
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Meter job;
    private final long mostSteps;

    Allowance(Meter job, long mostSteps) {
        super(job);
        this.job = job;
        this.mostSteps = mostSteps;
    }

    @Override
    protected void checkpoint() {
        chargeJob(super::checkpoint);
        if (steps() > mostSteps) {
            throw new Spent();
        }
    }

    @Override
    public void reserve(long bytes) {
        chargeJob(() -> job.reserve(bytes));
    }

    private static void chargeJob(Runnable charge) {
        try {
            charge.run();
        } catch (Refusal stopped) {
            throw new Spent();
        }
    }
}

package org.hullsampler.job;

import org.hullsampler.engine.DrawPlan;
import org.hullsampler.engine.TargetSpec;
import org.hullsampler.sampler.Option;

/** A request for draws from one target. {@code statesN} is false if the plan's n is only the default. */
public record Job(TargetSpec target, DrawPlan plan, boolean statesN) {
    /** Refuses two ways of giving the size. The engine checks all else that must go together. */
    void requireOneSize() {
        if (statesN && plan.fixesTries()) {
            throw Option.PROPOSALS.invalid(
                    "Give n (the number of draws) or proposals (the number of tries), not both.");
        }
    }
}

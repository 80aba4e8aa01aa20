package org.hullsampler.engine;

import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Sampler;

/** Lets the tests of the samplers set one up as the engine does, and then look inside it. */
public final class SamplerAccess {
    private SamplerAccess() {}

    public static Sampler setUp(SamplingEngine engine, TargetSpec target, DrawPlan plan, Meter meter) {
        Targets.requireRange(target.bounds(), true);
        plan.requireConsistent(target.bounds());
        return engine.setUp(target, plan, meter);
    }
}

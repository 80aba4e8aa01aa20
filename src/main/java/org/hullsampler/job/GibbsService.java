package org.hullsampler.job;

import org.hullsampler.engine.Chains;
import org.hullsampler.engine.GibbsEngine;
import org.hullsampler.engine.JointSpec;
import org.hullsampler.gibbs.ChainPlan;
import org.springframework.stereotype.Service;

/** Runs the chains of one joint density. */
@Service
public final class GibbsService {
    /** In headers, logs and metrics. */
    public static final String SAMPLER = "GIBBS";

    private final GibbsEngine engine;
    private final Settings settings;

    public GibbsService(GibbsEngine engine, Settings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    public Chains run(JointSpec spec, ChainPlan plan, Admission admission) {
        admission.describe(SAMPLER, spec.formula().text());
        int window = Execution.window(settings);
        Budget budget = new Budget(
                engine.bufferBytes(spec, plan, window),
                engine.workingBytes(spec, plan, window),
                new Deadline(settings.gibbsDeadline(), "gibbs-deadline"));
        Chains chains = admission.run(budget, execution -> engine.run(spec, plan, execution));
        admission.finished(
                SAMPLER, (long) plan.chains() * plan.n() * chains.scalars().size());
        return chains;
    }
}

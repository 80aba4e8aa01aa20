package org.hullsampler.job;

import org.hullsampler.engine.CdfAnswer;
import org.hullsampler.engine.CdfQuery;
import org.hullsampler.engine.SamplingEngine;
import org.hullsampler.engine.TargetSpec;
import org.springframework.stereotype.Service;

/** Computes the CDF or the quantiles of one target. */
@Service
public final class CdfService {
    private final SamplingEngine engine;
    private final Settings settings;

    public CdfService(SamplingEngine engine, Settings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    public CdfAnswer evaluate(TargetSpec target, CdfQuery query, Admission admission) {
        admission.describe(Admission.Description.NONE.sampler(), target.model().text());
        return admission.run(
                new Budget(0, engine.workingBytes(target, query), Deadline.ofJob(settings)),
                execution -> engine.evaluate(target, query, execution.meter()));
    }
}

package org.hullsampler.sampler;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/** A sampler whose target is a formula, which it evaluates to decide proposals. */
public abstract sealed class FormulaSampler extends Sampler
        permits AdaptiveSampler, RejectionSampler, ArmsSampler, DiscreteSampler {
    /** Stops a run that makes no progress. At any acceptance rate that set-up allows, it is never reached. */
    static final long MOST_REJECTIONS_IN_A_ROW = 10_000_000;

    final Target target;
    final ZigguratSampler.Exponential exponential;

    FormulaSampler(Method method, Guarantee guarantee, Target target, Plan plan, @Nullable Hull hull) {
        this(method, guarantee, target, () -> hull == null ? HullSnapshot.EMPTY : HullSnapshot.of(hull), plan);
    }

    FormulaSampler(Method method, Guarantee guarantee, Target target, Supplier<HullSnapshot> firstHull, Plan plan) {
        super(method, guarantee, target.meter(), plan, firstHull);
        this.target = target;
        exponential = ZigguratSampler.Exponential.of(random);
    }

    public final Target target() {
        return target;
    }

    @Override
    public final List<String> warnings() {
        return target.warnings();
    }

    /** Records in the trace a proposal that has been counted. {@code logHeight} leaves out the target's offset. */
    final void watch(
            double x,
            double logHeight,
            Trace.Tests tests,
            Trace.Outcome outcome,
            double draw,
            Trace.@Nullable Change change) {
        if (trace != null && trace.wantsSteps()) {
            trace.add(new Trace.Step(x, logHeight + target.offset(), tests, outcome, draw, change));
        }
        mark();
    }

    final Refusal stuckUnderHull() {
        return Code.UNRESOLVABLE.because(MOST_REJECTIONS_IN_A_ROW + " proposals in a row were rejected under a hull of "
                + nodeCount() + " nodes. Leave out initialPoints and maxNodes, or use the sampler AUTO.");
    }
}

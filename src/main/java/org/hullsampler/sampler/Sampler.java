package org.hullsampler.sampler;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.table.Xoshiro256;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/** One run of one method on one target. Block 0 is drawn first, by the thread that made the sampler. */
public abstract sealed class Sampler permits AdaptiveSampler, RejectionSampler, ArmsSampler {
    /** Stops a run that makes no progress. At any acceptance rate that set-up allows, it is never reached. */
    static final long MOST_REJECTIONS_IN_A_ROW = 10_000_000;

    final Target target;
    final Xoshiro256 random;
    final ZigguratSampler.Exponential exponential;
    final @Nullable Trace trace;
    private final Method method;
    private final Guarantee guarantee;
    long proposals;
    long accepted;
    /** The count of proposals at which the trace next records. */
    long nextMark;

    Sampler(Method method, Guarantee guarantee, Target target, Plan plan, @Nullable Hull hull) {
        this.method = method;
        this.guarantee = guarantee;
        this.target = target;
        random = plan.streams().substream(0);
        exponential = ZigguratSampler.Exponential.of(random);
        trace = plan.traceSteps() == 0
                ? null
                : new Trace(plan.traceSteps(), hull == null ? HullSnapshot.EMPTY : HullSnapshot.of(hull));
        nextMark = trace == null ? Long.MAX_VALUE : 1;
    }

    /** Fills the block. The meter is the calling thread's. */
    public abstract void draw(Block block, Meter meter);

    /** Whether the blocks after the first may be drawn by any threads at once. Known once the first is drawn. */
    public boolean isParallel() {
        return false;
    }

    /** Called for each block, in order, by one thread. */
    public void count(Block block) {}

    public abstract Diagnostics diagnostics();

    public abstract HullSnapshot snapshot();

    /** The log of an envelope that is not made of pieces, on the scale of the density as given. */
    public @Nullable DoubleUnaryOperator envelopeCurve() {
        return null;
    }

    abstract int nodeCount();

    public final Method method() {
        return method;
    }

    public final Guarantee guarantee() {
        return guarantee;
    }

    public final Target target() {
        return target;
    }

    public final @Nullable Trace trace() {
        mark();
        return trace;
    }

    final void mark() {
        if (trace != null) {
            nextMark = trace.mark(proposals, accepted, nodeCount());
        }
    }

    /** Records in the trace a proposal that has been counted. {@code logHeight} leaves out the target's offset. */
    final void watch(double x, double logHeight, Trace.Outcome outcome, double draw, Trace.@Nullable Change change) {
        if (trace != null && trace.wantsSteps()) {
            trace.add(new Trace.Step(x, logHeight + target.offset(), outcome, draw, change));
        }
        mark();
    }

    final double acceptanceRate() {
        return (double) accepted / proposals;
    }

    final Refusal stuckUnderHull() {
        return Code.UNRESOLVABLE.because(MOST_REJECTIONS_IN_A_ROW + " proposals in a row were rejected under a hull of "
                + nodeCount() + " nodes. Leave out initialPoints and maxNodes, or use the sampler AUTO.");
    }
}

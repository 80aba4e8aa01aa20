package org.hullsampler.sampler;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.hullsampler.hull.table.Xoshiro256;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/** One run of one method on one target. Block 0 is drawn first, by the thread that made the sampler. */
public abstract sealed class Sampler permits FormulaSampler, TableSampler {
    final Xoshiro256 random;

    final @Nullable Trace trace;
    private final Method method;
    private final Guarantee guarantee;
    private final Meter meter;
    private final Streams streams;
    long proposals;
    long accepted;
    /** The count of proposals at which the trace next records. */
    long nextMark;

    Sampler(Method method, Guarantee guarantee, Meter meter, Plan plan, Supplier<HullSnapshot> firstHull) {
        this.method = method;
        this.guarantee = guarantee;
        this.meter = meter;
        streams = plan.streams();
        random = streams.substream(0);
        trace = plan.traceSteps() == 0 ? null : new Trace(plan.traceSteps(), firstHull.get());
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

    /** Has plain rejection pass on each point that it rejects. Returns whether this sampler does so. */
    public boolean reportRejectedTo(DoubleConsumer watcher) {
        return false;
    }

    abstract int nodeCount();

    public final Method method() {
        return method;
    }

    public final Guarantee guarantee() {
        return guarantee;
    }

    /** The meter of the thread that made the sampler. */
    public final Meter meter() {
        return meter;
    }

    /** Random numbers that no draw depends on, for what is told about the draws. */
    public final UniformRandomProvider spareRandom() {
        return streams.substream(-1);
    }

    /** A block's own random numbers, so that its draws do not depend on the thread or on the other blocks. */
    final Xoshiro256 substreamOf(Block block) {
        return streams.substream(block.index + 1);
    }

    /** Whether every draw is an integer. */
    public boolean drawsIntegers() {
        return false;
    }

    public abstract List<String> warnings();

    public final @Nullable Trace trace() {
        mark();
        return trace;
    }

    final void mark() {
        if (trace != null) {
            nextMark = trace.mark(proposals, accepted, nodeCount());
        }
    }

    final double acceptanceRate() {
        return (double) accepted / proposals;
    }
}

package org.hullsampler.job;

import java.io.IOException;
import java.util.function.Supplier;
import org.hullsampler.refusal.Meter;
import org.hullsampler.report.Report;
import org.hullsampler.report.Reporter;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Option;
import org.hullsampler.sampler.Sampler;
import org.jspecify.annotations.Nullable;

/** Takes one sampler's blocks to an answer: what any thread may do for a block, and what must be done in order. */
final class Delivery {
    /** A block with what was made of it. */
    final class Parcel {
        private final Block block = new Block(n);
        private final byte[] bytes = new byte[block.draws().length * answer.bytesPerDraw()];
        private int length;
        private Reporter.@Nullable Digest digest;

        Parcel draw(long index, Meter meter) {
            sampler.draw(block.reset(index, n), meter);
            return this;
        }

        Parcel pack(Meter meter) {
            length = bytes.length == 0 ? 0 : answer.encode(block.draws(), block.size(), bytes);
            digest = reporter == null ? null : reporter.digest(block);
            meter.spend((long) STEPS_PER_DRAW * block.size());
            return this;
        }
    }

    private static final int STEPS_PER_DRAW = 4;

    final Sampler sampler;
    private final Job job;
    private final long n;
    private final Answer answer;
    private final @Nullable Reporter reporter;
    private final long start;
    private long delivered;

    Delivery(Job job, long n, Supplier<Sampler> setUp, Answer answer) {
        long before = System.nanoTime();
        sampler = setUp.get();
        long setUpNanos = System.nanoTime() - before;
        this.job = job;
        this.n = n;

        this.answer = answer;
        reporter = answer.reports() ? new Reporter(sampler, job.include(), n) : null;
        start = System.nanoTime() - setUpNanos;
    }

    static long bytesPerParcel(long n, Answer answer) {
        return Math.min(n, Block.SIZE) * (Double.BYTES + answer.bytesPerDraw());
    }

    void begin(@Nullable Long draws) throws IOException {
        answer.begin(new Answer.Heading(
                sampler.method(), sampler.guarantee(), job.seed(), job.stream(), draws, sampler.warnings()));
    }

    /** Returns the parcel, which is free again. */
    Parcel deliver(Parcel parcel) throws IOException {
        sampler.count(parcel.block);
        if (reporter != null && parcel.digest != null) {
            reporter.add(parcel.block, parcel.digest);
        }
        answer.write(parcel.bytes, parcel.length);
        delivered += parcel.block.size();
        return parcel;
    }

    @Nullable
    Report report() {
        return reporter == null ? null : reporter.report();
    }

    /** Of set-up and drawing so far; the quadrature behind a report is no cost of the sampler's. */
    long elapsedNanos() {
        return System.nanoTime() - start;
    }

    long delivered() {
        return delivered;
    }

    /** Null if the draws are counted only as they come. */
    static @Nullable Long promised(Job job, long n) {
        return job.options().has(Option.PROPOSALS) ? null : n;
    }
}

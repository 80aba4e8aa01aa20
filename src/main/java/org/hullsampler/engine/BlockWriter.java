package org.hullsampler.engine;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.hullsampler.refusal.Meter;
import org.hullsampler.report.Reporter;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * Takes one sampler's blocks to a sink. Workers encode blocks ahead of the one being written, and draw them too if the
 * sampler allows it. Counts are added in the order of the blocks, so no result depends on the threads.
 */
final class BlockWriter {
    /** A block with its bytes and its share of the report. Once written it is used again for a later block. */
    private final class EncodedBlock {
        private final Block block = new Block(size);
        private final byte[] bytes = new byte[block.draws().length * format.bytesPerDraw()];
        private int length;
        private Reporter.@Nullable Digest digest;

        EncodedBlock draw(long index, Meter meter) {
            // Draws from a table evaluate nothing, so the meter would otherwise never reach a checkpoint.
            meter.spend((long) STEPS_PER_DRAW * block.draws().length);
            sampler.draw(block.reset(index, size), meter);
            return this;
        }

        EncodedBlock encode(Meter meter) {
            length = bytes.length == 0 ? 0 : format.encode(block.draws(), block.size(), bytes);
            digest = reporter == null ? null : reporter.digest(block);
            meter.spend((long) STEPS_PER_DRAW * block.size());
            return this;
        }
    }

    private static final int STEPS_PER_DRAW = 4;

    private final Sampler sampler;
    private final DrawPlan plan;
    private final long size;
    private final DrawFormat format;
    private final DrawSink sink;
    private final @Nullable Reporter reporter;
    /** Leaves out the quadrature behind a report, which is no cost of the sampler's. */
    private final long startNanos;

    private long written;

    BlockWriter(Sampler sampler, DrawPlan plan, DrawFormat format, DrawSink sink, long setUpNanos) {
        this.sampler = sampler;
        this.plan = plan;
        this.format = sampler.drawsIntegers() ? format.ofIntegers() : format;
        this.sink = sink;
        size = plan.size();
        reporter = format.reports() ? new Reporter(sampler, plan.include(), size) : null;
        startNanos = System.nanoTime() - setUpNanos;
    }

    /** {@code count} is the number of draws, if it is known before they are made. */
    SamplingEngine.Result writeAll(@Nullable Long count, Workers workers) throws IOException {
        EncodedBlock first = new EncodedBlock().draw(0, workers.meter()).encode(workers.meter());
        sink.begin(new DrawSink.Heading(
                sampler.method(), sampler.guarantee(), plan.seed(), plan.stream(), count, sampler.warnings()));
        write(first);
        if (size > Block.SIZE) {
            writeTheRest(first, workers);
        }
        long elapsedNanos = System.nanoTime() - startNanos;
        sink.end(reporter == null ? null : reporter.report(), elapsedNanos);
        return new SamplingEngine.Result(sampler.method(), written);
    }

    private void writeTheRest(EncodedBlock first, Workers workers) throws IOException {
        Queue<Supplier<EncodedBlock>> pending = new ArrayDeque<>();
        for (long next = 1; next < Block.countFor(size); next++) {
            long index = next;
            EncodedBlock free = index == 1
                    ? first
                    : pending.size() < workers.window()
                            ? new EncodedBlock()
                            : write(pending.remove().get());
            pending.add(
                    sampler.isParallel()
                            ? workers.submit(meter -> free.draw(index, meter).encode(meter))
                            : workers.submit(free.draw(index, workers.meter())::encode));
        }
        for (Supplier<EncodedBlock> last : pending) {
            write(last.get());
        }
    }

    private EncodedBlock write(EncodedBlock encoded) throws IOException {
        sampler.count(encoded.block);
        if (reporter != null && encoded.digest != null) {
            reporter.add(encoded.block, encoded.digest);
        }
        sink.write(encoded.bytes, encoded.length, encoded.block.size());
        written += encoded.block.size();
        return encoded;
    }
}

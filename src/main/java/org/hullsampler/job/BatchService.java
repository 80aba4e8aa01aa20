package org.hullsampler.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.hullsampler.engine.DrawFormat;
import org.hullsampler.engine.DrawPlan;
import org.hullsampler.engine.DrawSink;
import org.hullsampler.engine.SamplingEngine;
import org.hullsampler.engine.Workers;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Part;
import org.hullsampler.sampler.Option;
import org.springframework.stereotype.Service;

/** Runs the sets of a batch across the pool, in groups of neighbours, each set on a substream of its own. */
@Service
public final class BatchService {
    private static final int MOST_SETS_IN_A_GROUP = 128;

    /** So that the cores finish at about the same time. */
    private static final long LEAST_GROUPS_PER_THREAD = 8;

    private static final int BYTES_PER_RESULT = 700;

    /** A histogram, a hull or a trace is at most about this long, unless its sampler has reserved more. */
    private static final int BYTES_PER_LONG_RESULT = 300_000;

    private static final Set<Part> LONG_PARTS = Set.of(Part.HISTOGRAM, Part.HULL, Part.TRACE);

    /** Buffers double as they grow, and are copied once. */
    private static final int COPIES = 3;

    private final SamplingEngine engine;
    private final Settings settings;

    public BatchService(SamplingEngine engine, Settings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    public BatchDraws draw(Job base, List<BatchItem> sets, Admission admission) {
        String sampler = base.plan().sampler().name();
        admission.describe(sampler, base.target().model().text());
        base.plan().options().requireFitFor(base.plan().sampler());
        DrawPlan largest = largestSet(base.plan(), sets);
        return new BatchDraws(base, (format, groups) -> {
            Batch batch = new Batch(base, sets, largest, format, groups);
            admission.finished(sampler, admission.run(batch.budget(), batch::run));
        });
    }

    /** The plan of the largest set that is within the limit. Refuses a batch that is too large as a whole. */
    private DrawPlan largestSet(DrawPlan common, List<BatchItem> sets) {
        requireSetSize(common.size(), "n");
        DrawPlan largest = common;
        long total = 0;
        for (BatchItem set : sets) {
            long size = set.options().get(Option.PROPOSALS, common.size());
            if (size > largest.size() && size <= settings.maxSetDraws()) {
                largest = common.forSet(0, set.options());
            }
            total += Math.min(size, settings.maxSetDraws());
        }
        if (total > settings.maxDraws()) {
            throw Limit.MAX_DRAWS
                    .passedBy("The batch's total of " + total + " draws", settings)
                    .in("n");
        }
        return largest;
    }

    private void requireSetSize(long size, String field) {
        if (size > settings.maxSetDraws()) {
            throw Limit.MAX_SET_DRAWS
                    .passedBy("The size of " + size + " for one set", settings)
                    .in(field);
        }
    }

    /** {@code bytes} is the memory of the group's last set, which is its only one if results are long. */
    private record Finished(BatchDraws.Group group, long draws, long bytes) {}

    private final class Batch {
        private final Job base;
        private final List<BatchItem> sets;
        private final DrawPlan largest;
        private final DrawFormat format;
        private final Supplier<BatchDraws.Group> groups;
        private final Deadline setDeadline = Deadline.ofJob(settings);
        private final boolean longResults;
        private final int perGroup;
        private final int window;

        Batch(Job base, List<BatchItem> sets, DrawPlan largest, DrawFormat format, Supplier<BatchDraws.Group> groups) {
            this.base = base;
            this.sets = sets;
            this.largest = largest;
            this.format = format;
            this.groups = groups;
            longResults = !Collections.disjoint(base.plan().include(), LONG_PARTS);
            long most = longResults ? 1 : Math.min(MOST_SETS_IN_A_GROUP, SamplingEngine.BLOCK_SIZE / largest.size());
            perGroup = (int) Math.max(1, Math.min(most, sets.size() / (LEAST_GROUPS_PER_THREAD * settings.threads())));
            window = Math.min(Execution.window(settings), (sets.size() + perGroup - 1) / perGroup);
        }

        Budget budget() {
            long result =
                    largest.size() * format.bytesPerDraw() + (longResults ? BYTES_PER_LONG_RESULT : BYTES_PER_RESULT);
            return new Budget(
                    window * (COPIES * result * perGroup + SamplingEngine.blockBytes(largest, format, 1)),
                    window * engine.workingBytes(base.target(), largest, format),
                    new Deadline(settings.batchDeadline(), "batch-deadline"));
        }

        /** Returns the number of draws. */
        long run(Execution execution) throws IOException {
            // Such a fault is the request's, and would otherwise come back once for each set.
            engine.requireUsable(
                    base.target().model(),
                    sets.stream()
                            .filter(set -> set.fault() == null)
                            .map(set -> set.over(base, 0).target().parameters())
                            .iterator(),
                    execution.meter());
            Queue<Supplier<Finished>> pending = new ArrayDeque<>();
            long draws = 0;
            int next = 0;
            while (next < sets.size() || !pending.isEmpty()) {
                if (next < sets.size() && pending.size() < window) {
                    int from = next;
                    pending.add(execution.submitWithPermit(permit -> runGroup(from, permit)));
                    next += perGroup;
                } else {
                    Finished finished = pending.remove().get();
                    execution.send(finished.group::send);
                    execution.giveBack(finished.bytes);
                    draws += finished.draws;
                }
            }
            return draws;
        }

        private Finished runGroup(int from, CpuPermit permit) {
            BatchDraws.Group group = groups.get();
            Workers workers = new Workers.Serial(permit);
            long draws = 0;
            for (int index = from; index < Math.min(sets.size(), from + perGroup); index++) {
                DrawSink sink = group.next();
                try {
                    permit.beginSet(setDeadline);
                    Job job = sets.get(index).over(base, index + 1L);
                    requireSetSize(job.plan().size(), "options.proposals");
                    job.requireOneSize();
                    draws += engine.draw(job.target(), job.plan(), format, sink, workers)
                            .draws();
                } catch (Refusal refusal) {
                    // That the service is busy is no fault of a set: the client should send the whole batch again.
                    if (refusal.code() == Code.BUSY) {
                        throw refusal;
                    }
                    group.refuse(refusal);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return new Finished(group, draws, permit.reserved());
        }
    }
}

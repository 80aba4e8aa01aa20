package org.hullsampler.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Part;
import org.hullsampler.report.Report;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Option;
import org.springframework.stereotype.Component;

/** Runs the sets of a batch across the pool, in runs of neighbours, each set on a substream of its own. */
@Component
public final class BatchRunner {
    private static final int MOST_SETS_IN_A_RUN = 128;
    private static final int BYTES_PER_RESULT = 700;
    /** A histogram, a hull or a trace is at most about this long, unless its sampler has reserved more. */
    private static final int BYTES_PER_LONG_RESULT = 300_000;
    /** Buffers double as they grow, and are copied once. */
    private static final int COPIES = 3;

    private static final int MOST_SHAPES_TRIED = 16;

    private final SamplerFactory factory;
    private final Settings settings;

    public BatchRunner(SamplerFactory factory, Settings settings) {
        this.factory = factory;
        this.settings = settings;
    }

    /** Returns the number of draws. */
    public long run(Job base, List<Overlay> sets, Ticket ticket, BatchAnswer answer) throws IOException {
        base.options().requireFitFor(base.sampler());
        long largest = largestSet(base, sets);
        boolean longResults = base.include().contains(Part.HISTOGRAM)
                || base.include().contains(Part.HULL)
                || base.include().contains(Part.TRACE);
        int perRun = longResults
                ? 1
                : (int) Math.max(
                        1,
                        Math.min(
                                Math.min(MOST_SETS_IN_A_RUN, Block.SIZE / largest),
                                sets.size() / (8L * settings.threads())));
        int window = Pipeline.window(ticket, (sets.size() + perRun - 1) / perRun);
        ticket.reserve((long) COPIES
                * window
                * perRun
                * (largest * answer.bytesPerDraw() + (longResults ? BYTES_PER_LONG_RESULT : BYTES_PER_RESULT)));
        try (Turn turn = new Turn(ticket)) {
            turn.beginOrRefuse();
            refuseFormulaThatNoSetCanUse(base, sets, turn);
        }
        answer.begin(base.seed(), base.stream());
        LongAdder draws = new LongAdder();
        Pipeline<Finished> pipeline = new Pipeline<>(ticket);
        for (int next = 0; next < sets.size() || pipeline.size() > 0; ) {
            if (next < sets.size() && pipeline.size() < window) {
                int from = next;
                int to = Math.min(sets.size(), from + perRun);
                pipeline.add(turn -> runSets(base, sets, from, to, turn, answer.results(), draws));
                next = to;
            } else {
                Finished finished = pipeline.take();
                finished.results.send();
                finished.turn.startAfresh();
            }
        }
        answer.end();
        return draws.sum();
    }

    /** The turn still holds the memory of the run's last set, which is its only one if results are long. */
    private record Finished(BatchAnswer.Results results, Turn turn) {}

    private long largestSet(Job base, List<Overlay> sets) {
        long common = base.size(1);
        requireSetSize(common, "n");
        long largest = 1;
        long total = 0;
        for (Overlay set : sets) {
            long size = set.options().get(Option.PROPOSALS, common);
            largest = size > settings.maxSetDraws() ? largest : Math.max(largest, size);
            total += Math.min(size, settings.maxSetDraws());
        }
        if (total > settings.maxDraws()) {
            throw Refusal.pastLimit("The batch's total of " + total + " draws", settings.maxDraws(), "max-draws")
                    .in("n");
        }
        return largest;
    }

    private void requireSetSize(long size, String field) {
        if (size > settings.maxSetDraws()) {
            throw Refusal.pastLimit("The size of " + size + " for one set", settings.maxSetDraws(), "max-set-draws")
                    .in(field);
        }
    }

    /** Such a fault is the request's, and would otherwise come back once for each set. */
    private void refuseFormulaThatNoSetCanUse(Job base, List<Overlay> sets, Turn turn) {
        if (!(base.model() instanceof Model.Formula formula)) {
            return;
        }
        Set<Source> tried = new HashSet<>();
        Refusal first = null;
        for (Overlay set : sets) {
            Source source = set.fault() == null
                    ? Source.of(formula.text(), formula.isLog(), set.over(base).parameters())
                    : null;
            try {
                if (source != null && tried.add(source)) {
                    factory.compile(formula, source, turn);
                    return;
                }
            } catch (Refusal refusal) {
                if (refusal.code() == Code.INVALID_REQUEST || tried.size() > MOST_SHAPES_TRIED) {
                    return;
                }
                first = first == null ? refusal : first;
            } finally {
                turn.startAfresh();
            }
        }
        if (first != null) {
            throw first;
        }
    }

    private Finished runSets(
            Job base, List<Overlay> sets, int from, int to, Turn turn, BatchAnswer.Results results, LongAdder draws) {
        for (int index = from; index < to; index++) {
            turn.startAfresh();
            Answer answer = results.next();
            try {
                draws.add(runSet(sets.get(index).over(base), index + 1L, turn, answer));
            } catch (Refusal refusal) {
                results.refuse(refusal);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new Finished(results, turn);
    }

    private long runSet(Job job, long set, Turn turn, Answer answer) throws IOException {

        long n = job.size(1);
        requireSetSize(n, "options.proposals");
        Delivery delivery = new Delivery(job, n, () -> factory.start(job, n, set, turn), answer);
        delivery.begin(Delivery.promised(job, n));
        Delivery.Parcel parcel = delivery.new Parcel();
        for (long index = 0; index < Block.countFor(n); index++) {
            delivery.deliver(parcel.draw(index, turn).pack(turn));
        }
        long elapsed = delivery.elapsedNanos();
        Report report = delivery.report();
        answer.end(report, elapsed);
        return delivery.delivered();
    }
}

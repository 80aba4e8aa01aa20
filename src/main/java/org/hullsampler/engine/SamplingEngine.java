package org.hullsampler.engine;

import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hullsampler.cdf.Accuracy;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Part;
import org.hullsampler.report.Reporter;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Plan;
import org.hullsampler.sampler.Sampler;
import org.hullsampler.sampler.Streams;

/** Draws from targets. Each method stands alone, and any threads may call them at once. */
public final class SamplingEngine {
    /** The limits that the engine enforces itself. */
    public record Limits(int maxFormulaLength, int maxNesting, int maxNodes, int maxTraceSteps) {}

    /** The sampler that ran, and the number of draws that it made. */
    public record Result(Method sampler, long draws) {}

    /** Draws are made, encoded and written this many at a time. */
    public static final int BLOCK_SIZE = Block.SIZE;

    /** Room for a hull of the few dozen pieces that most targets need. */
    private static final long BYTES_PER_HULL = 16 << 10;
    /** A table of boxes grows with the draws wanted, up to a size that stays in the processor's cache. */
    private static final long TABLE_BYTES_PER_DRAW = 32;

    private static final long MOST_TABLE_BYTES = 1 << 20;
    /** Sets whose parameters have more different names than this are left to be refused one by one. */
    private static final int MOST_SOURCES_TRIED = 16;

    private final Limits limits;
    private final Targets targets;

    public SamplingEngine(Limits limits) {
        this.limits = limits;
        targets = new Targets(limits);
    }

    /** Sets up the plan's sampler and gives all its draws to the sink, or throws a {@link Refusal}. */
    public Result draw(TargetSpec target, DrawPlan plan, DrawFormat format, DrawSink sink, Workers workers)
            throws IOException {
        Targets.requireRange(target.bounds(), true);
        plan.requireConsistent(target.bounds());
        Meter meter = workers.meter();
        Long count = !plan.fixesTries()
                ? Long.valueOf(plan.n())
                : format.needsCount() ? Long.valueOf(countAccepted(target, plan, meter)) : null;
        long start = System.nanoTime();
        Sampler sampler = setUp(target, plan, meter);
        return new BlockWriter(sampler, plan, format, sink, System.nanoTime() - start).writeAll(count, workers);
    }

    /** A target's CDF or quantiles at the query's arguments, or a {@link Refusal}. */
    public CdfAnswer evaluate(TargetSpec target, CdfQuery query, Meter meter) {
        query.requireValid();
        BuiltTarget built;
        Cdf cdf;
        try {
            built = targets.build(target, meter);
            cdf = built.cdf();
        } catch (Refusal refusal) {
            throw LikelyCause.searchedFor(refusal, target, targets, meter);
        }
        double[] answers = query.answers(cdf, meter);
        return new CdfAnswer(
                query.function(),
                answers,
                query.function() == CdfQuery.Function.QUANTILE && cdf.isOnIntegers(),
                built.variable(),
                cdf.support(),
                cdf.logTotal(),
                Stream.of(built.warnings(), cdf.accuracyWarnings(), query.farTailWarnings(cdf, answers))
                        .flatMap(List::stream)
                        .toList());
    }

    /** An estimate of what {@link #evaluate} reserves through its meter. */
    public long workingBytes(TargetSpec target, CdfQuery query) {
        return targets.bytesToBuild(target.model()) + Accuracy.FULL.usualBytes() + query.answerBytes();
    }

    /** The bytes of the blocks that {@link #draw} has under way at once, given the window of its workers. */
    public static long blockBytes(DrawPlan plan, DrawFormat format, int window) {
        return Math.min(window, Block.countFor(plan.size()))
                * Math.min(plan.size(), BLOCK_SIZE)
                * (Double.BYTES + format.bytesPerDraw());
    }

    /** An estimate of what {@link #draw} reserves through its meter. A hull that keeps growing takes more. */
    public long workingBytes(TargetSpec target, DrawPlan plan, DrawFormat format) {
        return targets.bytesToBuild(target.model())
                + BYTES_PER_HULL
                + Math.min(MOST_TABLE_BYTES, TABLE_BYTES_PER_DRAW * plan.size())
                + (format.reports() ? Reporter.bytesFor(plan.sampler(), plan.include(), plan.size()) : 0);
    }

    /** Refuses a formula that compiles with none of these sets of parameters, which are looked at only as needed. */
    public void requireUsable(Model model, Iterator<Parameters> parameterSets, Meter meter) {
        if (!(model instanceof Model.Formula formula)) {
            return;
        }
        Set<Source> tried = new HashSet<>();
        Refusal first = null;
        while (parameterSets.hasNext()) {
            Source source = Targets.source(formula, targets.withData(formula, parameterSets.next()));
            try {
                if (tried.add(source)) {
                    // A formula that fails leaves nothing behind, so its memory is reserved only once.
                    targets.compile(formula, source, first == null ? meter : new Meter());
                    return;
                }
            } catch (Refusal refusal) {
                if (refusal.code() == Code.INVALID_REQUEST || tried.size() > MOST_SOURCES_TRIED) {
                    return;
                }
                first = first == null ? refusal : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    Sampler setUp(TargetSpec target, DrawPlan plan, Meter meter) {
        try {
            return targets.build(target, meter)
                    .sampler(new Plan(
                            plan.sampler(),
                            plan.options(),
                            plan.size(),
                            new Streams(plan.seed(), plan.stream(), plan.set()),
                            limits.maxNodes(),
                            plan.include().contains(Part.TRACE) ? limits.maxTraceSteps() : 0));
        } catch (Refusal refusal) {
            // A search for each faulty set of a batch would use up the time of the sound ones.
            throw plan.set() == 0
                    ? LikelyCause.searchedFor(refusal, target, targets, meter)
                    : LikelyCause.atAGlance(refusal, target);
        }
    }

    /** The seed replays, so a run that is thrown away counts the next one's draws. */
    private long countAccepted(TargetSpec target, DrawPlan plan, Meter meter) {
        Sampler sampler = setUp(target, plan, meter);
        Block block = new Block(plan.size());
        long count = 0;
        for (long index = 0; index < Block.countFor(plan.size()); index++) {
            sampler.draw(block.reset(index, plan.size()), meter);
            count += block.size();
        }
        return count;
    }
}

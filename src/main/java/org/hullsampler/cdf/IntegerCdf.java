package org.hullsampler.cdf;

import java.util.List;
import org.hullsampler.hull.proof.IntegerHull;
import org.hullsampler.hull.proof.IntegerRun;
import org.hullsampler.hull.proof.StepLimit;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.SortedArrays;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** The CDF of a mass function, by sums over the runs of a proved hull of its own. */
final class IntegerCdf implements Cdf {
    /** An integer, with the tail's share there. */
    private record Step(long k, double share) {}

    /** Tells a bisection that the integer it wants is this one or a lower one. */
    private interface Goal {
        boolean isMetAt(long k, double share);
    }

    private static final double FIRST_RATIO = 0.9;
    private static final long BYTES_PER_LISTED = 2 * Double.BYTES;
    private static final long RESERVED_AT_ONCE = 1 << 16;

    private final IntegerHull hull;
    private final double logUnit;
    private final List<SummedRun> runs;
    private final double[] firsts;
    private final CumulativeShares shares;
    private final ErrorEstimate estimate;
    private long listed;

    /** Refuses what the sampler refuses. The target's counts of evaluations grow. */
    IntegerCdf(Target target, Accuracy accuracy) {
        hull = new IntegerHull(target);
        hull.tighten(FIRST_RATIO, StepLimit.FIRST_HULL.from(target));
        logUnit = hull.areas().envelope();
        List<SummedRun> all = Refinement.of(summed(hull.runs()), this::split, target, accuracy);
        runs = all.stream().filter(run -> run.mass() > 0).toList();
        // Integers can follow a period that the few nodes of a run miss, so what is not proved smooth counts as error.
        ErrorEstimate.Errors<SummedRun> errors = new ErrorEstimate.Errors<>(all, run -> run.error() + run.doubt());
        estimate = ErrorEstimate.of(
                errors,
                new ErrorEstimate.Errors<>(all, run -> 0),
                errors.worst().isNoisy() && errors.worst().doubt() == 0,
                accuracy);
        firsts = runs.stream().mapToDouble(run -> (double) run.run().first()).toArray();
        shares = new CumulativeShares(runs.stream().mapToDouble(SummedRun::mass).toArray());
    }

    private List<SummedRun> split(SummedRun whole) {
        return summed(hull.prover().split((IntegerRun.Bounded) whole.run()));
    }

    private List<SummedRun> summed(List<IntegerRun> parts) {
        List<SummedRun> summed =
                parts.stream().map(run -> SummedRun.of(run, hull, logUnit)).toList();
        for (SummedRun part : summed) {
            long before = listed / RESERVED_AT_ONCE;
            listed += part.run() instanceof IntegerRun.Listed ? part.run().count() : 0;
            if (listed / RESERVED_AT_ONCE > before) {
                hull.target().meter().reserve(RESERVED_AT_ONCE * BYTES_PER_LISTED);
            }
        }
        return summed;
    }

    @Override
    public double probability(double x, boolean lowerTail) {
        int started = SortedArrays.countUpTo(firsts, x);
        if (started == 0 || x >= (double) runs.get(started - 1).run().last()) {
            return shares.at(started, lowerTail);
        }
        long wanted = (long) Math.floor(x);
        return bisect(started - 1, lowerTail, (k, share) -> k >= wanted).share();
    }

    @Override
    public double quantile(double p, boolean lowerTail) {
        if (p == 0 || p == 1) {
            return (p == 0) == lowerTail ? support().lower() : support().upper();
        }
        return (double) bisect(
                        shares.partAt(p, lowerTail),
                        lowerTail,
                        (k, share) -> CumulativeShares.reaches(share, p, lowerTail))
                .k();
    }

    /**
     * The least integer of a run that meets the goal. Each share on the way is held between those of the two ends
     * that bracket it, so the CDF is monotone whatever the rounding, and its quantiles agree with it exactly.
     */
    private Step bisect(int index, boolean lowerTail, Goal goal) {
        SummedRun run = runs.get(index);
        double near = shares.near(index, lowerTail);
        double own = shares.far(index, lowerTail) - near;
        long before = run.run().first() - 1;
        long after = run.run().last();
        double shareBefore = shares.at(index, lowerTail);
        double shareAfter = shares.at(index + 1, lowerTail);
        while (after - before > 1) {
            long k = before + (after - before) / 2;
            double share = Math.max(
                    Math.min(shareBefore, shareAfter),
                    Math.min(Math.max(shareBefore, shareAfter), near + own * run.share(k, lowerTail)));
            if (goal.isMetAt(k, share)) {
                after = k;
                shareAfter = share;
            } else {
                before = k;
                shareBefore = share;
            }
        }
        return new Step(after, shareAfter);
    }

    @Override
    public boolean isOnIntegers() {
        return true;
    }

    @Override
    public Bounds support() {
        return hull.support();
    }

    @Override
    public Interval logTotal() {
        double total = runs.stream().mapToDouble(SummedRun::mass).sum();
        double noise = runs.stream().mapToDouble(SummedRun::noise).sum() / total;
        double offset = hull.target().offset();
        return estimate.around(
                logUnit + Math.log(total) + offset, noise + hull.target().offsetError());
    }

    @Override
    public List<String> accuracyWarnings() {
        return estimate.warnings();
    }
}

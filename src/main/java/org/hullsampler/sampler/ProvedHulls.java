package org.hullsampler.sampler;

import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.TangentHull;
import org.hullsampler.hull.proof.IntervalHull;
import org.hullsampler.hull.proof.StepLimit;
import org.hullsampler.hull.table.BoxTable;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Concavity;
import org.hullsampler.target.Target;

/** Builds the cheapest hull that is proved to cover a target, and makes it as tight as a number of draws is worth. */
public final class ProvedHulls {

    private static final int MOST_FROZEN_NODES = 20_000;
    private static final int FEWEST_SLOTS = 128;
    /** More would not fit the first-level cache. */
    private static final int MOST_SLOTS = 2048;

    private static final int BYTES_PER_SLOT = 200;
    /**
     * The cost of a node, in evaluations. The gap of k nodes falls as 1/k^2, so n draws are cheapest at a gap of about
     * (cost/n)^(2/3).
     */
    private static final double TANGENT_COST = 10;

    private static final double INTERVAL_COST = 400;
    private static final double TIGHTEST_GAP = 1e-4;

    private ProvedHulls() {}

    public static Hull of(Target target, int maxNodes) {
        return Concavity.isConcaveAtOnce(target) ? tangents(target, maxNodes) : IntervalHull.of(target, maxNodes);
    }

    /** For a target that is proved to be log-concave. */
    static TangentHull tangents(Target target, int maxNodes) {
        return new TangentHull(target, InitialNodes.found(target, Double.NaN, maxNodes));
    }

    static void tightenFor(Hull hull, long n, int maxNodes) {
        int most = Math.min(maxNodes, MOST_FROZEN_NODES);
        long stepLimit = StepLimit.BEFORE_MANY_DRAWS.from(hull.target());
        if (hull instanceof IntervalHull && hull.target().isCostly()) {
            tightenWhileItPays(hull, n, most, stepLimit);
        } else {
            double gap = Math.pow((hull instanceof TangentHull ? TANGENT_COST : INTERVAL_COST) / n, 2.0 / 3);
            hull.tighten(1 - Math.max(TIGHTEST_GAP, Math.min(0.25, gap)), most, stepLimit);
        }
    }

    /**
     * Over a long sum a node's cost varies widely, so it is measured: the cuts stop once they have cost more than the
     * draws will.
     */
    private static void tightenWhileItPays(Hull hull, long n, int maxNodes, long stepLimit) {
        Meter meter = hull.target().meter();
        long start = meter.steps();
        for (double gap = 1 - hull.areas().ratio();
                gap > TIGHTEST_GAP && gap * n * hull.target().cost() > meter.steps() - start;
                gap = 1 - hull.areas().ratio()) {
            if (!hull.tighten(1 - 0.9 * gap, maxNodes, stepLimit)) {
                return;
            }
        }
    }

    static BoxTable freeze(Hull hull, long n, int maxNodes) {
        tightenFor(hull, n, maxNodes);
        hull.target().meter().reserve(tableBytes(n));
        return new BoxTable(hull, slotsFor(n), Double.NaN);
    }

    /**
     * Laying a slot costs about one draw outside the boxes, and the share of those draws falls as 1/slots, so the best
     * number of slots grows as the root of n.
     */
    static int slotsFor(long n) {
        return (int) Math.max(FEWEST_SLOTS, Math.min(MOST_SLOTS, Long.highestOneBit((long)
                (2.5 * Math.sqrt((double) n)))));
    }

    static long tableBytes(long n) {
        return (long) BYTES_PER_SLOT * slotsFor(n);
    }
}

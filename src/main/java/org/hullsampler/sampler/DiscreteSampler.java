package org.hullsampler.sampler;

import org.hullsampler.hull.proof.IntegerHull;
import org.hullsampler.hull.table.IntegerTable;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Target;

/**
 * CERTIFIED for a mass function: rejection under a proved hull of the integers, tightened once for the draws wanted.
 */
final class DiscreteSampler extends FormulaSampler {
    private final IntegerHull hull;
    private final IntegerTable table;
    private long forkEvaluations;

    /** The draws of the first block that were traced, and so are counted already. */
    private int traced;

    private DiscreteSampler(IntegerHull hull, Plan plan) {
        super(Method.CERTIFIED, Guarantee.PROVED, hull.target(), () -> HullSnapshot.of(hull), plan);
        this.hull = hull;
        table = new IntegerTable(hull, plan.n());
    }

    static DiscreteSampler start(Target target, Plan plan) {
        IntegerHull hull = new IntegerHull(target);
        hull.tightenFor(plan.n(), plan.maxNodes());
        return new DiscreteSampler(hull, plan);
    }

    @Override
    public void draw(Block block, Meter meter) {
        Target fork = target.fork(meter);
        IntegerTable.Drawer drawer = table.new Drawer(substreamOf(block), fork);
        int from = block.index == 0 ? drawTraced(drawer, block) : 0;
        block.proposals = block.wanted - from + drawer.fill(block.draws, from, block.wanted);
        block.evaluations = fork.evaluations();
    }

    private int drawTraced(IntegerTable.Drawer drawer, Block block) {
        while (trace != null && trace.wantsSteps() && traced < block.wanted) {
            IntegerTable.Proposal point = drawer.propose();
            proposals++;
            if (point.accepted()) {
                block.draws[traced++] = point.k();
                accepted++;
            }
            // An untested point needs no height, so one is drawn only to be shown, from other random numbers.
            watch(
                    point.k(),
                    point.logHeight() - (point.tested() ? 0 : exponential.sample()),
                    Trace.Tests.NONE,
                    !point.accepted()
                            ? Trace.Outcome.REJECTED
                            : point.tested() ? Trace.Outcome.ACCEPTED : Trace.Outcome.SQUEEZED,
                    point.accepted() ? point.k() : Double.NaN,
                    null);
        }
        return traced;
    }

    @Override
    public boolean isParallel() {
        return true;
    }

    @Override
    public void count(Block block) {
        proposals += block.proposals;
        accepted += block.wanted - (block.index == 0 ? traced : 0);
        forkEvaluations += block.evaluations;
        if (proposals >= nextMark) {
            mark();
        }
    }

    @Override
    public boolean drawsIntegers() {
        return true;
    }

    @Override
    public Diagnostics diagnostics() {
        return new Diagnostics(
                guarantee(),
                hull.support(),
                proposals,
                acceptanceRate(),
                target.evaluations() + forkEvaluations,
                target.enclosures(),
                nodeCount(),
                hull.logTotal(),
                null,
                null,
                warnings());
    }

    @Override
    public HullSnapshot snapshot() {
        return HullSnapshot.of(hull);
    }

    @Override
    int nodeCount() {
        return hull.runs().size() - 1;
    }
}

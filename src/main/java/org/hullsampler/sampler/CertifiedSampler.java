package org.hullsampler.sampler;

import java.util.Objects;
import org.hullsampler.hull.BoxTable;
import org.hullsampler.hull.FrozenJudge;
import org.hullsampler.hull.Hull;
import org.hullsampler.hull.TangentHull;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/** Adapts a proved hull over the first draws; if many more are wanted, freezes it into a table of boxes for the rest. */
final class CertifiedSampler extends AdaptiveSampler {
    /** From here on a table saves more than it costs. */
    static final int FEWEST_FOR_A_TABLE = 3000;

    private static final int ADAPTIVE_DRAWS = 256;

    private final Plan plan;
    private @Nullable BoxTable table;

    CertifiedSampler(Hull hull, Plan plan) {
        // A new tangent comes free with an evaluation; a new interval bound costs dozens.
        super(
                Method.CERTIFIED,
                Guarantee.PROVED,
                hull,
                NodeRule.ars(hull instanceof TangentHull ? Option.AddNodes.EVALUATED : Option.AddNodes.REJECTED),
                plan);
        this.plan = plan;
    }

    @Override
    public void draw(Block block, Meter meter) {
        if (plan.n() < FEWEST_FOR_A_TABLE) {
            fill(block.draws, 0, block.wanted);
            return;
        }
        if (block.index == 0) {
            fill(block.draws, 0, ADAPTIVE_DRAWS);
            table = ProvedHulls.freeze(hull, plan.n(), plan.maxNodes());
            mark();
        }
        Target fork = target.fork(meter);
        FrozenJudge judge = new FrozenJudge(fork);
        Objects.requireNonNull(table).new Drawer(plan.streams().substream(block.index + 1), judge)
                .fill(block.draws, firstFromTable(block), block.wanted);
        block.proposals = block.wanted - firstFromTable(block) + judge.rejections();
        block.evaluations = fork.evaluations();
    }

    private static int firstFromTable(Block block) {
        return block.index == 0 ? ADAPTIVE_DRAWS : 0;
    }

    @Override
    public boolean isParallel() {
        return table != null;
    }

    @Override
    public void count(Block block) {
        if (table != null) {
            proposals += block.proposals;
            accepted += block.wanted - firstFromTable(block);
            otherEvaluations += block.evaluations;
            if (proposals >= nextMark) {
                mark();
            }
        }
    }
}

package org.hullsampler.sampler;

import java.util.Objects;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.TangentHull;
import org.hullsampler.hull.proof.IntervalHull;
import org.hullsampler.hull.table.FrozenAcceptanceTest;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/**
 * Adapts a proved hull over the first draws; if many more are wanted, freezes it into a table of boxes for the rest.
 */
final class CertifiedSampler extends AdaptiveSampler {
    /** From these numbers of draws on, a table saves more than it costs. */
    private static final int FEWEST_FOR_TANGENTS = 500;

    private static final int FEWEST_FOR_INTERVALS = 3000;
    private static final int MOST_ADAPTIVE_DRAWS = 256;

    private final Plan plan;
    private @Nullable FrozenHull frozen;

    CertifiedSampler(Hull hull, Plan plan) {
        // An evaluation already gives a tangent, but a new interval bound costs dozens of evaluations.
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
        if (!repaysATable(hull, plan.n())) {
            if (block.index == 0
                    && hull instanceof IntervalHull
                    && hull.target().isCostly()
                    && plan.n() > 1) {
                // Waiting for rejections to show the loose pieces would cost more passes over the rows than cutting
                // them now.
                ProvedHulls.tightenFor(hull, plan.n(), plan.maxNodes());
            }
            fill(block.draws, 0, block.wanted);
            return;
        }
        if (block.index == 0) {
            fill(block.draws, 0, firstFromTable(block));
            frozen = FrozenHull.of(hull, plan.n(), plan.maxNodes());
            otherEvaluations += frozen.evaluations();
            mark();
        }
        Target fork = target.fork(meter);
        FrozenAcceptanceTest test = new FrozenAcceptanceTest(fork);
        Objects.requireNonNull(frozen).table().new Drawer(plan.streams().substream(block.index + 1), test)
                .fill(block.draws, firstFromTable(block), block.wanted);
        block.proposals = block.wanted - firstFromTable(block) + test.rejections();
        block.evaluations = fork.evaluations();
    }

    private int firstFromTable(Block block) {
        return block.index == 0 ? (int) Math.min(MOST_ADAPTIVE_DRAWS, plan.n() / 25) : 0;
    }

    static boolean repaysATable(Hull hull, long n) {
        return n >= (hull instanceof TangentHull ? FEWEST_FOR_TANGENTS : FEWEST_FOR_INTERVALS);
    }

    @Override
    public boolean isParallel() {
        return frozen != null;
    }

    @Override
    Hull latestHull() {
        return frozen == null ? hull : frozen.hull();
    }

    @Override
    public void count(Block block) {
        if (frozen != null) {
            proposals += block.proposals;
            accepted += block.wanted - firstFromTable(block);
            otherEvaluations += block.evaluations;
            if (proposals >= nextMark) {
                mark();
            }
        }
    }
}

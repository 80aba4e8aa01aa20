package org.hullsampler.sampler;

import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.numeric.Interval;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Node;

/**
 * Adaptive rejection sampling (Gilks and Wild 1992, doi:10.2307/2347565, section 2.2). ARS, PARS and CERTIFIED share
 * this loop, and differ in their {@link Hull} and {@link NodeRule}.
 */
sealed class AdaptiveSampler extends FormulaSampler permits CertifiedSampler, TabledSampler {
    private static final double BRACKET_ROUNDING = 1e-12;
    private static final int STEPS_PER_DRAW = 5;

    final Hull hull;
    final NodeRule rule;
    private final int maxNodes;
    /** Evaluations made by forks of the target. */
    long otherEvaluations;

    AdaptiveSampler(Method method, Guarantee guarantee, Hull hull, NodeRule rule, Plan plan) {
        super(method, guarantee, hull.target(), plan, hull);
        this.hull = hull;
        this.rule = rule;
        this.maxNodes = plan.maxNodes();
    }

    @Override
    public void draw(Block block, Meter meter) {
        fill(block.draws, 0, block.wanted);
    }

    final void fill(double[] draws, int from, int to) {
        long rejectedInARow = 0;
        for (int i = from; i < to; ) {
            Piece piece = hull.pick(random);
            double r = piece.invert(random.nextDouble());
            double x = piece.position(r);
            double logUniform = -exponential.sample();
            double squeezeRatio = piece.squeezeAt(r) - piece.envelopeAt(r);
            if (++proposals < nextMark
                    && logUniform <= squeezeRatio
                    && !rule.needsDensity(squeezeRatio)
                    && Double.isFinite(x)) {
                accepted++;
            } else if (!decide(piece, r, x, logUniform)) {
                if (++rejectedInARow > MOST_REJECTIONS_IN_A_ROW) {
                    throw stuckUnderHull();
                }
                continue;
            }
            rejectedInARow = 0;
            draws[i++] = x;
        }
        target.meter().spend((long) STEPS_PER_DRAW * (to - from));
    }

    /**
     * The squeeze test, the rejection test and the updating step for one proposal. {@link #fill} repeats the squeeze
     * test inline, for speed.
     */
    final boolean decide(Piece piece, double r, double x, double logUniform) {
        double squeezeRatio = piece.squeezeAt(r) - piece.envelopeAt(r);
        boolean adapts = adapts();
        boolean squeezed = logUniform <= squeezeRatio && !(adapts && rule.needsDensity(squeezeRatio));
        boolean accepts = squeezed && Double.isFinite(x);
        List<Piece> fresh = List.of();
        double logRatio = Double.NaN;
        if (!squeezed && Double.isFinite(x)) {
            Node node = target.at(x);
            logRatio = piece.logRatio(target, r, node, logUniform);
            accepts = logUniform <= logRatio;
            fresh = adapts && rule.adds(logRatio, accepts) ? hull.adapt(piece, node) : fresh;
        }
        accepted += accepts ? 1 : 0;
        if (proposals >= nextMark) {
            Trace.Outcome outcome =
                    !accepts ? Trace.Outcome.REJECTED : squeezed ? Trace.Outcome.SQUEEZED : Trace.Outcome.ACCEPTED;
            watch(
                    x,
                    piece.envelopeAt(r) + logUniform,
                    new Trace.Tests(logUniform, squeezeRatio, logRatio),
                    outcome,
                    accepts ? x : Double.NaN,
                    Trace.change(hull, fresh, x));
        }
        return accepts;
    }

    final boolean adapts() {
        return hull.nodeCount() < maxNodes;
    }

    @Override
    public final Diagnostics diagnostics() {
        Hull.Areas areas = latestHull().areas();
        double slack =
                BRACKET_ROUNDING * (1 + Math.abs(areas.envelope()) + Math.abs(target.offset())) + target.offsetError();
        Interval bracket = new Interval(
                Math.min(areas.squeeze(), areas.envelope()) + target.offset() - slack,
                areas.envelope() + target.offset() + slack);
        return new Diagnostics(
                guarantee(),
                target.support(),
                proposals,
                acceptanceRate(),
                target.evaluations() + otherEvaluations,
                target.enclosures(),
                nodeCount(),
                bracket,
                null,
                null,
                target.warnings());
    }

    @Override
    public final HullSnapshot snapshot() {
        return HullSnapshot.of(latestHull());
    }

    @Override
    final int nodeCount() {
        return latestHull().nodeCount();
    }

    /** The hull that the next draw would come from. */
    Hull latestHull() {
        return hull;
    }
}

package org.hullsampler.sampler;

import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.SecantHull;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Node;
import org.hullsampler.target.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive rejection Metropolis sampling (Gilks, Best and Tan 1995, doi:10.2307/2986138), with the IA2RMS update
 * (Martino, Read and Luengo 2015, doi:10.1109/TSP.2015.2420537).
 */
final class ArmsSampler extends FormulaSampler {
    /** A point, and the piece of the proposal that held it when it was last looked up. */
    private record State(Node node, Piece piece) {}

    private static final long DEFAULT_BURN_IN = 100;

    private final SecantHull hull;
    private final @Nullable Hull proved;
    private final int maxNodes;
    private final long burnIn;
    private final long thin;
    private final Autocorrelation autocorrelation = new Autocorrelation();
    private @Nullable State current;
    private long steps;
    private long moves;

    ArmsSampler(ArmsStart first, Plan plan) {
        super(Method.ARMS, Guarantee.MARKOV_CHAIN, first.proposal().target(), plan, first.proposal());
        hull = first.proposal();
        proved = first.proved();
        maxNodes = plan.maxNodes();
        thin = plan.options().get(Option.THIN, 1L);
        Double start = plan.options().get(Option.START);
        burnIn = plan.options().get(Option.BURN_IN, start == null ? DEFAULT_BURN_IN : 0L);
        if (start != null) {
            Node node = target.support().contains(start) ? at(start, -Double.MAX_VALUE) : null;
            if (node == null || !Double.isFinite(node.logDensity())) {
                throw Option.START.invalid("The start " + start
                        + " must be a point of positive density, inside the support " + target.support() + ".");
            }
            current = new State(node, hull.find(start));
        }
    }

    @Override
    public void draw(Block block, Meter meter) {
        while (steps < burnIn) {
            step(false);
        }
        for (int i = 0; i < block.wanted; i++) {
            for (long skipped = 1; skipped < thin; skipped++) {
                step(false);
            }
            block.draws[i] = step(true);
        }
        autocorrelation.add(block.draws, block.wanted);
    }

    private double step(boolean kept) {
        for (long tries = 0; tries < MOST_REJECTIONS_IN_A_ROW; tries++) {
            Piece piece = hull.pick(random);
            double r = piece.invert(random.nextDouble());
            double x = piece.position(r);
            double logHeight = piece.envelopeAt(r) - exponential.sample();
            State candidate = Double.isFinite(x) ? new State(at(x, piece.envelopeAt(r)), piece) : null;
            proposals++;
            if (candidate != null
                    && logHeight <= candidate.node.logDensity()
                    && candidate.node.logDensity() < Double.POSITIVE_INFINITY) {
                accepted++;
                return metropolis(candidate, logHeight, kept);
            }
            List<Piece> fresh = candidate == null ? List.of() : adapt(candidate);
            if (proposals >= nextMark) {
                watch(
                        x,
                        logHeight,
                        candidate == null ? Trace.Tests.NONE : rejectionTest(candidate, logHeight),
                        Trace.Outcome.REJECTED,
                        Double.NaN,
                        Trace.change(hull, fresh, x));
            }
        }
        throw stuckUnderHull();
    }

    private double metropolis(State candidate, double logHeight, boolean kept) {
        State old = current == null ? candidate : located(current);
        double gain = excess(candidate) - excess(old);
        boolean moved = gain >= 0 || -exponential.sample() <= gain;
        State next = moved ? candidate : old;
        State left = moved ? old : candidate;
        current = next;
        steps++;
        moves += moved ? 1 : 0;
        // IA2RMS: the point that the chain does not keep becomes a node with probability 1 - proposal/density.
        double excess = excess(left);
        List<Piece> fresh = excess > 0 && exponential.sample() < excess ? adapt(left) : List.of();
        if (proposals >= nextMark) {
            watch(
                    candidate.node.x(),
                    logHeight,
                    rejectionTest(candidate, logHeight).withMove(Math.min(0, gain)),
                    moved ? Trace.Outcome.ACCEPTED : Trace.Outcome.STAYED,
                    kept ? next.node.x() : Double.NaN,
                    Trace.change(hull, fresh, left.node.x()));
        }
        return next.node.x();
    }

    /**
     * The density at x, precise unless it is negligible beside the proposal's. A point that rounds onto a pole at an
     * end of the support takes the density of the next double.
     */
    Node at(double x, double logProposal) {
        Node node = target.at(x);
        if (node.logDensity() == Double.POSITIVE_INFINITY && node.error() == 0) {
            node = target.at(x < target.support().upper() ? Math.nextUp(x) : Math.nextDown(x));
        }
        Thresholds levels = Thresholds.near(logProposal, target.tolerance());
        if (levels.areSettledBy(node)) {
            return Node.of(x, node.logDensity());
        }
        return Node.of(x, proved == null ? target.resolve(node.x(), levels) : proved.resolve(node, levels));
    }

    private static Trace.Tests rejectionTest(State candidate, double logHeight) {
        double top = candidate.piece.envelopeAt(candidate.piece.coordinate(candidate.node.x()));
        return new Trace.Tests(logHeight - top, Double.NaN, candidate.node.logDensity() - top);
    }

    private State located(State state) {
        Piece piece = state.piece.successorAt(state.node.x());
        return piece == state.piece ? state : new State(state.node, piece);
    }

    /** log(density / min(density, proposal)). */
    private static double excess(State state) {
        return Math.max(0, state.node.logDensity() - state.piece.envelopeAt(state.piece.coordinate(state.node.x())));
    }

    private List<Piece> adapt(State state) {
        return hull.nodeCount() < maxNodes ? hull.adapt(state.piece, state.node) : List.of();
    }

    @Override
    public Diagnostics diagnostics() {
        Diagnostics.Chain chain = new Diagnostics.Chain(
                (double) moves / steps, autocorrelation.atLagOne(), autocorrelation.effectiveSampleSize());
        return new Diagnostics(
                guarantee(),
                target.support(),
                proposals,
                acceptanceRate(),
                target.evaluations(),
                target.enclosures(),
                nodeCount(),
                null,
                null,
                chain,
                target.warnings());
    }

    @Override
    public HullSnapshot snapshot() {
        return HullSnapshot.of(hull);
    }

    @Override
    int nodeCount() {
        return hull.nodeCount();
    }
}

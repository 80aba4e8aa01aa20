package org.hullsampler.sampler;

import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.PairedHull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.TangentHull;
import org.hullsampler.hull.table.BoxTable;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * ARS and PARS for many draws. Proposals come from a table of boxes, which is rebuilt now and then. In between, the
 * envelope only falls. A point from the table that lies under the present envelope is therefore uniform under it, and
 * one above it is discarded uncounted, so nodes and counts follow the published rules exactly.
 */
final class TabledSampler extends AdaptiveSampler implements BoxTable.AcceptanceTest {
    /** Above the most steps that a trace can have, since draws from a table are not traced. */
    static final int DRAWS_BEFORE_A_TABLE = 2048;

    private static final int GROWTH = 6;
    private static final double LOOSE_RATIO = 0.98;
    private static final double LEAST_USEFUL_SHARE = 0.5;

    private final TangentHull tangents;
    private final long n;
    private @Nullable TangentHull floor;
    private long nextTable = DRAWS_BEFORE_A_TABLE;
    private BoxTable.@Nullable Drawer drawer;

    TabledSampler(Method method, Guarantee guarantee, TangentHull hull, NodeRule rule, Plan plan) {
        super(method, guarantee, hull, rule, plan);
        tangents = hull;
        n = plan.n();
        target.meter().reserve(ProvedHulls.tableBytes(n));
    }

    @Override
    public void draw(Block block, Meter meter) {
        for (int from = 0, to; from < block.wanted; from = to) {
            if (accepted == nextTable) {
                layTable();
            }
            to = (int) Math.min(block.wanted, from + nextTable - accepted);
            if (drawer == null) {
                fill(block.draws, from, to);
            } else {
                // The trace records progress only between runs of the table, when the counts are up to date.
                long mark = nextMark;
                to = from + (int) Math.min(to - from, Math.max(1, mark - proposals));
                nextMark = Long.MAX_VALUE;
                int fromBoxes = drawer.fill(block.draws, from, to);
                proposals += fromBoxes;
                accepted += fromBoxes;
                nextMark = mark;
                if (proposals >= mark) {
                    mark();
                }
            }
        }
    }

    private void layTable() {
        nextTable = 2 * GROWTH * accepted > n ? Long.MAX_VALUE / 2 : GROWTH * accepted;
        BoxTable table = new BoxTable(
                underBoxes(),
                ProvedHulls.slotsFor(Math.min(n, nextTable) - accepted),
                adapts() ? rule.logDelta() : Double.NaN);
        drawer = table.boxShare() < LEAST_USEFUL_SHARE ? null : table.new Drawer(random, this);
    }

    /**
     * The hull to lay the boxes under. PARS keeps few nodes, so its own squeeze is loose, and a second hull lends a
     * tight one. That saves evaluations and changes no decision, unless evaluated points become nodes.
     */
    private Hull underBoxes() {
        if ((rule.addsAccepted() && adapts()) || hull.areas().ratio() > LOOSE_RATIO) {
            return hull;
        }
        if (floor == null) {
            floor = ProvedHulls.tangents(target, Integer.MAX_VALUE);
            ProvedHulls.tightenFor(floor, n, Integer.MAX_VALUE);
        }
        return new PairedHull(tangents, floor);
    }

    @Override
    public boolean accepts(Piece drawnFrom, Piece origin, double drawnAt, double x, double logHeight) {
        Piece piece = origin.successorAt(x);
        double r = piece.coordinate(x);
        double logUniform = logHeight - piece.envelopeAt(r);
        if (!(logUniform <= 0)) {
            return false;
        }
        proposals++;
        return decide(piece, r, x, logUniform);
    }
}

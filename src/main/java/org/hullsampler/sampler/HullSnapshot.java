package org.hullsampler.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.PieceView;
import org.hullsampler.hull.proof.IntegerHull;
import org.hullsampler.hull.proof.IntegerRun;
import org.hullsampler.numeric.LogScale;

/** A hull, or the part of one that changed, as clients see it. */
public record HullSnapshot(List<Double> nodes, List<PieceView> envelope, List<PieceView> squeeze) {
    static final HullSnapshot EMPTY = new HullSnapshot(List.of(), List.of(), List.of());
    private static final int BYTES_PER_PIECE = 700;

    static HullSnapshot of(Hull hull) {
        List<Piece> pieces = hull.pieces();
        hull.target().meter().reserve((long) BYTES_PER_PIECE * pieces.size());
        return new HullSnapshot(
                Arrays.stream(hull.nodes()).boxed().toList(), hull.envelope(pieces), hull.squeeze(pieces));
    }

    /** Each integer is shown as the middle of a cell of width 1, and each listed one as a piece of its own. */
    static HullSnapshot of(IntegerHull hull) {
        List<PieceView> envelope = new ArrayList<>();
        List<PieceView> squeeze = new ArrayList<>();
        double offset = hull.target().offset();
        for (IntegerRun run : hull.runs()) {
            hull.target().meter().reserve(BYTES_PER_PIECE * (run instanceof IntegerRun.Listed ? run.count() : 1));
            for (IntegerRun.Bounded level : run.levels()) {
                addLevel(envelope, level, level.logCeiling() + offset);
                addLevel(squeeze, level, level.logFloor() + offset);
            }
        }
        return new HullSnapshot(
                hull.runs().stream()
                        .skip(1)
                        .map(run -> (double) run.first() - 0.5)
                        .toList(),
                envelope,
                squeeze);
    }

    private static void addLevel(List<PieceView> pieces, IntegerRun run, double logHeight) {
        if (logHeight > LogScale.ZERO) {
            double lower = (double) run.first() - 0.5;
            pieces.add(new PieceView(lower, (double) run.last() + 0.5, lower, logHeight, 0, null));
        }
    }
}

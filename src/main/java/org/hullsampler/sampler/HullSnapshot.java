package org.hullsampler.sampler;

import java.util.Arrays;
import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.PieceView;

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
}

package org.hullsampler.hull.envelope;

import java.util.ArrayList;
import java.util.List;
import org.hullsampler.numeric.Line;
import org.hullsampler.target.Node;

/**
 * The envelope of one tangent hull with the squeeze of a second, tighter one on the same target. It serves only to lay
 * a table of boxes. {@link Piece#successorAt} leads from each of its pieces to the first hull's own.
 */
public final class PairedHull extends Hull {
    public PairedHull(TangentHull above, TangentHull below) {
        super(above.target);
        List<Piece> pieces = new ArrayList<>();
        Piece floor = below.first();
        for (Piece roof : above.pieces()) {
            for (double from = roof.lower; from < roof.upper; ) {
                floor = floor.successorAt(Math.nextUp(from));
                double to = Math.min(roof.upper, floor.upper);
                pieces.add(paired(roof, floor, from, to));
                from = to;
            }
        }
        replace(null, null, pieces);
    }

    private static Piece paired(Piece roof, Piece floor, double from, double to) {
        Piece part = roof.part(from, to);
        double start = part.ascends() ? from : to;
        Line squeeze = floor.squeeze.isFinite()
                ? new Line(
                        floor.squeezeAt(floor.coordinate(start)), (part.ascends() ? 1 : -1) * floor.squeezeSlope(start))
                : Line.LOG_ZERO;
        Piece piece = new ExponentialPiece(from, to, part.ascends(), part.envelope, squeeze);
        piece.replacement = roof;
        return piece;
    }

    @Override
    public List<Piece> adapt(Piece piece, Node proposal) {
        return List.of();
    }

    @Override
    public boolean split(Piece piece) {
        return false;
    }

    @Override
    public int nodeCount() {
        return 0;
    }

    @Override
    public double[] nodes() {
        return new double[0];
    }
}

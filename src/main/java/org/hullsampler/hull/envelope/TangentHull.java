package org.hullsampler.hull.envelope;

import java.util.List;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Line;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.target.Node;
import org.hullsampler.target.Probes;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/**
 * The hull of Gilks and Wild (1992, doi:10.2307/2347565, section 2.2) for a log-concave target: the envelope is made of
 * the tangents at the nodes, and the squeeze of the chords between them. A node of zero density, which can only lie
 * beyond the others, ends the envelope there.
 */
public final class TangentHull extends NodeHull {
    /** Covers the rounding in a line's height at a distance from its node. */
    private static final double ROUNDING = 0x1p-51;

    private static final double PARALLEL = 1e-12;

    /** A tangent is raised by its node's rounding error, so one with more than this would do more harm than good. */
    public static final double TOO_NOISY = 0.5;
    /**
     * A node this far below its neighbour, on the log scale, counts as one of zero density: by the time its tangent
     * reaches the neighbour's height it is mostly rounding error.
     */
    private static final double TOO_DEEP = 1e9;

    public TangentHull(Target target, List<Node> nodes) {
        super(target);
        start(nodes);
    }

    @Override
    void cover(Cell cell, List<Piece> pieces) {
        Node left = cell.left();
        Node right = cell.right();
        double lower = lowerOf(cell);
        double upper = upperOf(cell);
        if (left != null && right != null && left.hasTangent() && right.hasTangent()) {
            double chord = (right.logDensity() - left.logDensity()) / (upper - lower);
            double crossing = crossing(left, right, chord + (right.error() - left.error()) / (upper - lower));
            double chordError = Math.max(left.error(), right.error());
            addTangent(left, lower, crossing, chord, chordError, pieces);
            addTangent(right, crossing, upper, chord, chordError, pieces);
        } else if (left != null && left.hasTangent()) {
            addTangent(left, lower, upper, Double.NaN, 0, pieces);
        } else if (right != null && right.hasTangent()) {
            addTangent(right, lower, upper, Double.NaN, 0, pieces);
        } else {
            pieces.add(ExponentialPiece.flat(lower, upper, LogScale.ZERO));
        }
    }

    /** Either tangent bounds the whole cell, so an inexact crossing costs area but never correctness. */
    private static double crossing(Node left, Node right, double chord) {
        double fall = left.slope() - right.slope();
        double width = right.x() - left.x();
        double fromLeft = (chord - right.slope()) / fall;
        // At a node on a kink the tangents cross on the node, and rounding may put that just outside the cell.
        boolean distinct = fall > PARALLEL * Math.abs(left.slope()) && !Double.isNaN(fromLeft);
        if (!distinct && !(fall > 0 && fromLeft >= 0 && fromLeft <= 1)) {
            // Parallel tangents, to within rounding: the higher node has the more exact one.
            return left.logDensity() >= right.logDensity() ? right.x() : left.x();
        }
        double crossing =
                fromLeft < 0.5 ? left.x() + width * fromLeft : right.x() - width * ((left.slope() - chord) / fall);
        return Math.max(left.x(), Math.min(right.x(), crossing));
    }

    /** The tangent is raised, and the chord lowered, by all that rounding may have moved their nodes. */
    private static void addTangent(
            Node node, double lower, double upper, double chord, double chordError, List<Piece> pieces) {
        if (lower < upper) {
            double slope = node.slope() + (lower >= node.x() ? node.slopeError() : -node.slopeError());
            boolean fromLower = ExponentialPiece.startsAtLower(lower, upper, slope);
            double distance = (fromLower ? lower : upper) - node.x();
            double direction = fromLower ? 1 : -1;
            double rise = slope * distance;
            Line envelope =
                    new Line(node.logDensity() + rise + (ROUNDING * Math.abs(rise) + node.error()), direction * slope);
            double sag = chord * distance;
            Line squeeze = Double.isFinite(sag)
                    ? new Line(
                            Math.min(
                                    envelope.height(),
                                    node.logDensity() + sag - (ROUNDING * Math.abs(sag) + chordError)),
                            direction * chord)
                    : Line.LOG_ZERO;
            pieces.add(new ExponentialPiece(lower, upper, fromLower, envelope, squeeze));
        }
    }

    @Override
    public List<Piece> adapt(Piece piece, Node proposal) {
        Cell cell = cellOf(piece);
        boolean isFarOut = !piece.squeeze.isFinite()
                && proposal.logDensity() < Math.min(heightOf(cell.left()), heightOf(cell.right())) - TOO_DEEP;
        if (isFarOut) {
            boolean isBeyondTheMass =
                    target.over(Doubles.around(proposal.x(), 1)).value().hi() < piece.envelope.height() - 1000;
            return isBeyondTheMass ? insert(piece, Node.of(proposal.x(), LogScale.ZERO)) : List.of();
        }
        Node node = target.withTangent(proposal);
        if (!node.hasTangent() || node.error() > TOO_NOISY) {
            return List.of();
        }
        requireUnder(node, cell.left());
        requireUnder(node, cell.right());
        return insert(piece, node);
    }

    private static double heightOf(@Nullable Node node) {
        return node != null && node.hasTangent() ? node.logDensity() : Double.POSITIVE_INFINITY;
    }

    /** Refuses the target if the node's tangent passes under its neighbour by more than rounding can explain. */
    private void requireUnder(Node node, @Nullable Node neighbour) {
        if (neighbour != null) {
            double rise = node.slope() * (neighbour.x() - node.x());
            if (neighbour.logDensity() - node.logDensity() - rise
                    > 1e-10 * (1 + Math.abs(node.logDensity()) + Math.abs(rise))) {
                Probes probes = new Probes(target);
                probes.add(node.x());
                probes.add(neighbour.x());
                probes.compare();
            }
        }
    }

    @Override
    public boolean split(Piece piece) {
        Cell cell = cellOf(piece);
        double x = piece.lower > lowerOf(cell)
                ? piece.lower
                : piece.upper < upperOf(cell) ? piece.upper : piece.position(piece.invert(0.7));
        return x > lowerOf(cell)
                && x < upperOf(cell)
                && !adapt(piece, target.at(x)).isEmpty();
    }
}

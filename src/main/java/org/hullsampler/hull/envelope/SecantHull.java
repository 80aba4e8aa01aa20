package org.hullsampler.hull.envelope;

import java.util.List;
import org.hullsampler.numeric.Line;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.target.EndpointApproach;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/**
 * The proposal of ARMS (Gilks, Best and Tan 1995, doi:10.2307/2986138), in the simpler form that IA2RMS allows. It need
 * not cover the density, and uses no derivative. Between nodes of similar height it is their secant; between others it
 * is flat at the higher one; beyond the outer nodes it falls as a power, which is heavier than most tails. It is
 * positive everywhere, so the chain can reach all of the support.
 */
public final class SecantHull extends NodeHull {
    private static final double STEEPEST_SECANT = 2;
    private static final double TAIL_EXPONENT = -1.5;
    private static final double FLOOR_BELOW_THE_TOP = 12;

    private final double firstLower;
    private final double firstUpper;
    private final double span;
    private final double floor;

    /** At least two nodes, one of them of positive density, and none of infinite. */
    public SecantHull(Target target, List<Node> nodes) {
        super(target);
        firstLower = nodes.get(0).x();
        firstUpper = nodes.get(nodes.size() - 1).x();
        span = firstUpper - firstLower;
        floor = nodes.stream()
                        .mapToDouble(Node::logDensity)
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow()
                - FLOOR_BELOW_THE_TOP;
        start(nodes);
    }

    @Override
    void cover(Cell cell, List<Piece> pieces) {
        double lower = lowerOf(cell);
        double upper = upperOf(cell);
        if (lower >= upper) {
            return;
        }
        double left = heightOf(cell.left());
        double right = heightOf(cell.right());
        double slope = (right - left) / (upper - lower);
        if (Math.abs(right - left) <= STEEPEST_SECANT && Double.isFinite(slope)) {
            pieces.add(new ExponentialPiece(
                    lower, upper, slope <= 0, new Line(Math.max(left, right), -Math.abs(slope)), Line.LOG_ZERO));
        } else if (lower >= firstUpper && left >= right) {
            pieces.add(tail(lower, upper, lower, firstUpper - span, left));
        } else if (upper <= firstLower && right >= left) {
            pieces.add(tail(lower, upper, upper, firstLower + span, right));
        } else {
            double higher = Math.max(left, right);
            pieces.add(ExponentialPiece.flat(lower, upper, higher == LogScale.ZERO ? floor : higher));
        }
    }

    private Piece tail(double lower, double upper, double start, double pole, double height) {
        double least = floor + TAIL_EXPONENT * Math.log(Math.abs(start - pole) / span);
        return new PowerPiece(
                lower,
                upper,
                new EndpointApproach(pole, start - pole, true),
                new Line(height == LogScale.ZERO ? least : height, TAIL_EXPONENT),
                Line.LOG_ZERO);
    }

    private static double heightOf(@Nullable Node node) {
        return node == null ? LogScale.ZERO : node.logDensity();
    }

    @Override
    public List<Piece> adapt(Piece piece, Node proposal) {
        Cell cell = cellOf(piece);
        boolean tellsNothing = Math.max(proposal.logDensity(), Math.max(heightOf(cell.left()), heightOf(cell.right())))
                == LogScale.ZERO;
        return tellsNothing || proposal.logDensity() == Double.POSITIVE_INFINITY ? List.of() : insert(piece, proposal);
    }

    /** This hull has no squeeze, so there is no gap to narrow. */
    @Override
    public boolean split(Piece piece) {
        return false;
    }
}

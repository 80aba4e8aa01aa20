package org.hullsampler.hull.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;

/**
 * A hull drawn through nodes. The pieces between two nodes depend on those two alone, so a new node is a local change.
 */
public abstract sealed class NodeHull extends Hull permits TangentHull, SecantHull {
    private int nodeCount;

    NodeHull(Target target) {
        super(target);
    }

    /** Adds the pieces of a cell, from left to right. */
    abstract void cover(Cell cell, List<Piece> pieces);

    /** The nodes are in order, and there is at least one. */
    final void start(List<Node> nodes) {
        List<Piece> pieces = new ArrayList<>(2 * nodes.size());
        for (int i = 0; i <= nodes.size(); i++) {
            fill(new Cell(i == 0 ? null : nodes.get(i - 1), i == nodes.size() ? null : nodes.get(i)), pieces);
        }
        replace(null, null, pieces);
        nodeCount = nodes.size();
    }

    private void fill(Cell cell, List<Piece> pieces) {
        int first = pieces.size();
        cover(cell, pieces);
        for (int i = first; i < pieces.size(); i++) {
            pieces.get(i).cell = cell;
        }
    }

    final List<Piece> insert(Piece piece, Node node) {
        Cell cell = cellOf(piece);
        if (!(node.x() > lowerOf(cell) && node.x() < upperOf(cell))) {
            return List.of();
        }
        List<Piece> fresh = new ArrayList<>(4);
        fill(new Cell(cell.left(), node), fresh);
        fill(new Cell(node, cell.right()), fresh);
        for (Piece each : fresh) {
            if (!(each.logArea < Double.POSITIVE_INFINITY)) {
                return List.of(); // Rounding gave a nearly flat outer tangent a slope of the wrong sign.
            }
        }
        Piece before = piece.previous;
        Piece after = piece.next;
        replace(
                before != null && before.cell == cell ? before : piece,
                after != null && after.cell == cell ? after : piece,
                fresh);
        nodeCount++;
        return fresh;
    }

    static Cell cellOf(Piece piece) {
        return Objects.requireNonNull(piece.cell);
    }

    final double lowerOf(Cell cell) {
        return cell.left() == null ? target.support().lower() : cell.left().x();
    }

    final double upperOf(Cell cell) {
        return cell.right() == null ? target.support().upper() : cell.right().x();
    }

    @Override
    public final int nodeCount() {
        return nodeCount;
    }

    @Override
    public final double[] nodes() {
        return pieces().stream()
                .map(NodeHull::cellOf)
                .flatMap(cell -> Stream.of(cell.left(), cell.right()))
                .filter(Objects::nonNull)
                .mapToDouble(Node::x)
                .distinct()
                .toArray();
    }
}

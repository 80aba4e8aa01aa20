package org.hullsampler.hull.envelope;

import org.hullsampler.target.Node;
import org.jspecify.annotations.Nullable;

/** The stretch between two neighbouring nodes. A missing node stands for an end of the support. */
final class Cell {
    private final @Nullable Node left;
    private final @Nullable Node right;

    Cell(@Nullable Node left, @Nullable Node right) {
        this.left = left;
        this.right = right;
    }

    @Nullable
    Node left() {
        return left;
    }

    @Nullable
    Node right() {
        return right;
    }
}

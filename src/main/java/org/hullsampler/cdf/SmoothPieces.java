package org.hullsampler.cdf;

import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.TangentHull;
import org.hullsampler.hull.proof.StepLimit;
import org.hullsampler.target.Bounds;

/**
 * Cuts a proved hull until each piece is either proved smooth, or has so little between its envelope and its squeeze
 * that nothing hidden there could matter. The cuts close in on every spike, jump, kink and pole.
 */
final class SmoothPieces {
    /** {@code doubt} is the mass that the piece may hide from quadrature. */
    record Checked(Piece piece, double mass, double doubt) implements Refinement.Part {
        @Override
        public double reducibleError() {
            return piece.isIndivisible() ? 0 : doubt;
        }

        @Override
        public Bounds range() {
            return new Bounds(piece.lower(), piece.upper());
        }
    }

    /** Makes the envelope's area a fair unit of mass. */
    private static final double FIRST_RATIO = 0.9;

    /** Each piece becomes a panel, which over a long sum costs 18 passes. */
    private static final double COSTLY_FIRST_RATIO = 0.2;
    /** Bounds this close, on the log scale, leave no error that counts, even relative to a far tail. */
    static final double SHARP = 1e-11;

    private final Hull hull;
    private final double logUnit;

    SmoothPieces(Hull hull, Accuracy accuracy) {
        this.hull = hull;
        hull.tighten(
                hull instanceof TangentHull && hull.target().isCostly() ? COSTLY_FIRST_RATIO : FIRST_RATIO,
                accuracy.mostParts() / 8,
                StepLimit.FIRST_HULL.from(hull.target()));
        logUnit = hull.areas().envelope();
    }

    double logUnit() {
        return logUnit;
    }

    List<Checked> refined(Accuracy accuracy) {
        return Refinement.of(hull.pieces().stream().map(this::checked).toList(), this::split, hull.target(), accuracy);
    }

    private List<Checked> split(Checked whole) {
        Piece piece = whole.piece();
        if (!hull.split(piece)) {
            piece.markIndivisible();
            return List.of(whole);
        }
        return List.of(checked(piece.successorAt(piece.lower())), checked(piece.successorAt(piece.upper())));
    }

    private Checked checked(Piece piece) {
        double mass = Math.exp(piece.logArea() - logUnit);
        double gap = piece.logArea() - piece.logSqueezeArea();
        // A hull of tangents exists only for a log-concave target, which has no second feature to hide.
        boolean settled = mass == 0
                || hull instanceof TangentHull
                || gap <= SHARP
                || (gap <= Smoothness.WIDEST_GAP && Smoothness.holdsOn(hull.target(), piece.lower(), piece.upper()));
        return new Checked(piece, mass, settled ? 0 : -mass * Math.expm1(-gap));
    }
}

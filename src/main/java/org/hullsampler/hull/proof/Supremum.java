package org.hullsampler.hull.proof;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.PowerPiece;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Enclosure;
import org.hullsampler.target.Target;

/**
 * Brackets the supremum of a log density by branch and bound: the piece with the highest upper bound is cut first
 * (Skelboe 1974, "Computation of rational interval functions", BIT 14). The optimizers of commons-math3 find a local
 * maximum and prove no bound.
 */
public final class Supremum {
    /** Bounds the memory of the queue of pieces. */
    private static final int MOST_CUTS = 30_000;

    private static final long BYTES_PER_CUT = 200;

    private final Target target;
    private final PieceProver prover;
    private final PriorityQueue<Piece> pieces =
            new PriorityQueue<>(Comparator.comparingDouble(Supremum::peak).reversed());
    private final long stepLimit;
    private double reached = LogScale.ZERO;
    private double where = Double.NaN;
    private double indivisiblePeak = LogScale.ZERO;
    private int cuts;

    public Supremum(Target target) {
        this.target = target;
        this.prover = new PieceProver(target);
        this.stepLimit = StepLimit.SUPREMUM.from(target);
        target.meter().reserve(MOST_CUTS * BYTES_PER_CUT);
        add(target.support().lower(), target.support().upper());
    }

    /** A value that the log density is proved to reach, at or toward {@link #where}. */
    public double atLeast() {
        return reached;
    }

    public double atMost() {
        return Math.max(reached, Math.max(indivisiblePeak, pieces.isEmpty() ? LogScale.ZERO : peak(pieces.element())));
    }

    public double where() {
        return where;
    }

    public Bounds highestPiece() {
        return pieces.isEmpty()
                ? target.support()
                : new Bounds(pieces.element().lower(), pieces.element().upper());
    }

    /** Narrows the bracket until the predicate holds. Returns false if the work limit comes first. */
    public boolean narrowUntil(Predicate<Supremum> isNarrowEnough) {
        while (!isNarrowEnough.test(this)) {
            if (pieces.isEmpty() || cuts++ > MOST_CUTS || target.meter().steps() > stepLimit) {
                return false;
            }
            Piece piece = pieces.remove();
            double cut = prover.cut(piece);
            if (cut > piece.lower() && cut < piece.upper()) {
                Enclosure at = target.over(Doubles.around(cut, 1));
                raise(at.isSolid() ? at.value().lo() : LogScale.ZERO, cut);
                add(piece.lower(), cut);
                add(cut, piece.upper());
            } else {
                indivisiblePeak = Math.max(indivisiblePeak, peak(piece));
            }
        }
        return true;
    }

    private void add(double lower, double upper) {
        Piece piece = prover.prove(lower, upper);
        if (piece.squeeze().isFinite() && piece.squeeze().slope() > 1e-12) {
            raise(piece.squeeze().at(piece.length()), piece.ascends() ? upper : lower);
        }
        pieces.add(piece);
    }

    private void raise(double value, double x) {
        if (value > reached) {
            reached = value;
            where = x;
        }
    }

    /**
     * The envelope's highest value. A power under 1e-15 is rounding in exponents that cancel, and counts as 0: over all
     * doubles it amounts to a relative 1e-12 at most.
     */
    private static double peak(Piece piece) {
        boolean level = piece.envelope().slope() <= 0
                || (piece instanceof PowerPiece && piece.envelope().slope() < 1e-15);
        return level ? piece.envelope().height() : piece.envelope().at(piece.length());
    }
}

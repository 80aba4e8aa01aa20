package org.hullsampler.hull.proof;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/**
 * The integers on one side beyond 2^53, which doubles cannot all hold, and which must therefore have next to no mass.
 */
final class IntegerTail {
    private static final double LOG_MOST_BEYOND = Math.log(1e-15);

    private final Target target;
    private final PieceProver prover;
    private final PriorityQueue<Piece> pieces =
            new PriorityQueue<>(Comparator.comparingDouble(Piece::logArea).reversed());

    /** Refuses a series that is proved to diverge on the range. */
    IntegerTail(Target target, Bounds range) {
        this.target = target;
        prover = new PieceProver(target);
        if (range.lower() < range.upper()) {
            add(range.lower(), range.upper());
        }
    }

    /** A piece's bounds are monotone, so out here their sums over the integers are as good as their integrals. */
    private void add(double lower, double upper) {
        Piece piece = prover.prove(lower, upper);
        if (piece.length() == Double.POSITIVE_INFINITY
                && piece.squeeze().isFinite()
                && piece.logSqueezeArea() == Double.POSITIVE_INFINITY) {
            throw Code.NOT_INTEGRABLE.because("The sum of the mass function is infinite: toward "
                    + (upper > 0 ? "Inf" : "-Inf") + " it falls no faster than 1/|k|. Give finite bounds.");
        }
        if (piece.logArea() > LogScale.ZERO) {
            pieces.add(piece);
        }
    }

    boolean isEmpty() {
        return pieces.isEmpty();
    }

    /** {@code logMass} is about the log of the mass within 2^53. */
    void requireNegligible(double logMass) {
        long stepLimit = StepLimit.FIRST_HULL.from(target);
        while (!pieces.isEmpty() && pieces.element().logArea() + Math.log(pieces.size()) > logMass + LOG_MOST_BEYOND) {
            Piece heaviest = pieces.remove();
            double cut = prover.cut(heaviest);
            boolean proved = heaviest.logSqueezeArea() > logMass + LOG_MOST_BEYOND;
            // An infinite envelope is cut further, since the series may yet be proved to diverge.
            if ((proved && heaviest.logArea() < Double.POSITIVE_INFINITY)
                    || target.meter().steps() > stepLimit
                    || !(cut > heaviest.lower() && cut < heaviest.upper())) {
                throw beyond(proved ? "lies" : "may lie");
            }
            add(heaviest.lower(), cut);
            add(cut, heaviest.upper());
        }
    }

    static Refusal beyond(String verb) {
        return Code.UNRESOLVABLE.because("Over 1e-15 of the mass " + verb
                + " beyond 2^53, where doubles cannot hold every integer. Give bounds within that.");
    }
}

package org.hullsampler.hull.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.PowerPiece;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/**
 * Checks how much of a law's mass rounds to any one double. A pole may pile most of it on an end of the support, since
 * the draws near a pole are decided in real arithmetic and only then rounded.
 */
public final class SingleDoubles {
    private record Atom(double x, double logMass) {
        static final Atom NONE = new Atom(0, LogScale.ZERO);

        double shareOf(double logTotal) {
            return Math.min(1, Math.exp(logMass - logTotal));
        }

        String finding(double logTotal) {
            return String.format(
                    Locale.ROOT, "About %.2g of the mass falls on the single double %s", shareOf(logTotal), x + 0.0);
        }
    }

    /** The shares above which a law is refused: on a pole at an end, and on any other double. */
    private static final double MOST_ON_A_POLE = 0.99;

    private static final double MOST = 0.01;
    private static final double WARNED = 1e-6;

    /** The envelope's shares stand for the law's once the squeeze holds this much of its area. */
    private static final double DECISIVE_RATIO = 0.99;

    private static final double DECISIVE_RATIO_NEAR_THE_LIMIT = 0.9999;

    /** A gap between the logs of the envelope's and the squeeze's areas that would show in two digits of a share. */
    private static final double LOOSE = 0.05;

    private SingleDoubles() {}

    /** {@code logMass} is at most the log of the integral; NaN if nothing is known of it. */
    static void check(IntervalHull hull, double logMass, long stepLimit) {
        if (Math.max(heaviestPole(hull).logMass, heaviestOther(hull).logMass) - logMass <= Math.log(WARNED)) {
            return;
        }
        long lastStep = Math.min(stepLimit, StepLimit.SINGLE_DOUBLES.from(hull.target()));
        hull.tighten(DECISIVE_RATIO, IntervalHull.MOST_PIECES, lastStep);
        if (heaviestPole(hull).shareOf(hull.areas().envelope()) > MOST_ON_A_POLE * DECISIVE_RATIO) {
            hull.tighten(DECISIVE_RATIO_NEAR_THE_LIMIT, IntervalHull.MOST_PIECES, lastStep);
        }
        double logTotal = hull.areas().envelope();
        for (PowerPiece piece : polesAtEnds(hull)) {
            checkPole(hull.target(), piece, logTotal);
        }
        requireKnownAtPoles(hull, logTotal);
        Atom other = heaviestOther(hull);
        if (other.shareOf(logTotal) > MOST) {
            throw refusal(other, logTotal);
        }
        if (other.shareOf(logTotal) > WARNED && other.logMass > heaviestPole(hull).logMass) {
            hull.target().warn(other.finding(logTotal) + ", so draws may repeat.");
        }
    }

    /** For a sampler that sees the density at doubles only, and so cannot weigh what a pole piles on one. */
    public static void requireLightEnds(Hull hull, String sampler) {
        Atom pole = heaviestPole(hull);
        double logTotal = hull.areas().envelope();
        if (pole.shareOf(logTotal) > MOST) {
            throw Code.UNRESOLVABLE.because(pole.finding(logTotal) + ", which " + sampler
                    + " cannot weigh. The samplers AUTO and CERTIFIED can.");
        }
    }

    private static void checkPole(Target target, PowerPiece piece, double logTotal) {
        Atom atom = onPole(piece);
        double share = atom.shareOf(logTotal);
        if (share > MOST_ON_A_POLE || (share > MOST && !piece.isSharpBeyond(target, roundsToPoleFrom(piece)))) {
            throw refusal(atom, logTotal);
        }
        if (share > WARNED) {
            // The piece at a pole cannot be cut finer than doubles, so it may stay loose.
            boolean loose = piece.logAreaBeyond(piece.squeeze(), roundsToPoleFrom(piece)) < atom.logMass - LOOSE;
            target.warn(atom.finding(logTotal)
                    + ", so draws may repeat. A pole piles it so near that end of the support that it is rounded to the end."
                    + (loose ? " The share is the envelope's; the law's own may be smaller." : ""));
        }
    }

    private static void requireKnownAtPoles(Hull hull, double logTotal) {
        Target target = hull.target();
        for (Piece piece : hull.pieces()) {
            if (piece instanceof PowerPiece power
                    && runsIntoPole(power)
                    && onPole(power).shareOf(logTotal) > WARNED) {
                if (!power.isKnownBeyond(target, roundsToPoleFrom(power))) {
                    throw refusal(onPole(power), logTotal);
                }
                requireNotMovedFar(target, power);
            }
        }
    }

    /** The mass between the formula's pole and the piece's would be misplaced; at a bound, lost or made up. */
    private static void requireNotMovedFar(Target target, PowerPiece piece) {
        if (!target.leavesPoleInPlace(piece.approach()) && !piece.hasPoleWithinOneDouble(target)) {
            double x = piece.approach().pole();
            double pole = target.poleSearch().nearestTo(x);
            throw Code.UNRESOLVABLE.because(
                    "The density has a pole " + (pole == x ? "whose place" : "at " + pole + ", which")
                            + " rounding cannot tell from " + x
                            + ". If that is a bound, put it on the pole; or shift x so that the pole is at 0.");
        }
    }

    private static boolean runsIntoPole(PowerPiece piece) {
        return !piece.approach().outward() && piece.length() == Double.POSITIVE_INFINITY;
    }

    private static Refusal refusal(Atom atom, double logTotal) {
        return Code.UNRESOLVABLE.because(atom.finding(logTotal)
                + ", so doubles cannot hold this law. Shift or rescale x, or " + PrecisionCheck.DRAW_LOGARITHM);
    }

    /** The pieces that run into a pole on an end of the support. */
    private static List<PowerPiece> polesAtEnds(Hull hull) {
        List<PowerPiece> pieces = new ArrayList<>();
        for (Piece piece = hull.first(); piece != null; piece = piece.next()) {
            if (piece instanceof PowerPiece power && (piece == hull.first() || piece.next() == null)) {
                if (runsIntoPole(power) && isEnd(hull, power.approach().pole())) {
                    pieces.add(power);
                }
            }
        }
        return pieces;
    }

    private static boolean isEnd(Hull hull, double x) {
        Bounds support = hull.target().support();
        return x == support.lower() || x == support.upper();
    }

    private static Atom heaviestPole(Hull hull) {
        return polesAtEnds(hull).stream()
                .map(SingleDoubles::onPole)
                .max(Comparator.comparingDouble(Atom::logMass))
                .orElse(Atom.NONE);
    }

    /** Each piece's envelope is monotone, so the heaviest double is at, or next to, an end of one. */
    private static Atom heaviestOther(Hull hull) {
        List<PowerPiece> poles = polesAtEnds(hull);
        Atom heaviest = Atom.NONE;
        for (Piece piece = hull.first(); piece != null; piece = piece.next()) {
            double[] candidates = {
                piece.lower(), Math.nextUp(piece.lower()), Math.nextDown(piece.upper()), piece.upper()
            };
            for (double x : candidates) {
                if (piece.logArea() > heaviest.logMass - LogScale.LOG_2 && Double.isFinite(x) && !isPole(poles, x)) {
                    Piece next = piece.next();
                    double logMass = LogScale.add(
                            logMassAt(piece, x),
                            x == piece.upper() && next != null ? logMassAt(next, x) : LogScale.ZERO);
                    heaviest = logMass > heaviest.logMass ? new Atom(x, logMass) : heaviest;
                }
            }
        }
        return heaviest;
    }

    private static boolean isPole(List<PowerPiece> poles, double x) {
        return !poles.isEmpty()
                && poles.stream().anyMatch(piece -> piece.approach().pole() == x);
    }

    private static double logMassAt(Piece piece, double x) {
        if (piece instanceof PowerPiece power && x == power.approach().pole()) {
            return onPole(power).logMass;
        }
        double width = x == piece.lower() || x == piece.upper() ? 0.5 : 1;
        return Math.min(
                piece.logArea(), piece.envelopeAt(piece.coordinate(x)) + Math.log(Math.ulp(x)) + Math.log(width));
    }

    private static Atom onPole(PowerPiece piece) {
        return new Atom(piece.approach().pole(), piece.logAreaBeyond(piece.envelope(), roundsToPoleFrom(piece)));
    }

    private static double roundsToPoleFrom(PowerPiece piece) {
        return piece.coordinateAt(0.5);
    }
}

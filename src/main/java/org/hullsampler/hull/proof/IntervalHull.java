package org.hullsampler.hull.proof;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.PowerPiece;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/** A hull for a density of any shape, each piece proved by interval arithmetic. Its nodes are the cuts between pieces. */
public final class IntervalHull extends Hull {
    /** The most pieces that set-up may make, whatever the steps allow. */
    static final int MOST_PIECES = 60_000;

    

    private static final double FIRST_RATIO = 0.4;
    private static final double WORST_RATIO = 0.01;
    private static final int PROBES = 256;

    private final PieceProver prover;
    private int cuts;

    private IntervalHull(Target target) {
        super(target);
        prover = new PieceProver(target);
        replace(
                null,
                null,
                List.of(prove(target.support().lower(), target.support().upper())));
    }

    /** A hull that is fit to draw from, with more than {@code maxNodes} nodes only if no fewer will do; or a refusal. */
    public static IntervalHull of(Target target, int maxNodes) {
        target.survey();
        IntervalHull hull = new IntervalHull(target);
        if (!hull.setUp(maxNodes)) {
            throw hull.noEnvelope();
        }
        return hull;
    }

    /** The same, but null where no envelope is found. A law that is shown to be at fault is still refused. */
    public static @Nullable IntervalHull attempt(Target target) {
        target.survey();
        IntervalHull hull = new IntervalHull(target);
        return hull.setUp(MOST_PIECES) ? hull : null;
    }

    private boolean setUp(int maxNodes) {
        long lastStep = StepLimit.WHOLE_HULL.from(target);
        long lastUnbounded = StepLimit.FINITE_ENVELOPE.from(target);
        long firstTry = StepLimit.FIRST_HULL.from(target);
        boolean tight = tighten(FIRST_RATIO, Math.min(maxNodes, MOST_PIECES), firstTry)
                || tighten(WORST_RATIO, MOST_PIECES, firstTry);
        double logMass = tight ? areas().squeeze() : probedLogMass(10 * WORST_RATIO);
        if (Double.isNaN(logMass)) {
            tight = tighten(FIRST_RATIO, MOST_PIECES, lastUnbounded)
                    || (areas().envelope() < Double.POSITIVE_INFINITY && tighten(FIRST_RATIO, MOST_PIECES, lastStep));
            logMass = tight ? areas().squeeze() : probedLogMass(WORST_RATIO);
        }
        if (areas().envelope() == LogScale.ZERO) {
            throw Code.NO_MASS.because("The density is zero or undefined everywhere on " + target.support() + ".");
        }
        new PrecisionCheck(this, lastStep).check(logMass);
        return !Double.isNaN(logMass);
    }

    private Piece prove(double lower, double upper) {
        Piece piece = prover.prove(lower, upper);
        if (piece instanceof PowerPiece power
                && piece.length() == Double.POSITIVE_INFINITY
                && piece.squeeze().isFinite()
                && piece.logSqueezeArea() == Double.POSITIVE_INFINITY) {
            boolean tail = power.approach().outward();
            throw Code.NOT_INTEGRABLE.because(
                    "The integral of the density over " + new Bounds(lower, upper) + " is infinite: "
                            + (tail
                                    ? "it falls no faster than 1/|x|. Give finite bounds."
                                    : "toward x = " + power.approach().pole()
                                            + " it grows at least as fast as 1/distance. Keep the bounds away from that point."));
        }
        return piece;
    }

    /**
     * A density that waves faster than the pieces can follow has a good envelope but hardly a squeeze, so probes must
     * tell whether drawing would work. NaN if it would not.
     */
    private double probedLogMass(double leastRatio) {
        double logEnvelope = areas().envelope();
        if (!Double.isFinite(logEnvelope)) {
            return Double.NaN;
        }
        double sum = 0;
        Node best = null;
        for (Place place : quantiles(PROBES)) {
            if (Double.isFinite(place.x())) {
                Node node = target.at(place.x());
                sum += Math.exp(place.piece().logRatio(target, place.r(), node));
                best = best == null || node.logDensity() > best.logDensity() ? node : best;
            }
        }
        if (best == null || !(sum >= leastRatio * PROBES)) {
            return Double.NaN;
        }
        // Some squeeze is needed, for the lower end of the bracket on the integral.
        Piece piece = find(best.x());
        while (!piece.squeeze().isFinite() && split(piece)) {
            piece = piece.successorAt(best.x());
        }
        return areas().squeeze() == LogScale.ZERO ? Double.NaN : logEnvelope + Math.log(sum / PROBES / 2);
    }

    private Refusal noEnvelope() {
        Piece worst = Collections.max(
                pieces(), Comparator.comparingDouble(Piece::logArea).thenComparing(Piece::isIndivisible));
        return Code.UNRESOLVABLE.because("No usable envelope was found within the work limit. The region at fault is "
                + new Bounds(worst.lower(), worst.upper())
                + ", where the density may have no finite integral, or be too fine for doubles, or the formula's terms overflow or cancel."
                + " Narrow the bounds or rewrite the formula.");
    }

    @Override
    public boolean split(Piece piece) {
        return put(piece, halves(piece));
    }

    @Override
    public List<Piece> adapt(Piece piece, Node proposal) {
        List<Piece> halves = piece.isIndivisible() ? List.of() : halves(piece);
        if (!put(piece, halves)) {
            piece.markIndivisible();
        }
        return halves;
    }

    private List<Piece> halves(Piece piece) {
        double cut = prover.cut(piece);
        return cut > piece.lower() && cut < piece.upper()
                ? List.of(half(piece, piece.lower(), cut), half(piece, cut, piece.upper()))
                : List.of();
    }

    /** What is proved of the whole holds of a half, so refining never makes the envelope larger. */
    private Piece half(Piece whole, double lower, double upper) {
        Piece proved = prove(lower, upper);
        if (whole.logArea() == Double.POSITIVE_INFINITY || proved.logArea() < whole.logArea() - LogScale.LOG_2) {
            return proved;
        }
        Piece inherited = whole.part(lower, upper);
        return proved.logArea() <= inherited.logArea() + 0.01 ? proved : inherited;
    }

    private boolean put(Piece piece, List<Piece> halves) {
        if (!halves.isEmpty()) {
            replace(piece, piece, halves);
            cuts++;
        }
        return !halves.isEmpty();
    }

    @Override
    public int nodeCount() {
        return cuts;
    }

    @Override
    public double[] nodes() {
        return pieces().stream().skip(1).mapToDouble(Piece::lower).toArray();
    }
}

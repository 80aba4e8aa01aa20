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
import org.hullsampler.target.EndpointApproach;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * A hull for a density of any shape. Each piece is proved by interval arithmetic, and a loose piece is cut in two; the
 * nodes are the cuts. Envelopes by interval bisection are due to Sainudiin and York (2009), "Auto-validating von
 * Neumann rejection sampling from small phylogenetic tree spaces", Algorithms for Molecular Biology 4:1. Theirs are
 * flat; these have a slope, and are powers at poles and in tails.
 */
public final class IntervalHull extends Hull {
    /** The most pieces that set-up may make, whatever the steps allow. */
    static final int MOST_PIECES = 60_000;

    /** Set-up aims at this share of the envelope's area under the squeeze; drawing refines the hull further. */
    private static final double FIRST_RATIO = 0.4;
    /** The lowest acceptance rate that is served. */
    private static final double WORST_RATIO = 0.01;

    private static final int PROBES = 256;
    private static final int LONG_FORMULA_STEPS = 300;
    private static final double PROBE_TOLERANCE = 0.05;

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

    /** A hull that can be drawn from, or a refusal. It passes {@code maxNodes} only if no fewer nodes are enough. */
    public static IntervalHull of(Target target, int maxNodes) {
        target.survey();
        IntervalHull hull = new IntervalHull(target);
        if (!hull.setUp(maxNodes)) {
            throw hull.noEnvelope();
        }
        return hull;
    }

    /** As {@link #of}, but null if no envelope is found. A density that is proved invalid is still refused. */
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
            throw Code.NOT_INTEGRABLE.because("The integral of the density over " + new Bounds(lower, upper)
                    + " is infinite: " + divergence(power.approach()));
        }
        return piece;
    }

    private static String divergence(EndpointApproach approach) {
        if (!approach.outward()) {
            return "toward x = " + approach.pole()
                    + " it grows at least as fast as 1/distance. Keep the bounds away from that point.";
        }
        String tail = approach.reach() < 0
                ? "toward -Inf it falls no faster than 1/|x|. It needs a lower bound; a formula holds on the whole line unless it has one."
                : "toward +Inf it falls no faster than 1/|x|. It needs an upper bound.";
        return tail + " If it was sent as logDensity, first check that it is a logarithm.";
    }

    /**
     * Estimates the log of the integral from probes under the envelope; NaN if their acceptance rate is under {@code
     * leastRatio}. A density that oscillates within the pieces has a good envelope but hardly a squeeze, so the areas
     * cannot tell whether drawing would work.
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
                if (node.error() == Double.POSITIVE_INFINITY && target.cost() > LONG_FORMULA_STEPS) {
                    continue; // More digits at every probe of a long formula would take longer than all the rest of
                    // set-up.
                }
                sum += Math.exp(place.piece().logRatio(target, place.r(), node, Thresholds.near(0, PROBE_TOLERANCE)));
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
                + " Rewrite the formula, or narrow the bounds, which truncates the law.");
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

    /** The better of a new proof and the whole piece's own bounds, so that refining never enlarges the envelope. */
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

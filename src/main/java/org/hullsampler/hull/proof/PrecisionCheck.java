package org.hullsampler.hull.proof;

import java.util.List;
import java.util.Locale;
import org.hullsampler.hull.envelope.ExponentialPiece;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.numeric.Interval;
import org.hullsampler.refusal.Code;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;

/**
 * Checks that doubles can represent a law: little mass lies beyond the largest double, little on any one double, and
 * the formula's rounding error is small.
 */
public final class PrecisionCheck {

    private static final double MOST_BEYOND = Math.log(1e-15);
    /** A relative rounding error above which the law is refused. */
    private static final double REFUSED = 0.01;
    /** The same, above which the answer carries a warning. */
    private static final double WARNED = 1e-6;

    static final String DRAW_LOGARITHM = "draw u = log(x), whose density is f(exp(u))*exp(u).";

    private static final int NOISE_PROBES = 8;

    private final IntervalHull hull;
    private final Target target;
    private final long stepLimit;

    PrecisionCheck(IntervalHull hull, long stepLimit) {
        this.hull = hull;
        this.target = hull.target();
        this.stepLimit = stepLimit;
    }

    /** {@code logMass} is at most the log of the integral; NaN if nothing is known of it. */
    void check(double logMass) {
        if (hull.areas().envelope() == Double.POSITIVE_INFINITY) {
            return;
        }
        SingleDoubles.check(hull, logMass, stepLimit);
        if (!Double.isNaN(logMass)) {
            checkTail(true, logMass);
            checkTail(false, logMass);
            checkNoise();
        }
    }

    /** Whether nodes around the mass of a log-concave target are so many doubles apart that no check is needed. */
    public static boolean isAmple(List<Node> nodes) {
        double lower = nodes.get(0).x();
        double upper = nodes.get(nodes.size() - 1).x();
        double size = Math.max(-lower, upper);
        return size < 1e290 && 30 * Math.ulp(size) <= WARNED * (upper - lower);
    }

    /** Checks rounding at one point, since a log-concave target's is about the same all over its mass. */
    public static void checkNoiseAmong(Target target, List<Node> nodes) {
        // Not at a node, which may be a round number at which the arithmetic happens to be exact.
        double x = nodes.get(0).x()
                + (nodes.get(nodes.size() - 1).x() - nodes.get(0).x()) / Math.E;
        reportNoise(target, target.noiseAt(x), x);
    }

    private void checkNoise() {
        double mass = 0;
        double doubt = 0;
        double worst = 0;
        double worstX = 0;
        for (Hull.Place place : hull.quantiles(target.isCostly() ? NOISE_PROBES / 4 : NOISE_PROBES)) {
            Piece piece = place.piece();
            double x = place.x();

            // Pieces at poles and in tails evaluate by series where the formula fails.
            Interval at = piece instanceof ExponentialPiece && x > piece.lower() && x < piece.upper()
                    ? target.roundedAt(x)
                    : null;
            if (at != null) {
                double most = Math.exp(Math.min(0, at.hi() - piece.envelopeAt(place.r())));
                double unsure = most * Math.min(1, at.width());
                mass += most;
                doubt += unsure;
                worstX = unsure > worst ? x : worstX;
                worst = Math.max(worst, unsure);
            }
        }
        reportNoise(target, doubt / Math.max(mass, 1), worstX);
    }

    static void reportNoise(Target target, double error, double x) {
        if (error > WARNED) {
            String finding = String.format(
                    Locale.ROOT,
                    "Rounding in the formula leaves the density uncertain by a relative %.1g near x = %s.",
                    error,
                    x);
            if (error > REFUSED) {
                throw Code.UNRESOLVABLE.because(
                        finding + remedyForNoise(target.at(x).logDensity()));
            }
            target.warn(finding);
            // The error varies from point to point.
            target.tolerate(4 * error);
        }
    }

    private static String remedyForNoise(double logDensity) {
        if (Double.isFinite(logDensity) && Math.ulp(logDensity) > WARNED) {
            return String.format(
                    Locale.ROOT,
                    " Its logarithm is about %.3g there, which leaves no digits for its shape. Subtract the peak before"
                            + " multiplying by the large factor, as exp(1e15*(cos(x) - 1)) does for exp(1e15*cos(x)); the law stays the same.",
                    logDensity);
        }
        return " Rewrite it so that large terms do not cancel or overflow.";
    }

    private void checkTail(boolean upper, double logMass) {
        double end = upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        if (!target.support().contains(end)) {
            return;
        }
        for (double known = logMass; ; known = Math.max(known, hull.areas().squeeze())) {
            Piece tail = hull.find(end);
            double edge = tail.coordinate(Math.copySign(Double.MAX_VALUE, end));
            if (tail.logAreaBeyond(tail.envelope(), edge) - known <= MOST_BEYOND) {
                return;
            }
            boolean proved =
                    tail.logAreaBeyond(tail.squeeze(), edge) - hull.areas().envelope() > MOST_BEYOND;
            if (proved || target.meter().steps() > stepLimit || !hull.split(tail)) {
                throw Code.UNRESOLVABLE.because("Over 1e-15 of the mass " + (proved ? "lies" : "may lie")
                        + " beyond the largest double, in " + new Bounds(tail.lower(), tail.upper())
                        + ". Truncate the law with finite bounds, or " + DRAW_LOGARITHM);
            }
        }
    }
}

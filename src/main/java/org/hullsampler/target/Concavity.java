package org.hullsampler.target;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;

/** Proves that a log density is concave on its support, or refuses it with the place where it is not. */
public final class Concavity {
    private record Doubt(Bounds range, double height, int order) {}

    private static final long STEPS = 3_000_000;
    private static final int LEAST_RUNS = 100;
    /** A bulge of this much on the log scale is within the slack of a proved envelope. */
    static final double SLACK = 1e-13;
    /** A stretch of this many doubles is one point, at which two smooth parts may meet. */
    private static final int JOINT_ULPS = 16;
    /** A joint across which the log density may change by more than this could hide a fault in its rounding. */
    private static final double STEEPEST_JOINT = 1e-6;

    /** On the log scale, the most that a joint's bound may lie above its two sides, as when two indicators overlap. */
    private static final double HIGHEST_JOINT = 3;

    /** A higher joint is passed over if it holds no more than this share of the mass. */
    private static final double LOG_NEGLIGIBLE = Math.log(1e-12);

    private final Target target;
    private final Queue<Doubt> doubts = new PriorityQueue<>(
            Comparator.comparingDouble(Doubt::height).reversed().thenComparingInt(Doubt::order));
    private boolean everyJointHolds = true;
    private int examined;

    /** At most the log of the integral. */
    private double logMass = LogScale.ZERO;

    public Concavity(Target target) {
        this.target = target;
    }

    public static Refusal refusal(String evidence) {
        return Code.NOT_LOG_CONCAVE.because("The density is not log-concave: " + evidence
                + ". The sampler CERTIFIED (or AUTO) draws from it exactly.");
    }

    /** Whether the rules, or one enclosure of the whole support, prove it. Surveys the target unless the rules do. */
    public static boolean isConcaveAtOnce(Target target) {
        if (target.isPlainlyLogConcave()) {
            return true;
        }
        target.survey();
        if (target.hint() != null) {
            return false;
        }
        Enclosure over = target.over(target.support().interval());
        return over.isSolid() && over.log().curvature().hi() <= 0;
    }

    /** For a surveyed target. False if the effort runs out before a proof either way; the highest parts go first. */
    public boolean prove() {
        long stepLimit = target.stepLimit(STEPS, LEAST_RUNS);
        Probes probes = new Probes(target);
        target.encloseSlopes();
        examine(target.support());
        while (!doubts.isEmpty() && target.meter().steps() <= stepLimit) {
            Bounds range = doubts.remove().range;
            double cut = Doubles.cut(range.lower(), range.upper());
            if (!range.hasInside(cut) || Doubles.between(range.lower(), range.upper()) <= JOINT_ULPS) {
                everyJointHolds &= joins(range);
            } else {
                probes.add(cut);
                examine(new Bounds(range.lower(), cut));
                examine(new Bounds(cut, range.upper()));
            }
        }
        probes.compare();
        return doubts.isEmpty() && everyJointHolds;
    }

    /** Neighbouring ranges overlap, so that a kink on a cut is inside both. */
    private void examine(Bounds range) {
        Bounds support = target.support();
        Bounds overlapping =
                new Bounds(support.clamp(Math.nextDown(range.lower())), support.clamp(Math.nextUp(range.upper())));
        Enclosure over = target.within(overlapping);
        if (over.isZero() && support.hasInside(overlapping.lower()) && support.hasInside(overlapping.upper())) {
            throw refusal("it is zero on " + range + ", inside its support " + support);
        }
        double bend = over.log().curvature().hi();
        double width = overlapping.upper() - overlapping.lower();
        if (over.isSolid() && Double.isFinite(width)) {
            logMass = Math.max(logMass, over.value().lo() + Math.log(width));
        }
        if (!over.isSolid() || (bend > 0 && !(bend * width * width <= SLACK))) {
            double height = over.isUnbounded() && range.isTailLike()
                    ? target.along(range.outward(), 2).ceiling().height()
                    : over.value().hi();
            doubts.add(new Doubt(range, height, examined++));
        }
    }

    /** Whether the parts on either side of a sliver meet without a jump or an upward kink. */
    private boolean joins(Bounds sliver) {
        double reach = 2 * JOINT_ULPS * Math.ulp(Math.max(-sliver.lower(), sliver.upper()));
        double from = sliver.lower() - reach;
        double to = sliver.upper() + reach;
        if (!target.support().hasInside(from) || !target.support().hasInside(to)) {
            double inner = target.support().hasInside(from) ? from : to;
            return sliver.interval().isBounded()
                    && target.support().hasInside(inner)
                    && hidesNoMass(sliver, target.near(inner).logDensity());
        }
        // Stretches, not points: an isolated point may be a removable 0/0.
        Enclosure left = target.over(new Interval(from, from + reach / 2));
        Enclosure right = target.over(new Interval(to - reach / 2, to));
        if (left.isZero() != right.isZero()) {
            throw refusal("it falls to zero between x = " + from + " and x = " + to + ", inside its support "
                    + target.support());
        }
        if (!left.isSolid() || !right.isSolid()) {
            return false;
        }
        Interval slopes = left.log().slope().hull(right.log().slope());
        Probes.requireFalling(from, left.log().slope(), to, right.log().slope());
        double jump = right.value().minus(left.value()).abs().lo();
        if (jump > SLACK * (1 + left.value().magnitude()) + 2 * slopes.magnitude() * (to - from)) {
            throw refusal("it jumps between x = " + from + " and x = " + to);
        }
        return slopes.magnitude() * (to - from) < STEEPEST_JOINT
                && hidesNoMass(sliver, left.value().hull(right.value()));
    }

    /** A sliver is narrow, but a spike in it can be high enough to hold any share of the mass. */
    private boolean hidesNoMass(Bounds sliver, Interval logDensityBeside) {
        double allowed = Math.max(
                logDensityBeside.hi() + HIGHEST_JOINT,
                logMass + LOG_NEGLIGIBLE - Math.log(sliver.upper() - sliver.lower()));
        // One step at a time, so that a joint on a double has its two cases apart.
        for (double x = sliver.lower(); x < sliver.upper(); x = Math.nextUp(x)) {
            Enclosure step = target.over(new Interval(x, Math.nextUp(x)));
            if (step.isUnbounded() || step.logDensity().hi() > allowed) {
                return false;
            }
        }
        return true;
    }
}

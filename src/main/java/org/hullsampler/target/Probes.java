package org.hullsampler.target;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hullsampler.numeric.Interval;

/**
 * Enclosures of a log density at scattered points. A concave one bends down at each, has slopes that only fall, and
 * lies under each tangent; so the probes can disprove it even where the fault itself is too fine to see.
 */
public final class Probes {
    private final Target target;
    private final TreeMap<Double, Enclosure> seen = new TreeMap<>();

    public Probes(Target target) {
        this.target = target;
    }

    public void add(double x) {
        if (!target.support().hasInside(x)) {
            return;
        }
        Enclosure at = target.near(x);
        double bend = at.log().curvature().lo();
        if (at.isSolid() && !at.isZero() && bend > 0) {
            throw Concavity.refusal(String.format(
                    Locale.ROOT, "at x = %s the second derivative of its logarithm is positive (%.3g)", x, bend));
        }
        if (at.isSolid() && at.value().isBounded() && seen.put(x, at) == null && Integer.bitCount(seen.size()) == 1) {
            compare();
        }
    }

    /** Refuses the target if the points so far cannot lie on one concave curve. */
    public void compare() {
        Map.Entry<Double, Enclosure> flattest = null;
        Map.Entry<Double, Enclosure> previous = null;
        for (Map.Entry<Double, Enclosure> probe : seen.entrySet()) {
            if (flattest != null && previous != null) {
                requireFalling(flattest.getKey(), slope(flattest), probe.getKey(), slope(probe));
                requireUnderTangent(previous, probe);
                requireUnderTangent(probe, previous);
            }
            flattest = flattest == null || slope(probe).hi() < slope(flattest).hi() ? probe : flattest;
            previous = probe;
        }
    }

    private static Interval slope(Map.Entry<Double, Enclosure> probe) {
        return probe.getValue().log().slope();
    }

    static void requireFalling(double left, Interval before, double right, Interval after) {
        if (after.lo() - before.hi() > Concavity.SLACK * Math.max(Math.abs(after.lo()), Math.abs(before.hi()))) {
            throw Concavity.refusal("the slope of its logarithm rises from " + before.hi() + " at x = " + left + " to "
                    + after.lo() + " at x = " + right);
        }
    }

    private static void requireUnderTangent(Map.Entry<Double, Enclosure> from, Map.Entry<Double, Enclosure> to) {
        Interval rise = slope(from).times(Interval.of(to.getKey()).plus(-from.getKey()));
        Interval value = from.getValue().value();
        if (to.getValue().value().lo() - value.plus(rise).hi()
                > Concavity.SLACK * (1 + value.magnitude() + rise.magnitude())) {
            throw Concavity.refusal(
                    "at x = " + to.getKey() + " its logarithm lies above the tangent at x = " + from.getKey());
        }
    }
}

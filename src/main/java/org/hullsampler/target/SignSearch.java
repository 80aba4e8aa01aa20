package org.hullsampler.target;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.hullsampler.numeric.Doubles;

/**
 * Looks for a place where the density is negative, wherever it is not proved otherwise. A stretch that stays undecided
 * gets no squeeze, so every draw there is evaluated and checked.
 */
final class SignSearch {
    private static final long STEPS = 1_000_000;
    private static final int LEAST_RUNS = 100;
    /** A double root leaves the sign in doubt over about this many doubles. */
    private static final double BLURRED_DOUBLES = 0x1p27;

    private SignSearch() {}

    static void refuseIfNegative(Target target) {
        long stepLimit = target.stepLimit(STEPS, LEAST_RUNS);
        Queue<Bounds> undecided = new ArrayDeque<>(List.of(target.support()));
        while (!undecided.isEmpty() && target.meter().steps() <= stepLimit) {
            Bounds range = undecided.remove();
            double cut = Doubles.cut(range.lower(), range.upper());
            if (range.hasInside(cut) && mayBeNegative(target, range)) {
                target.at(cut);
                if (undecided.isEmpty()
                        || Doubles.between(range.lower(), range.upper()) > BLURRED_DOUBLES
                        || undecided.size() < 8) {
                    undecided.add(new Bounds(range.lower(), cut));
                    undecided.add(new Bounds(cut, range.upper()));
                }
            }
        }
    }

    private static boolean mayBeNegative(Target target, Bounds range) {
        Enclosure over = target.within(range);
        if (over.isZero() || over.sign().value().lo() > 0) {
            return false;
        }
        return !range.isTailLike() || !target.along(range.outward(), 2).isSolid();
    }
}

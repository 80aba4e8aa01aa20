package org.hullsampler.cdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** Splits the parts of a law, those with the largest errors first, until each is within its tolerance. */
final class Refinement<T extends Refinement.Part> {
    /** Masses and errors are in one unit for all parts. */
    interface Part {
        double mass();

        /** What splitting could still remove. */
        double reducibleError();

        /** Whether its error is a small share of each sum within it, and so cannot swamp the tail beside it. */
        default boolean errsInProportion() {
            return false;
        }

        Bounds range();
    }

    /** Each round splits the parts whose excess error is within this factor of the worst. */
    private static final double ROUND_SPREAD = 16;

    private static final int STEPS_PER_PART_AND_ROUND = 3;

    private final Target target;
    private final Accuracy accuracy;
    private final Function<T, List<T>> split;
    private final long stepLimit;
    private List<T> parts;

    private Refinement(List<T> parts, Function<T, List<T>> split, Target target, Accuracy accuracy) {
        this.parts = parts;
        this.split = split;
        this.target = target;
        this.accuracy = accuracy;
        stepLimit = accuracy.stepLimit(target);
    }

    /**
     * The parts are in order of x. {@code split} gives what replaces a part; for one that cannot be split, that is a
     * part with no reducible error. The work limit may leave some parts above their tolerance.
     */
    static <T extends Part> List<T> of(List<T> parts, Function<T, List<T>> split, Target target, Accuracy accuracy) {
        Refinement<T> refinement = new Refinement<>(parts, split, target, accuracy);
        // The body comes first, so that a hard tail cannot use up the work.
        refinement.refine(tail -> accuracy.tolerance(1));
        refinement.refine(accuracy::tolerance);
        return refinement.parts;
    }

    private void refine(DoubleUnaryOperator tolerance) {
        while (mayGoOn(parts.size())) {
            double[] excesses = excesses(parts, Part::reducibleError, tolerance);
            double worst = Arrays.stream(excesses).max().orElse(0);
            if (!(worst > 1)) {
                return;
            }
            List<T> refined = new ArrayList<>(parts.size() + 16);
            for (int i = 0; i < excesses.length; i++) {
                boolean due = excesses[i] > 1 && excesses[i] >= worst / ROUND_SPREAD;
                if (due && mayGoOn(refined.size() + excesses.length - i)) {
                    refined.addAll(split.apply(parts.get(i)));
                } else {
                    refined.add(parts.get(i));
                }
            }
            parts = refined;
            target.meter().spend((long) STEPS_PER_PART_AND_ROUND * parts.size());
        }
    }

    private boolean mayGoOn(int size) {
        return size < accuracy.mostParts() && target.meter().steps() <= stepLimit;
    }

    /** Each part's error as a multiple of its tolerance, which depends on the smaller of the tails beside it. */
    static <T extends Part> double[] excesses(List<T> parts, ToDoubleFunction<T> error, DoubleUnaryOperator tolerance) {
        double[] tails = new double[parts.size()];
        double total = 0;
        for (int i = 0; i < tails.length; i++) {
            tails[i] = total;
            total += parts.get(i).mass();
        }
        double above = 0;
        for (int i = tails.length - 1; i >= 0; i--) {
            T part = parts.get(i);
            double own = error.applyAsDouble(part);
            double tail = total > 0 ? Math.min(tails[i], above) / total : 0;
            tails[i] = own == 0 ? 0 : own / total / tolerance.applyAsDouble(tail);
            above += part.mass();
        }
        return tails;
    }
}

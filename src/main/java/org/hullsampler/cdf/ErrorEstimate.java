package org.hullsampler.cdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.hullsampler.numeric.Interval;
import org.hullsampler.refusal.Code;

/**
 * What is left of a CDF's error after refinement, in shares of the mass.
 *
 * @param error the sum of the parts' estimated errors
 * @param doubt the mass that parts which are not proved smooth may hide
 */
record ErrorEstimate(double error, double doubt, List<String> warnings) {
    /** A CDF that may be off by more than this is refused. */
    private static final double USELESS = 1e-3;

    private static final double PROMISED_IN_TAILS = 1e-6;

    /** How a part's error is found. */
    record Errors<T extends Refinement.Part>(List<T> parts, ToDoubleFunction<T> error) {
        double share() {
            return parts.stream().mapToDouble(error).sum()
                    / parts.stream().mapToDouble(Refinement.Part::mass).sum();
        }

        T worst() {
            return Collections.max(parts, Comparator.comparingDouble(error));
        }

        boolean spoilsATail() {
            return Arrays.stream(Refinement.excesses(
                            parts,
                            part -> part.errsInProportion() ? 0 : error.applyAsDouble(part),
                            tail -> PROMISED_IN_TAILS * Math.max(tail, Accuracy.LEAST_TAIL)))
                    .anyMatch(excess -> excess > 1);
        }
    }

    /** {@code noisy} tells whether the worst part's error comes from the formula's rounding. */
    static ErrorEstimate of(Errors<?> errors, Errors<?> doubts, boolean noisy, Accuracy accuracy) {
        double error = errors.share();
        double doubt = doubts.share();
        if (accuracy != Accuracy.FULL) {
            return new ErrorEstimate(
                    error,
                    doubt,
                    error <= USELESS
                            ? List.of()
                            : List.of(
                                    "The target's own probabilities, behind the histogram's curve and the fit, are uncertain by about "
                                            + rounded(error) + ". The draws do not depend on them."));
        }
        List<String> warnings = new ArrayList<>();
        if (!(error <= Accuracy.PROMISED)) {
            String finding =
                    (noisy ? "Rounding in the formula" : "Detail that is too fine to follow within the work limit")
                            + " leaves the probabilities uncertain by about " + rounded(error) + ", most of all on "
                            + errors.worst().range() + ".";
            if (!(error <= USELESS)) {
                throw Code.UNRESOLVABLE.because(finding + " Narrow the bounds, or estimate the CDF from draws.");
            }
            warnings.add(finding);
        }
        if (doubt > Accuracy.PROMISED) {
            warnings.add("The formula could not be proved smooth everywhere, as on "
                    + doubts.worst().range() + ". Narrow features with up to " + rounded(doubt)
                    + " of the mass may have been missed.");
        }
        if (warnings.isEmpty() && errors.spoilsATail()) {
            warnings.add("Far in a tail, the error may be more than 1e-6 of that tail.");
        }
        return new ErrorEstimate(error, doubt, warnings);
    }

    private static String rounded(double share) {
        return String.format(Locale.ROOT, "%.0e", share);
    }

    /** Brackets the log of a total that has this error, and the given relative rounding error besides. */
    Interval around(double logTotal, double noise) {
        double slack = 2 * (error + doubt) + noise + SmoothPieces.SHARP + 1e-14 * Math.abs(logTotal);
        return new Interval(logTotal - slack, logTotal + slack);
    }
}

package org.hullsampler.sampler;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hullsampler.hull.proof.Supremum;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/**
 * A constant c such that c times the proposal is nowhere under the target. {@code value} is NaN if c overflows or
 * underflows a double; {@code log} is always valid.
 */
public record Ceiling(double value, double log, Guarantee guarantee) {
    private static final double SLACK = 1e-12;
    /** Half of the 0.1% that the least ceiling may be off by. */
    private static final double NEAR_ENOUGH = 5e-4;
    /** A ratio that is this far, on the log scale, above the target's integral allows no acceptance at all. */
    private static final double BOUNDLESS = 700;

    /** {@code ratio} is the target over the proposal; {@code logMass} is about the log of the target's integral. */
    static Ceiling of(Target target, Target ratio, @Nullable Double given, double logMass) {
        Supremum peak = new Supremum(ratio);
        double allowed = given == null
                ? Double.NaN
                : Math.log(given) - ratio.offset() + SLACK * (1 + Math.abs(ratio.offset())) + ratio.offsetError();
        if (given != null) {
            boolean decided = peak.narrowUntil(bracket -> bracket.atMost() <= allowed || bracket.atLeast() > allowed);
            if (!decided) {
                target.warn("The ceiling could not be proved on " + peak.highestPiece()
                        + "; it held at every point that was evaluated.");
            }
            if (!(peak.atLeast() > allowed)) {
                return new Ceiling(given, Math.log(given), decided ? Guarantee.PROVED : Guarantee.CHECKED);
            }
        }
        double hopeless = logMass - ratio.offset() + BOUNDLESS;
        boolean least = peak.narrowUntil(
                bracket -> bracket.atMost() - bracket.atLeast() <= NEAR_ENOUGH || bracket.atLeast() > hopeless);
        double works = peak.atMost() + ratio.offset();
        if (given != null) {
            throw violated(
                    pointAbove(ratio, peak.where(), allowed),
                    works < Double.POSITIVE_INFINITY
                            ? "A ceiling of " + roundedUp(works) + " works."
                            : boundless(peak));
        }
        if (works == Double.POSITIVE_INFINITY) {
            throw least
                    ? violated(
                            pointAbove(ratio, peak.where(), logMass - ratio.offset() + Math.log(100)), boundless(peak))
                    : Code.UNRESOLVABLE.because(
                            "No ceiling was found within the work limit: density/proposal may have no bound on "
                                    + peak.highestPiece() + ". Choose a proposal with heavier tails.");
        }
        if (!least) {
            target.warn("The ceiling is valid, but may be more than 0.1% above the least one.");
        }
        return new Ceiling(
                Math.abs(works) < BOUNDLESS ? Math.nextUp(Math.exp(works)) : Double.NaN, works, Guarantee.PROVED);
    }

    static Refusal violated(double x, String advice) {
        return Code.ENVELOPE_VIOLATED
                .because("ceiling x proposal is under the density at x = " + x + ". " + advice)
                .in("options.ceiling");
    }

    private static String boundless(Supremum peak) {
        return "No ceiling was found that works: density/proposal grows without bound toward x = " + peak.where()
                + ". Choose a proposal that falls more slowly there.";
    }

    private static String roundedUp(double log) {
        double value = Math.exp(log);
        return value > 0 && value < Double.POSITIVE_INFINITY
                ? new BigDecimal(value)
                        .round(new MathContext(5, RoundingMode.CEILING))
                        .toString()
                : "exp(" + log + ")";
    }

    /** A point where the log ratio exceeds {@code level}, on the way to a supremum that may be only a limit. */
    private static double pointAbove(Target ratio, double where, double level) {
        if (Double.isFinite(where) && Double.isFinite(ratio.at(where).logDensity())) {
            return where;
        }
        for (double step = 1; step < Double.POSITIVE_INFINITY; step *= 2) {
            for (double x : Double.isFinite(where)
                    ? new double[] {where + 1 / step, where - 1 / step}
                    : new double[] {Math.copySign(step, where)}) {
                if (ratio.support().contains(x) && ratio.at(x).logDensity() > level) {
                    return x;
                }
            }
        }
        return where;
    }
}

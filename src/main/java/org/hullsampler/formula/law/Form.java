package org.hullsampler.formula.law;

import static org.hullsampler.formula.law.Templates.bracketed;
import static org.hullsampler.formula.law.Templates.substitute;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A law as formulas in its parameters. The support, the densities and the hints are those of z = (x - location)/scale.
 *
 * @param special where the general density is undefined, as at a shape of 0; the first that applies counts
 * @param accurate the same density, in ways that lose fewer digits for some parameters; these are tried first
 * @param cdf the probability of one tail, the lower if {@link #BELOW} is true; empty if the formula language lacks it
 * @param logConcave a condition that is enough for log-concavity, or one of the three constants here
 */
public record Form(
        String location,
        String scale,
        Support support,
        String density,
        List<Case> special,
        List<Case> accurate,
        String cdf,
        String logConcave,
        String mode,
        String width) {
    public record Case(String when, String density) {}

    public static final String ALWAYS = "always";
    public static final String NEVER = "never";
    public static final String UNSTATED = "unstated";

    /** In a density, z less its lower end, and its upper end less z. */
    public static final String FROM_LOWER = "fromLower";

    public static final String TO_UPPER = "toUpper";

    public static final String BELOW = "below";

    /** The same law in other parameters. */
    Form with(Map<String, String> meanings) {
        UnaryOperator<String> renamed = formula -> substitute(formula, meanings);
        UnaryOperator<List<Case>> inCases = cases -> cases.stream()
                .map(each -> new Case(renamed.apply(each.when), renamed.apply(each.density)))
                .toList();
        return new Form(
                renamed.apply(location),
                renamed.apply(scale),
                support.map(renamed),
                renamed.apply(density),
                inCases.apply(special),
                inCases.apply(accurate),
                renamed.apply(cdf),
                renamed.apply(logConcave),
                renamed.apply(mode),
                renamed.apply(width));
    }

    /** The formula of z. */
    public String standardized(String variable) {
        return overScale(location.equals("0") ? variable : variable + " - " + bracketed(location));
    }

    /** The x at which z has this value. */
    public String position(String z) {
        if (z.equals(Support.NO_LOWER) || z.equals(Support.NO_UPPER)) {
            return z;
        }
        if (z.equals("0")) {
            return location;
        }
        return location.equals("0") ? timesScale(z) : location + " + " + bracketed(timesScale(z));
    }

    public String timesScale(String formula) {
        return scale.equals("1") ? formula : formula.equals("1") ? scale : bracketed(scale) + "*" + bracketed(formula);
    }

    public String overScale(String formula) {
        return scale.equals("1") ? formula : bracketed(formula) + "/" + bracketed(scale);
    }

    /** One of the densities, with its distances from the ends written out. */
    public String inZ(String formula) {
        return substitute(
                formula,
                Map.of(
                        FROM_LOWER,
                        support.lower().equals("0") ? "z" : "z - " + bracketed(support.lower()),
                        TO_UPPER,
                        bracketed(support.upper()) + " - z"));
    }
}

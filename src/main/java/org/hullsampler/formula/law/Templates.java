package org.hullsampler.formula.law;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts formulas in the place of names, in the text of the catalog's own formulas. */
public final class Templates {
    /** Not the name of a function or of an argument, nor the exponent of a number. */
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z][\\w.]*+(?!\\(| = )");

    private static final Pattern ATOM = Pattern.compile("[\\w.]+");

    private Templates() {}

    /** All at once, so a replacement may use the names that are replaced. */
    public static String substitute(String formula, Map<String, String> replacements) {
        return NAME.matcher(formula).replaceAll(name -> {
            String replacement = replacements.getOrDefault(name.group(), name.group());
            return Matcher.quoteReplacement(standsAlone(formula, name) ? replacement : bracketed(replacement));
        });
    }

    public static boolean mentions(String formula, String name) {
        return NAME.matcher(formula).results().anyMatch(found -> found.group().equals(name));
    }

    public static String bracketed(String formula) {
        return ATOM.matcher(formula).matches() ? formula : "(" + formula + ")";
    }

    private static boolean standsAlone(String formula, MatchResult name) {
        boolean opens = name.start() == 0
                || formula.startsWith("(", name.start() - 1)
                || formula.startsWith(", ", name.start() - 2);
        return opens && (name.end() == formula.length() || "),".indexOf(formula.charAt(name.end())) >= 0);
    }
}

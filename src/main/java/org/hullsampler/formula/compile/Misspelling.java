package org.hullsampler.formula.compile;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.hullsampler.refusal.Refusal;

/**
 * Slips of the fingers in a formula's names. Stricter than a distance in edits, since names one edit apart are often
 * different things: asin and asinh, pgamma and dgamma, sigma and sigma2.
 */
final class Misspelling {
    private static final int SHORTEST = 3;

    private Misspelling() {}

    /** A sentence to follow an error, or nothing. */
    static String hint(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(name -> isSlip(word, name.toLowerCase(Locale.ROOT)))
                .min(Comparator.naturalOrder())
                .map(name -> " Did you mean " + Refusal.quote(name) + "?")
                .orElse("");
    }

    /** Letters swapped or doubled anywhere; a letter dropped after the first; or one added or changed inside. */
    private static boolean isSlip(String typed, String name) {
        if (typed.equals(name)) {
            return true;
        }
        if (Math.min(typed.length(), name.length()) < SHORTEST || Math.abs(typed.length() - name.length()) > 1) {
            return false;
        }
        int start = Arrays.mismatch(typed.toCharArray(), name.toCharArray());
        int end = 0;
        while (end < Math.min(typed.length(), name.length()) - start
                && typed.charAt(typed.length() - 1 - end) == name.charAt(name.length() - 1 - end)) {
            end++;
        }
        String wrong = typed.substring(start, typed.length() - end);
        String right = name.substring(start, name.length() - end);
        if (!(wrong + right).chars().allMatch(Character::isLetter)) {
            return false;
        }
        if (wrong.length() == 2 && right.length() == 2) {
            return wrong.charAt(0) == right.charAt(1) && wrong.charAt(1) == right.charAt(0);
        }
        boolean isDoubled = start > 0 && right.isEmpty() && wrong.equals(typed.substring(start - 1, start));
        return isDoubled || (start > 0 && wrong.length() <= 1 && right.length() <= 1 && (wrong.isEmpty() || end > 0));
    }
}

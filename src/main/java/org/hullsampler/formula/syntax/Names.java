package org.hullsampler.formula.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** The one spelling of a name that people write in several ways. */
public final class Names {
    private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψω";
    private static final List<String> GREEK_NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");

    private Names() {}

    /** Spells out small Greek letters, and replaces subscripts and mathematical italics with plain characters. */
    public static String plain(String name) {
        String normal = Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < normal.length(); i++) {
            int letter = GREEK_LETTERS.indexOf(normal.charAt(i));
            if (letter >= 0) {
                plain.append(GREEK_NAMES.get(letter));
            } else {
                plain.append(normal.charAt(i));
            }
        }
        return plain.toString();
    }

    /** Whether this spells out a small Greek letter. */
    public static boolean isGreek(String name) {
        return GREEK_NAMES.contains(name);
    }

    /** Whether this names one of ROOT's parameters, as "0" does [0]. */
    public static boolean isNumbered(String name) {
        return !name.isEmpty() && Character.isDigit(name.charAt(0));
    }

    /** For names in which letter case and word separators mean nothing. */
    public static String loose(String name) {
        StringBuilder loose = new StringBuilder(name.length());
        String lower = name.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if ("-_. ".indexOf(lower.charAt(i)) < 0) {
                loose.append(lower.charAt(i));
            }
        }
        return plain(loose.toString());
    }
}

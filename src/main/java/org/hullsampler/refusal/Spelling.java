package org.hullsampler.refusal;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Suggestions for a name that is not known. */
public final class Spelling {
    private static final int MOST_LISTED = 25;

    private Spelling() {}

    /** A sentence or two to follow an error: the nearest name if one is near, and the names that there are. */
    public static String hint(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        int least = word.length() <= 4 ? 2 : 3;
        DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance(least);
        String hint = "";
        for (String name : known) {
            int distance = edits.apply(word, name.toLowerCase(Locale.ROOT));
            if (distance >= 0 && distance < Math.min(least, word.length())) {
                least = distance;
                hint = " Did you mean " + Refusal.quote(name) + "?";
            }
        }
        return known.isEmpty() || known.size() > MOST_LISTED
                ? hint
                : hint + " Known here: " + String.join(", ", known) + ".";
    }
}

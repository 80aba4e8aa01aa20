package org.hullsampler.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter of a catalog distribution. Its synonyms are R's and SciPy's names that mean exactly the same. */
public record Parameter(
        String name, boolean positive, @Nullable Double fallback, List<String> synonyms) {
    static Parameter real(String name, String... synonyms) {
        return new Parameter(name, false, null, List.of(synonyms));
    }

    static Parameter positive(String name, String... synonyms) {
        return new Parameter(name, true, null, List.of(synonyms));
    }

    Parameter orElse(double value) {
        return new Parameter(name, positive, value, synonyms);
    }

    boolean answersTo(String looseName) {
        return name.equals(looseName) || synonyms.contains(looseName);
    }

    public String constraint() {
        return positive ? name + " > 0" : name + " is finite";
    }
}

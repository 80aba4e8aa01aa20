package org.hullsampler.formula.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** All that decides how a formula compiles: its text, its scale, and which of its parameters are arrays. */
public record Source(String text, boolean isLog, List<String> names, Set<String> arrays) {
    public static Source of(String text, boolean isLog, Parameters parameters) {
        Set<String> arrays = Set.of();
        for (int place = 0; place < parameters.names().size(); place++) {
            if (parameters.isArray(place)) {
                arrays = arrays.isEmpty() ? new HashSet<>() : arrays;
                arrays.add(parameters.names().get(place));
            }
        }
        return new Source(text, isLog, parameters.names(), arrays);
    }
}

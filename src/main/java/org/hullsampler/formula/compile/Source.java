package org.hullsampler.formula.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hullsampler.formula.syntax.Names;
import org.jspecify.annotations.Nullable;

/** All that decides how a formula compiles: its text, its scale, which of its parameters are arrays, and its variable if that is named. */
public record Source(
        String text,
        boolean isLog,
        List<String> names,
        Set<String> arrays,
        @Nullable String variable) {
    public Source(String text, boolean isLog, List<String> names, Set<String> arrays) {
        this(text, isLog, names, arrays, null);
    }

    public Source withVariable(@Nullable String name) {
        return new Source(text, isLog, names, arrays, name == null ? null : Names.plain(name));
    }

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

package org.hullsampler.formula.compile;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.hullsampler.formula.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * All that decides how a formula compiles: its text, its scale, which of its parameters are arrays and which hold large
 * numbers, its variable if that is named, and whether a long typed sum is to stay term by term.
 */
public record Source(
        String text,
        boolean isLog,
        List<String> names,
        Set<String> arrays,
        Set<String> large,
        @Nullable String variable,
        boolean termByTerm) {
    /** From a count of this size on, the terms of a log mass cancel to an error of 1e-8 or more. */
    static final double LARGE = 1e6;

    public Source(String text, boolean isLog, List<String> names, Set<String> arrays) {
        this(text, isLog, names, arrays, Set.of(), null, false);
    }

    public Source keptTermByTerm() {
        return new Source(text, isLog, names, arrays, large, variable, true);
    }

    public Source withVariable(@Nullable String name) {
        return new Source(text, isLog, names, arrays, large, name == null ? null : Names.plain(name), termByTerm);
    }

    public static Source of(String text, boolean isLog, Parameters parameters) {
        return new Source(
                text,
                isLog,
                parameters.names(),
                namesWhere(parameters, parameters::isArray),
                namesWhere(
                        parameters,
                        place -> parameters.isArray(place)
                                ? Arrays.stream(parameters.array(place)).anyMatch(value -> Math.abs(value) >= LARGE)
                                : Math.abs(parameters.number(place)) >= LARGE),
                null,
                false);
    }

    private static Set<String> namesWhere(Parameters parameters, IntPredicate test) {
        Set<String> names = Set.of();
        for (int place = 0; place < parameters.names().size(); place++) {
            if (test.test(place)) {
                names = names.isEmpty() ? new HashSet<>() : names;
                names.add(parameters.names().get(place));
            }
        }
        return names;
    }
}

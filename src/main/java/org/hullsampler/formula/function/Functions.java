package org.hullsampler.formula.function;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The functions of all families, by name. Letter case matters only where it tells two apart, as R's besselI from
 * MATLAB's besseli.
 */
public final class Functions {
    private static final List<Definition> ALL = Stream.of(
                    Elementary.DEFINITIONS,
                    Circular.DEFINITIONS,
                    Hyperbolic.DEFINITIONS,
                    GammaFamily.DEFINITIONS,
                    ErrorFunctions.DEFINITIONS,
                    Densities.DEFINITIONS,
                    InverseHyperbolic.DEFINITIONS,
                    Polygammas.DEFINITIONS,
                    BesselFunctions.DEFINITIONS,
                    Cdfs.DEFINITIONS,
                    Combinatorics.DEFINITIONS,
                    LogMasses.DEFINITIONS,
                    MassFunctions.DEFINITIONS)
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Definition> BY_NAME = new HashMap<>();
    private static final Map<String, Set<Definition>> BY_LOWER_CASE = new HashMap<>();

    static {
        for (Definition function : ALL) {
            BY_NAME.put(function.name(), function);
            function.synonyms().forEach(name -> BY_NAME.put(name, function));
        }
        BY_NAME.forEach((name, function) -> BY_LOWER_CASE
                .computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new HashSet<>())
                .add(function));
    }

    private Functions() {}

    public static @Nullable Definition named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        Set<Definition> alike = BY_LOWER_CASE.getOrDefault(lower, Set.of());
        if (alike.isEmpty() && lower.contains(".")) {
            return LawFunctions.named(lower);
        }
        return alike.size() == 1 ? alike.iterator().next() : BY_NAME.get(name);
    }

    /** SciPy's methods of the catalog's laws, which a user's formula can call as well as those {@link #offered}. */
    public static List<Definition> ofLaws() {
        return LawFunctions.DEFINITIONS;
    }

    /** Those that a user's formula can call. */
    public static List<Definition> offered() {
        return ALL.stream().filter(function -> !function.isInternal()).toList();
    }

    public static List<Primitive> primitives() {
        return ALL.stream()
                .flatMap(function -> function.body() instanceof Definition.Direct direct
                        ? Stream.of(direct.primitive())
                        : Stream.empty())
                .distinct()
                .toList();
    }
}

package org.hullsampler.formula.function;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions of all families, by name. Letter case means nothing. */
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
                    Combinatorics.DEFINITIONS)
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Definition> BY_NAME = new HashMap<>();

    static {
        for (Definition function : ALL) {
            BY_NAME.put(function.name().toLowerCase(Locale.ROOT), function);
            function.synonyms().forEach(name -> BY_NAME.put(name.toLowerCase(Locale.ROOT), function));
        }
    }

    private Functions() {}

    public static @Nullable Definition named(String name) {
        return BY_NAME.get(name.toLowerCase(Locale.ROOT));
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

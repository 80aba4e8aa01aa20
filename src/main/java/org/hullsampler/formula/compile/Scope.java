package org.hullsampler.formula.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What each name stands for while a formula is translated. A definition hides the earlier meaning of its name. */
final class Scope {
    private final Map<String, Subformula> given;
    private final Map<String, Deque<Subformula>> defined = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    Scope(Map<String, Subformula> given) {
        this.given = given;
    }

    @Nullable
    Subformula find(String name) {
        return isDefined(name) ? Objects.requireNonNull(defined.get(name)).element() : given.get(name);
    }

    /** Finds a name, and notes that its given value has an effect. */
    @Nullable
    Subformula use(String name) {
        if (!isDefined(name)) {
            used.add(name);
        }
        return find(name);
    }

    boolean wasUsed(String name) {
        return used.contains(name);
    }

    void define(String name, Subformula value) {
        defined.computeIfAbsent(name, first -> new ArrayDeque<>()).push(value);
    }

    /** Ends the latest definition of the name. */
    void undefine(String name) {
        defined.computeIfPresent(name, (same, values) -> {
            values.pop();
            return values.isEmpty() ? null : values;
        });
    }

    Set<String> names() {
        Set<String> names = new TreeSet<>(given.keySet());
        names.addAll(defined.keySet());
        return names;
    }

    private boolean isDefined(String name) {
        return defined.containsKey(name);
    }
}

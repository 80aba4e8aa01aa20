package org.hullsampler.formula.law;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hullsampler.formula.syntax.Names;
import org.jspecify.annotations.Nullable;

/** The contents of the catalog's files. */
public final class Entries {
    private static final EntryReader FAMILIES = new EntryReader(List.of(
            "normal",
            "bessel",
            "gamma",
            "beta",
            "exponential",
            "extreme-value",
            "pareto",
            "student",
            "circular",
            "trials",
            "series"));

    private static final Map<String, String> LEFT_OUT = new HashMap<>();

    static {
        DataNode file = DataNode.read("left-out");
        for (String names : file.keys()) {
            Stream.of(names.split(" ", -1)).forEach(name -> LEFT_OUT.put(Names.loose(name), file.text(names)));
        }
    }

    private Entries() {}

    public static List<Entry> all() {
        return FAMILIES.entries();
    }

    /** SciPy's own parameters, under its names for the laws. */
    public static Map<String, Convention> bySciPyName() {
        return FAMILIES.bySciPyName();
    }

    /** Why this law of SciPy's has no entry, as the end of a sentence; null for any other name. */
    public static @Nullable String whyLeftOut(String name) {
        return LEFT_OUT.get(Names.loose(name));
    }
}

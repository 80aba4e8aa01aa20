package org.hullsampler.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hullsampler.formula.law.Entries;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.refusal.Spelling;

/** The entries of all families, by name. */
public final class Catalog {
    private static final List<Distribution> ENTRIES =
            Entries.all().stream().map(Distribution::of).toList();
    private static final Pattern SCIPY_MODULE = Pattern.compile("^(?:scipy\\.)?stats\\.");
    private static final Map<String, Distribution> BY_NAME = new HashMap<>();

    static {
        for (Distribution entry : ENTRIES) {
            BY_NAME.put(entry.name(), entry);
            entry.names().forEach(name -> BY_NAME.put(Names.loose(name), entry));
        }
        for (Distribution entry : ENTRIES) {
            Distribution asInR = entry.asInR();
            if (asInR != null) {
                for (String name : entry.names()) {
                    BY_NAME.putIfAbsent("d" + Names.loose(name), asInR);
                    BY_NAME.putIfAbsent("r" + Names.loose(name), asInR);
                }
            }
        }
    }

    private Catalog() {}

    public static List<Distribution> all() {
        return ENTRIES;
    }

    public static boolean has(String name) {
        return BY_NAME.containsKey(Names.loose(name));
    }

    /**
     * Also by R's names with their d or r in front, as in rnorm. {@code field} is where the name stands in the request.
     */
    public static Distribution named(String name, String field) {
        Distribution entry = BY_NAME.get(name);
        entry = entry != null ? entry : BY_NAME.get(Names.loose(withoutModule(name)));
        if (entry == null) {
            throw Refusal.invalid(
                    field,
                    "The distribution " + Refusal.quote(name) + whyAbsent(name)
                            + " Any other density can be sent as a formula, under \"density\".");
        }
        return entry;
    }

    private static String withoutModule(String name) {
        return SCIPY_MODULE.matcher(name).replaceFirst("");
    }

    private static String whyAbsent(String name) {
        String reason = Entries.whyLeftOut(withoutModule(name));
        if (reason != null) {
            return " is left out of the catalog, as it has no closed form in the service's functions: " + reason;
        }
        int bracket = name.indexOf('(');
        if (bracket > 0 && has(withoutModule(name.substring(0, bracket)))) {
            return " is unknown. Give a law's name alone, and its values under \"parameters\".";
        }
        List<String> known =
                ENTRIES.stream().flatMap(entry -> entry.names().stream()).toList();
        return " is unknown." + Spelling.hint(name, known) + " GET /distributions lists the catalog.";
    }
}

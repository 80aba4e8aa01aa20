package org.hullsampler.web.in;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.refusal.Refusal;

/** A fixed set of names, each of which may be typed in any letter case and with any word separators. */
final class Vocabulary {
    private final List<String> names;
    private final List<String> suggested;
    private final Map<String, String> bySpelling = new HashMap<>();

    Vocabulary(List<String> names) {
        this(names, List.of());
    }

    /** The misplaced names are found, so that their refusal can say where they belong, but never suggested. */
    Vocabulary(List<String> names, List<String> misplaced) {
        this.names = names;
        suggested = names.stream().filter(name -> !misplaced.contains(name)).toList();
        for (String name : names) {
            bySpelling.put(name, name);
            bySpelling.put(Names.loose(name), name);
        }
    }

    static Vocabulary of(String... names) {
        return new Vocabulary(List.of(names));
    }

    /** {@code kind} says what the name is, for the message; {@code field} is where it stands. */
    String find(String typed, String kind, String field) {
        String name = bySpelling.get(typed);
        name = name != null ? name : bySpelling.get(Names.loose(typed));
        if (name == null) {
            throw Refusal.invalid(
                    field,
                    "The " + kind + " " + Refusal.quote(typed) + " is unknown." + FieldAdvice.of(typed, suggested));
        }
        return name;
    }

    int indexOf(String name) {
        return names.indexOf(name);
    }
}

package org.hullsampler.gibbs;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.refusal.Spelling;

/**
 * The scalars whose draws are reported, in the order asked for: their labels, their variables and their places in the
 * state.
 */
public final class KeptScalars {
    public record Scalar(String label, ModelVariable variable, int place) {}

    private static final Pattern ELEMENT = Pattern.compile("([^\\[]*)\\[\\s*(-?\\d{1,9})\\s*]");

    private KeptScalars() {}

    static List<Scalar> of(List<ModelVariable> variables, List<String> keep) {
        Map<String, ModelVariable> byName = new LinkedHashMap<>();
        variables.forEach(variable -> byName.put(variable.name(), variable));
        Set<Scalar> kept = new LinkedHashSet<>();
        for (String entry : new LinkedHashSet<>(keep.stream().map(Names::plain).toList())) {
            Matcher element = ELEMENT.matcher(entry);
            String name = element.matches() ? element.group(1).strip() : entry;
            ModelVariable variable = byName.get(name);
            if (variable == null) {
                throw Refusal.invalid(
                        "keep",
                        "keep names " + Refusal.quote(entry)
                                + ", which is neither a variable nor one element, such as 'a[1]'."
                                + Spelling.hint(name, byName.keySet()));
            }
            int index = element.matches() ? Integer.parseInt(element.group(2)) : 1;
            if (index < 1 || index > variable.length()) {
                throw Refusal.invalid(
                        "keep",
                        "keep names " + Refusal.quote(entry) + ", but the elements of " + variable.name()
                                + " count from 1 to " + variable.length() + ".");
            }
            IntStream.range(index - 1, element.matches() ? index : variable.length())
                    .forEach(k -> kept.add(new Scalar(variable.label(k), variable, variable.offset() + k)));
        }
        if (kept.isEmpty()) {
            throw Refusal.invalid(
                    "keep",
                    "keep names nothing. Leave it out to keep all variables, or send \"include\": [] for the summary without the draws.");
        }
        return List.copyOf(kept);
    }
}

package org.hullsampler.formula.law;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the catalog's files into entries. A law can be defined by one that was read before it. */
final class EntryReader {
    private static final Set<String> LAW_KEYS = Set.of(
            "rules",
            "is",
            "with",
            "support",
            "kind",
            "density",
            "cdf",
            "where",
            "special",
            "accurate",
            "logConcave",
            "mode",
            "width");
    private static final Set<String> ENTRY_KEYS = lawKeysAnd("scipy", "aliases", "shapes", "usual", "others", "note");
    private static final Set<String> CONVENTION_KEYS = lawKeysAnd("from", "parameters");
    private static final Set<String> CASE_KEYS = Set.of("when", "density", "where");

    private static final Parameter LOC = new Parameter("loc", Domain.REAL, 0.0, List.of("location"));
    private static final Parameter WHOLE_LOC = new Parameter("loc", Domain.INTEGER, 0.0, LOC.synonyms());
    private static final Parameter SCALE = new Parameter("scale", Domain.POSITIVE, 1.0, List.of());

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Convention> bySciPyName = new LinkedHashMap<>();

    EntryReader(List<String> families) {
        for (String family : families) {
            DataNode file = DataNode.read(family);
            file.keys().forEach(name -> entries.add(entry(name, file.child(name))));
        }
    }

    List<Entry> entries() {
        return List.copyOf(entries);
    }

    Map<String, Convention> bySciPyName() {
        return Collections.unmodifiableMap(bySciPyName);
    }

    private Entry entry(String name, DataNode node) {
        node.allowOnly(ENTRY_KEYS);
        String sciPyName = node.text("scipy", name);
        List<Convention> conventions = new ArrayList<>();
        if (node.has("density") || node.has("is")) {
            Convention standard = standard(node);
            bySciPyName.put(sciPyName, standard);
            conventions.add(standard);
        }
        if (node.has("usual")) {
            conventions.add(0, other(node.child("usual"), sciPyName));
        }
        node.children("others").forEach(other -> conventions.add(other(other, sciPyName)));
        List<String> names = Stream.concat(Stream.of(name, sciPyName), node.texts("aliases").stream())
                .distinct()
                .toList();
        return new Entry(names, List.copyOf(conventions), node.text("note", ""));
    }

    /** SciPy's convention: the shapes, then loc, then scale unless the law is discrete. A density is in z. */
    private Convention standard(DataNode node) {
        Form form = node.has("density")
                ? form(node, LOC.name(), kind(node) == Support.Kind.INTEGERS ? "1" : SCALE.name())
                : formOf(node.text("is")).with(node.pairs("with"));
        Stream<Parameter> placement = form.support().isDiscrete() ? Stream.of(WHOLE_LOC) : Stream.of(LOC, SCALE);
        return new Convention(
                "SciPy",
                Stream.concat(parameters(node, "shapes").stream(), placement).toList(),
                rules(node),
                form);
    }

    /** Has a density in x, or says what SciPy's parameters are in its own. */
    private Convention other(DataNode node, String sciPyName) {
        node.allowOnly(CONVENTION_KEYS);
        List<Parameter> parameters = parameters(node, "parameters");
        Map<String, String> meanings = new HashMap<>(Map.of(LOC.name(), "0", SCALE.name(), "1"));
        parameters.forEach(parameter -> meanings.remove(parameter.name()));
        meanings.putAll(node.pairs("with"));
        Form form = node.has("density")
                ? form(node, "0", "1")
                : formOf(node.text("is", sciPyName)).with(meanings);
        return new Convention(node.text("from", ""), parameters, rules(node), form);
    }

    private Form formOf(String sciPyName) {
        return Objects.requireNonNull(bySciPyName.get(sciPyName), sciPyName).form();
    }

    private static List<Convention.Rule> rules(DataNode node) {
        return node.pairs("rules").entrySet().stream()
                .map(rule -> new Convention.Rule(rule.getKey(), rule.getValue()))
                .toList();
    }

    private static Support.Kind kind(DataNode node) {
        return Support.Kind.valueOf(node.text("kind", "closed").toUpperCase(Locale.ROOT));
    }

    /** From pairs such as {@code sd sigma: positive = 1}. */
    private static List<Parameter> parameters(DataNode node, String key) {
        List<Parameter> parameters = new ArrayList<>();
        node.pairs(key).forEach((spellings, values) -> {
            List<String> names = List.of(spellings.split(" ", -1));
            String[] parts = values.split(" = ", -1);
            parameters.add(new Parameter(
                    names.get(0),
                    Domain.valueOf(parts[0].toUpperCase(Locale.ROOT)),
                    parts.length > 1 ? Double.valueOf(parts[1]) : null,
                    names.subList(1, names.size())));
        });
        return List.copyOf(parameters);
    }

    private static Form form(DataNode node, String location, String scale) {
        List<String> ends = node.has("support") ? node.texts("support") : List.of(Support.NO_LOWER, Support.NO_UPPER);
        return new Form(
                location,
                scale,
                new Support(ends.get(0), ends.get(1), kind(node)),
                density(node, node),
                cases(node, "special"),
                cases(node, "accurate"),
                node.text("cdf", ""),
                node.text("logConcave", Form.UNSTATED),
                node.text("mode", "0"),
                node.text("width", "1"));
    }

    private static List<Form.Case> cases(DataNode law, String key) {
        List<Form.Case> cases = new ArrayList<>();
        for (DataNode each : law.children(key)) {
            each.allowOnly(CASE_KEYS);
            cases.add(new Form.Case(each.text("when"), density(law, each)));
        }
        return List.copyOf(cases);
    }

    /** The law's density, with what the case replaces. A name under {@code where} can use those before it. */
    private static String density(DataNode law, DataNode variant) {
        Map<String, String> definitions = law.pairs("where");
        definitions.putAll(variant.pairs("where"));
        Map<String, String> expanded = new HashMap<>();
        definitions.forEach((name, formula) -> expanded.put(name, Templates.substitute(formula, expanded)));
        return Templates.substitute(variant.text("density", law.text("density")), expanded);
    }

    private static Set<String> lawKeysAnd(String... keys) {
        return Stream.concat(LAW_KEYS.stream(), Stream.of(keys)).collect(Collectors.toUnmodifiableSet());
    }
}

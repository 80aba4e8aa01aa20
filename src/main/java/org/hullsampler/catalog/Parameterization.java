package org.hullsampler.catalog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.law.Convention;
import org.hullsampler.formula.law.Form;
import org.hullsampler.formula.law.Parameter;
import org.hullsampler.formula.law.Templates;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** One set of parameters by which a distribution can be asked for. */
public final class Parameterization {
    /** What only values need. It is made at first use, because most entries are never asked for. */
    private record Compiled(List<ParameterFormula> rules, CompiledForm form) {}

    private static final String RATE_OR_SCALE = "rate or scale (which is 1/rate), not both";

    private final String origin;
    private final List<Parameter> parameters;
    private final List<String> names;
    private final List<Convention.Rule> rules;
    private final Form form;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Integer> loosePlaces = new HashMap<>();
    private final int rate;
    private final int scale;
    private volatile @Nullable Compiled compiled;

    Parameterization(Convention convention) {
        origin = convention.origin();
        parameters = convention.parameters();
        names = convention.names();
        rules = convention.rules();
        form = convention.form();
        for (int place = 0; place < parameters.size(); place++) {
            for (String spelling : parameters.get(place).spellings().toList()) {
                places.put(spelling, place);
                loosePlaces.put(Names.loose(spelling), place);
            }
        }
        rate = names.indexOf("rate");
        scale = names.indexOf("scale");
    }

    /** The library whose parameters these are; empty for the catalog's own. */
    public String origin() {
        return origin;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public Description description() {
        Stream<String> exclusion = rate >= 0 && scale >= 0 ? Stream.of("give " + RATE_OR_SCALE) : Stream.empty();
        return Description.of(
                form,
                Stream.concat(exclusion, rules.stream().map(rule -> Description.inWords(rule.condition())))
                        .toList());
    }

    public boolean isDiscrete() {
        return form.support().isDiscrete();
    }

    List<String> names() {
        return names;
    }

    /** As in "(a, loc, scale) as in SciPy". */
    String signature() {
        return "(" + String.join(", ", names) + ")" + (origin.isEmpty() ? "" : " as in " + origin);
    }

    /** Whether two parameters differ in letter case alone. */
    boolean caseMatters() {
        return names.stream().map(Names::loose).distinct().count() < names.size();
    }

    /** -1 if it has no such parameter. */
    int placeOf(String typed, boolean exactly) {
        Integer place = places.get(typed);
        return place != null ? place : exactly ? -1 : loosePlaces.getOrDefault(Names.loose(typed), -1);
    }

    /** For each of the typed names; null if it lacks one. */
    int @Nullable [] placesOf(List<String> typed, boolean exactly) {
        int[] found = new int[typed.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = placeOf(typed.get(i), exactly);
            if (found[i] < 0) {
                return null;
            }
        }
        return found;
    }

    /** The first required parameter that is not at any of the places; or null. */
    @Nullable
    Parameter missing(int[] givenPlaces) {
        int given = 0;
        for (int place : givenPlaces) {
            given |= 1 << place;
        }
        for (int place = 0; place < parameters.size(); place++) {
            if ((given & (1 << place)) == 0 && parameters.get(place).fallback() == null) {
                return parameters.get(place);
            }
        }
        return null;
    }

    /** For given parameters of which none is {@link #missing}. {@code field} is where they stand in the request. */
    Distribution.Law law(String name, Parameters given, int[] givenPlaces, String field) {
        double[] values = new double[parameters.size()];
        Arrays.fill(values, Double.NaN);
        for (int i = 0; i < givenPlaces.length; i++) {
            Parameter parameter = parameters.get(givenPlaces[i]);
            String typed = given.names().get(i);
            if (!Double.isNaN(values[givenPlaces[i]])) {
                throw Refusal.invalid(
                        field + "." + typed,
                        "The parameter " + parameter.name() + " is given twice, once as " + Refusal.quote(typed) + ".");
            }
            if (given.isArray(i) || !parameter.domain().contains(given.number(i))) {
                throw Refusal.invalid(
                        field + "." + typed,
                        "The parameter " + parameter.name() + " of " + name + " must be one "
                                + parameter.domain().noun() + ", but is "
                                + (given.isArray(i) ? "an array" : given.number(i)) + ".");
            }
            values[givenPlaces[i]] = given.number(i);
        }
        if (rate >= 0 && scale >= 0 && !Double.isNaN(values[rate]) && !Double.isNaN(values[scale])) {
            throw Refusal.invalid(field + ".scale", name + " takes " + RATE_OR_SCALE + ".");
        }
        for (int place = 0; place < values.length; place++) {
            if (Double.isNaN(values[place])) {
                values[place] = Objects.requireNonNull(parameters.get(place).fallback());
            }
        }
        Compiled ready = compiled();
        for (int i = 0; i < rules.size(); i++) {
            if (!ready.rules.get(i).holdsAt(values)) {
                throw broken(name, rules.get(i), values, field);
            }
        }
        return ready.form.at(name, values);
    }

    private Compiled compiled() {
        Compiled ready = compiled;
        if (ready == null) {
            ready = new Compiled(
                    rules.stream()
                            .map(rule -> new ParameterFormula(rule.condition(), names))
                            .toList(),
                    new CompiledForm(form, names));
            compiled = ready;
        }
        return ready;
    }

    private Refusal broken(String name, Convention.Rule rule, double[] values, String field) {
        String found = IntStream.range(0, values.length)
                .filter(place -> Templates.mentions(rule.condition(), names.get(place)))
                .mapToObj(place -> names.get(place) + " is " + values[place])
                .collect(Collectors.joining(" and "));
        return Refusal.invalid(
                field + "." + rule.parameter(),
                name + " needs " + Description.inWords(rule.condition()) + ", but " + found + ".");
    }
}

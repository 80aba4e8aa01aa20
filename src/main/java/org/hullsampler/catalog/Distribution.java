package org.hullsampler.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.refusal.Spelling;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** One entry of the catalog: what it tells users of itself, and how it becomes a target. */
public final class Distribution {
    /** The entry in words. {@code rule} is any constraint that ties parameters together, or empty. */
    public record Description(String density, String support, String logConcave, String rule) {}

    /** An entry with values for its parameters, as a formula on a support. */
    public static final class Law {
        private final Distribution distribution;
        private final Form form;
        private final Parameters parameters;

        private Law(Distribution distribution, Form form, Parameters parameters) {
            this.distribution = distribution;
            this.form = form;
            this.parameters = parameters;
        }

        public Bounds support() {
            return form.support();
        }

        public Parameters parameters() {
            return parameters;
        }

        public Source source() {
            return distribution.source(form.logDensity());
        }

        public Target target(Bounds bounds, Meter meter) {
            Bounds support =
                    new Bounds(support().clamp(bounds.lower()), support().clamp(bounds.upper()));
            if (!(support.lower() < support.upper())) {
                throw Code.NO_MASS
                        .because("The bounds " + bounds + " lie outside the support " + support() + " of "
                                + distribution.name + ".")
                        .in("bounds");
            }
            return new Target(distribution.program(form.logDensity()), parameters, support, form.hint(), meter);
        }
    }

    private static final FormulaCompiler COMPILER = new FormulaCompiler(2000, 20);

    private final List<String> names;
    private final String name;
    private final List<Parameter> parameters;
    private final List<String> parameterNames;
    private final Description description;
    private final Function<double[], Form> form;
    private final Map<String, Program> programs = new ConcurrentHashMap<>();

    /** {@code names} are the entry's own and its synonyms, with spaces between. A parameter not given is NaN. */
    Distribution(String names, List<Parameter> parameters, Description description, Function<double[], Form> form) {
        this.names = List.of(names.split(" ", -1));
        this.name = this.names.get(0);
        this.parameters = parameters;
        this.parameterNames = parameters.stream().map(Parameter::name).toList();
        this.description = description;
        this.form = form;
    }

    Distribution withoutSynonym(String synonym) {
        List<Parameter> narrowed = parameters.stream()
                .map(each -> new Parameter(
                        each.name(),
                        each.positive(),
                        each.fallback(),
                        each.synonyms().stream()
                                .filter(other -> !other.equals(synonym))
                                .toList()))
                .toList();
        return new Distribution(String.join(" ", names), narrowed, description, form);
    }

    public String name() {
        return name;
    }

    public List<String> names() {
        return names;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public Description description() {
        return description;
    }

    /** {@code field} is where the parameters stand in the request. */
    public Law with(Parameters given, String field) {
        double[] values = new double[parameters.size()];
        Arrays.fill(values, Double.NaN);
        for (int i = 0; i < given.names().size(); i++) {
            String typed = given.names().get(i);
            int place = placeOf(typed, field);
            Parameter parameter = parameters.get(place);
            double value = given.number(i);
            if (!Double.isNaN(values[place])) {
                throw Refusal.invalid(
                        field + "." + typed,
                        "The parameter " + parameter.name() + " is given twice, once as " + Refusal.quote(typed) + ".");
            }
            if (given.isArray(i) || !Double.isFinite(value) || (parameter.positive() && value <= 0)) {
                throw Refusal.invalid(
                        field + "." + typed,
                        "The parameter " + parameter.name() + " of " + name + " must be one "
                                + (parameter.positive() ? "positive" : "finite") + " number, but is "
                                + (given.isArray(i) ? "an array" : value) + ".");
            }
            values[place] = value;
        }
        try {
            fillIn(values);
            return new Law(this, form.apply(values), Parameters.ofNumbers(parameterNames, values));
        } catch (Refusal refusal) {
            throw refusal.in(refusal.field() == null ? field : field + "." + refusal.field());
        }
    }

    private void fillIn(double[] values) {
        int rate = parameterNames.indexOf("rate");
        int scale = parameterNames.indexOf("scale");
        if (rate >= 0 && scale >= 0 && !Double.isNaN(values[rate]) && !Double.isNaN(values[scale])) {
            throw Refusal.invalid("scale", name + " takes rate or scale (which is 1/rate), not both.");
        }
        for (int place = 0; place < values.length; place++) {
            Parameter parameter = parameters.get(place);
            if (Double.isNaN(values[place])) {
                Double fallback = parameter.fallback();
                if (fallback == null) {
                    throw Refusal.invalid(parameter.name(), name + " needs the parameter " + parameter.name() + ".");
                }
                values[place] = fallback;
            }
        }
    }

    /** The entry's own name for a parameter, or the name as typed if it has none. */
    public String ownName(String typed) {
        String loose = Names.loose(typed);
        return parameters.stream()
                .filter(parameter -> parameter.answersTo(loose))
                .map(Parameter::name)
                .findFirst()
                .orElse(typed);
    }

    private int placeOf(String typed, String field) {
        int place = parameterNames.indexOf(typed);
        place = place >= 0 ? place : parameterNames.indexOf(ownName(typed));
        if (place < 0) {
            throw Refusal.invalid(
                    field + "." + typed,
                    name + " has no parameter " + Refusal.quote(typed) + "." + Spelling.hint(typed, parameterNames)
                            + " Its density is " + description.density() + ".");
        }
        return place;
    }

    private Source source(String logDensity) {
        return new Source(logDensity, true, parameterNames, Set.of());
    }

    private Program program(String logDensity) {
        Program program = programs.get(logDensity);
        return program != null ? program : programs.computeIfAbsent(logDensity, text -> COMPILER.compile(source(text)));
    }
}

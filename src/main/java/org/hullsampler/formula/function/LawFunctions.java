package org.hullsampler.formula.function;

import static org.hullsampler.formula.law.Templates.bracketed;
import static org.hullsampler.formula.law.Templates.substitute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullsampler.formula.law.Convention;
import org.hullsampler.formula.law.Entries;
import org.hullsampler.formula.law.Form;
import org.hullsampler.formula.law.Parameter;
import org.hullsampler.formula.law.Support;
import org.jspecify.annotations.Nullable;

/**
 * SciPy's methods of the catalog's laws, such as {@code gamma.pdf(x, a, loc, scale)}. As in SciPy, a density is zero
 * outside the support and undefined if a parameter is out of range.
 */
public final class LawFunctions {
    /** A method that SciPy's laws have, after any module path. */
    private static final Pattern METHOD = Pattern.compile("(?:.*\\.)?(\\w+)\\.(?:(?:log)?(?:pdf|pmf|cdf|sf)|ppf|isf)");

    static final List<Definition> DEFINITIONS = Entries.bySciPyName().entrySet().stream()
            .filter(law -> !sumsOverRows(law.getValue()))
            .flatMap(law -> methods(law.getKey(), law.getValue()))
            .toList();

    private static final Map<String, Definition> BY_NAME = DEFINITIONS.stream()
            .collect(Collectors.toMap(function -> function.name().toLowerCase(Locale.ROOT), function -> function));

    private LawFunctions() {}

    static @Nullable Definition named(String lowerCaseName) {
        return BY_NAME.get(lowerCaseName);
    }

    /** Why a law's method is not there, to follow "the function NAME"; empty if the name is none, or names no law. */
    public static Optional<String> explain(String name) {
        Matcher method = METHOD.matcher(name);
        if (!method.matches()) {
            return Optional.empty();
        }
        String law = method.group(1);
        String reason = Entries.whyLeftOut(law);
        if (reason != null) {
            return Optional.of("is lacking here, as that law has no closed form in the service's functions: " + reason);
        }
        Convention convention = Entries.bySciPyName().get(law);
        if (convention != null && sumsOverRows(convention)) {
            return Optional.of("is lacking here. Ask for the law by name, or write it out: "
                    + substitute(convention.form().density(), Map.of("z", "k")) + ".");
        }
        List<String> present = DEFINITIONS.stream()
                .filter(function -> function.name().startsWith(law + ".")
                        && !function.name().contains(".log"))
                .map(Definition::signature)
                .toList();
        return present.isEmpty()
                ? Optional.empty()
                : Optional.of("is lacking here. Of that law there is " + String.join(", ", present) + ".");
    }

    /** Inside a function, such a sum could take an argument's rows for its own. */
    private static boolean sumsOverRows(Convention law) {
        return law.form().density().contains("sum(");
    }

    private static Stream<Definition> methods(String name, Convention law) {
        Form form = law.form();
        Map<String, String> formulas = new LinkedHashMap<>();
        formulas.put(form.support().isDiscrete() ? "pmf" : "pdf", density(form));
        if (!form.cdf().isEmpty()) {
            formulas.put("cdf", substitute(form.cdf(), Map.of(Form.BELOW, "1")));
            formulas.put("sf", substitute(form.cdf(), Map.of(Form.BELOW, "0")));
        }
        return formulas.entrySet().stream()
                .flatMap(method -> Stream.of(
                        definition(name + "." + method.getKey(), law, method.getValue()),
                        definition(name + ".log" + method.getKey(), law, "log(" + method.getValue() + ")")));
    }

    private static Definition definition(String name, Convention law, String formulaInZ) {
        String point = law.form().support().isDiscrete() ? "k" : "x";
        Map<String, Double> defaults = new HashMap<>();
        List<String> conditions = new ArrayList<>();
        for (Parameter parameter : law.parameters()) {
            conditions.add(parameter.domain().condition(parameter.name()));
            Double fallback = parameter.fallback();
            if (fallback != null) {
                defaults.put(parameter.name(), fallback);
            }
        }
        law.rules().forEach(rule -> conditions.add(bracketed(rule.condition())));
        String formula = "_given(" + String.join(" && ", conditions) + ", "
                + substitute(formulaInZ, Map.of("z", law.form().standardized(point))) + ")";
        return new Definition(
                name,
                Stream.concat(Stream.of(point), law.names().stream()).toList(),
                defaults,
                List.of(),
                new Definition.Written(formula));
    }

    private static String density(Form form) {
        String density = form.density();
        for (int i = form.special().size() - 1; i >= 0; i--) {
            density = either(form.special().get(i).when(), form.special().get(i).density(), density);
        }
        for (int i = form.accurate().size() - 1; i >= 0; i--) {
            // Where the parameters vary, a change of formula would be a joint in a smooth density.
            Form.Case accurate = form.accurate().get(i);
            density = either("_constantOr(" + accurate.when() + ", 0)", accurate.density(), density);
        }
        // abs spares the compiler from following the signs of the factors.
        String inside = form.overScale("abs(" + form.inZ(density) + ")");
        List<String> outside = outside(form.support());
        return outside.isEmpty() ? inside : either(String.join(" || ", outside), "0", inside);
    }

    private static List<String> outside(Support support) {
        List<String> tests = new ArrayList<>();
        String orAt = support.kind() == Support.Kind.OPEN ? "= " : " ";
        if (support.hasLower() && support.kind() != Support.Kind.PERIOD) {
            tests.add("z <" + orAt + support.lower());
        }
        if (support.hasUpper() && support.kind() != Support.Kind.PERIOD) {
            tests.add("z >" + orAt + support.upper());
        }
        if (support.isDiscrete()) {
            tests.add("!_isCount(z)");
        }
        return tests;
    }

    private static String either(String test, String yes, String no) {
        return "ifelse(" + test + ", " + yes + ", " + no + ")";
    }
}

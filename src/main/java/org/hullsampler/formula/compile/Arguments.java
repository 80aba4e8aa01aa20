package org.hullsampler.formula.compile;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hullsampler.formula.function.Definition;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.formula.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Matches a call's arguments to a function's parameters as R does: by name first, and the rest in order. */
final class Arguments {
    private static final Expression CENTRAL = new Expression.Literal(0);
    /** R takes any start of an argument's name. These are the usual ones; mean for meanlog would be a trap. */
    private static final Map<String, String> SHORTENED =
            Map.of("log", "log.p", "lower", "lower.tail", "expon", "expon.scaled", "decimals", "digits");

    /** A label that a function lacks, the parameter that it has in its place, and how the two are related. */
    private record Relation(Set<String> labels, String parameter, String advice) {}

    private static final List<Relation> RELATIONS = List.of(
            new Relation(Set.of("na.rm"), "x", " Leave it out, and take the rows with missing values out of the data."),
            new Relation(Set.of("axis"), "x", " Leave it out: an array has one dimension."),
            new Relation(Set.of("scale"), "rate", " The scale is 1/rate."),
            new Relation(Set.of("rate"), "scale", " Its scale divides x, where a rate would multiply it."),
            new Relation(
                    Set.of("var", "variance", "sigma2", "tau", "precision"),
                    "sd",
                    " sd is sqrt(variance), or 1/sqrt(precision)."),
            new Relation(Set.of("mu", "loc", "sigma", "scale"), "sd", " sd is the standard deviation."),
            new Relation(
                    Set.of("mean", "sd", "scale"),
                    "meanlog",
                    " meanlog and sdlog are the mean and the standard deviation of log(x)."),
            new Relation(Set.of("sd", "sigma", "std"), "scale", " Its scale is not in general the standard deviation."),
            new Relation(Set.of("mean", "mu"), "loc", " Its loc shifts x, and is not in general the mean."),
            new Relation(Set.of("scale"), "max", " max is the upper end, not the width."));

    private Arguments() {}

    /** One expression for each parameter, or all that are given to a function of any number of arguments. */
    static List<Expression> match(Definition function, Expression.Call call) {
        Token site = call.name();
        List<Expression.Argument> arguments = call.arguments();
        if (function.parameters().contains(Definition.MORE)) {
            if (arguments.size() < 2 || arguments.stream().anyMatch(argument -> argument.label() != null)) {
                throw site.fault(
                        function.name() + " takes two or more arguments, without names, and compares them row by row."
                                + " That of a whole array is lacking: give it as a parameter.");
            }
            return call.children();
        }
        Map<String, Expression> given = labelled(function, arguments);
        if (arguments.size() > function.parameters().size()) {
            throw site.fault(function.signature() + " cannot take " + arguments.size()
                    + " arguments, and a form with more is lacking here."
                    + " If a comma is a decimal mark, write a point, as in 0.5.");
        }
        Iterator<Expression.Argument> unlabelled =
                arguments.stream().filter(argument -> argument.label() == null).iterator();
        for (String parameter : function.parameters()) {
            if (!given.containsKey(parameter) && unlabelled.hasNext()) {
                given.put(parameter, unlabelled.next().value());
            }
        }
        if (given.containsKey("rate") && given.containsKey("scale")) {
            throw site.fault(function.name() + " takes rate or scale, not both.");
        }
        if (function.parameters().containsAll(List.of("prob", "mu"))
                && given.containsKey("prob") == given.containsKey("mu")) {
            throw site.fault(function.name() + " takes one of prob and mu.");
        }
        if (!given.getOrDefault("ncp", CENTRAL).equals(CENTRAL)
                && !(function.body() instanceof Definition.Written written
                        && written.formula().contains("ncp"))) {
            throw site.fault("the non-central form of " + function.name()
                    + " is lacking here. As in R, its arguments are " + function.signature() + ".");
        }
        return function.parameters().stream()
                .map(parameter -> orDefault(function, parameter, given.get(parameter), site))
                .toList();
    }

    /** Refuses a call whose arguments other languages take in another order, where its form suggests one of those. */
    static void requireOneReading(Definition function, Expression.Call call, List<Boolean> dependOnVariable) {
        Token site = call.name();
        if (call.arguments().size() != 2 || call.arguments().stream().anyMatch(argument -> argument.label() != null)) {
            return;
        }
        if (function.body() == Definition.Builtin.LOG && !dependOnVariable.get(0) && dependOnVariable.get(1)) {
            throw site.fault(
                    "log(a, b) has the base b in R and Python, but the base a in Julia and Mathematica. Name it: log(x, base = 2)."
                            + " If the comma is a decimal mark, write a point, as in 0.5.");
        }
        if (site.text().equals("ATAN2")) {
            throw site.fault(
                    "ATAN2 takes x first in spreadsheets, and y first in Fortran. Write atan2(y, x), in small letters.");
        }
    }

    private static Expression orDefault(Definition function, String parameter, @Nullable Expression given, Token site) {
        if (given != null) {
            return given;
        }
        Double fallback = function.defaults().get(parameter);
        if (fallback == null) {
            throw site.fault(function.signature() + " needs its argument " + parameter + ".");
        }
        return new Expression.Literal(fallback);
    }

    private static Map<String, Expression> labelled(Definition function, List<Expression.Argument> arguments) {
        Map<String, Expression> given = new HashMap<>();
        for (Expression.Argument argument : arguments) {
            Token label = argument.label();
            if (label == null) {
                continue;
            }
            String parameter = parameterFor(function, label);
            if (given.put(parameter, argument.value()) != null) {
                throw label.fault("the argument " + parameter + " of " + function.name() + " is given twice.");
            }
        }
        return given;
    }

    private static String parameterFor(Definition function, Token label) {
        // The exact name first: hypergeom.pmf has both n and N.
        if (function.parameters().contains(label.text())) {
            return label.text();
        }
        for (String name : List.of(label.text(), SHORTENED.getOrDefault(label.text(), label.text()))) {
            for (String parameter : function.parameters()) {
                if (Names.loose(parameter).equals(Names.loose(name))) {
                    return parameter;
                }
            }
        }
        String advice = RELATIONS.stream()
                .filter(relation -> relation.labels.contains(label.text())
                        && function.parameters().contains(relation.parameter))
                .map(Relation::advice)
                .findFirst()
                .orElseGet(() -> Misspelling.hint(label.text(), function.parameters()));
        throw label.fault(function.signature() + " has no argument " + label.described() + "." + advice);
    }
}

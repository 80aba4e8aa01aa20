package org.hullsampler.formula.compile;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.hullsampler.formula.function.Definition;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Spelling;
import org.jspecify.annotations.Nullable;

/** Matches a call's arguments to a function's parameters as R does: by name first, and the rest in order. */
final class Arguments {
    private Arguments() {}

    /** One expression for each parameter, or all that are given to a function of any number of arguments. */
    static List<Expression> match(Definition function, Expression.Call call) {
        Token site = call.name();
        List<Expression.Argument> arguments = call.arguments();
        if (function.parameters().contains(Definition.MORE)) {
            if (arguments.size() < 2 || arguments.stream().anyMatch(argument -> argument.label() != null)) {
                throw site.fault(function.name() + " takes two or more arguments, without names.");
            }
            return call.children();
        }
        if (arguments.size() > function.parameters().size()) {
            throw site.fault(function.signature() + " cannot take " + arguments.size()
                    + " arguments. Decimals are written with a point, as in 0.5.");
        }
        Map<String, Expression> given = labelled(function, arguments);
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
        if (given.containsKey("ncp")) {
            throw site.fault(function.name()
                    + " has no non-central form here. If the argument was not meant as ncp, give it by name.");
        }
        return function.parameters().stream()
                .map(parameter -> orDefault(function, parameter, given.get(parameter), site))
                .toList();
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
            String parameter = function.parameters().stream()
                    .filter(known -> Names.loose(known).equals(Names.loose(label.text())))
                    .findFirst()
                    .orElseThrow(() -> label.fault(function.name() + " has no argument " + label.described() + "."
                            + Spelling.hint(label.text(), function.parameters())));
            if (given.put(parameter, argument.value()) != null) {
                throw label.fault("the argument " + parameter + " of " + function.name() + " is given twice.");
            }
        }
        return given;
    }
}

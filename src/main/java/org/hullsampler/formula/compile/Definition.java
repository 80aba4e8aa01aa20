package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Spelling;
import org.jspecify.annotations.Nullable;

/** A function of the formula language. It matches a call's arguments to its parameters as R does. */
record Definition(String name, List<String> parameters, Map<String, Double> defaults, Body body) {
    record Argument(@Nullable Token label, Term term) {}

    interface Body {
        Term build(Algebra algebra, List<Term> arguments);
    }

    private static final Pattern WORD = Pattern.compile("[\\w.]+(?:=\\d+)?");
    /** The last parameter of a function that folds any number of arguments. */
    private static final String MORE = "...";

    /** From a signature such as {@code dexp(x, rate=1)}. */
    static Definition of(String signature, Body body) {
        List<String> words = new ArrayList<>();
        Map<String, Double> defaults = new HashMap<>();
        for (Matcher word = WORD.matcher(signature); word.find(); ) {
            String[] parts = word.group().split("=", -1);
            words.add(parts[0]);
            if (parts.length > 1) {
                defaults.put(parts[0], Double.valueOf(parts[1]));
            }
        }
        return new Definition(words.get(0), List.copyOf(words.subList(1, words.size())), defaults, body);
    }

    Term call(Algebra algebra, Token site, List<Argument> arguments) {
        if (parameters.contains(MORE)) {
            if (arguments.size() < 2 || arguments.stream().anyMatch(argument -> argument.label() != null)) {
                throw site.fault(name + " takes two or more arguments, without names.");
            }
            return body.build(algebra, arguments.stream().map(Argument::term).toList());
        }
        if (arguments.size() > parameters.size()) {
            throw site.fault(signature() + " cannot take " + arguments.size()
                    + " arguments. Decimals are written with a point, as in 0.5.");
        }
        Map<String, Term> given = labelled(arguments);
        Iterator<Argument> unlabelled =
                arguments.stream().filter(argument -> argument.label() == null).iterator();
        for (String parameter : parameters) {
            if (!given.containsKey(parameter) && unlabelled.hasNext()) {
                given.put(parameter, unlabelled.next().term());
            }
        }
        if (given.containsKey("rate") && given.containsKey("scale")) {
            throw site.fault(name + " takes rate or scale, not both.");
        }
        List<Term> terms = new ArrayList<>();
        for (String parameter : parameters) {
            Term term = given.get(parameter);
            Double fallback = defaults.get(parameter);
            if (term != null && parameter.equals("ncp")) {
                throw site.fault(
                        name + " has no non-central form here; leave out ncp, and give later arguments by name.");
            } else if (term != null) {
                terms.add(term);
            } else if (fallback != null) {
                terms.add(algebra.number(fallback));
            } else {
                throw site.fault(signature() + " needs its argument " + parameter + ".");
            }
        }
        return body.build(algebra, terms);
    }

    private Map<String, Term> labelled(List<Argument> arguments) {
        Map<String, Term> given = new HashMap<>();
        for (Argument argument : arguments) {
            Token label = argument.label();
            if (label == null) {
                continue;
            }
            String parameter = parameters.stream()
                    .filter(known -> Names.loose(known).equals(Names.loose(label.text())))
                    .findFirst()
                    .orElseThrow(() -> label.fault(name + " has no argument " + label.described() + "."
                            + Spelling.hint(label.text(), parameters)));
            if (given.put(parameter, argument.term()) != null) {
                throw label.fault("the argument " + parameter + " of " + name + " is given twice.");
            }
        }
        return given;
    }

    private String signature() {
        return name + "(" + String.join(", ", parameters) + ")";
    }
}

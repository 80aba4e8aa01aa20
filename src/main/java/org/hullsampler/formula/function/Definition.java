package org.hullsampler.formula.function;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A function of the formula language: how it is called, and what it stands for. One whose name starts with an
 * underscore can be called only by other definitions.
 */
public record Definition(
        String name, List<String> parameters, Map<String, Double> defaults, List<String> synonyms, Body body) {
    /** The one parameter of a function that takes any number of arguments. */
    public static final String MORE = "...";

    private static final Pattern WORD = Pattern.compile("[\\w.]+(?:=[\\w.]+)?");

    public sealed interface Body {}

    /** A formula in the function's parameters. */
    public record Written(String formula) implements Body {}

    public record Direct(Primitive primitive) implements Body {}

    /** What the compiler itself must know, to take logarithms and to follow where a formula is defined. */
    public enum Builtin implements Body {
        EXP,
        LOG,
        ABS,
        MIN,
        MAX,
        FLOOR,
        SUM,
        PRODUCT,
        MEAN,
        LENGTH,
        SEQUENCE,
        /** 1 for an argument that was left out, and otherwise 0. */
        MISSING,
        IFELSE,
        /** Of a number, in the table that two arrays give. */
        INTERPOLATE,
        /** Whether a mass function's count is an integer. A count that varies with x needs a discrete target. */
        IS_COUNT,
        /** The second argument, but undefined unless the first is true. */
        GIVEN,
        /** One function in two ways: the first is best for its value, the second for its logarithm and sign. */
        VALUE_AND_LOG_FORM,
        /** The first argument if it is free of the variable, and otherwise the second. */
        CONSTANT_OR,
        /**
         * 1 if the argument is free of the variable and of large numbers. It may only choose between equal formulas.
         */
        IS_SMALL,
        /** 1 if the argument is kept on the log scale, since it overflows easily. Likewise. */
        MAY_OVERFLOW
    }

    /** From a signature such as {@code dexp(x, rate=1)}. The default NA, held as NaN, lets an argument be left out. */
    static Definition of(String signature, Body body) {
        List<String> words = new ArrayList<>();
        Map<String, Double> defaults = new HashMap<>();
        for (Matcher word = WORD.matcher(signature); word.find(); ) {
            String[] parts = word.group().split("=", -1);
            words.add(parts[0]);
            if (parts.length > 1) {
                defaults.put(parts[0], parts[1].equals("NA") ? Double.NaN : Double.parseDouble(parts[1]));
            }
        }
        return new Definition(words.get(0), List.copyOf(words.subList(1, words.size())), defaults, List.of(), body);
    }

    static Definition of(String signature, Primitive primitive) {
        return of(signature, new Direct(primitive));
    }

    static Definition of(String signature, String formula) {
        return of(signature, new Written(formula));
    }

    /** From the formula of its logarithm, with the parameter that asks for that logarithm. */
    static Definition ofLog(String signature, String flag, String logarithm) {
        return of(signature, "ifelse(" + flag + ", " + logarithm + ", exp(" + logarithm + "))");
    }

    Definition or(String... otherNames) {
        return new Definition(name, parameters, defaults, List.of(otherNames), body);
    }

    public boolean isInternal() {
        return name.startsWith("_");
    }

    public String signature() {
        return name + "(" + String.join(", ", parameters) + ")";
    }
}

package org.hullsampler.formula.syntax;

import java.util.function.Predicate;

/**
 * Which names have a value, and which are functions. Some text has two readings without this: {@code a<-x}, a parameter
 * called {@code not}, {@code Exp[x]} against {@code a[g]}.
 */
public record Vocabulary(Predicate<String> values, Predicate<String> functions) {
    public static final Vocabulary UNKNOWN = new Vocabulary(name -> false, name -> false);

    boolean isValue(String name) {
        return name.equalsIgnoreCase("x") || values.test(name);
    }

    boolean isFunction(String name) {
        return functions.test(name);
    }
}

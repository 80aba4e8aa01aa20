package org.hullsampler.formula.law;

import java.util.function.DoublePredicate;

/** The values that one parameter may take, whatever the others are. */
public enum Domain {
    REAL("finite number", "%s is finite", "abs(%s) < Inf", Double::isFinite),
    EXTENDED("number", "%s may be infinite", "abs(%s) <= Inf", value -> !Double.isNaN(value)),
    POSITIVE("positive number", "%s > 0", "%s > 0", value -> value > 0 && Double.isFinite(value)),
    NONNEGATIVE("number, 0 or more", "%s >= 0", "%s >= 0", value -> value >= 0 && Double.isFinite(value)),
    PROBABILITY("number from 0 to 1", "0 <= %s <= 1", "0 <= %s <= 1", value -> value >= 0 && value <= 1),
    INTEGER("whole number, at most 2^53 in size", "%s is whole", "%s == floor(%s)", Domain::isWhole),
    COUNT(
            "whole number from 0 to 2^53",
            "%s is whole and %s >= 0",
            "%s == floor(%s) && %s >= 0",
            value -> value >= 0 && isWhole(value));

    private final String noun;
    private final String constraint;
    private final String condition;

    @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
    private final DoublePredicate test;

    Domain(String noun, String constraint, String condition, DoublePredicate test) {
        this.noun = noun;
        this.constraint = constraint;
        this.condition = condition;
        this.test = test;
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) <= 0x1p53;
    }

    public boolean contains(double value) {
        return test.test(value);
    }

    /** What follows "must be one" in a refusal. */
    public String noun() {
        return noun;
    }

    /** In words, for the listing. */
    String constraint(String parameter) {
        return constraint.replace("%s", parameter);
    }

    /** As a formula. */
    public String condition(String parameter) {
        return condition.replace("%s", parameter);
    }
}

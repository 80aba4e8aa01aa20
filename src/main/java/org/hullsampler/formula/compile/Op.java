package org.hullsampler.formula.compile;

import java.util.Objects;
import org.hullsampler.formula.function.UnaryPrimitive;
import org.jspecify.annotations.Nullable;

/** The primitive operations that every formula is reduced to. Truth is 1 or 0, and a sign is 1 or -1. */
public enum Op {
    X(0),
    NUMBER(0),
    PARAMETER(0),
    COLUMN(0),
    /** Adds its operand over the rows of the columns in it. */
    SUM(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    NEGATE(1),
    SQUARE(1),
    /** The exponent does not depend on x. */
    POWER(2),
    ABS(1),
    MIN(2),
    FLOOR(1),
    LOG_ABS(1),
    LOG1P_ABS(1),
    /** log |e^a + c e^b|, for a sign c. */
    LOG_SUM(3),
    /** Neither operand depends on x. */
    LOG_BETA(2),
    /** The sign of a, with zero counted as positive. */
    SIGN(1),
    /** The sign of u^b where u has the sign a; undefined for a fractional power of a negative number. */
    POWER_SIGN(2),
    GAMMA_SIGN(1),
    /** The logarithm a of the size of a number with the sign b; undefined if that number is negative. */
    REAL_LOG(2),
    LESS(2),
    LESS_OR_EQUAL(2),
    EQUAL(2),
    IF(3),
    EXP(1),
    EXPM1("EXPM1"),
    SIN("SIN"),
    COS("COS"),
    TAN("TAN"),
    ASIN("ASIN"),
    ACOS("ACOS"),
    ATAN("ATAN"),
    SINH("SINH"),
    COSH("COSH"),
    TANH("TANH"),
    ERF("ERF"),
    LOG_GAMMA("LOG_GAMMA"),
    LOG_PHI("LOG_PHI");

    final int arity;

    @SuppressWarnings("ImmutableEnumChecker") // Primitives are enums.
    private final @Nullable UnaryPrimitive function;

    Op(int arity) {
        this.arity = arity;
        this.function = null;
    }

    Op(String primitive) {
        this.arity = 1;
        this.function = (UnaryPrimitive) org.hullsampler.formula.function.Functions.primitives().stream()
                .filter(known -> known.name().equals(primitive))
                .findFirst()
                .orElseThrow();
    }

    public UnaryPrimitive function() {
        return Objects.requireNonNull(function, name());
    }
}

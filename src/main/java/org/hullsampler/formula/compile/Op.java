package org.hullsampler.formula.compile;

/** The operations that every formula is reduced to. Truth is 1 or 0, a sign is 1 or -1, and NaN is undefined. */
public enum Op {
    X(0),
    NUMBER(0),
    PARAMETER(0),
    COLUMN(0),
    /** Element a of the array or vector variable b, counting from 1. Only a {@link JointFormula} has it. */
    ELEMENT(2),
    /** Adds its operand over the rows of the columns in it. */
    SUM(1),
    ADD(2),
    SUBTRACT(2),
    /** Zero times infinity is zero, so that x^0 and 0*log(x) hold at x = 0. */
    MULTIPLY(2),
    DIVIDE(2),
    NEGATE(1),
    SQUARE(1),
    /** The exponent does not depend on x. */
    POWER(2),
    ABS(1),
    MIN(2),
    EXP(1),
    LOG_ABS(1),
    LOG1P_ABS(1),
    /** log |e^a + c e^b|, for a sign c. */
    LOG_SUM(3),
    /** a + b as the logarithm of a product: a factor of zero wins over an infinite one. */
    LOG_PRODUCT(2),
    /** The step's primitive function. */
    CALL(3),
    IF(3),
    /** a, but undefined where b is. */
    GUARD(2),
    FLOOR(1),
    /** The sign of a, with zero counted as positive. */
    SIGN(1),
    IS_WHOLE(1),
    LESS(2),
    LESS_OR_EQUAL(2),
    EQUAL(2),
    /** 1, but undefined where a is negative. */
    NON_NEGATIVE(1),
    /**
     * The same of a number whose size has the logarithm a, and whose sign is b. Its value c only sharpens enclosures.
     */
    NON_NEGATIVE_LOG(3);

    public final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    /** Whether the result is constant between jumps, whatever its operands do. */
    public boolean isDecision() {
        return switch (this) {
            case FLOOR, SIGN, IS_WHOLE, LESS, LESS_OR_EQUAL, EQUAL, NON_NEGATIVE, NON_NEGATIVE_LOG -> true;
            default -> false;
        };
    }
}

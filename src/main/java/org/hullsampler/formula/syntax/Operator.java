package org.hullsampler.formula.syntax;

/** The operators that stand between two operands, apart from the power. */
public enum Operator {
    OR,
    AND,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    EQUAL,
    NOT_EQUAL,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    /** With the sign of the divisor, as in R and Python. */
    REMAINDER
}

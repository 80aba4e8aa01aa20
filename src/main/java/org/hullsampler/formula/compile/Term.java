package org.hullsampler.formula.compile;

/**
 * A subexpression in two forms, as nodes of a {@link Graph}: its value, and the log of its size with its sign. Only the
 * form that ends up needed is ever evaluated. Neither need tell where the formula is undefined; a {@link Domain} does.
 */
record Term(int value, int logAbs, int sign, Scale scale) {
    /** How likely the value is to leave the range of doubles. */
    enum Scale {
        ORDINARY,
        /** It over- or underflows easily, so sums with it are taken on the log scale. */
        EXPONENTIAL,
        /** It holds a constant that is out of range, so products with it are too. */
        EXTREME;

        Scale or(Scale other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    boolean isExponential() {
        return scale != Scale.ORDINARY;
    }
}

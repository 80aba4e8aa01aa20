package org.hullsampler.formula.law;

import java.util.function.UnaryOperator;

/** The ends of a law's support, as formulas in its parameters, and which points between them belong to it. */
public record Support(String lower, String upper, Kind kind) {
    public enum Kind {
        CLOSED,
        /** The density is zero at the ends, where its formula has no value. */
        OPEN,
        /** One period of a density that SciPy's function repeats along the whole line. */
        PERIOD,
        INTEGERS
    }

    static final String NO_LOWER = "-Inf";
    static final String NO_UPPER = "Inf";

    public boolean isDiscrete() {
        return kind == Kind.INTEGERS;
    }

    public boolean hasLower() {
        return !lower.equals(NO_LOWER);
    }

    public boolean hasUpper() {
        return !upper.equals(NO_UPPER);
    }

    Support map(UnaryOperator<String> change) {
        return new Support(change.apply(lower), change.apply(upper), kind);
    }
}

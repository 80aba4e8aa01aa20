package org.hullsampler.refusal;

import java.util.Locale;

/** The stable error codes of the HTTP contract. */
public enum Code {
    INVALID_REQUEST,
    INVALID_EXPRESSION,
    LIMIT_EXCEEDED,
    NOT_LOG_CONCAVE,
    NOT_INTEGRABLE,
    NO_MASS,
    INVALID_DENSITY,
    ENVELOPE_VIOLATED,
    UNRESOLVABLE,
    DEADLINE_EXCEEDED,
    BUSY;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Refusal because(String detail) {
        return new Refusal(this, detail, null, null, null);
    }
}

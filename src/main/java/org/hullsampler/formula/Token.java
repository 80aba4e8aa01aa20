package org.hullsampler.formula;

import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;

/** A word of a formula in its clean spelling, and its offset in the text as it was typed. */
record Token(Kind kind, String text, int position) {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    Refusal fault(String detail) {
        return fault(position, detail);
    }

    static Refusal fault(int position, String detail) {
        return Code.INVALID_EXPRESSION
                .because("At position " + position + " of the formula: " + detail)
                .at(position);
    }

    String described() {
        return kind == Kind.END ? "the end of the formula" : Refusal.quote(text);
    }
}

package org.hullsampler.formula.syntax;

import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;

/** A word of a formula in its clean spelling, and its offset in the text as it was typed. */
public record Token(Kind kind, String text, int position) {
    public enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    public boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean isWord(String word) {
        return kind == Kind.NAME && text.equals(word);
    }

    boolean isSign() {
        return is("-") || is("+");
    }

    /** Whether an operand without a sign can start here. */
    boolean startsOperand() {
        return kind == Kind.NUMBER || kind == Kind.NAME || is("(") || is("[") || is("√");
    }

    public Refusal fault(String detail) {
        return fault(position, detail);
    }

    public static Refusal fault(int position, String detail) {
        return Code.INVALID_EXPRESSION
                .because("At position " + position + " of the formula: " + detail)
                .at(position);
    }

    public String described() {
        return kind == Kind.END ? "the end of the formula" : Refusal.quote(text);
    }
}

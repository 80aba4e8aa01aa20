package org.hullsampler.formula.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.hullsampler.formula.syntax.Token.Kind;
import org.hullsampler.refusal.Refusal;

/** A cursor over a formula's tokens. Offsets count from the next token. */
final class Tokens {
    final String text;
    final Vocabulary vocabulary;

    private final List<Token> tokens;
    private final BitSet lineStarts;
    private final int maxNesting;
    /** For each '(', the index of its ')', or that of the end. */
    private final int[] closings;

    private final BitSet bracketsWithCommas = new BitSet();
    private int next;
    private int nesting;

    Tokens(String text, List<Token> tokens, BitSet lineStarts, Vocabulary vocabulary, int maxNesting) {
        this.text = text;
        this.tokens = tokens;
        this.lineStarts = lineStarts;
        this.vocabulary = vocabulary;
        this.maxNesting = maxNesting;
        this.closings = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is("(")) {
                open.push(i);
                closings[i] = tokens.size() - 1;
            } else if (tokens.get(i).is(")") && !open.isEmpty()) {
                closings[open.pop()] = i;
            } else if (tokens.get(i).is(",") && !open.isEmpty()) {
                bracketsWithCommas.set(open.element());
            }
        }
    }

    Token peek() {
        return peek(0);
    }

    /** Beyond either end, the end of the formula. */
    Token peek(int offset) {
        int index = next + offset;
        return tokens.get(index >= 0 && index < tokens.size() ? index : tokens.size() - 1);
    }

    Token take() {
        Token token = peek();
        skip(1);
        return token;
    }

    void skip(int count) {
        next = Math.min(next + count, tokens.size() - 1);
    }

    /** The cursor's place, for {@link #rewind}. */
    int mark() {
        return next;
    }

    void rewind(int mark) {
        next = mark;
    }

    boolean atEnd() {
        return peek().kind() == Kind.END;
    }

    boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        skip(found ? 1 : 0);
        return found;
    }

    boolean acceptWord(String word) {
        boolean found = peek().isWord(word);
        skip(found ? 1 : 0);
        return found;
    }

    /** No word is reserved: one that has a value is a name wherever a name can stand. */
    boolean seesKeyword(String word) {
        return peek().isWord(word) && !vocabulary.isValue(word);
    }

    void expect(String symbol, String purpose) {
        if (!accept(symbol)) {
            throw Mistakes.unexpected(this, "'" + symbol + "' " + purpose);
        }
    }

    void close(String symbol, Token opening) {
        expect(symbol, "to close the bracket at position " + opening.position());
    }

    boolean startsLine() {
        return lineStarts.get(next);
    }

    boolean followsSpace(int offset) {
        int position = peek(offset).position();
        return position > 0 && Character.isWhitespace(text.charAt(position - 1));
    }

    /** The offset of the token after the ')' that closes the '(' at this offset. */
    int afterBrackets(int offset) {
        return closings[next + offset] + 1 - next;
    }

    boolean bracketsHoldCommas(int offset) {
        return bracketsWithCommas.get(next + offset);
    }

    /** Every recursion of the parser passes here, which bounds its stack and the depth of the tree. */
    void descend() {
        if (nesting++ > maxNesting) {
            throw Refusal.pastLimit("The nesting of the formula", maxNesting, "max-nesting")
                    .at(peek().position());
        }
    }

    void ascend() {
        nesting--;
    }

    <T> T nested(Supplier<T> part) {
        descend();
        T result = part.get();
        ascend();
        return result;
    }
}

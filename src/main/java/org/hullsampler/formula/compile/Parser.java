package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hullsampler.formula.syntax.Lexer;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.formula.syntax.Token.Kind;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.refusal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Recursive descent, from the loosest operator to the tightest: {@code ||}, {@code &&}, comparisons, sums, products,
 * signs, powers. Chains of one operator are loops, so only brackets, calls, signs and powers count as nesting.
 */
final class Parser {
    private static final Map<String, Double> CONSTANTS = Map.of(
            "pi",
            Math.PI,
            "e",
            Math.E,
            "inf",
            Double.POSITIVE_INFINITY,
            "infinity",
            Double.POSITIVE_INFINITY,
            "true",
            1.0,
            "false",
            0.0);
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    private final Algebra algebra;
    private final List<Token> tokens;
    private final Map<String, Term> names;
    private final int maxNesting;
    private final Set<String> used = new HashSet<>();
    private int next;
    private int nesting;
    private int openSums;
    private @Nullable Token looseArray;

    Parser(Algebra algebra, String text, Map<String, Term> names, int maxNesting) {
        this.algebra = algebra;
        this.tokens = Lexer.tokens(text);
        this.names = names;
        this.maxNesting = maxNesting;
    }

    Term formula() {
        Term term = disjunction();
        if (peek().kind() != Kind.END) {
            throw unexpected("an operator");
        }
        return term;
    }

    boolean uses(String name) {
        return used.contains(name);
    }

    /** The first array that the formula names outside any sum. */
    @Nullable
    Token looseArray() {
        return looseArray;
    }

    private Term disjunction() {
        Term term = conjunction();
        while (accept("||")) {
            term = algebra.or(term, conjunction());
        }
        return term;
    }

    private Term conjunction() {
        Term term = comparison();
        while (accept("&&")) {
            term = algebra.and(term, comparison());
        }
        return term;
    }

    /** {@code 0 < x < 1} means both comparisons, as in mathematics. */
    private Term comparison() {
        Term left = sum();
        Term all = null;
        while (peek().kind() == Kind.SYMBOL && COMPARISONS.contains(peek().text())) {
            String symbol = take().text();
            Term right = sum();
            Term test = switch (symbol) {
                case "<" -> algebra.compare(Op.LESS, left, right);
                case "<=" -> algebra.compare(Op.LESS_OR_EQUAL, left, right);
                case ">" -> algebra.compare(Op.LESS, right, left);
                case ">=" -> algebra.compare(Op.LESS_OR_EQUAL, right, left);
                case "==" -> algebra.compare(Op.EQUAL, left, right);
                default -> algebra.not(algebra.compare(Op.EQUAL, left, right));
            };
            all = all == null ? test : algebra.and(all, test);
            left = right;
        }
        return all == null ? left : all;
    }

    private Term sum() {
        Term term = product();
        while (peek().is("+") || peek().is("-")) {
            term = take().is("+") ? algebra.add(term, product()) : algebra.subtract(term, product());
        }
        return term;
    }

    private Term product() {
        Term term = signed();
        while (peek().is("*") || peek().is("/")) {
            term = take().is("*") ? algebra.multiply(term, signed()) : algebra.divide(term, signed());
        }
        return term;
    }

    private Term signed() {
        if (nesting++ > maxNesting) {
            throw Refusal.pastLimit("The nesting of the formula", maxNesting, "max-nesting")
                    .at(peek().position());
        }
        Term term;
        if (accept("-")) {
            term = algebra.negate(signed());
        } else if (accept("+")) {
            term = signed();
        } else if (accept("!")) {
            term = algebra.not(sum());
        } else if (accept("√")) {
            term = algebra.power(signed(), algebra.number(0.5));
        } else {
            Term base = primary();
            term = accept("^") ? algebra.power(base, signed()) : base;
        }
        nesting--;
        return term;
    }

    private Term primary() {
        if (peek().kind() == Kind.NUMBER) {
            return number(take());
        }
        if (peek().kind() == Kind.NAME) {
            Token name = take();
            return peek().is("(") ? call(name) : variable(name);
        }
        Token opening = peek();
        if (!accept("(")) {
            throw take().fault("expected a number, a name or '(', but found " + opening.described() + ".");
        }
        Term term = disjunction();
        close(opening);
        return term;
    }

    private Term number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value) || (value == 0 && token.text().matches("[0.]*+[1-9].*"))) {
            throw token.fault(
                    "the number " + token.described() + " is outside the range of doubles; write it with exp().");
        }
        return algebra.number(value);
    }

    private Term variable(Token name) {
        Term term = names.get(name.text());
        if (term != null) {
            used.add(name.text());
            if (openSums == 0 && looseArray == null && algebra.graph.dependsOnRow(term.value())) {
                looseArray = name;
            }
            return term;
        }
        String lower = name.text().toLowerCase(Locale.ROOT);
        if (lower.equals("x")) {
            return algebra.plain(algebra.graph.x);
        }
        Double constant = CONSTANTS.get(lower);
        if (constant != null) {
            return algebra.number(constant);
        }
        Set<String> known = new TreeSet<>(names.keySet());
        known.addAll(List.of("x", "pi", "e", "Inf"));
        throw name.fault("the name " + name.described() + " is unknown; give its value under \"parameters\"."
                + Spelling.hint(name.text(), known));
    }

    private Term call(Token name) {
        if (names.containsKey(name.text()) && !Functions.has(name.text())) {
            throw unexpected("an operator");
        }
        Definition function = Functions.named(name);
        int isSum = function.name().equals("sum") ? 1 : 0;
        openSums += isSum;
        Token opening = take();
        List<Definition.Argument> arguments = new ArrayList<>();
        if (!peek().is(")")) {
            do {
                arguments.add(argument());
            } while (accept(","));
        }
        close(opening);
        openSums -= isSum;
        return function.call(algebra, name, arguments);
    }

    private Definition.Argument argument() {
        Token label = null;
        if (peek().kind() == Kind.NAME && tokens.get(next + 1).is("=")) {
            label = take();
            take();
        }
        boolean shortTruth = peek().text().matches("[TF]") && !names.containsKey(peek().text());
        return new Definition.Argument(
                label, shortTruth ? algebra.number(take().text().equals("T") ? 1 : 0) : disjunction());
    }

    private void close(Token opening) {
        if (!accept(")")) {
            throw unexpected("')' to close the bracket at position " + opening.position());
        }
    }

    private Refusal unexpected(String wanted) {
        Token found = peek();
        String hint = "";
        if (found.kind() == Kind.NAME || found.kind() == Kind.NUMBER || found.is("(") || found.is("√")) {
            hint = " Write a product with *, as in 2*x.";
        } else if (found.is(",")) {
            hint = " Write decimals with a point, as in 0.5.";
        } else if (found.is("=")) {
            hint = " Give only the right-hand side of a definition; test equality with ==.";
        }
        return found.fault("expected " + wanted + ", but found " + found.described() + "." + hint);
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Token take() {
        return tokens.get(next++);
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        next += found ? 1 : 0;
        return found;
    }
}

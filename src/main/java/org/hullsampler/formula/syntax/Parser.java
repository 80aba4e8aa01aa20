package org.hullsampler.formula.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hullsampler.formula.syntax.Expression.Binding;
import org.hullsampler.formula.syntax.Expression.Case;
import org.hullsampler.formula.syntax.Token.Kind;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A formula's statements: definitions, at most one function head, early returns, and last the density. */
public final class Parser {
    /** The value of some statements, and whether every way through them returns it. */
    private record Outcome(Expression value, boolean returns) {}

    private static final Map<String, Operator> UPDATES =
            Map.of("+=", Operator.PLUS, "-=", Operator.MINUS, "*=", Operator.TIMES, "/=", Operator.OVER);

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private @Nullable Head head;

    private Parser(Tokens tokens) {
        this.tokens = tokens;
        this.expressions = new ExpressionParser(tokens);
    }

    /** For the service's own formulas, whose names need no vocabulary to be read. */
    public static Expression parse(String text, int maxNesting) {
        return parseWithoutAdvice(text, maxNesting, Vocabulary.UNKNOWN);
    }

    /** Refuses text in another notation with the accepted form of it, where that is beyond doubt. */
    public static Expression parse(String text, int maxNesting, Vocabulary vocabulary) {
        try {
            return parseWithoutAdvice(text, maxNesting, vocabulary);
        } catch (Refusal refusal) {
            throw AcceptedForm.addTo(refusal, text, vocabulary);
        }
    }

    static Expression parseWithoutAdvice(String text, int maxNesting, Vocabulary vocabulary) {
        Parser parser = new Parser(Lexer.read(text, vocabulary, maxNesting));
        Expression formula = parser.statements(true).value();
        if (parser.head != null && parser.tokens.acceptWord("end")) {
            parser.skipSemicolons();
        }
        if (!parser.tokens.atEnd()) {
            throw Mistakes.unexpected(parser.tokens, "an operator");
        }
        return parser.head == null ? formula : new Expression.Lambda(parser.head.arguments(), formula);
    }

    private Outcome statements(boolean mayHaveHead) {
        List<Binding> bindings = new ArrayList<>();
        while (true) {
            Head.skipDeclaration(tokens);
            int start = tokens.mark();
            Token name = tokens.peek();
            Token assignment = acceptAssignment();
            Head found = Head.read(tokens, expressions);
            if (found != null) {
                if (!mayHaveHead) {
                    throw Mistakes.secondFunction(name);
                }
                return function(found, bindings);
            }
            if (assignment == null) {
                return within(bindings, result(bindings));
            }
            Expression value = updated(name, assignment, expressions.toEndOfLine());
            if (assignment.is("<") && atEndOfBlock() && isComparison(start, FreeNames.of(value))) {
                tokens.rewind(start);
                return within(bindings, result(bindings));
            }
            endStatement();
            if (atEndOfBlock()) {
                if (bindings.isEmpty() && value instanceof Expression.Literal) {
                    throw assignment.fault("this only defines " + name.described()
                            + ". Test equality with ==, or give the number alone for a flat density.");
                }
                requireAllUsed(bindings, value, name);
                return within(bindings, new Outcome(value, false));
            }
            bindings.add(new Binding(name, value, false));
        }
    }

    /**
     * Passes a name and the sign that assigns to it, and gives that sign. R's arrow is the two tokens of {@code < -}.
     */
    private @Nullable Token acceptAssignment() {
        Token sign = tokens.peek(1);
        if (tokens.peek().kind() != Kind.NAME || sign.kind() != Kind.SYMBOL) {
            return null;
        }
        boolean isArrow =
                sign.is("<") && tokens.peek(2).is("-") && tokens.peek(2).position() == sign.position() + 1;
        if (!isArrow && !sign.is("=") && !UPDATES.containsKey(sign.text())) {
            return null;
        }
        tokens.skip(isArrow ? 3 : 2);
        return sign;
    }

    /** As the last statement, {@code t<-1} compares t with -1, while {@code f <- exp(-t)} names the density. */
    private boolean isComparison(int start, FreeNames used) {
        int offset = start - tokens.mark();
        String name = tokens.peek(offset).text();
        return tokens.vocabulary.isValue(name)
                || (!tokens.followsSpace(offset + 3) && (used.names().isEmpty() || used.contains(name)));
    }

    private static Expression updated(Token name, Token assignment, Expression value) {
        Operator update = UPDATES.get(assignment.text());
        return update == null
                ? value
                : new Expression.Chain(new Expression.Name(name), List.of(new Expression.Link(update, value)));
    }

    private Outcome function(Head found, List<Binding> outer) {
        head = found;
        Set<String> arguments = new HashSet<>();
        found.arguments().forEach(argument -> arguments.add(argument.text()));
        found.defaults().forEach(argument -> arguments.add(argument.name().text()));
        for (Binding binding : outer) {
            if (arguments.contains(binding.name().text())) {
                throw binding.name()
                        .fault(binding.name().described()
                                + " is both defined and an argument of the function; leave out one of the two.");
            }
        }
        outer.addAll(found.defaults());
        Outcome body = tokens.peek().is("{") ? braces() : statements(false);
        endBlock();
        return within(outer, body);
    }

    private Outcome braces() {
        Token opening = tokens.take();
        Outcome inner = tokens.nested(() -> statements(false));
        tokens.close("}", opening);
        return inner;
    }

    /** The last statement of a block. */
    private Outcome result(List<Binding> bindings) {
        int start = tokens.mark();
        Token first = tokens.peek();
        boolean mayContinueLine = first.isSign()
                && start > 0
                && tokens.startsLine()
                && !bindings.isEmpty()
                && !tokens.peek(-1).is(";");
        if (mayContinueLine) {
            // The sign could also belong to the definition above, unless this is one line that uses that definition.
            Expression value = expressions.toEndOfLine();
            String defined = bindings.get(bindings.size() - 1).name().text();
            boolean isFollowed = tokens.startsLine() || tokens.peek().is(";");
            skipSemicolons();
            if (atEndOfBlock() ? !FreeNames.of(value).contains(defined) : isFollowed) {
                throw Mistakes.signStartsLine(first);
            }
            tokens.rewind(start);
        }
        Outcome last = expressions.seesIf() ? cases() : tokens.peek().is("{") ? braces() : value(false);
        endBlock();
        return last;
    }

    private Outcome value(boolean endsWithLine) {
        boolean returns = tokens.seesKeyword("return");
        tokens.skip(returns ? 1 : 0);
        return new Outcome(endsWithLine ? expressions.toEndOfLine() : expressions.overLines(), returns);
    }

    /** An {@code if} that starts a statement. With no {@code else}, it returns early and the rest is the other case. */
    private Outcome cases() {
        List<Case> cases = new ArrayList<>();
        boolean allReturn = true;
        while (true) {
            tokens.take();
            boolean isBracketed = tokens.peek().is("(") && startsBranch(tokens.peek(tokens.afterBrackets(0)));
            Expression test = isBracketed ? expressions.bracketed() : expressions.overLines();
            if (!isBracketed && !tokens.peek().is(":")) {
                throw Mistakes.conditionalStatement(tokens.peek());
            }
            Outcome branch = branch(true);
            cases.add(new Case(test, branch.value()));
            allReturn &= branch.returns();
            skipSemicolons();
            boolean hasElse = tokens.peek().isWord("elif") || tokens.acceptWord("else");
            if (!hasElse && (!allReturn || atEndOfBlock())) {
                throw Mistakes.missingElse(tokens);
            }
            if (!tokens.peek().isWord("elif") && !expressions.seesIf()) {
                Outcome rest = hasElse ? branch(false) : tokens.nested(() -> statements(false));
                return new Outcome(new Expression.Cases(cases, rest.value()), allReturn && rest.returns());
            }
        }
    }

    private static boolean startsBranch(Token token) {
        return (token.startsOperand() && !token.isWord("and") && !token.isWord("or"))
                || token.isSign()
                || token.is("{");
    }

    /** Indentation means nothing here, so a branch in Python's form must be one {@code return}. */
    private Outcome branch(boolean endsWithLine) {
        Token first = tokens.peek();
        if (first.is("{")) {
            return braces();
        }
        boolean isPython = tokens.accept(":");
        int start = tokens.mark();
        if (isPython ? !tokens.seesKeyword("return") : acceptAssignment() != null) {
            throw Mistakes.conditionalStatement(first);
        }
        tokens.rewind(start);
        return tokens.nested(() -> value(endsWithLine));
    }

    /**
     * A formula that ends with a definition has that value. One that leaves an earlier definition unused is out of
     * order.
     */
    private static void requireAllUsed(List<Binding> bindings, Expression value, Token last) {
        Set<String> needed = new HashSet<>(FreeNames.of(value).names());
        for (int i = bindings.size() - 1; i >= 0; i--) {
            Token name = bindings.get(i).name();
            if (!needed.remove(name.text())) {
                throw last.fault("the formula ends by defining " + last.described() + ", which does not use "
                        + name.described() + ". Put the definitions first, and the density last.");
            }
            needed.addAll(FreeNames.of(bindings.get(i).value()).names());
        }
    }

    private static Outcome within(List<Binding> bindings, Outcome outcome) {
        return bindings.isEmpty()
                ? outcome
                : new Outcome(new Expression.Block(bindings, outcome.value()), outcome.returns());
    }

    private void endStatement() {
        if (!atEndOfBlock() && !tokens.startsLine() && !tokens.peek().is(";")) {
            throw Mistakes.unexpected(tokens, "an operator, ';' or a new line");
        }
        skipSemicolons();
    }

    private void endBlock() {
        boolean isParted = tokens.peek().is(";")
                || tokens.peek(-1).is(";")
                || tokens.peek(-1).is("}");
        skipSemicolons();
        if (!atEndOfBlock()) {
            throw (isParted || tokens.startsLine())
                            && !tokens.peek().is("%")
                            && !tokens.peek().is("//")
                    ? Mistakes.afterDensity(tokens.peek(), head != null)
                    : Mistakes.unexpected(tokens, "an operator");
        }
    }

    private boolean atEndOfBlock() {
        return tokens.atEnd()
                || tokens.peek().is("}")
                || (head != null && tokens.seesKeyword("end") && !tokens.peek(1).is("="));
    }

    private void skipSemicolons() {
        while (tokens.peek().is(";")) {
            tokens.take();
        }
    }
}

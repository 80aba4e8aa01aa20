package org.hullsampler.formula.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hullsampler.formula.syntax.Expression.Binding;
import org.hullsampler.formula.syntax.Token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The head of a function in R, Python, MATLAB, Julia, JavaScript, C or mathematics: its arguments, and their defaults.
 */
record Head(List<Token> arguments, List<Binding> defaults) {
    /** Not int, which would round. */
    private static final Set<String> DECLARATIONS =
            Set.of("const", "let", "var", "auto", "static", "double", "float", "real", "Double_t");

    /** Reads a head if one comes next; otherwise leaves the cursor where it is. */
    static @Nullable Head read(Tokens tokens, ExpressionParser expressions) {
        Token first = tokens.peek();
        Token second = tokens.peek(1);
        boolean isKeyword = tokens.seesKeyword("function") || tokens.seesKeyword("def");
        if (isKeyword && second.kind() == Kind.NAME && tokens.peek(2).is("(")) {
            tokens.skip(2);
            Head head = inBrackets(tokens, expressions);
            if (first.isWord("def")) {
                tokens.skip(tokens.peek().is("->") ? 2 : 0);
                tokens.expect(":", "after the arguments");
            }
            return head;
        }
        if ((isKeyword || first.is("\\") || first.is("@")) && second.is("(")) {
            tokens.take();
            return inBrackets(tokens, expressions);
        }
        if (first.isWord("lambda")
                && second.kind() == Kind.NAME
                && !tokens.peek(2).is("(")
                && endsArgument(tokens.peek(2))) {
            tokens.take();
            Head head = list(tokens, expressions, false);
            tokens.expect(":", "after the arguments");
            return head;
        }
        if (first.kind() == Kind.NAME && second.is("->")) {
            tokens.skip(2);
            return new Head(List.of(first), List.of());
        }
        if (first.is("(") && tokens.peek(tokens.afterBrackets(0)).is("->")) {
            Head head = inBrackets(tokens, expressions);
            tokens.take();
            return head;
        }
        if (first.kind() == Kind.NAME && second.is("(") && !first.isWord("if") && !first.isWord("return")) {
            Token after = tokens.peek(tokens.afterBrackets(1));
            if (after.is("=") || after.is("{")) {
                tokens.take();
                Head head = inBrackets(tokens, expressions);
                tokens.accept("=");
                return head;
            }
        }
        return null;
    }

    /** Passes over words such as the {@code const double} of {@code const double z = 2*x}. */
    static void skipDeclaration(Tokens tokens) {
        while (DECLARATIONS.contains(tokens.peek().text())
                && tokens.seesKeyword(tokens.peek().text())
                && tokens.peek(1).kind() == Kind.NAME) {
            tokens.take();
        }
    }

    private static boolean endsArgument(Token token) {
        return token.is(":") || token.is(",") || token.is("=");
    }

    private static Head inBrackets(Tokens tokens, ExpressionParser expressions) {
        Token opening = tokens.take();
        Head head = list(tokens, expressions, true);
        tokens.close(")", opening);
        return head;
    }

    /** Mathematics also parts arguments as in {@code f(x; a)} and {@code p(x | a)}. */
    private static Head list(Tokens tokens, ExpressionParser expressions, boolean mayHaveTypes) {
        List<Token> arguments = new ArrayList<>();
        List<Binding> defaults = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        do {
            skipDeclaration(tokens);
            Token name = tokens.take();
            if (name.kind() != Kind.NAME) {
                throw name.fault(
                        "expected the name of an argument, as in f(t) = exp(-t), but found " + name.described() + ".");
            }
            if (!seen.add(name.text())) {
                throw name.fault("the function has two arguments called " + name.described() + ".");
            }
            tokens.skip(mayHaveTypes && tokens.peek().is(":") ? 2 : 0);
            if (tokens.accept("=")) {
                defaults.add(new Binding(name, expressions.overLines(), true));
            } else {
                arguments.add(name);
            }
        } while (tokens.accept(",") || tokens.accept(";") || tokens.accept("||"));
        if (arguments.isEmpty()) {
            arguments.add(defaults.remove(0).name());
        }
        return new Head(arguments, defaults);
    }
}

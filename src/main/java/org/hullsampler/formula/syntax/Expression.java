package org.hullsampler.formula.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formula as it was typed. A run of one kind of operator is a list, so only brackets make the tree deep. */
public sealed interface Expression {

    /** The operands, from left to right. */
    List<Expression> children();

    record Literal(double value) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of();
        }
    }

    record Name(Token token) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of();
        }
    }

    record Negation(Expression operand) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(operand);
        }
    }

    record Not(Expression operand) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(operand);
        }
    }

    record Power(Expression base, Expression exponent) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(base, exponent);
        }
    }

    /** Sums, products, remainders, {@code &&} or {@code ||}, taken from the left. */
    record Chain(Expression first, List<Link> links) implements Expression {
        @Override
        public List<Expression> children() {
            return operands(first, links);
        }
    }

    /** {@code 0 < x < 1} means both comparisons, as in mathematics. */
    record Comparison(Expression first, List<Link> links) implements Expression {
        @Override
        public List<Expression> children() {
            return operands(first, links);
        }
    }

    record Call(Token name, Token openingBracket, List<Argument> arguments) implements Expression {
        @Override
        public List<Expression> children() {
            return arguments.stream().map(Argument::value).toList();
        }
    }

    /** {@code a[g]}, counting from 1. */
    record Index(Token array, Expression index) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(index);
        }
    }

    /** The value of the first case whose test is true. */
    record Cases(List<Case> cases, Expression otherwise) implements Expression {
        @Override
        public List<Expression> children() {
            return Stream.concat(cases.stream().flatMap(c -> Stream.of(c.test(), c.value())), Stream.of(otherwise))
                    .toList();
        }
    }

    /** Each binding holds in those after it and in the result. It hides any earlier meaning of its name. */
    record Block(List<Binding> bindings, Expression result) implements Expression {
        @Override
        public List<Expression> children() {
            return Stream.concat(bindings.stream().map(Binding::value), Stream.of(result))
                    .toList();
        }
    }

    /** A formula with a function head; only ever the root. Arguments with defaults are bindings of the body. */
    record Lambda(List<Token> arguments, Expression body) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(body);
        }
    }

    record Case(Expression test, Expression value) {}

    /** A default gives way to a parameter of the same name. */
    record Binding(Token name, Expression value, boolean isDefault) {}

    record Link(Operator operator, Expression operand) {}

    record Argument(@Nullable Token label, Expression value) {}

    private static List<Expression> operands(Expression first, List<Link> links) {
        return Stream.concat(Stream.of(first), links.stream().map(Link::operand))
                .toList();
    }
}

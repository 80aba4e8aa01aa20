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

    /** Sums, products, {@code &&} or {@code ||}, taken from the left. */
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

    record Link(Operator operator, Expression operand) {}

    record Argument(@Nullable Token label, Expression value) {}

    private static List<Expression> operands(Expression first, List<Link> links) {
        return Stream.concat(Stream.of(first), links.stream().map(Link::operand))
                .toList();
    }
}

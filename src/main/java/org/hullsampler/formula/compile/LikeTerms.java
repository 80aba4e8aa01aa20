package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Token;

/**
 * Terms of a long typed sum that differ in their numbers alone, as the components of a mixture do. They are one term
 * over columns of those numbers, and so cost what a sum over data costs.
 */
record LikeTerms(Operator operator, List<Expression> terms, List<List<Expression.Literal>> numbers) {
    /** A shorter sum is left as typed, since it is then added on the log scale and holds in the farthest tails. */
    static final int FEWEST_IN_SUM = 256;

    private static final int FEWEST_ALIKE = 32;

    /**
     * Each term of a sum in one group. {@code isSingle} tells the names and functions that have nothing to do with
     * arrays.
     */
    static List<LikeTerms> of(Expression.Chain sum, Predicate<Token> isSingle) {
        Map<String, LikeTerms> byShape = new LinkedHashMap<>();
        List<Expression.Link> links = new ArrayList<>(sum.links());
        links.add(0, new Expression.Link(Operator.PLUS, sum.first()));
        for (Expression.Link link : links) {
            StringBuilder shape = new StringBuilder(link.operator().name());
            List<Expression.Literal> numbers = new ArrayList<>();
            String key = describe(link.operand(), isSingle, shape, numbers)
                    ? shape.toString()
                    : String.valueOf(byShape.size());
            LikeTerms group = byShape.computeIfAbsent(
                    key, unseen -> new LikeTerms(link.operator(), new ArrayList<>(), new ArrayList<>()));
            group.terms.add(link.operand());
            group.numbers.add(numbers);
        }
        return List.copyOf(byShape.values());
    }

    /** Writes the term without its numbers, which it gathers. False for a term that cannot be a row of a sum. */
    private static boolean describe(
            Expression term, Predicate<Token> isSingle, StringBuilder shape, List<Expression.Literal> numbers) {
        shape.append('(').append(term.getClass().getSimpleName()).append(' ');
        boolean fits = true;
        if (term instanceof Expression.Literal literal) {
            fits = Double.isFinite(literal.value());
            numbers.add(literal);
        } else if (term instanceof Expression.Name name) {
            fits = isSingle.test(name.token());
            shape.append(name.token().text());
        } else if (term instanceof Expression.Call call) {
            fits = isSingle.test(call.name());
            shape.append(call.name().text());
            call.arguments()
                    .forEach(argument -> shape.append(',')
                            .append(
                                    argument.label() == null
                                            ? ""
                                            : argument.label().text()));
        } else if (term instanceof Expression.Chain chain) {
            chain.links().forEach(link -> shape.append(link.operator().name()).append(','));
        } else if (term instanceof Expression.Comparison comparison) {
            comparison
                    .links()
                    .forEach(link -> shape.append(link.operator().name()).append(','));
        } else {
            fits = term instanceof Expression.Negation
                    || term instanceof Expression.Not
                    || term instanceof Expression.Power
                    || term instanceof Expression.Cases;
        }
        for (Expression child : term.children()) {
            fits = fits && describe(child, isSingle, shape, numbers);
        }
        shape.append(')');
        return fits;
    }

    /**
     * For each number of the first term that is not the same in all, its values in all. Empty if the terms are too few.
     */
    Map<Expression.Literal, double[]> columns() {
        IdentityHashMap<Expression.Literal, double[]> columns = new IdentityHashMap<>();
        for (int k = 0; k < numbers.get(0).size() && terms.size() >= FEWEST_ALIKE; k++) {
            int place = k;
            double[] column =
                    numbers.stream().mapToDouble(row -> row.get(place).value()).toArray();
            if (Arrays.stream(column).anyMatch(value -> value != column[0])) {
                columns.put(numbers.get(0).get(k), column);
            }
        }
        return columns;
    }
}

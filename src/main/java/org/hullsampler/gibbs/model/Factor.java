package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.jspecify.annotations.Nullable;

/**
 * One term's share in a conditional, with its rows sorted by the member that they belong to. A basis that is the same
 * in all rows needs only the total of its coefficients, which is a sufficient statistic.
 */
final class Factor {
    /**
     * Adds {@code scalar} times the sum of {@code column} over a member's rows to the coefficient of a shared basis.
     */
    static final class Statistic {
        final int basis;
        final Expr scalar;
        final Expr column;

        /** The sums of a column of data, which never change. */
        final double @Nullable [] sums;

        private Statistic(int basis, Expr scalar, Expr column, double @Nullable [] sums) {
            this.basis = basis;
            this.scalar = scalar;
            this.column = column;
            this.sums = sums;
        }
    }

    /** An addend that has to be evaluated in every row, for every X. A zero coefficient wins over any basis. */
    record RowAddend(Expr coefficient, Expr basis) {}

    private record Split(Expr scalar, Expr column) {}

    /** The term with X in it. */
    final Expr body;

    final int rows;
    final List<Statistic> statistics = new ArrayList<>();
    final List<RowAddend> rowAddends = new ArrayList<>();

    /** Null if all rows belong to every member. */
    private final int @Nullable [] starts;

    /** Adds the bases that are free of rows to {@code shared}. */
    Factor(ExprGraph graph, Bases bases, Term term, Expr origin, int @Nullable [] starts, List<Expr> shared) {
        this.starts = starts;
        body = term.body();
        rows = term.rows();
        Map<Expr, Expr> byBasis = new LinkedHashMap<>();
        Map<Expr, Split> splits = new HashMap<>();
        for (Expansion.Addend addend : Expansion.of(graph, bases, body, origin)) {
            if (addend.basis().length() > 0) {
                byBasis.merge(
                        addend.basis(),
                        graph.choose(addend.guard(), addend.coefficient(), graph.number(0)),
                        graph::add);
                continue;
            }
            if (!shared.contains(addend.basis())) {
                shared.add(addend.basis());
            }
            Split split = split(graph, addend.coefficient(), splits);
            Expr column = graph.choose(addend.guard(), split.column, graph.number(0));
            statistics.add(new Statistic(
                    shared.indexOf(addend.basis()),
                    split.scalar,
                    column,
                    column.isConstant() && column.length() > 0 ? sums(column.values()) : null));
        }
        byBasis.forEach((basis, coefficient) -> rowAddends.add(new RowAddend(coefficient, basis)));
    }

    /** Takes the factors that are the same in all rows out of a product. */
    private static Split split(ExprGraph graph, Expr node, Map<Expr, Split> known) {
        Split split = known.get(node);
        if (split != null || node.length() == 0) {
            return split != null ? split : new Split(node, graph.number(1));
        }
        Op op = node.op();
        if (op == Op.NEGATE) {
            Split u = split(graph, node.a(), known);
            split = new Split(graph.negate(u.scalar), u.column);
        } else if (op == Op.MULTIPLY || op == Op.DIVIDE || op == Op.SQUARE) {
            Split u = split(graph, node.a(), known);
            Split v = op == Op.SQUARE ? u : split(graph, node.b(), known);
            Op combine = op == Op.DIVIDE ? op : Op.MULTIPLY;
            split = new Split(graph.apply(combine, u.scalar, v.scalar), graph.apply(combine, u.column, v.column));
        } else {
            split = new Split(graph.number(1), node);
        }
        known.put(node, split);
        return split;
    }

    private double[] sums(double[] column) {
        return IntStream.range(0, starts == null ? 1 : starts.length - 1)
                .mapToDouble(member ->
                        Arrays.stream(column, from(member), to(member)).sum())
                .toArray();
    }

    /** Whether all rows belong to every member. */
    boolean isCommon() {
        return starts == null;
    }

    int from(int member) {
        return starts == null ? 0 : starts[member];
    }

    int to(int member) {
        return starts == null ? rows : starts[member + 1];
    }

    /** The nodes whose values a conditional density reads. */
    List<Expr> roots() {
        return Stream.concat(
                        statistics.stream().flatMap(statistic -> Stream.of(statistic.scalar, statistic.column)),
                        rowAddends.stream().flatMap(addend -> Stream.of(addend.coefficient, addend.basis)))
                .toList();
    }
}

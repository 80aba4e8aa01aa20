package org.hullsampler.gibbs.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;

/** Takes a log density apart into its terms, so that a move need evaluate only those that it changes. */
final class Terms {
    /** Definitions can share a part so often that a short formula has billions of addends. */
    private static final int MOST_ADDENDS = 20_000;

    private record Addend(Expr node, Expr weight) {}

    private Terms() {}

    static List<Term> of(ExprGraph graph, Expr logDensity) {
        List<Term> terms = new ArrayList<>();
        Deque<Addend> pending = new ArrayDeque<>(List.of(new Addend(logDensity, graph.number(1))));
        for (int opened = 0; !pending.isEmpty(); opened++) {
            Addend addend = pending.pop();
            List<Addend> parts = opened < MOST_ADDENDS ? parts(graph, addend.node, addend.weight) : List.of();
            for (int k = parts.size() - 1; k >= 0; k--) {
                pending.push(parts.get(k));
            }
            if (parts.isEmpty()) {
                boolean isSum = addend.node.op() == Op.SUM;
                Expr body = graph.multiply(addend.weight, isSum ? addend.node.a() : addend.node);
                if (!body.isConstant() || !Arrays.stream(body.values()).allMatch(Double::isFinite)) {
                    terms.add(new Term(body, isSum ? addend.node.rows() : 1));
                }
            }
        }
        return terms;
    }

    /** None if the node is a term. */
    private static List<Addend> parts(ExprGraph graph, Expr node, Expr weight) {
        return switch (node.op()) {
            case ADD -> List.of(new Addend(node.a(), weight), new Addend(node.b(), weight));
            case SUBTRACT -> List.of(new Addend(node.a(), weight), new Addend(node.b(), graph.negate(weight)));
            case NEGATE -> List.of(new Addend(node.a(), graph.negate(weight)));
            case MULTIPLY -> {
                boolean first = isWeight(node.a(), node.b());
                yield first || isWeight(node.b(), node.a())
                        ? List.of(new Addend(
                                first ? node.b() : node.a(), graph.multiply(weight, first ? node.a() : node.b())))
                        : List.of();
            }
            case DIVIDE ->
                isWeight(node.b(), node.a())
                        ? List.of(new Addend(node.a(), graph.divide(weight, node.b())))
                        : List.of();
            case IF -> {
                Constraint constraint = weight.number() > 0 ? Constraint.of(graph, node) : null;
                yield constraint == null || constraint.inside().is(0)
                        ? List.of()
                        : List.of(
                                new Addend(constraint.inside(), weight),
                                new Addend(graph.require(constraint.test()), graph.number(1)));
            }
            default -> List.of();
        };
    }

    /** Whether a factor can go inside the sums of the other. */
    private static boolean isWeight(Expr factor, Expr other) {
        return factor.isConstant() || (hasSum(other) && !hasSum(factor));
    }

    private static boolean hasSum(Expr node) {
        return node.depth() <= JointModel.MOST_DEPTH
                && Expr.inOrder(List.of(node), part -> true).stream().anyMatch(part -> part.op() == Op.SUM);
    }
}

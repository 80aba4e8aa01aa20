package org.hullsampler.gibbs.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.jspecify.annotations.Nullable;

/** Finds the expressions that are an intercept plus a slope times X. */
final class AffineForms {
    record Affine(Expr intercept, Expr slope) {}

    private final ExprGraph graph;
    private final Expr x;
    private final Map<Expr, Optional<Affine>> known = new HashMap<>();

    AffineForms(ExprGraph graph, Expr x) {
        this.graph = graph;
        this.x = x;
    }

    @Nullable
    Affine of(Expr node) {
        Optional<Affine> form = known.get(node);
        if (form == null) {
            form = Optional.ofNullable(node.moves() ? find(node) : new Affine(node, graph.number(0)));
            known.put(node, form);
        }
        return form.orElse(null);
    }

    private @Nullable Affine find(Expr node) {
        return switch (node.op()) {
            case X -> new Affine(graph.number(0), graph.number(1));
            case NEGATE -> map(node.a(), graph::negate);
            case SUM -> map(node.a(), part -> graph.sum(part, node.rows()));
            case ADD, SUBTRACT -> combine(node.a(), node.b(), (u, v) -> graph.apply(node.op(), u, v));
            case MULTIPLY ->
                !node.a().moves()
                        ? map(node.b(), part -> graph.multiply(node.a(), part))
                        : !node.b().moves() ? map(node.a(), part -> graph.multiply(part, node.b())) : null;
            case DIVIDE -> node.b().moves() ? null : map(node.a(), part -> graph.divide(part, node.b()));
            case IF -> node.a().moves() ? null : combine(node.b(), node.c(), (u, v) -> graph.choose(node.a(), u, v));
            default -> null;
        };
    }

    private @Nullable Affine map(Expr operand, UnaryOperator<Expr> linear) {
        Affine form = of(operand);
        return form == null ? null : new Affine(linear.apply(form.intercept), linear.apply(form.slope));
    }

    private @Nullable Affine combine(Expr first, Expr second, BinaryOperator<Expr> linear) {
        Affine u = of(first);
        Affine v = of(second);
        return u == null || v == null
                ? null
                : new Affine(linear.apply(u.intercept, v.intercept), linear.apply(u.slope, v.slope));
    }

    /**
     * Writes each linear predictor as intercept + slope X, so that its other terms are added once for all X. A decision
     * keeps its operands as typed, since its outcome can hang on their rounding. So does all else if X is a bounded integer,
     * which can switch a term off: z*a + (1 - z)*b is a at 1, however large b is.
     */
    Expr collapse(Expr node) {
        return graph.rewrite(node, part -> {
            if (!part.moves()
                    || (x.isWhole() && x.range().isBounded())
                    || part.op().isDecision()
                    || part.op() == Op.ELEMENT) {
                return part;
            }
            Affine form = part.op() == Op.ADD || part.op() == Op.SUBTRACT || part.op() == Op.SUM ? of(part) : null;
            return form == null || mayBeInfinite(form.slope)
                    ? null
                    : graph.add(form.intercept, graph.multiply(form.slope, x));
        });
    }

    /** With a zero among the data, (1 - X) log(0) must not become log(0) - X log(0), which has no value. */
    private static boolean mayBeInfinite(Expr slope) {
        return Expr.inOrder(List.of(slope), part -> true).stream().anyMatch(part -> switch (part.op()) {
            case NUMBER, ELEMENT -> part.variable() == null && !part.range().isBounded();
            case LOG_ABS -> part.a().range().contains(0);
            case DIVIDE -> part.b().range().contains(0);
            default -> false;
        });
    }
}

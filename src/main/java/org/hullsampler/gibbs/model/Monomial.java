package org.hullsampler.gibbs.model;

import java.util.Map;
import java.util.Optional;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.jspecify.annotations.Nullable;

/** A coefficient that is free of X, times a fixed power of X. */
record Monomial(Expr coefficient, double power) {
    /** Null for a node of any other form. {@code known} keeps the answers for parts that are shared. */
    static @Nullable Monomial of(ExprGraph graph, Expr node, Map<Expr, Optional<Monomial>> known) {
        if (!node.moves()) {
            return new Monomial(node, 0);
        }
        Optional<Monomial> form = known.get(node);
        if (form == null) {
            form = Optional.ofNullable(find(graph, node, known));
            known.put(node, form);
        }
        return form.orElse(null);
    }

    private static @Nullable Monomial find(ExprGraph graph, Expr node, Map<Expr, Optional<Monomial>> known) {
        if (node.op() == Op.X) {
            return new Monomial(graph.number(1), 1);
        }
        Monomial u = of(graph, node.a(), known);
        Monomial v = node.operands().size() == 2 ? of(graph, node.b(), known) : u;
        if (u == null || v == null) {
            return null;
        }
        return switch (node.op()) {
            case NEGATE -> new Monomial(graph.negate(u.coefficient), u.power);
            case ABS -> new Monomial(graph.apply(Op.ABS, u.coefficient), u.power);
            case SUM -> new Monomial(graph.sum(u.coefficient, node.rows()), u.power);
            case MULTIPLY, SQUARE -> new Monomial(graph.multiply(u.coefficient, v.coefficient), u.power + v.power);
            case DIVIDE -> new Monomial(graph.divide(u.coefficient, v.coefficient), u.power - v.power);
            case POWER ->
                Double.isFinite(node.b().number())
                        ? new Monomial(
                                graph.apply(Op.POWER, u.coefficient, node.b()),
                                u.power * node.b().number())
                        : null;
            default -> null;
        };
    }
}

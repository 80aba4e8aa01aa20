package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;

/**
 * Writes a term as a sum of coefficients that are free of X, each times a function of X, and drops the rest. The
 * polynomial part is in the distance d from an origin near the mass, where its terms do not cancel.
 */
final class Expansion {
    /** Counts in the rows where the guard is true, whatever its coefficient and basis are in the others. */
    record Addend(Expr guard, Expr coefficient, Expr basis) {}

    /** Past so many parts the rest is left whole, which is slower and as right. */
    private static final int MOST_PARTS = 5000;

    private final ExprGraph graph;
    private final Bases bases;
    private final Expr origin;
    private final AffineForms affine;
    private final Map<Expr, Optional<Monomial>> monomials = new HashMap<>();
    private final List<Addend> addends = new ArrayList<>();
    private int parts;

    private Expansion(ExprGraph graph, Bases bases, Expr origin) {
        this.graph = graph;
        this.bases = bases;
        this.origin = origin;
        affine = new AffineForms(graph, bases.x());
    }

    static List<Addend> of(ExprGraph graph, Bases bases, Expr body, Expr origin) {
        Expansion expansion = new Expansion(graph, bases, origin);
        expansion.add(body, graph.number(1), graph.number(1));
        return expansion.addends;
    }

    private void add(Expr node, Expr weight, Expr guard) {
        if (!node.moves() || weight.is(0) || guard.is(0)) {
            return;
        }
        if (parts++ > MOST_PARTS) {
            emit(guard, weight, node);
        } else if (!addParts(node, weight, guard) && !addPolynomial(node, weight, guard)) {
            Expr collapsed = affine.collapse(node);
            if (collapsed.moves() && !addPower(collapsed, weight, guard) && !addCases(node, weight, guard)) {
                emit(guard, weight, collapsed);
            }
        }
    }

    private void emit(Expr guard, Expr coefficient, Expr basis) {
        if (!coefficient.is(0)) {
            addends.add(new Addend(guard, coefficient, basis));
        }
    }

    private boolean addParts(Expr node, Expr weight, Expr guard) {
        switch (node.op()) {
            case ADD, SUBTRACT -> {
                add(node.a(), weight, guard);
                add(node.b(), node.op() == Op.ADD ? weight : graph.negate(weight), guard);
            }
            case NEGATE -> add(node.a(), graph.negate(weight), guard);
            case MULTIPLY -> {
                if (node.a().moves() && node.b().moves()) {
                    return false;
                }
                add(
                        node.a().moves() ? node.a() : node.b(),
                        graph.multiply(weight, node.a().moves() ? node.b() : node.a()),
                        guard);
            }
            case DIVIDE -> {
                if (node.b().moves()) {
                    return false;
                }
                add(node.a(), graph.divide(weight, node.b()), guard);
            }
            case IF -> {
                return addChoice(node, weight, guard);
            }
            case LOG_ABS -> {
                return addLogarithm(node.a(), weight, guard);
            }
            case LOG_SUM -> {
                // log(1 + e^-u) = log(1 + e^u) - u, so the two sides of a logistic likelihood share one function.
                if (!node.a().is(0) || !node.c().is(1) || node.b().op() != Op.NEGATE || affine.of(node.b()) == null) {
                    return false;
                }
                add(graph.apply(Op.LOG_SUM, node.a(), node.b().a(), node.c()), weight, guard);
                add(node.b(), weight, guard);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean addChoice(Expr choice, Expr weight, Expr guard) {
        if (!choice.a().moves()) {
            add(choice.b(), weight, both(guard, choice.a()));
            add(choice.c(), weight, both(guard, graph.not(choice.a())));
            return true;
        }
        Constraint constraint = weight.number() > 0 ? Constraint.of(graph, choice) : null;
        if (constraint != null) {
            add(constraint.inside(), weight, guard);
            emit(guard, graph.number(1), graph.require(constraint.test()));
        }
        return constraint != null;
    }

    /** The second test need be defined only where the first is true. */
    private Expr both(Expr first, Expr second) {
        return graph.choose(first, second, graph.number(0));
    }

    private boolean addLogarithm(Expr argument, Expr weight, Expr guard) {
        Expr factor = switch (argument.op()) {
            case MULTIPLY, DIVIDE, NEGATE, ABS -> weight;
            case SQUARE -> graph.multiply(weight, graph.number(2));
            case POWER -> graph.multiply(weight, argument.b());
            default -> null;
        };
        if (factor == null) {
            return false;
        }
        add(graph.apply(Op.LOG_ABS, argument.a()), factor, guard);
        if (argument.op() == Op.MULTIPLY || argument.op() == Op.DIVIDE) {
            add(
                    graph.apply(Op.LOG_ABS, argument.b()),
                    argument.op() == Op.DIVIDE ? graph.negate(weight) : weight,
                    guard);
        }
        return true;
    }

    private boolean addPolynomial(Expr node, Expr weight, Expr guard) {
        AffineForms.Affine line = affine.of(node);
        if (line != null) {
            emit(guard, graph.multiply(weight, line.slope()), bases.linear());
            return true;
        }
        if (node.op() != Op.SQUARE && node.op() != Op.MULTIPLY) {
            return false;
        }
        Expr second = node.op() == Op.SQUARE ? node.a() : node.b();
        AffineForms.Affine u = affine.of(node.a());
        AffineForms.Affine v = affine.of(second);
        if (u == null || v == null) {
            return false;
        }
        emit(guard, graph.multiply(weight, graph.multiply(u.slope(), v.slope())), bases.quadratic());
        Expr cross = graph.multiply(u.slope(), atOrigin(second));
        emit(
                guard,
                graph.multiply(
                        weight,
                        node.op() == Op.SQUARE
                                ? graph.multiply(graph.number(2), cross)
                                : graph.add(cross, graph.multiply(v.slope(), atOrigin(node.a())))),
                bases.linear());
        return true;
    }

    private Expr atOrigin(Expr node) {
        return graph.rewrite(node, part -> part.op() == Op.X ? origin : part.moves() ? null : part);
    }

    /** The rules of powers hold for a positive X. */
    private boolean addPower(Expr node, Expr weight, Expr guard) {
        Monomial form = bases.x().range().lo() > 0 ? Monomial.of(graph, node, monomials) : null;
        if (form != null && form.power() != 0) {
            emit(
                    guard,
                    graph.multiply(weight, form.coefficient()),
                    form.power() == 1 ? bases.linear() : graph.apply(Op.POWER, bases.x(), graph.number(form.power())));
        }
        return form != null;
    }

    /** Splits the rows by a test inside the node, as in {@code sd[z]}, if X is gone on one side of it. */
    private boolean addCases(Expr node, Expr weight, Expr guard) {
        Optional<Expr> test = Expr.inOrder(List.of(node), part -> part.moves() && part.op() != Op.SUM).stream()
                .filter(part -> part.op() == Op.IF && part.moves() && !part.a().moves())
                .map(Expr::a)
                .findFirst();
        if (test.isEmpty()) {
            return false;
        }
        Expr yes = assuming(node, test.get(), true);
        Expr no = assuming(node, test.get(), false);
        if (yes.moves() && no.moves()) {
            return false;
        }
        add(yes, weight, both(guard, test.get()));
        add(no, weight, both(guard, graph.not(test.get())));
        return true;
    }

    private Expr assuming(Expr node, Expr test, boolean holds) {
        return graph.rewrite(node, part -> {
            if (!part.moves() || part.op() == Op.SUM) {
                return part;
            }
            return part.op() == Op.IF && part.a() == test ? assuming(holds ? part.b() : part.c(), test, holds) : null;
        });
    }
}

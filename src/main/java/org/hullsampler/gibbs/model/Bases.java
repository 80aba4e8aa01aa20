package org.hullsampler.gibbs.model;

import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.hullsampler.gibbs.graph.ModelVariable;

/**
 * X, and the functions of it by which a conditional is known: d and d^2 for its distance from the origin, and two
 * logarithms.
 */
record Bases(Expr x, Expr linear, Expr quadratic, Expr log, Expr logOneMinus) {
    /** {@code origin} is a variable that holds the origin while X moves. */
    static Bases of(ExprGraph graph, ModelVariable range, ModelVariable origin) {
        Expr x = graph.moving(range);
        Expr distance = graph.subtract(x, graph.all(origin));
        return new Bases(
                x,
                distance,
                graph.apply(Op.SQUARE, distance),
                graph.apply(Op.LOG_ABS, x),
                graph.apply(Op.LOG1P_ABS, graph.negate(x)));
    }
}

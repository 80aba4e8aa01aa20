package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.hullsampler.gibbs.graph.ModelVariable;

/** The bounds that a formula itself sets, as {@code dunif(s, 0, 100)} and {@code log(s)} do. */
final class ImpliedBounds {
    private ImpliedBounds() {}

    static List<ModelVariable> of(ExprGraph graph, List<Term> terms, List<ModelVariable> variables) {
        List<Constraint.Inequality> inequalities = new ArrayList<>();
        for (Term term : terms) {
            addConstraints(graph, term.body(), inequalities, new HashSet<>());
        }
        List<ModelVariable> bounded = new ArrayList<>(variables);
        for (Constraint.Inequality inequality : inequalities) {
            narrow(graph, bounded, inequality.more(), inequality.less(), 1, inequality.strict());
            narrow(graph, bounded, inequality.less(), inequality.more(), -1, inequality.strict());
        }
        return bounded;
    }

    private static void addConstraints(
            ExprGraph graph, Expr addend, List<Constraint.Inequality> found, Set<Expr> seen) {
        if (!seen.add(addend)) {
            return;
        }
        Constraint constraint = Constraint.of(graph, addend);
        if (constraint != null) {
            constraint.addInequalities(found, false);
            addConstraints(graph, constraint.inside(), found, seen);
        } else if (addend.op() == Op.ADD || addend.op() == Op.SUBTRACT) {
            addConstraints(graph, addend.a(), found, seen);
            if (addend.op() == Op.ADD) {
                addConstraints(graph, addend.b(), found, seen);
            }
        }
    }

    /** {@code side} is 1 if the reference lies above the limit, and -1 if below. */
    private static void narrow(
            ExprGraph graph, List<ModelVariable> variables, Expr reference, Expr limit, int side, boolean strict) {
        ModelVariable variable = reference.variable();
        if (variable == null || !limit.isConstant() || reference != graph.all(variable)) {
            return;
        }
        // A scalar must pass every row's limit. The elements of a vector share their bounds, so they get the weakest.
        double bound = (side > 0) == (variable.length() == 1)
                ? limit.range().hi()
                : limit.range().lo();
        if (variable.discrete() && strict && bound == Math.rint(bound)) {
            bound += side;
        }
        ModelVariable current = variables.get(variable.id());
        variables.set(
                variable.id(),
                side > 0
                        ? current.within(bound, Double.POSITIVE_INFINITY)
                        : current.within(Double.NEGATIVE_INFINITY, bound));
    }
}

package org.hullsampler.gibbs.model;

import java.util.List;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.hullsampler.gibbs.graph.ExprRanges;
import org.hullsampler.numeric.LogScale;
import org.jspecify.annotations.Nullable;

/** An addend of a log density that is {@code inside} where the test holds, and makes the density zero elsewhere. */
record Constraint(Expr test, Expr inside) {
    /** That {@code less} is below {@code more}, or equal to it unless strict. */
    record Inequality(Expr less, Expr more, boolean strict) {}

    private static final int MOST_PARTS = 200;

    /** Null unless the node is a choice with log zero, or no value, on one side. */
    static @Nullable Constraint of(ExprGraph graph, Expr node) {
        if (node.op() != Op.IF) {
            return null;
        }
        return excludes(node.c())
                ? new Constraint(node.a(), node.b())
                : excludes(node.b()) ? new Constraint(graph.not(node.a()), node.c()) : null;
    }

    private static boolean excludes(Expr branch) {
        return branch.is(LogScale.ZERO) || ExprRanges.isUndefined(branch);
    }

    /**
     * Adds the inequalities that the test implies, and with {@code ofAnyCase} also those that hold only on one side of
     * a choice that is free of X. True if nothing else in the test depends on X.
     */
    boolean addInequalities(List<Inequality> found, boolean ofAnyCase) {
        return add(test, true, ofAnyCase, found, new int[] {MOST_PARTS});
    }

    private static boolean add(Expr test, boolean holds, boolean ofAnyCase, List<Inequality> found, int[] partsLeft) {
        if (partsLeft[0]-- <= 0) {
            return false;
        }
        if (test.op() == Op.LESS || test.op() == Op.LESS_OR_EQUAL) {
            found.add(
                    holds
                            ? new Inequality(test.a(), test.b(), test.op() == Op.LESS)
                            : new Inequality(test.b(), test.a(), test.op() != Op.LESS));
            return true;
        }
        if (test.op() == Op.EQUAL && test.b().is(0)) {
            return add(test.a(), !holds, ofAnyCase, found, partsLeft);
        }
        // A true "and" and a false "or" each say two things.
        if (test.op() == Op.IF && (holds ? test.c().is(0) : test.b().is(1))) {
            boolean first = add(test.a(), holds, ofAnyCase, found, partsLeft);
            return add(holds ? test.b() : test.c(), holds, ofAnyCase, found, partsLeft) && first;
        }
        if (test.op() == Op.IF && ofAnyCase && !test.a().moves()) {
            return add(test.b(), holds, true, found, partsLeft) && add(test.c(), holds, true, found, partsLeft);
        }
        return !test.moves();
    }
}

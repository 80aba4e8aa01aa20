package org.hullsampler.gibbs.graph;

import java.util.List;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.numeric.Interval;
import org.jspecify.annotations.Nullable;

/** Identities of arithmetic, and the decisions that the ranges of their operands settle. */
final class Simplifier {
    private Simplifier() {}

    /** Null if there is nothing simpler. */
    static @Nullable Expr simplify(ExprGraph graph, Op op, List<Expr> operands) {
        Expr a = operands.get(0);
        Expr b = operands.get(Math.min(1, operands.size() - 1));
        Expr c = operands.get(operands.size() - 1);
        Interval first = a.range();
        Interval second = b.range();
        return switch (op) {
            case ADD -> sum(graph, a, b);
            case SUBTRACT -> difference(graph, a, b);
            case MULTIPLY -> product(graph, a, b);
            case DIVIDE -> b.is(1) || (a.is(0) && !(b.isWhole() && second.contains(0))) ? a : null;
            case NEGATE -> a.op() == Op.NEGATE ? a.a() : null;
            case POWER -> power(graph, a, b);
            case ABS -> first.lo() >= 0 ? a : null;
            case LOG_ABS -> a.op() == Op.EXP ? a.a() : null;
            case LOG_SUM -> b.is(0) && !a.is(0) ? graph.apply(op, b, a, c) : null;
            case IF -> choice(a, b, c);
            case FLOOR -> a.isWhole() ? a : null;
            case IS_WHOLE -> a.isWhole() ? graph.number(1) : null;
            case SIGN -> first.lo() >= 0 ? graph.number(1) : first.hi() < 0 ? graph.number(-1) : null;
            case LESS -> decided(graph, first.hi() < second.lo(), first.lo() >= second.hi());
            case LESS_OR_EQUAL -> decided(graph, first.hi() <= second.lo(), first.lo() > second.hi());
            case EQUAL -> equality(graph, a, b);
            default -> null;
        };
    }

    private static @Nullable Expr sum(ExprGraph graph, Expr a, Expr b) {
        if (a.is(0) || b.is(0)) {
            return a.is(0) ? b : a;
        }
        return b.op() == Op.NEGATE ? graph.subtract(a, b.a()) : a.op() == Op.NEGATE ? graph.subtract(b, a.a()) : null;
    }

    private static @Nullable Expr difference(ExprGraph graph, Expr a, Expr b) {
        if (a == b) {
            return graph.number(0);
        }
        return b.is(0) ? a : a.is(0) ? graph.negate(b) : b.op() == Op.NEGATE ? graph.add(a, b.a()) : null;
    }

    private static @Nullable Expr product(ExprGraph graph, Expr a, Expr b) {
        if (a.is(0) || b.is(1)) {
            return a;
        }
        if (b.is(0) || a.is(1)) {
            return b;
        }
        if (a.is(-1) || b.is(-1)) {
            return graph.negate(a.is(-1) ? b : a);
        }
        return a == b ? graph.apply(Op.SQUARE, a) : null;
    }

    private static @Nullable Expr power(ExprGraph graph, Expr base, Expr exponent) {
        if (exponent.is(1) || exponent.is(2)) {
            return exponent.is(1) ? base : graph.apply(Op.SQUARE, base);
        }
        // One logarithm and an exp for each row take half the time of a pow for each.
        return base.length() == 0 && exponent.length() > 0 && base.range().lo() > 0 && !base.isWhole()
                ? graph.apply(Op.EXP, graph.multiply(exponent, graph.apply(Op.LOG_ABS, base)))
                : null;
    }

    private static @Nullable Expr choice(Expr test, Expr yes, Expr no) {
        if (yes == no || (yes.is(0) && no.is(0)) || !test.range().contains(0)) {
            return yes;
        }
        return test.is(0) ? no : test.isTruth() && yes.is(1) && no.is(0) ? test : null;
    }

    private static @Nullable Expr equality(ExprGraph graph, Expr a, Expr b) {
        if (a == b) {
            return a.isWhole() ? graph.number(1) : null; // Otherwise it asks whether a is defined.
        }
        if (b.is(0) && a.op() == Op.EQUAL && a.b().is(0) && a.a().isTruth()) {
            return a.a();
        }
        return decided(
                graph,
                false,
                a.range().hi() < b.range().lo() || a.range().lo() > b.range().hi());
    }

    private static @Nullable Expr decided(ExprGraph graph, boolean always, boolean never) {
        return always || never ? graph.number(always ? 1 : 0) : null;
    }
}

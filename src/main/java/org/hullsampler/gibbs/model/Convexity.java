package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.hullsampler.gibbs.graph.ExprRanges;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;

/**
 * The composition rules of convexity (Boyd and Vandenberghe 2004, "Convex Optimization", sections 3.2 and 3.5), in X or
 * in log X. What they find holds for all values of the other variables.
 */
final class Convexity {
    private static final int CONVEX = 1;
    private static final int CONCAVE = 2;
    private static final int AFFINE = CONVEX | CONCAVE;

    /** These two are said only of what is not negative. */
    private static final int LOG_CONVEX = 4;

    private static final int LOG_CONCAVE = 8;
    private static final int LOG_AFFINE = LOG_CONVEX | LOG_CONCAVE;

    private final ExprGraph graph;
    private final boolean inLogX;
    private final Map<Expr, Integer> known = new HashMap<>();

    Convexity(ExprGraph graph, boolean inLogX) {
        this.graph = graph;
        this.inLogX = inLogX;
    }

    boolean isConcave(Expr node) {
        return (shape(node) & CONCAVE) != 0;
    }

    private int shape(Expr node) {
        Integer shape = known.get(node);
        if (shape == null) {
            int found = node.moves() ? find(node) : AFFINE | (node.range().lo() >= 0 ? LOG_AFFINE : 0);
            shape = found
                    | ((found & LOG_CONVEX) != 0 ? CONVEX : 0)
                    | ((found & CONCAVE) != 0 && node.range().lo() >= 0 ? LOG_CONCAVE : 0);
            known.put(node, shape);
        }
        return shape;
    }

    private int find(Expr node) {
        if (node.op() == Op.X) {
            return inLogX ? LOG_AFFINE : AFFINE;
        }
        int a = shape(node.a());
        int b = node.operands().size() > 1 ? shape(node.b()) : 0;
        return switch (node.op()) {
            case SUM -> a & ~LOG_CONCAVE;
            case ADD -> a & b & ~LOG_CONCAVE;
            case SUBTRACT -> a & mirrored(b) & AFFINE;
            case NEGATE -> mirrored(a) & AFFINE;
            case MULTIPLY ->
                !node.a().moves()
                        ? scaled(b, node.a().range())
                        : !node.b().moves() ? scaled(a, node.b().range()) : a & b & LOG_AFFINE;
            case DIVIDE -> !node.b().moves() ? scaled(a, node.b().range()) : quotient(node, a, b);
            case SQUARE -> power(node.a(), Interval.of(2));
            case POWER -> power(node.a(), node.b().range());
            case ABS -> (a & AFFINE) == AFFINE ? CONVEX : 0;
            case MIN -> a & b & CONCAVE;
            case EXP -> (a & AFFINE) << 2;
            case LOG_ABS -> a >> 2;
            case LOG1P_ABS -> shape(graph.add(graph.number(1), node.a())) >> 2;
            case LOG_SUM -> node.c().is(1) ? a & b & CONVEX : 0;
            case CALL -> call(node);
            case IF -> node.a().moves() ? constrained(node) : b & shape(node.c());
            default -> 0;
        };
    }

    /** Of -f for the plain shapes, and of 1/f for those of the logarithm. */
    private static int mirrored(int shape) {
        return (shape & (CONVEX | LOG_CONVEX)) << 1 | (shape & (CONCAVE | LOG_CONCAVE)) >> 1;
    }

    private static int scaled(int shape, Interval factor) {
        return factor.lo() >= 0
                ? shape
                : factor.hi() <= 0 ? mirrored(shape) & AFFINE : (shape & AFFINE) == AFFINE ? AFFINE : 0;
    }

    private static int quotient(Expr node, int a, int b) {
        int reciprocal = mirrored(b) & LOG_AFFINE;
        return node.a().moves()
                ? a & reciprocal
                : scaled(
                        reciprocal | ((reciprocal & LOG_CONVEX) != 0 ? CONVEX : 0),
                        node.a().range());
    }

    private int power(Expr base, Interval exponent) {
        int shape = shape(base);
        boolean isEven = exponent.isPoint() && exponent.lo() % 2 == 0;
        int ofLog = scaled(isEven ? ofLogSize(base) : shape >> 2, exponent) & AFFINE;
        if (!exponent.isPoint() || !exponent.isBounded()) {
            return ofLog << 2;
        }

        boolean smooth = base.range().lo() >= 0 || (exponent.lo() > 0 && exponent.lo() == Math.rint(exponent.lo()));
        Derivatives outer = Derivatives.ofPower(base.range(), exponent.lo());
        return ofLog << 2 | (smooth ? composed(outer.first(), outer.second(), shape) : 0);
    }

    /** The shape of the logarithm of a product's size, to which the signs of its fixed factors mean nothing. */
    private int ofLogSize(Expr node) {
        if (!node.moves()) {
            return AFFINE;
        }
        boolean oneMoves = node.operands().stream().filter(Expr::moves).count() == 1;
        return switch (node.op()) {
            case NEGATE -> ofLogSize(node.a());
            case MULTIPLY -> oneMoves ? ofLogSize(node.a()) & ofLogSize(node.b()) : shape(node) >> 2;
            case DIVIDE -> oneMoves ? ofLogSize(node.a()) & mirrored(ofLogSize(node.b())) : shape(node) >> 2;
            default -> shape(node) >> 2;
        };
    }

    private int call(Expr call) {
        int[] moving = IntStream.range(0, call.operands().size())
                .filter(k -> call.operands().get(k).moves())
                .toArray();
        Jet outer = ExprRanges.ofCall(call, moving[0]);
        return moving.length > 1 || outer.defined() != Defined.EVERYWHERE
                ? 0
                : composed(
                        outer.slope(), outer.curvature(), shape(call.operands().get(moving[0])));
    }

    private static int composed(Interval slope, Interval curvature, int inner) {
        return scaled(inner, slope) & ((curvature.lo() >= 0 ? CONVEX : 0) | (curvature.hi() <= 0 ? CONCAVE : 0));
    }

    /** A concave function stays so when it is cut down to an interval. */
    private int constrained(Expr choice) {
        Constraint constraint = Constraint.of(graph, choice);
        List<Constraint.Inequality> inequalities = new ArrayList<>();
        if (constraint == null || !constraint.addInequalities(inequalities, true)) {
            return 0;
        }
        Convexity plain = inLogX ? new Convexity(graph, false) : this;
        return inequalities.stream()
                        .allMatch(inequality -> plain.isConcave(graph.subtract(inequality.more(), inequality.less())))
                ? shape(constraint.inside()) & CONCAVE
                : 0;
    }
}

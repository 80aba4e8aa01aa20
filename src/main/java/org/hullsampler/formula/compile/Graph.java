package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Steps in the order they were made, so operands come first. Equal steps are shared and numbers are folded. */
final class Graph {
    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> known = new HashMap<>();
    private final BitSet onX = new BitSet();
    private final BitSet onRow = new BitSet();

    final int zero = number(0);
    final int one = number(1);
    final int minusOne = number(-1);
    final int x = intern(new Step(Op.X, 0, 0, 0, 0));

    int size() {
        return steps.size();
    }

    Step step(int node) {
        return steps.get(node);
    }

    Op op(int node) {
        return step(node).op();
    }

    boolean dependsOnX(int node) {
        return onX.get(node);
    }

    boolean dependsOnRow(int node) {
        return onRow.get(node);
    }

    /** The node's value if it is a plain number; otherwise NaN. */
    double literal(int node) {
        return op(node) == Op.NUMBER ? step(node).number() : Double.NaN;
    }

    int number(double value) {
        return intern(new Step(Op.NUMBER, 0, 0, 0, value + 0.0));
    }

    int input(Op op, int place) {
        return intern(new Step(op, 0, 0, 0, place));
    }

    int apply(Op op, int a) {
        return apply(op, a, zero, zero);
    }

    int apply(Op op, int a, int b) {
        return apply(op, a, b, zero);
    }

    int apply(Op op, int a, int b, int c) {
        if (op == Op.SUM && !dependsOnRow(a)) {
            return a;
        }
        if (op(a) == Op.NUMBER && op(b) == Op.NUMBER && op(c) == Op.NUMBER) {
            return number(PointRules.value(op, literal(a), literal(b), literal(c)));
        }
        int simpler = simplify(op, a, b, c);
        return simpler >= 0 ? simpler : intern(new Step(op, a, b, c, 0));
    }

    /** Only identities that keep the domain and do not round. */
    private int simplify(Op op, int a, int b, int c) {
        return switch (op) {
            case ADD -> a == zero ? b : b == zero ? a : -1;
            case SUBTRACT -> b == zero ? a : a == zero ? apply(Op.NEGATE, b) : -1;
            case MULTIPLY -> product(a, b);
            case DIVIDE -> b == one ? a : -1;
            case NEGATE -> op(a) == Op.NEGATE ? step(a).a() : -1;
            case POWER -> b == one ? a : literal(b) == 2 ? apply(Op.SQUARE, a) : -1;
            case POWER_SIGN -> a == one || b == one ? a : -1;
            case REAL_LOG -> b == one ? a : -1;
            case IF -> a == one ? b : a == zero ? c : b == one && c == one ? one : -1;
            default -> -1;
        };
    }

    private int product(int a, int b) {
        if (a == one || b == one) {
            return a == one ? b : a;
        }
        if (a == minusOne || b == minusOne) {
            return apply(Op.NEGATE, a == minusOne ? b : a);
        }
        return a == b ? apply(Op.SQUARE, a) : -1;
    }

    private int intern(Step step) {
        Integer existing = known.putIfAbsent(step, steps.size());
        if (existing != null) {
            return existing;
        }
        int node = steps.size();
        steps.add(step);
        onX.set(node, step.op() == Op.X || onX.get(step.a()) || onX.get(step.b()) || onX.get(step.c()));
        onRow.set(
                node,
                step.op() == Op.COLUMN
                        || (step.op() != Op.SUM
                                && (onRow.get(step.a()) || onRow.get(step.b()) || onRow.get(step.c()))));
        return node;
    }
}

package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullsampler.formula.function.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * Steps in the order they were made, so operands come first. Equal steps are shared. A step on numbers becomes a number
 * only if that is exact; otherwise it stays a step, and its value and error are kept beside it.
 */
final class Graph {
    private record Estimate(double value, double error) {}

    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> known = new HashMap<>();
    private final Map<Integer, Estimate> estimates = new HashMap<>();
    private final BitSet onX = new BitSet();
    private final BitSet onRow = new BitSet();
    private final BitSet nonNegative = new BitSet();
    private final BitSet onLargeInput = new BitSet();

    final int zero = number(0);
    final int one = number(1);
    final int minusOne = number(-1);
    final int x = input(Op.X, 0);

    private boolean countsVariable;

    /** Notes that the node is the count of a mass function. */
    void noteCount(int node) {
        countsVariable |= dependsOnX(node) && !step(node).isStepwise();
    }

    boolean countsVariable() {
        return countsVariable;
    }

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

    /** To be called before the input is used. */
    void assumeNonNegative(int input) {
        nonNegative.set(input);
    }

    private boolean isNonNegativeInput(int node) {
        return nonNegative.get(node) && op(node).arity == 0;
    }

    /** The first operand that depends on the row, of a node that does. */
    int rowOperand(int node) {
        Step step = step(node);
        return dependsOnRow(step.a()) ? step.a() : dependsOnRow(step.b()) ? step.b() : step.c();
    }

    /** One of the columns through which a node depends on the row. */
    int columnOf(int node) {
        int column = node;
        while (op(column) != Op.COLUMN) {
            column = rowOperand(column);
        }
        return column;
    }

    void markLarge(int input) {
        onLargeInput.set(input);
    }

    /** Whether the node is a number of {@link Source#LARGE} size, or is computed from an input that holds one. */
    boolean mayBeLarge(int node) {
        return onLargeInput.get(node) || Math.abs(estimate(node)) >= Source.LARGE;
    }

    /** Whether the node is made of numbers alone. */
    boolean isLiteral(int node) {
        return estimates.containsKey(node);
    }

    /** The node's value if it is a plain number; otherwise NaN. */
    double literal(int node) {
        return op(node) == Op.NUMBER ? step(node).number() : Double.NaN;
    }

    /** The rounded value of a node that is made of numbers alone; otherwise NaN. */
    double estimate(int node) {
        Estimate estimate = estimates.get(node);
        return estimate == null ? Double.NaN : estimate.value;
    }

    /** A bound on the error of {@link #estimate}, where there is one. */
    double error(int node) {
        Estimate estimate = estimates.get(node);
        return estimate == null ? 0 : estimate.error;
    }

    int number(double value) {
        int node = intern(new Step(Op.NUMBER, 0, 0, 0, value + 0.0, null, 0));
        estimates.putIfAbsent(node, new Estimate(value + 0.0, 0));
        return node;
    }

    int input(Op op, int place) {
        return intern(new Step(op, 0, 0, 0, place, null, 0));
    }

    int apply(Op op, int a) {
        return apply(op, a, zero, zero);
    }

    int apply(Op op, int a, int b) {
        return apply(op, a, b, zero);
    }

    int apply(Op op, int a, int b, int c) {
        int simpler = simplify(op, a, b, c);
        return simpler >= 0 ? simpler : compute(op, null, a, b, c);
    }

    int call(Primitive function, int a, int b, int c) {
        return compute(Op.CALL, function, a, b, c);
    }

    private int compute(Op op, @Nullable Primitive function, int a, int b, int c) {
        Step step = new Step(op, a, b, c, 0, function, continuity(a) | continuity(b) << 1 | continuity(c) << 2);
        if (op == Op.ELEMENT || !isLiteral(a) || !isLiteral(b) || !isLiteral(c)) {
            return intern(step);
        }
        double[] result = PointArithmetic.ofConstants(
                step, new double[] {estimate(a), estimate(b), estimate(c)}, new double[] {error(a), error(b), error(c)
                });
        if (result[1] == 0) {
            return number(result[0]);
        }
        int node = intern(step);
        estimates.put(node, new Estimate(result[0], result[1]));
        nonNegative.set(node, nonNegative.get(node) || result[0] - result[1] >= 0);
        return node;
    }

    private int continuity(int node) {
        return step(node).isStepwise() ? 0 : 1;
    }

    /** Only identities that do not round. A sign may forget that its number is undefined; the logarithm never does. */
    private int simplify(Op op, int a, int b, int c) {
        return switch (op) {
            case SUM -> dependsOnRow(a) ? -1 : a;
            case ADD, LOG_PRODUCT -> a == zero ? b : b == zero ? a : -1;
            case SUBTRACT -> b == zero ? a : a == zero ? apply(Op.NEGATE, b) : -1;
            case MULTIPLY -> product(a, b);
            case DIVIDE -> b == one ? a : -1;
            case NEGATE -> op(a) == Op.NEGATE ? step(a).a() : -1;
            case POWER -> b == one ? a : literal(b) == 2 ? apply(Op.SQUARE, a) : -1;
            case MIN -> a == b ? a : -1;
            // A number ties with itself, however large its error is.
            case EQUAL -> a == b ? apply(Op.GUARD, one, a) : -1;
            case LESS -> a == b ? apply(Op.GUARD, zero, a) : b == zero && isNonNegativeInput(a) ? zero : -1;
            case LESS_OR_EQUAL -> a == b ? apply(Op.GUARD, one, a) : a == zero && isNonNegativeInput(b) ? one : -1;
            case SIGN -> nonNegative.get(a) ? one : -1;
            case IF -> a == one ? b : a == zero ? c : b == c ? apply(Op.GUARD, b, a) : -1;
            case GUARD -> a == b || !Double.isNaN(literal(b)) || (op(a) == Op.GUARD && step(a).b() == b) ? a : -1;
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
                                && (onRow.get(step.a())
                                        || (step.op() != Op.ELEMENT && onRow.get(step.b()))
                                        || onRow.get(step.c()))));
        nonNegative.set(node, isNeverNegative(step));
        onLargeInput.set(node, onLargeInput.get(step.a()) || onLargeInput.get(step.b()) || onLargeInput.get(step.c()));
        return node;
    }

    private boolean isNeverNegative(Step step) {
        return switch (step.op()) {
            case NUMBER -> step.number() >= 0;
            case SQUARE, ABS, EXP, IS_WHOLE, LESS, LESS_OR_EQUAL, EQUAL -> true;
            case ADD, MULTIPLY, DIVIDE, MIN -> nonNegative.get(step.a()) && nonNegative.get(step.b());
            case POWER -> nonNegative.get(step.a()) || literal(step.b()) % 2 == 0;
            case SUM, FLOOR, GUARD -> nonNegative.get(step.a());
            case IF -> nonNegative.get(step.b()) && nonNegative.get(step.c());
            default -> false;
        };
    }
}

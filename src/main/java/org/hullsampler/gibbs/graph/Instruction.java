package org.hullsampler.gibbs.graph;

import java.util.List;
import java.util.Objects;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.function.Primitive;
import org.hullsampler.numeric.LogScale;
import org.jspecify.annotations.Nullable;

/**
 * One operation on arrays. An operand of one element stands for all rows. The meaning is that of {@link
 * PointArithmetic}, without its slopes and error bounds, which would cost a sweep ten times as much.
 */
final class Instruction {
    private final Op op;
    private final @Nullable Primitive function;
    private final double[] out;
    private final double[] a;
    private final double[] b;
    private final double[] c;

    /** For an ELEMENT, the place before the first in {@code b}; for a SUM, the number of rows. */
    private final int number;

    Instruction(Op op, @Nullable Primitive function, double[] out, List<double[]> operands, int number) {
        this.op = op;
        this.function = function;
        this.out = out;
        this.number = number;
        a = operands.get(0);
        b = operands.size() > 1 ? operands.get(1) : new double[1];
        c = operands.size() > 2 ? operands.get(2) : new double[1];
    }

    static double[] ofConstants(Op op, @Nullable Primitive function, List<Expr> operands) {
        double[] out = new double
                [operands.stream()
                        .mapToInt(operand -> operand.values().length)
                        .max()
                        .orElseThrow()];
        new Instruction(op, function, out, operands.stream().map(Expr::values).toList(), 0).run(0, out.length);
        return out;
    }

    /** Fills these rows, or the one value. */
    void run(int from, int to) {
        if (out.length == 1) {
            out[0] = value(a[0], b[0], c[0]);
        } else if (to - from == 1) {
            out[from] = value(a[from & mask(a)], b[from & mask(b)], c[from & mask(c)]);
        } else {
            runRows(from, to);
        }
    }

    private static int mask(double[] operand) {
        return operand.length == 1 ? 0 : -1;
    }

    /** The cheap operations have loops of their own, since the choice of operation would cost more than they do. */
    private void runRows(int from, int to) {
        int ma = mask(a);
        int mb = mask(b);
        int mc = mask(c);
        switch (op) {
            case ADD -> {
                for (int i = from; i < to; i++) {
                    out[i] = a[i & ma] + b[i & mb];
                }
            }
            case SUBTRACT -> {
                for (int i = from; i < to; i++) {
                    out[i] = a[i & ma] - b[i & mb];
                }
            }
            case MULTIPLY -> {
                for (int i = from; i < to; i++) {
                    out[i] = product(a[i & ma], b[i & mb]);
                }
            }
            case SQUARE -> {
                for (int i = from; i < to; i++) {
                    out[i] = a[i] * a[i];
                }
            }
            case ELEMENT -> {
                for (int i = from; i < to; i++) {
                    out[i] = b[number + (int) a[i]];
                }
            }
            case IF -> {
                for (int i = from; i < to; i++) {
                    out[i] = choice(a[i & ma], b[i & mb], c[i & mc]);
                }
            }
            default -> {
                for (int i = from; i < to; i++) {
                    out[i] = value(a[i & ma], b[i & mb], c[i & mc]);
                }
            }
        }
    }

    private double value(double u, double v, double w) {
        return switch (op) {
            case ELEMENT -> b[number + (int) u];
            case SUM -> total();
            case ADD -> u + v;
            case SUBTRACT -> u - v;
            case MULTIPLY -> product(u, v);
            case DIVIDE -> u / (v + 0.0);
            case NEGATE -> -u;
            case SQUARE -> u * u;
            case ABS -> Math.abs(u);
            case MIN -> Math.min(u, v);
            case EXP -> Math.exp(u);
            case LOG_ABS -> Math.log(Math.abs(u));
            case IF -> choice(u, v, w);
            case FLOOR -> Math.floor(u);
            case LESS -> u < v ? 1 : u >= v ? 0 : Double.NaN;
            case LESS_OR_EQUAL -> u <= v ? 1 : u > v ? 0 : Double.NaN;
            default -> Double.isNaN(u) || Double.isNaN(v) || Double.isNaN(w) ? Double.NaN : ofDefined(u, v, w);
        };
    }

    private double ofDefined(double u, double v, double w) {
        return switch (op) {
            case POWER -> v == 0.5 ? Math.sqrt(u) : u == 1 ? 1 : Math.pow(u + 0.0, v);
            case LOG1P_ABS -> u >= -1 ? LogScale.log1p(u) : Math.log(-1 - u);
            case LOG_SUM -> w > 0 ? LogScale.add(u, v) : LogScale.difference(u, v);
            case CALL -> Objects.requireNonNull(function).value(u, v, w);
            case SIGN -> u >= 0 ? 1 : -1;
            case IS_WHOLE -> u == Math.rint(u) ? 1 : 0;
            case EQUAL -> u == v ? 1 : 0;
            default -> throw new IllegalStateException(op + " has no place in a joint density's graph.");
        };
    }

    /** Zero times infinity is zero. */
    private static double product(double u, double v) {
        double product = u * v;
        return Double.isNaN(product) && !Double.isNaN(u) && !Double.isNaN(v) ? 0 : product;
    }

    private static double choice(double test, double yes, double no) {
        return test == 0 ? no : Double.isNaN(test) ? test : yes;
    }

    private double total() {
        double sum = 0;
        for (int i = 0; i < number; i++) {
            sum += a[i];
        }
        return sum;
    }
}

package org.hullsampler.formula.compile;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.Sum;
import org.hullsampler.formula.function.Interpolation;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.numeric.SortedArrays;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;

/**
 * Computes and checks the tables of one formula's calls of {@code interp}. A column may be a formula, such as log(xs).
 */
final class InterpolationTables {
    /**
     * Rows times operations, in all the tables. This bounds the time, and the memory of the computed columns, at 40 MB.
     */
    private static final long MOST_WORK = 10_000_000;

    private record Columns(int xs, int ys) {}

    private final Graph graph;
    private final IntFunction<double[]> arrayOf;
    private final Map<Columns, Interpolation> tables = new HashMap<>();
    private final Map<Integer, Double> sums = new HashMap<>();
    private long work;

    /** {@code arrayOf} gives the elements of a node that is a column. */
    InterpolationTables(Graph graph, IntFunction<double[]> arrayOf) {
        this.graph = graph;
        this.arrayOf = arrayOf;
    }

    Interpolation of(Token site, int xs, int ys) {
        return tables.computeIfAbsent(new Columns(xs, ys), unseen -> checked(site, column(site, xs), column(site, ys)));
    }

    private Interpolation checked(Token site, double[] xs, double[] ys) {
        requireLength(site, xs.length, ys.length);
        spend(site, xs.length);
        for (int i = 0; i < xs.length; i++) {
            if (!Double.isFinite(xs[i]) || !Double.isFinite(ys[i])) {
                throw fault(
                        site, "row " + (i + 1) + " is (" + xs[i] + ", " + ys[i] + "), and must be two finite numbers.");
            }
        }
        boolean descends = SortedArrays.mostlyDescends(xs);
        int odd = SortedArrays.firstOutOfOrder(xs, descends);
        if (odd >= 0) {
            throw fault(
                    site,
                    "row " + (odd + 1) + " is out of order: " + xs[odd] + " follows " + xs[odd - 1]
                            + ". Sort the rows by the first array.");
        }
        if (Double.isInfinite(xs[xs.length - 1] - xs[0])) {
            throw fault(site, "the first array spans more than the largest double. Rescale it.");
        }
        return descends
                ? new Interpolation(SortedArrays.reversed(xs), SortedArrays.reversed(ys))
                : new Interpolation(xs, ys);
    }

    private double[] column(Token site, int node) {
        if (graph.op(node) == Op.COLUMN) {
            return arrayOf.apply(node);
        }
        int[] order = operandsFirst(node);
        double[][] arrays = new double[order.length][];
        PointArithmetic registers = new PointArithmetic(new double[node + 1], new double[node + 1]);
        int rows = 0;
        for (int i = 0; i < order.length; i++) {
            Step step = graph.step(order[i]);
            if (step.op() == Op.COLUMN) {
                arrays[i] = arrayOf.apply(order[i]);
                rows = rows == 0 ? arrays[i].length : rows;
                requireLength(site, rows, arrays[i].length);
            } else if (step.op() == Op.SUM) {
                registers.set(order[i], sum(site, step.a()), 0, 0);
            } else if (step.op() == Op.NUMBER) {
                registers.set(order[i], step.number(), 0, 0);
            }
        }
        spend(site, (long) rows * order.length);
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < order.length; i++) {
                Step step = graph.step(order[i]);
                if (step.op() == Op.COLUMN) {
                    registers.set(order[i], arrays[i][row], 0, 0);
                } else if (step.op() != Op.SUM && step.op() != Op.NUMBER) {
                    registers.apply(step, order[i]);
                }
            }
            values[row] = registers.values[node];
        }
        return values;
    }

    private double sum(Token site, int term) {
        Double known = sums.get(term);
        double total = known != null ? known : Sum.of(column(site, term)).getAsDouble();
        sums.put(term, total);
        return total;
    }

    /** The node and what it is computed from, short of the terms of sums. */
    private int[] operandsFirst(int node) {
        BitSet needed = new BitSet();
        needed.set(node);
        for (int next = node; next >= 0; next = needed.previousSetBit(next - 1)) {
            Step step = graph.step(next);
            for (int k = 0; k < step.op().arity && step.op() != Op.SUM; k++) {
                needed.set(step.operand(k));
            }
        }
        return needed.stream().toArray();
    }

    private void spend(Token site, long steps) {
        work += steps;
        if (work > MOST_WORK) {
            throw Code.LIMIT_EXCEEDED
                    .because("The tables of interp take more than " + MOST_WORK
                            + " operations to make. Send their columns ready made, or fewer rows.")
                    .at(site.position());
        }
    }

    private static void requireLength(Token site, int one, int other) {
        if (one != other) {
            throw fault(
                    site,
                    "the arrays have " + one + " and " + other + " elements, so row " + (Math.min(one, other) + 1)
                            + " is incomplete.");
        }
    }

    private static Refusal fault(Token site, String finding) {
        return Refusal.invalid("parameters", "In the table of interp, " + finding)
                .at(site.position());
    }
}

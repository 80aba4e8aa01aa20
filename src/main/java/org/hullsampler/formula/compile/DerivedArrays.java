package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Code;
import org.jspecify.annotations.Nullable;

/**
 * The arrays that a formula makes by {@code seq} and by indexing. They depend on the parameters' values, so a formula
 * that has any is compiled twice: with stand-ins for them, to be checked, and again once the values are known.
 */
sealed class DerivedArrays permits JointArrays {
    /** In all the arrays of one formula: 8 MB. */
    private static final int MOST_ELEMENTS = 1_000_000;

    private static final double LARGEST_EXACT_WHOLE = 0x1p53;

    private record Range(double from, double to) {}

    private record Selection(int array, int index) {}

    private final Graph graph;
    private final @Nullable Parameters given;
    private final List<String> names = new ArrayList<>();
    private final List<double[]> arrays = new ArrayList<>();
    private final Map<Record, Integer> columns = new HashMap<>();
    private final InterpolationTables tables;
    private long elements;
    private int standIns;
    private boolean hasTypedColumns;

    /** Whether the {@link LikeTerms} of a long typed sum may become columns. */
    boolean takesTypedColumns = true;

    /** {@code given} is null until the values are known. */
    DerivedArrays(Graph graph, @Nullable Parameters given) {
        this.graph = graph;
        this.given = given;
        tables = new InterpolationTables(graph, this::valuesOf);
    }

    boolean hasTypedColumns() {
        return hasTypedColumns;
    }

    boolean hasStandIns() {
        return standIns > 0;
    }

    /** Their places follow those of the given parameters. */
    Parameters made() {
        return Parameters.ofArrays(names, arrays);
    }

    int sequence(Token site, int from, int to) {
        if (graph.dependsOnX(from) || graph.dependsOnX(to) || graph.dependsOnRow(from) || graph.dependsOnRow(to)) {
            throw site.fault(
                    "the ends of seq must be single numbers, free of the variable. To stop at a varying k, multiply the"
                            + " term of a sum by a condition: i = seq(1, 100); sum((i <= k)/i) holds for k up to 100.");
        }
        if (given == null) {
            return standIn(Op.COLUMN);
        }
        Range range = new Range(graph.literal(from), graph.literal(to));
        if (!isWhole(range.from) || !isWhole(range.to)) {
            throw site.fault(
                    "the ends of seq must be whole numbers, made of numbers, parameters and length(). Shift and scale it for other steps: 0.5 + seq(0, 3)/10.");
        }
        if (range.to < range.from) {
            throw site.fault(
                    "this seq ends at " + (long) range.to + ", below its start of " + (long) range.from
                            + ". R would count down, and other languages give nothing; put the lesser end first, or leave the term out.");
        }
        return range.from == range.to
                ? from
                : column(site, range, (long) (range.to - range.from) + 1, row -> range.from + row);
    }

    /** A column of numbers from the formula's own text, whose length is limited. */
    int typed(double[] numbers) {
        hasTypedColumns = true;
        if (given == null) {
            return standIn(Op.COLUMN);
        }
        names.add("(typed numbers)");
        arrays.add(numbers);
        return graph.input(Op.COLUMN, given.names().size() + arrays.size() - 1);
    }

    /** {@code array[index]}, counting from 1. */
    int select(Token name, int array, int index) {
        boolean isSingle = !graph.dependsOnRow(array);
        if (graph.dependsOnX(array) || (!isSingle && graph.op(array) != Op.COLUMN)) {
            throw name.fault(
                    name.described()
                            + " takes no index: only an array under \"parameters\" or \"data\" does. Write a product with *, and group with round brackets.");
        }
        int shifted = graph.op(index) == Op.ADD || graph.op(index) == Op.SUBTRACT ? graph.rowOperand(index) : index;
        if (graph.dependsOnX(index) || (graph.dependsOnRow(index) && graph.op(shifted) != Op.COLUMN)) {
            throw name.fault(
                    "an index is a number or an array of numbers, as in a[2], a[g] or a[g + 1], and is free of the variable."
                            + " To sum over the rows that meet a condition, write sum(ifelse(condition, term, 0));"
                            + " for the element at a varying k, sum(a*(seq(1, length(a)) == k)).");
        }
        if (given == null) {
            return standIn(graph.dependsOnRow(index) ? Op.COLUMN : Op.PARAMETER);
        }
        double[] values = isSingle ? new double[] {graph.literal(array)} : valuesOf(array);
        if (Double.isNaN(values[0])) {
            throw name.fault(name.described() + " is a single value, and takes no index.");
        }
        if (!graph.dependsOnRow(index)) {
            return graph.number(values[position(name, graph.literal(index), values.length, 0)]);
        }
        double[] indices = valuesOf(shifted);
        DoubleUnaryOperator shift = shift(index, shifted);
        return column(
                name,
                new Selection(array, index),
                indices.length,
                row -> values[position(name, shift.applyAsDouble(indices[row]), values.length, row + 1)]);
    }

    /** {@code interp(at, xs, ys)}. */
    int interpolate(Token site, int at, int xs, int ys) {
        if (!graph.dependsOnRow(xs) || !graph.dependsOnRow(ys) || graph.dependsOnX(xs) || graph.dependsOnX(ys)) {
            throw site.fault(
                    "interp(x, xp, fp) takes the point first, and then two arrays of two or more numbers that are free of the"
                            + " variable. Give them under \"parameters\" or \"data\".");
        }
        return given == null
                ? graph.apply(Op.ADD, at, standIn(Op.PARAMETER))
                : graph.call(tables.of(site, xs, ys), at, graph.zero, graph.zero);
    }

    /** The number of rows of a term: a number if it is known, and otherwise a sum of ones. */
    int length(int term) {
        if (!graph.dependsOnRow(term)) {
            return graph.one;
        }
        int column = graph.columnOf(term);
        return given != null
                ? graph.number(valuesOf(column).length)
                : graph.apply(Op.SUM, graph.apply(Op.GUARD, graph.one, column));
    }

    /** From an element of the column to the index, which is that column, or a sum or difference of it and a number. */
    private DoubleUnaryOperator shift(int index, int column) {
        Step step = graph.step(index);
        if (index == column) {
            return element -> element;
        }
        double sign = step.op() == Op.ADD ? 1 : -1;
        return step.a() == column
                ? element -> element + sign * graph.literal(step.b())
                : element -> graph.literal(step.a()) + sign * element;
    }

    /** {@code row} is that of the index in its array, or 0 for a single index. */
    static int position(Token name, double index, int length, int row) {
        if (isWhole(index) && index >= 1 && index <= length) {
            return (int) index - 1;
        }
        String subject = "the index of " + name.described() + (row > 0 ? " in row " + row : "");
        if (index == 0) {
            throw name.fault(
                    subject + " is 0, but indices count from 1. If yours count from 0, add 1 to every one of them.");
        }
        throw name.fault(
                isWhole(index)
                        ? subject + " is " + (long) index + ", and must be from 1 to " + length + "."
                        : subject
                                + " must be a whole number, made of numbers, parameters and length(), or one array shifted by such a number.");
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_WHOLE;
    }

    private int column(Token site, Record key, long length, IntToDoubleFunction element) {
        return columns.computeIfAbsent(key, unseen -> {
            elements += length;
            if (elements > MOST_ELEMENTS) {
                throw Code.LIMIT_EXCEEDED
                        .because("The arrays that seq and indices make hold more than " + MOST_ELEMENTS
                                + " elements in all. Give a longer array under \"parameters\" or \"data\".")
                        .at(site.position());
            }
            names.add(site.text() + (key instanceof Range ? "(...)" : "[...]"));
            arrays.add(IntStream.range(0, (int) length).mapToDouble(element).toArray());
            return graph.input(Op.COLUMN, Objects.requireNonNull(given).names().size() + arrays.size() - 1);
        });
    }

    private double[] valuesOf(int column) {
        int place = (int) graph.step(column).number();
        int givenCount = Objects.requireNonNull(given).names().size();
        return place < givenCount ? given.array(place) : arrays.get(place - givenCount);
    }

    private int standIn(Op kind) {
        return graph.input(kind, - ++standIns);
    }
}

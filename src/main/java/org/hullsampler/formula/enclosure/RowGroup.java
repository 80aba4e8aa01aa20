package org.hullsampler.formula.enclosure;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.hullsampler.formula.eval.RowTable;
import org.hullsampler.numeric.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a table that lie near each other, with the range of each input: a node of a k-d tree that grows as it is
 * needed.
 */
final class RowGroup {
    private static final int SAMPLE = 7;

    private final RowTable table;

    /** The group is a stretch of this permutation of the rows, which the whole tree shares. */
    private final int[] order;

    private final int from;
    private final int to;
    private final double weight;
    private final List<Interval> ranges;
    private List<RowGroup> halves = List.of();

    private RowGroup(RowTable table, int[] order, int from, int to) {
        this.table = table;
        this.order = order;
        this.from = from;
        this.to = to;
        double total = 0;
        for (int i = from; i < to; i++) {
            total += table.weight(order[i]);
        }
        weight = total;
        ranges = IntStream.range(0, table.values.length).mapToObj(this::range).toList();
    }

    /** All the rows; or null if an input is undefined or unknown in one of them. */
    static @Nullable RowGroup of(RowTable table) {
        if (!table.isKnown()) {
            return null;
        }
        return new RowGroup(table, IntStream.range(0, table.count).toArray(), 0, table.count);
    }

    private Interval range(int column) {
        double[] values = table.values[column];
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double value = values[order[i]];
            if (value < least) {
                least = value;
            }
            if (value > most) {
                most = value;
            }
        }
        return table.widened(column, new Interval(least, most));
    }

    RowTable table() {
        return table;
    }

    int size() {
        return to - from;
    }

    double weight() {
        return weight;
    }

    List<Interval> ranges() {
        return ranges;
    }

    int anyRow() {
        return order[(from + to) >>> 1];
    }

    /** The two halves of a group of two or more rows. The first call settles by which input it is cut. */
    List<RowGroup> halves(IntSupplier column) {
        if (halves.isEmpty()) {
            double[] values = table.values[column.getAsInt()];
            double[] sample = IntStream.range(0, SAMPLE)
                    .mapToDouble(k -> values[order[from + (int) ((2L * k + 1) * size() / (2 * SAMPLE))]])
                    .sorted()
                    .toArray();
            int cut = partition(values, sample[SAMPLE / 2]);
            cut = cut > from ? cut : partition(values, Math.nextUp(sample[SAMPLE / 2]));
            cut = cut > from && cut < to ? cut : (from + to) >>> 1;
            halves = List.of(new RowGroup(table, order, from, cut), new RowGroup(table, order, cut, to));
        }
        return halves;
    }

    /** Moves the rows whose value is under the pivot to the front, and returns where the others start. */
    private int partition(double[] values, double pivot) {
        int cut = from;
        for (int i = from; i < to; i++) {
            int row = order[i];
            // Swapping every row costs less than a branch that cannot be predicted.
            order[i] = order[cut];
            order[cut] = row;
            cut += (int) (Double.doubleToRawLongBits(values[row] - pivot) >>> 63);
        }
        return cut;
    }
}

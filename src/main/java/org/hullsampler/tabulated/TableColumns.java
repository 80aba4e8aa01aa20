package org.hullsampler.tabulated;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.hullsampler.numeric.SortedArrays;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;

/** Makes a table from the columns of a request, or refuses them with the row at fault. Rows count from 1. */
public final class TableColumns {
    private static final String FORMS =
            "Give x and y, edges and counts, edges and heights, or values with or without weights.";

    private final Map<String, double[]> columns;

    private TableColumns(Map<String, double[]> columns) {
        this.columns = columns;
    }

    /** The names of the columns decide the table's form. The arrays are kept, and never changed. */
    public static Table read(Map<String, double[]> columns) {
        TableColumns given = new TableColumns(columns);
        String names = String.join(" and ", new TreeSet<>(columns.keySet()));
        return switch (names) {
            case "x and y" -> given.points();
            case "counts and edges" -> given.histogram("counts");
            case "edges and heights" -> given.histogram("heights");
            case "values", "values and weights" -> given.values();
            default ->
                throw Refusal.invalid(
                        "table", "The table has " + (names.isEmpty() ? "no columns" : names) + ". " + FORMS);
        };
    }

    private Table points() {
        double[] x = finite("x");
        double[] y = notNegative("y");
        requireSameLength("x", "y");
        boolean descends = descends("x");
        return LinearTable.ofPoints(reversedIf(descends, x), reversedIf(descends, y));
    }

    private Table histogram(String column) {
        double[] edges = finite("edges");
        double[] bins = notNegative(column);
        if (edges.length != bins.length + 1) {
            throw fault(
                    "edges",
                    "A histogram with " + bins.length + " " + column + " needs " + (bins.length + 1)
                            + " edges, one more than its bins, but there are " + edges.length + ".");
        }
        boolean descends = descends("edges");
        if (column.equals("heights")) {
            return LinearTable.ofHeights(reversedIf(descends, edges), reversedIf(descends, bins));
        }
        for (int i = 0; i < bins.length; i++) {
            if (bins[i] > 0 && edges[i] == edges[i + 1]) {
                throw fault(
                        "edges",
                        "The bin in row " + (i + 1) + " has a count but no width: both its edges are " + edges[i]
                                + ".");
            }
        }
        return LinearTable.ofCounts(reversedIf(descends, edges), reversedIf(descends, bins));
    }

    private Table values() {
        double[] values = finite("values");
        if (!columns.containsKey("weights")) {
            double[] equal = new double[values.length];
            Arrays.fill(equal, 1);
            return ValueTable.of(values, equal);
        }
        double[] weights = notNegative("weights");
        requireSameLength("values", "weights");
        return ValueTable.of(values, weights);
    }

    private double[] column(String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    private double[] finite(String name) {
        double[] column = column(name);
        if (column.length == 0) {
            throw fault(name, "The table's column " + name + " is empty.");
        }
        for (int i = 0; i < column.length; i++) {
            if (!Double.isFinite(column[i])) {
                throw fault(name, cell(name, i) + " is " + (Double.isNaN(column[i]) ? "missing" : "infinite") + ".");
            }
        }
        return column;
    }

    private double[] notNegative(String name) {
        double[] column = finite(name);
        for (int i = 0; i < column.length; i++) {
            if (column[i] < 0) {
                throw Code.INVALID_DENSITY
                        .because(cell(name, i) + " is negative: " + column[i] + ". Set it to 0 if that is noise.")
                        .in("table." + name);
            }
        }
        return column;
    }

    private void requireSameLength(String first, String second) {
        int one = column(first).length;
        int other = column(second).length;
        if (one != other) {
            throw fault(
                    second,
                    "The table has " + one + " " + first + " but " + other + " " + second + ", so row "
                            + (Math.min(one, other) + 1) + " is incomplete.");
        }
    }

    /** Refuses a column that neither ascends nor descends. */
    private boolean descends(String name) {
        double[] x = column(name);
        boolean descends = SortedArrays.mostlyDescends(x);
        int odd = SortedArrays.firstOutOfOrder(x, descends);
        if (odd >= 0) {
            throw fault(
                    name,
                    cell(name, odd) + " is out of order: " + x[odd] + " follows " + x[odd - 1] + ". Sort the rows by "
                            + name + ".");
        }
        double span = Math.abs(x[x.length - 1] - x[0]);
        if (span == 0) {
            throw fault(name, "The table needs at least two different " + name + ".");
        }
        if (span == Double.POSITIVE_INFINITY) {
            throw Code.UNRESOLVABLE
                    .because("The table is wider than the largest double. Rescale " + name + ".")
                    .in("table." + name);
        }
        return descends;
    }

    private static double[] reversedIf(boolean descends, double[] column) {
        return descends ? SortedArrays.reversed(column) : column;
    }

    private static String cell(String name, int index) {
        return "In the table's column " + name + ", row " + (index + 1);
    }

    private static Refusal fault(String name, String detail) {
        return Refusal.invalid("table." + name, detail);
    }
}

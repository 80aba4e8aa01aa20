package org.hullsampler.formula.compile;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Columns of data by name. Only those that a formula names must be numbers throughout. */
public final class DataFrame {
    public static final DataFrame NONE = new DataFrame(List.of());

    private static final int MOST_LISTED = 20;

    /**
     * A column's numbers, which are shared and never changed; or why it has none, as the end of a sentence about it.
     */
    public static final class Column {
        private final String name;
        private final double[] values;
        private final @Nullable String fault;

        public Column(String name, double[] values, @Nullable String fault) {
            this.name = name;
            this.values = values;
            this.fault = fault;
        }
    }

    private final Map<String, Column> columns = new LinkedHashMap<>();

    public DataFrame(List<Column> columns) {
        for (Column column : columns) {
            this.columns.merge(
                    column.name, column, (first, second) -> new Column(column.name, new double[0], "is given twice."));
        }
    }

    public boolean isEmpty() {
        return columns.isEmpty();
    }

    public boolean has(String name) {
        return columns.containsKey(name);
    }

    /** The parameters, and after them the columns that the formula names. A variable hides the column of its name. */
    public Parameters addedTo(Parameters parameters, Expression formula, Set<String> variables) {
        if (isEmpty()) {
            return parameters;
        }
        Set<String> ofParameters = new HashSet<>(parameters.names());
        Set<String> given = new HashSet<>(ofParameters);
        given.addAll(columns.keySet());
        Set<String> named = new NameUses(formula, given).free();
        named.removeAll(variables.isEmpty() ? loneArgument(formula, ofParameters) : variables);
        Map<String, double[]> used = new LinkedHashMap<>();
        for (Column column : columns.values()) {
            if (named.contains(column.name)) {
                used.put(column.name, valuesOf(column, ofParameters));
            }
        }
        if (used.isEmpty()) {
            throw Refusal.invalid(
                    "data",
                    "The formula names no column of data, so the data would have no effect. The columns are "
                            + columns.keySet().stream()
                                    .limit(MOST_LISTED)
                                    .map(Refusal::quote)
                                    .collect(Collectors.joining(", "))
                            + (columns.size() > MOST_LISTED ? " and others." : ".")
                            + (named.stream()
                                            .anyMatch(name ->
                                                    has(name.substring(name.indexOf('.') + 1)) && name.contains("."))
                                    ? " Name a column alone: y, not frame.y."
                                    : ""));
        }
        return parameters.followedBy(Parameters.of(used));
    }

    /** Once added, columns are refused as parameters; this names the field that the user sent. */
    public Refusal located(Refusal refusal) {
        String name = Objects.requireNonNullElse(refusal.field(), "").replaceFirst("^parameters\\.", "");
        return has(name) && !name.equals(refusal.field()) ? refusal.in("data." + name) : refusal;
    }

    /** The argument of a function head that is its variable, if no other can be. */
    private static Set<String> loneArgument(Expression formula, Set<String> parameters) {
        Set<String> open = formula instanceof Expression.Lambda head
                ? head.arguments().stream()
                        .map(Token::text)
                        .filter(name -> !parameters.contains(name))
                        .collect(Collectors.toSet())
                : Set.of();
        return open.size() == 1 ? open : Set.of();
    }

    private static double[] valuesOf(Column column, Set<String> parameters) {
        String fault = parameters.contains(column.name)
                ? "is also a parameter; give one of the two another name."
                : column.fault;
        if (fault != null) {
            throw Refusal.invalid(
                    "data." + column.name, "The column " + Refusal.quote(column.name) + " of data " + fault);
        }
        return column.values;
    }
}

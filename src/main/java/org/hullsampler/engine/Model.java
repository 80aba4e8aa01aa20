package org.hullsampler.engine;

import java.util.Map;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.formula.compile.DataFrame;
import org.jspecify.annotations.Nullable;

/** How a target's law is given. */
public sealed interface Model {
    /** An entry of the catalog. */
    record Named(Distribution distribution) implements Model {
        @Override
        public String text() {
            return distribution.name();
        }
    }

    /**
     * A density or its logarithm, which need not be normalized. Without a {@code variable}, the formula shows which it
     * is.
     */
    record Formula(String text, boolean isLog, @Nullable String variable, DataFrame data) implements Model {
        public Formula(String text, boolean isLog) {
            this(text, isLog, null, DataFrame.NONE);
        }

        Formula withoutData() {
            return new Formula(text, isLog, variable, DataFrame.NONE);
        }

        String field() {
            return isLog ? "logDensity" : "density";
        }
    }

    /** A table's columns by name, as they were given. The arrays are never changed. */
    record Tabulated(Map<String, double[]> columns) implements Model {
        @Override
        public String text() {
            return "table";
        }

        long rows() {
            return columns.values().stream()
                    .mapToLong(column -> column.length)
                    .max()
                    .orElse(0);
        }
    }

    /** What a log line calls it. */
    String text();
}

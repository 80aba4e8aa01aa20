package org.hullsampler.formula.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the special functions to mpmath's values, over far more of their range than the reference evaluator reaches.
 * {@code -DspecialValues=FILE} takes a longer table from src/test/python/special_values.py, and prints the errors.
 */
class SpecialValuesTest {
    private static final String PROPERTY = "specialValues";

    private record Row(String function, double a, double b, double c, double value, double slope) {
        static Row of(String line) {
            String[] fields = line.replace("inf", "Infinity").split(",", -1);
            double[] numbers =
                    Stream.of(fields).skip(1).mapToDouble(Double::parseDouble).toArray();
            return new Row(fields[0], numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
        }
    }

    static List<Row> rows() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty(PROPERTY, "src/test/resources/special-values.csv")))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(Row::of)
                .toList();
    }

    static Stream<String> functions() throws IOException {
        return rows().stream().map(Row::function).distinct();
    }

    @ParameterizedTest
    @MethodSource("functions")
    void theErrorIsUnderHalfItsBoundAndTheSlopeIsEnclosed(String function) throws IOException {
        Primitive primitive = ((Definition.Direct)
                        Objects.requireNonNull(Functions.named(function)).body())
                .primitive();
        List<Row> rows =
                rows().stream().filter(row -> row.function.equals(function)).toList();
        double worstShare = 0;
        double worstError = 0;
        int tight = 0;
        for (Row row : rows) {

            double value = primitive.value(row.a, row.b, row.c);
            double bound = primitive.error(row.a, row.b, row.c, value);
            double error = Math.abs(value - row.value);
            require(error <= bound / 2, "%s is off by %s of %s, at %s", value, error, bound, row);
            Jet jet = primitive.over(Jet.variable(Interval.of(row.a)), Jet.constant(row.b), Jet.constant(row.c));
            require(
                    jet.value().contains(row.value) && jet.slope().contains(row.slope),
                    "%s misses %s or its slope %s",
                    jet,
                    row,
                    row.slope);
            worstShare = Math.max(worstShare, error == 0 ? 0 : error / bound);
            worstError = Math.max(worstError, error / (1 + Math.abs(value)));
            tight += bound < 1e-11 * (1 + Math.abs(value)) ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(rows.size() * 3 / 4);
        if (System.getProperty(PROPERTY) != null) {
            System.out.printf("%s: error %.1e of 1 + |value|, %.3f of its bound%n", function, worstError, worstShare);
        }
    }
}

package org.hullsampler.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.support.Client;
import org.junit.jupiter.api.DynamicTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A request by name with SciPy's values for it, from catalog.json, which src/test/python/catalog_values.py writes.
 *
 * @param rows x, the CDF and the log density, at some quantiles
 * @param edges x and the log density at and beyond the ends, without loc and scale; empty if the names are not SciPy's
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record KnownLaw(ObjectNode request, boolean discrete, double[][] rows, double[][] edges) {
    private static final JsonNode FILE = Client.JSON.readTree(KnownLaw.class.getResourceAsStream("/catalog.json"));

    static final List<KnownLaw> SCIPY = read("scipy");
    static final List<KnownLaw> ALL =
            Stream.concat(SCIPY.stream(), read("conventions").stream()).toList();
    static final List<String> LEFT_OUT =
            FILE.get("leftOut").valueStream().map(JsonNode::asString).toList();

    private static List<KnownLaw> read(String list) {
        return FILE.get(list)
                .valueStream()
                .map(law -> new KnownLaw(
                        (ObjectNode) law.get("request"),
                        law.get("discrete").booleanValue(),
                        table(law.get("rows")),
                        table(law.path("edges"))))
                .toList();
    }

    private static double[][] table(JsonNode rows) {
        return rows.valueStream()
                .map(row -> row.valueStream().mapToDouble(KnownLaw::number).toArray())
                .toArray(double[][]::new);
    }

    private static double number(JsonNode value) {
        return Double.parseDouble(value.asString());
    }

    static Stream<DynamicTest> each(List<KnownLaw> laws, Consumer<KnownLaw> check) {
        return laws.stream().map(law -> DynamicTest.dynamicTest(law.request.toString(), () -> check.accept(law)));
    }

    String name() {
        return request.get("distribution").asString();
    }

    Parameters parameters() {
        Map<String, double[]> values = new LinkedHashMap<>();
        request.get("parameters").forEachEntry((name, value) -> values.put(name, new double[] {number(value)}));
        return Parameters.of(values);
    }

    Distribution.Law law() {
        return Catalog.named(name(), "distribution").with(parameters(), "parameters");
    }

    /** SciPy's textbook forms cancel terms of the order of the parameters, and it rounds (x - loc)/scale. */
    double tolerance() {
        Parameters given = parameters();
        double largest = IntStream.range(0, given.names().size())
                .mapToDouble(place -> Math.abs(given.number(place)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return 1e-9 + 3e-14 * Math.min(largest, 1e9);
    }
}

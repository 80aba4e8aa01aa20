package org.hullsampler.formula.compile;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Named numbers and arrays, in order. An array of one element is a number. The arrays are shared, never changed. */
public final class Parameters {
    public static final Parameters NONE = new Parameters(List.of(), new double[0][]);

    private static final int FEW = 16;

    private final List<String> names;
    private final double[][] values;

    private Parameters(List<String> names, double[][] values) {
        this.names = names;
        this.values = values;
    }

    public static Parameters of(Map<String, double[]> values) {
        return new Parameters(List.copyOf(values.keySet()), values.values().toArray(new double[0][]));
    }

    /** The names may repeat. */
    static Parameters ofArrays(List<String> names, List<double[]> arrays) {
        return new Parameters(List.copyOf(names), arrays.toArray(new double[0][]));
    }

    public static Parameters ofNumbers(List<String> names, double... numbers) {
        double[][] values = new double[numbers.length][];
        for (int i = 0; i < numbers.length; i++) {
            values[i] = new double[] {numbers[i]};
        }
        return new Parameters(names, values);
    }

    public List<String> names() {
        return names;
    }

    public boolean isArray(int place) {
        return values[place].length > 1;
    }

    public double number(int place) {
        return values[place][0];
    }

    public double[] array(int place) {
        return values[place];
    }

    /** These parameters with the others laid over them; {@code ownName} tells which names mean the same. */
    public Parameters with(Parameters others, UnaryOperator<String> ownName) {
        if (names.isEmpty() || others.names.isEmpty()) {
            return names.isEmpty() ? others : this;
        }
        if (others.names.size() <= FEW && names.containsAll(others.names)) {
            double[][] replacedValues = values.clone();
            for (int i = 0; i < others.values.length; i++) {
                replacedValues[names.indexOf(others.names.get(i))] = others.values[i];
            }
            return new Parameters(names, replacedValues);
        }
        Map<String, double[]> merged = new LinkedHashMap<>();
        Set<String> replaced = new HashSet<>();
        others.names.forEach(name -> replaced.add(ownName.apply(name)));
        for (int i = 0; i < values.length; i++) {
            if (!replaced.contains(ownName.apply(names.get(i)))) {
                merged.put(names.get(i), values[i]);
            }
        }
        for (int i = 0; i < others.values.length; i++) {
            merged.put(others.names.get(i), others.values[i]);
        }
        return of(merged);
    }

    /** These parameters and the others, which keep their places after them even if names repeat. */
    public Parameters followedBy(Parameters others) {
        double[][] both = Arrays.copyOf(values, values.length + others.values.length);
        System.arraycopy(others.values, 0, both, values.length, others.values.length);
        return new Parameters(
                Stream.concat(names.stream(), others.names.stream()).toList(), both);
    }
}

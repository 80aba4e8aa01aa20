package org.hullsampler.sampler;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The options that a request gives. Immutable. */
public final class Options {
    public static final Options NONE = new Options(Map.of());

    private final Map<Option<?>, Object> values;

    private Options(Map<Option<?>, Object> values) {
        this.values = values;
    }

    /** A null value leaves them as they are. */
    public <T> Options with(Option<T> option, @Nullable T value) {
        if (value == null) {
            return this;
        }
        Map<Option<?>, Object> more = new LinkedHashMap<>(values);
        more.put(option, value);
        return new Options(more);
    }

    /** These options with the others laid over them. The two ways to give initial points count as one. */
    public Options with(Options others) {
        if (others.values.isEmpty()) {
            return this;
        }
        Map<Option<?>, Object> merged = new LinkedHashMap<>(values);
        if (others.has(Option.INITIAL_POINTS) || others.has(Option.INITIAL_POINT_COUNT)) {
            merged.remove(Option.INITIAL_POINTS);
            merged.remove(Option.INITIAL_POINT_COUNT);
        }
        merged.putAll(others.values);
        return new Options(merged);
    }

    public boolean has(Option<?> option) {
        return values.containsKey(option);
    }

    public <T> @Nullable T get(Option<T> option) {
        return values.isEmpty() ? null : option.type.cast(values.get(option));
    }

    public <T> T get(Option<T> option, T fallback) {
        T value = get(option);
        return value == null ? fallback : value;
    }

    /** Refuses an option that the sampler does not have. */
    public void requireFitFor(Method sampler) {
        if (values.isEmpty()) {
            return;
        }
        for (Option<?> option : values.keySet()) {
            if (!option.samplers.contains(sampler)) {
                throw option.invalid("The sampler " + sampler + " has no option " + option.name() + "; it belongs to "
                        + option.samplers.stream().map(Method::name).collect(Collectors.joining(", "))
                        + ". Name one of those as \"sampler\", or leave the option out.");
            }
        }
    }

    public void requireConsistent() {
        if (values.isEmpty()) {
            return;
        }
        double[] points = get(Option.INITIAL_POINTS);
        if (points != null && has(Option.INITIAL_POINT_COUNT)) {
            throw Option.INITIAL_POINT_COUNT.invalid("Give initialPoints or initialPointCount, not both.");
        }
        int count = points != null ? points.length : get(Option.INITIAL_POINT_COUNT, 0);
        if (count > get(Option.MAX_NODES, Integer.MAX_VALUE)) {
            throw Option.MAX_NODES.invalid("maxNodes (" + get(Option.MAX_NODES)
                    + ") is less than the number of initial points (" + count + ").");
        }
    }
}

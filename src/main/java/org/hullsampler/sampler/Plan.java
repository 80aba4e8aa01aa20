package org.hullsampler.sampler;

/**
 * What a sampler is asked for. {@code n} counts draws, or tries if the option {@code proposals} is given.
 * {@code traceSteps} is 0 if no trace is wanted.
 */
public record Plan(Method method, Options options, long n, Streams streams, int nodeLimit, int traceSteps) {
    int maxNodes() {
        Integer given = options.get(Option.MAX_NODES);
        return given == null ? nodeLimit : given;
    }
}

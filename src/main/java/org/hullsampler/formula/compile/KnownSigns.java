package org.hullsampler.formula.compile;

/**
 * Which inputs of a formula are not negative: bit 0 stands for the variable, and bit k + 1 for parameter k. Compiled
 * with this knowledge, a formula loses the steps that only track signs and domains, which are often half of them.
 */
public record KnownSigns(int bits) {
    public static final KnownSigns NONE = new KnownSigns(0);

    /** With more parameters, a batch could ask for a new program in every set. */
    private static final int MOST_PARAMETERS = 4;

    static final int COUNT = 2 << MOST_PARAMETERS;

    /** {@code lower} is the least value at which the formula will be wanted. */
    public static KnownSigns of(Parameters parameters, double lower) {
        int bits = lower >= 0 ? 1 : 0;
        int count = parameters.names().size();
        for (int place = 0; place < count && count <= MOST_PARAMETERS; place++) {
            bits |= !parameters.isArray(place) && parameters.number(place) >= 0 ? 2 << place : 0;
        }
        return new KnownSigns(bits);
    }

    void tell(Graph graph) {
        if ((bits & 1) != 0) {
            graph.assumeNonNegative(graph.x);
        }
        for (int place = 0; place < MOST_PARAMETERS; place++) {
            if ((bits & (2 << place)) != 0) {
                graph.assumeNonNegative(graph.input(Op.PARAMETER, place));
            }
        }
    }
}

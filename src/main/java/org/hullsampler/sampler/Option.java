package org.hullsampler.sampler;

import static org.hullsampler.sampler.Method.ARMS;
import static org.hullsampler.sampler.Method.ARS;
import static org.hullsampler.sampler.Method.CERTIFIED;
import static org.hullsampler.sampler.Method.PARS;
import static org.hullsampler.sampler.Method.REJECTION;

import java.util.List;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/** The name of an option, the type of its value, and the samplers that have it. */
public final class Option<T> {
    /** Which points become nodes in ARS. */
    public enum AddNodes {
        EVALUATED,
        REJECTED
    }

    /** What plain rejection draws its proposals from. */
    public sealed interface Proposal {
        /** An entry of the catalog. */
        record Named(Distribution distribution, Parameters parameters) implements Proposal {}

        /** A density or its logarithm, which need not be normalized. Without bounds it takes the target's. */
        record Formula(
                String text,
                boolean isLog,
                Parameters parameters,
                @Nullable Bounds bounds) implements Proposal {}
    }

    public static final Option<double[]> INITIAL_POINTS =
            new Option<>("initialPoints", double[].class, ARS, PARS, ARMS);
    public static final Option<Integer> INITIAL_POINT_COUNT =
            new Option<>("initialPointCount", Integer.class, ARS, PARS, ARMS);
    public static final Option<Double> MODE_GUESS = new Option<>("modeGuess", Double.class, ARS, PARS);
    public static final Option<Integer> MAX_NODES = new Option<>("maxNodes", Integer.class, ARS, PARS, CERTIFIED, ARMS);
    public static final Option<AddNodes> ADD_NODES = new Option<>("addNodes", AddNodes.class, ARS);
    public static final Option<Double> DELTA = new Option<>("delta", Double.class, PARS);
    public static final Option<Proposal> PROPOSAL = new Option<>("proposal", Proposal.class, REJECTION);
    public static final Option<Double> CEILING = new Option<>("ceiling", Double.class, REJECTION);
    public static final Option<Long> PROPOSALS = new Option<>("proposals", Long.class, REJECTION);
    public static final Option<Double> START = new Option<>("start", Double.class, ARMS);
    public static final Option<Long> BURN_IN = new Option<>("burnIn", Long.class, ARMS);
    public static final Option<Long> THIN = new Option<>("thin", Long.class, ARMS);

    public static final List<Option<?>> ALL = List.of(
            INITIAL_POINTS,
            INITIAL_POINT_COUNT,
            MODE_GUESS,
            MAX_NODES,
            ADD_NODES,
            DELTA,
            PROPOSAL,
            CEILING,
            PROPOSALS,
            START,
            BURN_IN,
            THIN);

    private final String name;
    final Class<T> type;
    final List<Method> samplers;

    private Option(String name, Class<T> type, Method... samplers) {
        this.name = name;
        this.type = type;
        this.samplers = List.of(samplers);
    }

    public String name() {
        return name;
    }

    public Refusal invalid(String detail) {
        return Refusal.invalid("options." + name, detail);
    }
}

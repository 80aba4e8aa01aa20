package org.hullsampler.gibbs.move;

import java.util.Arrays;
import java.util.Set;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.Conditional;
import org.hullsampler.gibbs.model.ConditionalDensity;
import org.hullsampler.gibbs.model.ConditionalTargets;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.refusal.StepMeter;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Options;
import org.hullsampler.sampler.Plan;
import org.hullsampler.sampler.Samplers;
import org.hullsampler.sampler.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Exact draws from a conditional of any shape, under a proved hull, which misses no mode however narrow or far. A hull
 * costs thousands of evaluations, so a chain builds one only now and then.
 */
final class ProvedDraws {
    /** The usual cost of a hull, as a number of the conditional's evaluations and a part that any hull has. */
    private static final long USUAL_EVALUATIONS = 5000;

    private static final long USUAL_STEPS = 100_000;

    /** A hull is given up at this multiple of the usual cost, or after this many steps if that is more. */
    private static final long PATIENCE = 10;

    private static final long LEAST_PATIENCE = 3_000_000;

    private static final int MOST_NODES = 2000;
    private static final Set<Code> NO_HULL =
            Set.of(Code.UNRESOLVABLE, Code.NO_MASS, Code.INVALID_DENSITY, Code.ENVELOPE_VIOLATED, Code.NOT_LOG_CONCAVE);

    private final ChainState chain;
    private final ConditionalTargets targets;
    private final ModelVariable variable;
    private final long mostSteps;

    ProvedDraws(ChainState chain, Conditional conditional, ConditionalDensity density, ModelVariable variable) {
        this.chain = chain;
        this.variable = variable;
        targets = new ConditionalTargets(density, variable);
        mostSteps = Math.max(LEAST_PATIENCE, PATIENCE * usualSteps(conditional) / conditional.members());
    }

    /** For one hull of each member. */
    static long usualSteps(Conditional conditional) {
        return USUAL_EVALUATIONS * conditional.evaluationSteps() + USUAL_STEPS * conditional.members();
    }

    /** Independent draws of the selected member, or null if no hull is found. */
    double @Nullable [] draw(int count) {
        Block block = new Block(count);
        Plan plan =
                new Plan(Method.AUTO, Options.NONE, count, new Streams(chain.random.nextLong(), 0, 0), MOST_NODES, 0);
        Meter meter = new Attempt();
        try {
            Samplers.start(targets.target(meter), plan, proposal -> {
                        throw new IllegalStateException("Only plain rejection has a proposal.");
                    })
                    .draw(block.reset(0, count), meter);
        } catch (Refusal refusal) {
            if (refusal.code() == Code.NOT_INTEGRABLE) {
                throw new ImproperConditional(0);
            }
            if (NO_HULL.contains(refusal.code())) {
                return null;
            }
            throw refusal;
        }
        return Arrays.stream(block.draws())
                .map(x -> variable.discrete()
                        ? x
                        : Math.max(Math.nextUp(variable.lower()), Math.min(Math.nextDown(variable.upper()), x)))
                .toArray();
    }

    /** Ends an attempt that takes too many steps. */
    private final class Attempt extends StepMeter {
        Attempt() {
            super(chain.meter);
        }

        @Override
        protected void checkpoint() {
            super.checkpoint();
            if (steps() > mostSteps) {
                throw Code.UNRESOLVABLE.because("No hull was found within the work limit.");
            }
        }
    }
}

package org.hullsampler.gibbs.move;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.Conditional;
import org.hullsampler.gibbs.model.ConditionalDensity;
import org.hullsampler.gibbs.model.ConditionalTargets;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Moves each element of one variable, given all else. For one chain. */
public final class VariableUpdate {
    private static final int DRAWS_PER_SURVEY = 48;
    private static final int BYTES_PER_SURVEY = 1 << 20;
    private static final int BYTES_PER_JUMP = 800;

    /** Burn-in stops asking for hulls if it gets none in so many tries. */
    private static final int MOST_FAILURES = 3;

    /** The rounding of a log density, for each unit of its addends' size. */
    private static final double ROUNDING = 0x1p-50;

    private static final double MOST_ROUNDING = 0.05;

    /**
     * A value this many doubles from a bound, or this near the ends of their range, shows mass that they cannot hold.
     */
    private static final int EDGE_ULPS = 16;

    private static final double EDGE_FACTOR = 1e10;

    private final ChainState chain;
    private final UpdatePlan plan;
    private final ModelVariable variable;
    private final Conditional conditional;
    private final ConditionalDensity density;
    private final Axis axis;
    private final OnAxis onAxis = new OnAxis();
    private final Widths widths;
    private final SliceSampler slices;
    private final @Nullable SecantSampler secants;
    private final @Nullable Enumeration enumeration;
    private final @Nullable ProvedDraws provedDraws;
    private final @Nullable JumpProposal[] jumps;
    private final double lowerEdge;
    private final double upperEdge;

    /**
     * The origins of the hulls' polynomial parts. They are frozen, so that no hull depends on the value it replaces.
     */
    private final double[] origins;

    private int surveys;
    private int failedSurveys;
    private boolean givenUp;
    private boolean hasMoved;
    private boolean warnedOfEdge;
    private boolean warnedOfRounding;

    public VariableUpdate(UpdatePlan plan, ChainState chain) {
        this.chain = chain;
        this.plan = plan;
        variable = plan.variable();
        conditional = plan.conditional();
        density = new ConditionalDensity(conditional, chain.values, chain.meter);
        boolean isArs = plan.kernel() == UpdatePlan.Kernel.ARS;
        axis = isArs ? Axis.forSecants(variable, conditional.shape()) : Axis.forSlices(variable);
        widths = new Widths(chain, variable.length(), variable.discrete() ? 0.5 : Axis.TINY);
        slices = new SliceSampler(chain);
        secants = isArs ? new SecantSampler(chain, onAxis) : null;
        enumeration = plan.kernel() == UpdatePlan.Kernel.ENUMERATION || plan.survey() == UpdatePlan.Survey.ENUMERATION
                ? new Enumeration(chain, density, variable)
                : null;
        provedDraws = plan.survey() == UpdatePlan.Survey.PROVED_HULL && ConditionalTargets.canState(conditional)
                ? new ProvedDraws(chain, conditional, density, variable)
                : null;
        chain.meter.reserve(
                plan.survey() == UpdatePlan.Survey.NONE
                        ? 0
                        : BYTES_PER_SURVEY + (long) BYTES_PER_JUMP * variable.length());
        jumps = new JumpProposal[variable.length()];
        origins = Arrays.copyOfRange(chain.values, variable.offset(), variable.offset() + variable.length());
        lowerEdge = Math.max(-Axis.HUGE / EDGE_FACTOR, variable.lower() + margin(variable.lower()));
        upperEdge = Math.min(Axis.HUGE / EDGE_FACTOR, variable.upper() - margin(variable.upper()));
    }

    private static double margin(double bound) {
        return Double.isFinite(bound) ? Math.max(EDGE_FACTOR * Axis.TINY, EDGE_ULPS * Math.ulp(bound)) : 0;
    }

    /** The selected member's density in the coordinate of the axis. */
    private final class OnAxis implements LogDensity {
        @Override
        public double at(double u) {
            double x = axis.value(u);
            return variable.allows(x) ? density.at(x) + axis.logJacobian(u) : LogScale.ZERO;
        }

        @Override
        public double rounding() {
            return ROUNDING * density.magnitude();
        }
    }

    public UpdatePlan plan() {
        return plan;
    }

    /** Moves every element once. */
    public void sweep() {
        double[] values = chain.values;
        for (int batch = 0; batch < conditional.batches(); batch++) {
            int to = conditional.batchStart(batch + 1);
            density.prepare(conditional.batchStart(batch), to);
            for (int member = conditional.batchStart(batch); member < to; member++) {
                int place = variable.offset() + conditional.element(member);
                density.select(member, values[place]);
                try {
                    store(place, next(member, values[place]));
                } catch (ImproperConditional improper) {
                    throw refusal(member, improper);
                }
            }
        }
    }

    private double next(int member, double current) {
        if (enumeration != null && plan.kernel() == UpdatePlan.Kernel.ENUMERATION) {
            return enumeration.list() ? enumeration.draw() : current;
        }
        double drawn = ClosedForms.draw(plan.family(), density, variable.lower(), variable.upper(), chain);
        return Double.isNaN(drawn) ? alongAxis(member, current) : drawn;
    }

    private double alongAxis(int member, double current) {
        double start = coordinate(current);
        double height = density.at(current) + axis.logJacobian(start);
        if (onAxis.rounding() > MOST_ROUNDING && height > LogScale.ZERO) {
            warnOfRounding();
        }
        double u = Double.NaN;
        if (secants != null && height > LogScale.ZERO) {
            u = secants.draw(axis, start, height, Widths.FOR_SECANTS * widths.meanJump(member));
            if (Double.isNaN(u)) {
                warnOfRounding();
            }
        }
        if (Double.isNaN(u)) {
            JumpProposal jump = jumps[member];
            double ofStart = jump == null ? LogScale.ZERO : jump.logDensity(start);
            if (jump != null && ofStart > LogScale.ZERO) {
                double proposal = jump.draw(chain.random);
                double proposed = onAxis.at(proposal);
                double ofProposal = jump.logDensity(proposal);
                if (ofProposal > LogScale.ZERO
                        && proposed - ofProposal - (height - ofStart) > -chain.exponential.sample()) {
                    start = proposal;
                    height = proposed;
                }
            }
            u = slices.next(onAxis, start, height, Widths.FOR_SLICES * widths.meanJump(member));
        }
        widths.observe(member, u - start);
        double x = axis.value(u);
        return variable.allows(x) ? x : current;
    }

    /** An integer's coordinate is uniform over its stretch. */
    private double coordinate(double x) {
        return variable.discrete() ? Math.min(x + chain.random.nextDouble(), Math.nextDown(x + 1)) : axis.coordinate(x);
    }

    private void store(int place, double x) {
        if (variable.discrete()) {
            if (!Double.isNaN(density.pole())) {
                throw Code.NOT_INTEGRABLE.because(
                        "The density is infinite at " + variable.label(place - variable.offset()) + " = "
                                + (long) density.pole() + ". Set bounds that leave it out.");
            }
            hasMoved |= x != chain.values[place] && !chain.isTuning();
            if (Math.abs(x) > ModelVariable.LARGEST_INTEGER / 2) {
                throw Code.NOT_INTEGRABLE.because(
                        "The chain of " + variable.label(place - variable.offset())
                                + " has drifted past 2^52, so its conditional is improper or too wide for doubles. Give it a proper prior, or bounds.");
            }
        } else if (!(lowerEdge < x && x < upperEdge) && !warnedOfEdge && !chain.isTuning()) {
            warnedOfEdge = true;
            chain.warn("Some of the mass of " + variable.name()
                    + " lies nearer to an end of its range than doubles resolve, and the draws misplace that part."
                    + " Write the model in its logarithm or its logit.");
        }
        chain.values[place] = x;
    }

    private void warnOfRounding() {
        if (!warnedOfRounding && !chain.isTuning()) {
            warnedOfRounding = true;
            chain.warn(
                    "The conditional of " + variable.name()
                            + " is finer than doubles resolve, so its draws may follow rounding errors. Centre and scale the model's terms.");
        }
    }

    private Refusal refusal(int member, ImproperConditional improper) {
        return chain.improper(variable.label(conditional.element(member)), List.of(variable), improper.reason);
    }

    /**
     * Gives every element an exact draw, if its kernel could miss a mode. Whether that fails depends on the other
     * variables alone, so leaving the element as it is keeps the law. With {@code learn}, the draws shape the jumps.
     */
    public void survey(boolean learn) {
        for (int member = 0;
                member < variable.length() && plan.survey() != UpdatePlan.Survey.NONE && !givenUp;
                member++) {
            selectAtOrigin(member);
            if (ClosedForms.applies(plan.family(), density)) {
                continue;
            }
            double[] draws = exactDraws(member, learn ? DRAWS_PER_SURVEY : 1);
            surveys++;
            if (draws == null) {
                givenUp = ++failedSurveys == surveys && surveys >= MOST_FAILURES && chain.isTuning();
                continue;
            }
            store(variable.offset() + conditional.element(member), draws[0]);
            if (learn && chain.isTuning()) {
                jumps[member] =
                        new JumpProposal(jumps[member], Arrays.stream(draws).map(this::coordinate));
            }
        }
    }

    private void selectAtOrigin(int member) {
        int element = conditional.element(member);
        double current = chain.values[variable.offset() + element];
        origins[element] = chain.isTuning() ? current : origins[element];
        chain.values[variable.offset() + element] = origins[element];
        density.prepare(member, member + 1);
        density.select(member, origins[element]);
        chain.values[variable.offset() + element] = current;
    }

    /** Of the selected member. */
    private double @Nullable [] exactDraws(int member, int count) {
        if (enumeration != null) {
            return enumeration.list()
                    ? DoubleStream.generate(enumeration::draw).limit(count).toArray()
                    : null;
        }
        try {
            return provedDraws == null ? null : provedDraws.draw(count);
        } catch (ImproperConditional improper) {
            throw refusal(member, improper);
        }
    }

    /** Whether it is discrete, has a choice of values, and no element has changed since burn-in. */
    public boolean isUnmoved() {
        return variable.discrete() && variable.lower() < variable.upper() && !hasMoved;
    }

    /** Whether its kernel could miss a mode, and most of the surveys that were to find it failed. */
    public boolean isUnsurveyed() {
        return 2 * failedSurveys > surveys;
    }
}

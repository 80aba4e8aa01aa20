package org.hullsampler.gibbs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hullsampler.formula.compile.JointFormula;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.Conditional;
import org.hullsampler.gibbs.model.JointDensity;
import org.hullsampler.gibbs.model.JointModel;
import org.hullsampler.gibbs.model.Path;
import org.hullsampler.gibbs.move.ChainState;
import org.hullsampler.gibbs.move.UpdatePlan;
import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Streams;

/** A joint density with a move for each of its variables. Immutable, so any threads may run its chains at once. */
public final class GibbsSampler {
    /** Surveys get about one step for every so many of the sweeps'. */
    private static final int SWEEP_STEPS_PER_SURVEY_STEP = 5;

    private static final int MOST_SWEEPS_BETWEEN_SURVEYS = 2000;

    final List<UpdatePlan> plans;
    final Map<Path, Conditional> paths = new LinkedHashMap<>();
    private final JointModel model;
    private final double[] givenStarts;
    private final long bytesPerChain;
    private final List<ModelVariable> withoutStart = new ArrayList<>();

    public GibbsSampler(JointFormula formula, List<VariableSpec> variables, Meter meter) {
        model = JointModel.of(formula, VariableSpec.placed(variables), meter);
        givenStarts = model.newState();
        for (ModelVariable variable : model.variables()) {
            if (!variables.get(variable.id()).writeStart(variable, givenStarts)) {
                withoutStart.add(variable);
            }
        }
        plans = model.variables().stream()
                .map(variable -> UpdatePlan.of(model, variable, meter))
                .toList();
        model.paths(meter).forEach(path -> paths.put(path, path.conditional(model, meter)));
        bytesPerChain = reserveOneChain(meter);
    }

    /** Sets up a chain that is never run, to learn its size. */
    private long reserveOneChain(Meter meter) {
        MemoryCount memory = new MemoryCount(meter, 0);
        new JointDensity(model, givenStarts, memory);
        new Chain(this, new ChainState(model, givenStarts, new Streams(0, 0, 0).substream(0), memory), memory);
        return memory.held();
    }

    /** The memory of one running chain, which the constructor has reserved once. */
    public long bytesPerChain() {
        return bytesPerChain;
    }

    /** Refuses a declaration that is at odds with itself, or a name to keep that is not declared. */
    public static List<KeptScalars.Scalar> kept(List<VariableSpec> variables, List<String> keep) {
        return KeptScalars.of(VariableSpec.placed(variables), keep);
    }

    /** Runs the chain of that number, counted from 0, into its stretch of each kept scalar's array. */
    public Chain.Outcome run(
            ChainPlan plan, int chainNumber, List<KeptScalars.Scalar> kept, double[][] draws, Meter meter) {
        UniformRandomProvider random = new Streams(plan.seed(), plan.stream(), 0).substream(chainNumber);
        double[] values = givenStarts.clone();
        MemoryCount memory = new MemoryCount(meter, bytesPerChain);
        new StartSearch(model, values, withoutStart, random, memory).find();
        memory.releaseTo(0);
        Chain chain = new Chain(this, new ChainState(model, values, random, memory), memory);
        chain.burnIn(plan.burnIn());
        return chain.draw(
                plan, kept.stream().mapToInt(KeptScalars.Scalar::place).toArray(), draws, chainNumber * plan.n());
    }

    int sweepsBetweenSurveys() {
        double surveys = plans.stream().mapToDouble(UpdatePlan::surveySteps).sum();
        double sweep = plans.stream().mapToDouble(UpdatePlan::steps).sum();
        return (int) Math.min(MOST_SWEEPS_BETWEEN_SURVEYS, 1 + SWEEP_STEPS_PER_SURVEY_STEP * surveys / sweep);
    }

    /** How each variable was moved. */
    public Map<String, String> updates(List<Chain.Outcome> outcomes) {
        Map<String, String> updates = new LinkedHashMap<>();
        plans.forEach(plan ->
                updates.put(plan.variable().name(), plan.description(!isUnsurveyed(plan.variable(), outcomes))));
        return updates;
    }

    private static boolean isUnsurveyed(ModelVariable variable, List<Chain.Outcome> outcomes) {
        return outcomes.stream().anyMatch(outcome -> outcome.unsurveyed().contains(variable));
    }

    /** About the model and the moves, and not about how well the chains mixed. */
    public List<String> warnings(List<Chain.Outcome> outcomes) {
        return Stream.of(
                        model.warnings().stream(),
                        outcomes.stream().flatMap(outcome -> outcome.warnings().stream()),
                        model.variables().stream()
                                .filter(variable -> isUnsurveyed(variable, outcomes))
                                .map(
                                        variable -> "No hull could be proved for the conditional of " + variable.name()
                                                + ". Its slice sampler has the right law, but could miss a far mode or an improper tail."),
                        model.variables().stream()
                                .filter(variable -> outcomes.stream()
                                        .allMatch(outcome -> outcome.unmoved().contains(variable)))
                                .map(
                                        variable -> "No chain changed " + variable.name()
                                                + " after burn-in. Either the data settle it, or it can change only together with another variable, as under an equality or a narrow spike, and then the draws are wrong."
                                                + " Write the last count as the total less the others, or sum the variable out."))
                .flatMap(warnings -> warnings)
                .distinct()
                .toList();
    }
}

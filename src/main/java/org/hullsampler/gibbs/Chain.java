package org.hullsampler.gibbs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.Path;
import org.hullsampler.gibbs.move.ChainState;
import org.hullsampler.gibbs.move.PathUpdate;
import org.hullsampler.gibbs.move.VariableUpdate;

/** One Markov chain. A sweep updates each variable in turn, and then moves along each path. For one thread. */
public final class Chain {
    /**
     * What a chain tells besides its draws.
     *
     * @param unsurveyed the variables that could have a mode which no move would find
     * @param unmoved the discrete variables of which no element changed after burn-in
     */
    public record Outcome(
            Set<String> warnings, Set<ModelVariable> unsurveyed, Set<ModelVariable> unmoved, List<String> jointMoves) {}

    // Burn-in is cut into twentieths, and these are the ends of the parts at which it acts.
    private static final int PARTS = 20;
    private static final int FIRST_OBSERVED = 1;
    private static final Set<Integer> LEARNS_DIRECTIONS = Set.of(3, 6, 10, 17);
    private static final int TRIAL_STARTS = 6;
    private static final int TRIAL_ENDS = 12;
    private static final Set<Integer> SURVEYS = Set.of(4, 12);
    private static final Set<Integer> CHEAP_SURVEYS = Set.of(1, 8, 10, 14, 16);
    private static final int FIRST_LEARNING_SURVEY = 8;
    private static final long MOST_STEPS_OF_CHEAP_SURVEY = 500_000;

    private final GibbsSampler sampler;
    private final ChainState state;
    private final MemoryCount meter;
    private final List<VariableUpdate> updates;
    private final List<PathTrial> trials = new ArrayList<>();
    private List<PathUpdate> learned = List.of();

    Chain(GibbsSampler sampler, ChainState state, MemoryCount meter) {
        this.sampler = sampler;
        this.state = state;
        this.meter = meter;
        updates = sampler.plans.stream()
                .map(plan -> new VariableUpdate(plan, state))
                .toList();
        sampler.paths.forEach((path, conditional) ->
                trials.add(new PathTrial(PathUpdate.of(path, conditional, state), state.values)));
    }

    /** Tunes the moves, and then freezes them. */
    void burnIn(int sweeps) {
        DirectionLearner learner = new DirectionLearner(state.model);
        long heldWithoutDirections = meter.held();
        int done = 0;
        for (int part = 1; part <= PARTS && sweeps > 0; part++) {
            for (; done < (long) sweeps * part / PARTS; done++) {
                trials.forEach(PathTrial::beforeOwnUpdate);
                updates.forEach(VariableUpdate::sweep);
                trials.forEach(PathTrial::afterOwnUpdate);
                trials.forEach(PathTrial::move);
                learned.forEach(PathUpdate::move);
                if (part > FIRST_OBSERVED) {
                    learner.observe(state.values);
                }
            }
            List<Path.Line> directions = LEARNS_DIRECTIONS.contains(part) ? learner.directions() : null;
            if (directions != null) {
                meter.releaseTo(heldWithoutDirections);
                learned = directions.stream()
                        .map(line -> PathUpdate.of(line, line.conditional(state.model, meter), state))
                        .toList();
            }
            endPart(part);
        }
        state.freeze();
    }

    private void endPart(int part) {
        if (part == TRIAL_STARTS) {
            trials.forEach(PathTrial::forget);
        } else if (part == TRIAL_ENDS) {
            trials.removeIf(PathTrial::hasFailed);
        }
        for (VariableUpdate update : updates) {
            if (SURVEYS.contains(part)
                    || (CHEAP_SURVEYS.contains(part) && update.plan().surveySteps() <= MOST_STEPS_OF_CHEAP_SURVEY)) {
                update.survey(part >= FIRST_LEARNING_SURVEY);
            }
        }
    }

    /** Writes each kept scalar's draws into its array, from {@code first} on. */
    Outcome draw(ChainPlan plan, int[] places, double[][] draws, int first) {
        List<PathUpdate> paths = Stream.concat(trials.stream().map(trial -> trial.update), learned.stream())
                .toList();
        int period = sampler.sweepsBetweenSurveys();
        // Burn-in has just had a survey, unless there was none.
        long sweep = plan.burnIn() == 0 ? 0 : 1;
        for (int draw = 0; draw < plan.n(); draw++) {
            for (int skipped = 0; skipped < plan.thin(); skipped++) {
                boolean surveys = sweep++ % period == 0;
                for (VariableUpdate update : updates) {
                    if (surveys) {
                        update.survey(false);
                    }
                    update.sweep();
                }
                for (PathUpdate path : paths) {
                    path.move();
                }
            }
            for (int k = 0; k < places.length; k++) {
                draws[k][first + draw] = state.values[places[k]];
            }
        }
        return new Outcome(
                state.warnings(),
                variablesWhose(VariableUpdate::isUnsurveyed),
                variablesWhose(VariableUpdate::isUnmoved),
                Stream.concat(
                                trials.stream()
                                        .map(trial -> described(
                                                trial.update.path() instanceof Path.Stretch ? "rescaling" : "shift",
                                                trial.update)),
                                learned.stream().map(update -> described("learned direction", update)))
                        .toList());
    }

    private Set<ModelVariable> variablesWhose(Predicate<VariableUpdate> test) {
        return updates.stream()
                .filter(test)
                .map(update -> update.plan().variable())
                .collect(Collectors.toSet());
    }

    private static String described(String kind, PathUpdate update) {
        return kind + " of "
                + update.path().variables().stream()
                        .sorted(Comparator.comparingInt(ModelVariable::id))
                        .map(ModelVariable::name)
                        .collect(Collectors.joining(", "));
    }
}

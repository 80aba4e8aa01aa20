package org.hullsampler.gibbs.move;

import java.util.Locale;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.Conditional;
import org.hullsampler.gibbs.model.JointModel;
import org.hullsampler.refusal.Meter;

/** How a variable is moved. It follows from the formula alone, so all chains share it. */
public record UpdatePlan(
        ModelVariable variable, Conditional conditional, Conditional.Family family, Kernel kernel, Survey survey) {
    /** What each sweep does where no closed form applies. */
    enum Kernel {
        ENUMERATION,
        ARS,
        SLICE
    }

    /** The exact draw that is mixed in where the kernel could miss a mode. */
    enum Survey {
        NONE,
        ENUMERATION,
        PROVED_HULL
    }

    /** Up to this many values, listing them costs little more than a slice. */
    private static final int MOST_ALWAYS_LISTED = 24;

    private static final int MOST_LISTED = 100_000;
    private static final int EVALUATIONS_PER_MOVE = 6;

    public static UpdatePlan of(JointModel model, ModelVariable variable, Meter meter) {
        Conditional conditional = Conditional.of(model, variable, meter);
        double values = Enumeration.valuesOf(variable);
        Conditional.Family family = variable.discrete() ? Conditional.Family.OTHER : conditional.family();
        boolean unimodal = conditional.shape() != Conditional.Shape.UNKNOWN;
        Kernel kernel = values <= MOST_ALWAYS_LISTED
                ? Kernel.ENUMERATION
                : unimodal && !variable.discrete() ? Kernel.ARS : Kernel.SLICE;
        Survey survey = Survey.NONE;
        if (kernel == Kernel.SLICE && !unimodal && !ClosedForms.alwaysApplies(family, variable)) {
            survey = values <= MOST_LISTED ? Survey.ENUMERATION : Survey.PROVED_HULL;
        }
        return new UpdatePlan(variable, conditional, family, kernel, survey);
    }

    /** As the diagnostics give it. */
    public String description(boolean surveyed) {
        if (family != Conditional.Family.OTHER) {
            return family.name().toLowerCase(Locale.ROOT);
        }
        return switch (kernel) {
            case ENUMERATION -> "enumeration";
            case ARS -> "ARS";
            case SLICE ->
                !surveyed || survey == Survey.NONE
                        ? "slice"
                        : survey == Survey.ENUMERATION ? "slice and enumeration" : "slice and proved hull";
        };
    }

    /** About the steps that it adds to a sweep. */
    public long steps() {
        long evaluations = family != Conditional.Family.OTHER
                ? 1
                : kernel == Kernel.ENUMERATION ? (long) Enumeration.valuesOf(variable) : EVALUATIONS_PER_MOVE;
        return conditional.preparationSteps() + evaluations * conditional.evaluationSteps();
    }

    /** About the steps of one survey of all elements. */
    public long surveySteps() {
        return switch (survey) {
            case NONE -> 0;
            case ENUMERATION -> ((long) Enumeration.valuesOf(variable)) * conditional.evaluationSteps();
            case PROVED_HULL -> ProvedDraws.usualSteps(conditional);
        };
    }
}

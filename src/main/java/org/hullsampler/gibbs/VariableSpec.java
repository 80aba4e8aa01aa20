package org.hullsampler.gibbs;

import java.util.ArrayList;
import java.util.List;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * A variable as a caller declares it.
 *
 * @param length null for a scalar
 * @param start one value for all elements or one for each; null to have one found
 */
public record VariableSpec(
        String name,
        @Nullable Integer length,
        double lower,
        double upper,
        boolean discrete,
        @Nullable List<Double> start) {
    public int scalars() {
        return length == null ? 1 : length;
    }

    /** Gives each variable its place in the state, and refuses a declaration that is at odds with itself. */
    public static List<ModelVariable> placed(List<VariableSpec> variables) {
        List<ModelVariable> placed = new ArrayList<>();
        int offset = 0;
        for (VariableSpec variable : variables) {
            placed.add(variable.placed(placed.size(), offset));
            offset += variable.scalars();
        }
        return placed;
    }

    private ModelVariable placed(int id, int offset) {
        if (scalars() < 1) {
            throw invalid(
                    "length",
                    "The length of " + Refusal.quote(name) + " must be at least 1; leave it out for a scalar.");
        }
        ModelVariable variable = new ModelVariable(
                        name,
                        id,
                        offset,
                        scalars(),
                        length != null,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        discrete)
                .within(lower, upper);
        if (variable.isEmpty() || !(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw invalid(
                    "lower",
                    "The bounds " + new Bounds(lower, upper) + " of " + Refusal.quote(name)
                            + (discrete ? " hold no integer." : " are empty: lower must be below upper."));
        }
        if (start != null && start.size() != 1 && start.size() != scalars()) {
            throw invalid(
                    "start",
                    "The start of " + Refusal.quote(name) + " has " + start.size() + " values; give one"
                            + (scalars() > 1 ? ", or one for each of its " + scalars() + " elements." : "."));
        }
        return variable;
    }

    /**
     * Writes the start into a state, and tells whether there is one. The variable's bounds may be narrower than those
     * declared.
     */
    boolean writeStart(ModelVariable variable, double[] state) {
        for (int k = 0; start != null && k < variable.length(); k++) {
            double value = start.get(start.size() == 1 ? 0 : k);
            if (!variable.allows(value)) {
                throw invalid(
                        "start",
                        "The start of " + variable.label(k) + " is " + value + ", but must be "
                                + (discrete ? "an integer within " : "strictly inside ")
                                + new Bounds(variable.lower(), variable.upper())
                                + ", where its bounds and the formula allow it.");
            }
            state[variable.offset() + k] = value;
        }
        return start != null;
    }

    private Refusal invalid(String field, String detail) {
        return Refusal.invalid("variables." + name + "." + field, detail);
    }
}

package org.hullsampler.engine;

import java.util.Optional;
import java.util.Set;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;

/** Adds to the refusal of a formula's law the value in the request that is likely to have caused it. */
final class LikelyCause {
    private static final Set<Code> OF_THE_LAW =
            Set.of(Code.NO_MASS, Code.NOT_INTEGRABLE, Code.INVALID_DENSITY, Code.UNRESOLVABLE);

    private LikelyCause() {}

    /** It may search the data, which costs about as much as a set-up. */
    static Refusal searchedFor(Refusal refusal, TargetSpec spec, Targets targets, Meter meter) {
        Optional<String> row =
                refusal.code() == Code.NO_MASS ? ImpossibleRow.in(spec, targets, meter) : Optional.empty();
        return row.map(cause -> with(refusal, cause)).orElseGet(() -> atAGlance(refusal, spec));
    }

    static Refusal atAGlance(Refusal refusal, TargetSpec spec) {
        if (!(spec.model() instanceof Model.Formula) || !OF_THE_LAW.contains(refusal.code())) {
            return refusal;
        }
        return infiniteValue(spec.parameters())
                .map(cause -> with(refusal, cause))
                .orElse(refusal);
    }

    private static Refusal with(Refusal refusal, String cause) {
        return refusal.adding("A likely cause: " + cause + ".");
    }

    /** That is no fault in itself: censored data has such ends. */
    private static Optional<String> infiniteValue(Parameters parameters) {
        for (int place = 0; place < parameters.names().size(); place++) {
            double[] values = parameters.array(place);
            for (int row = 0; row < values.length; row++) {
                if (Double.isInfinite(values[row])) {
                    return Optional.of((values.length > 1 ? "row " + (row + 1) + " of " : "")
                            + Refusal.quote(parameters.names().get(place)) + " is " + values[row]);
                }
            }
        }
        return Optional.empty();
    }
}

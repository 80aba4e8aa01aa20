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

    static Refusal addedTo(Refusal refusal, TargetSpec spec, Targets targets, Meter meter) {
        if (!(spec.model() instanceof Model.Formula) || !OF_THE_LAW.contains(refusal.code())) {
            return refusal;
        }
        return infiniteValue(spec.parameters())
                .or(() -> refusal.code() == Code.NO_MASS ? ImpossibleRow.in(spec, targets, meter) : Optional.empty())
                .map(cause -> refusal.adding("A likely cause: " + cause + "."))
                .orElse(refusal);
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

package org.hullsampler.target;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.formula.eval.Nudge;
import org.hullsampler.numeric.Interval;

/**
 * Tells a pole that is exactly on a double from one that is only near it. The second must be moved onto the double. The
 * first must not be, since the move would also pull in any joint or other pole within a few ulps.
 */
final class PolesOnDoubles {
    /** In ulps: so near to the double that nothing else lies between. */
    private static final double DEPTH = 0x1p-30;

    private static final double TOLERANCE = 1e-6;

    private final Evaluator evaluator;
    private final Function<EndpointApproach, AsymptoticEnclosure> unmovedSeries;
    private final Map<EndpointApproach, Boolean> known = new HashMap<>();

    PolesOnDoubles(Evaluator evaluator, Function<EndpointApproach, AsymptoticEnclosure> unmovedSeries) {
        this.evaluator = evaluator;
        this.unmovedSeries = unmovedSeries;
    }

    boolean includeTheEndOf(EndpointApproach approach) {
        double reach = Math.copySign(DEPTH * Math.ulp(approach.pole()), approach.reach());
        return known.computeIfAbsent(new EndpointApproach(approach.pole(), reach, false), this::endsInAPole);
    }

    private boolean endsInAPole(EndpointApproach last) {
        if (evaluator.evaluate(last.pole()) == Double.POSITIVE_INFINITY && evaluator.error() == 0) {
            return true;
        }
        if (Math.abs(last.reach()) < Double.MIN_NORMAL) {
            return false;
        }
        AsymptoticEnclosure series = unmovedSeries.apply(last);
        if (!(series.floor().isFinite() && series.floor().slope() > 0)) {
            return false;
        }
        // The series may owe its pole to terms that cancel only to within rounding, as x and pi do.
        Interval value = evaluator.precisely(
                last.pole(), Nudge.of(Math.copySign(DEPTH, last.reach())), true, range -> range.width() < TOLERANCE);
        return value != null && value.hi() >= series.logDensityAt(0).lo() - TOLERANCE;
    }
}

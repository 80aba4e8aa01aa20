package org.hullsampler.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Options;
import org.hullsampler.sampler.Plan;
import org.hullsampler.sampler.Streams;

/** Finds, by bisection, a row of data that leaves a formula no mass, such as a missing value coded as -9. */
final class ImpossibleRow {
    private static final long STEPS_ALLOWED = 20_000_000;
    private static final long STEPS_ALLOWED_PER_ROW = 2000;
    private static final int MOST_COLUMNS_SHOWN = 5;
    private static final Plan ONE_DRAW = new Plan(Method.AUTO, Options.NONE, 1, new Streams(0, 0, 0), 10_000, 0);

    private final Targets targets;
    private final TargetSpec spec;
    private final Parameters parameters;
    private final int rows;
    private final Meter meter;

    private ImpossibleRow(Targets targets, TargetSpec spec, int rows, Meter meter) {
        this.targets = targets;
        this.spec = spec;
        this.parameters = spec.parameters();
        this.rows = rows;
        this.meter = meter;
    }

    /** A clause that names the row, for a target without mass whose arrays are all of one length. */
    static Optional<String> in(TargetSpec spec, Targets targets, Meter meter) {
        if (!(spec.model() instanceof Model.Formula formula)) {
            return Optional.empty();
        }
        Parameters all = targets.withData(formula, spec.parameters());
        int[] lengths =
                arrays(all).map(place -> all.array(place).length).distinct().toArray();
        if (lengths.length != 1) {
            return Optional.empty();
        }
        Meter allowance = new Allowance(meter, STEPS_ALLOWED + STEPS_ALLOWED_PER_ROW * lengths[0]);
        try {
            if (!targets.compile(formula, Targets.source(formula, all), allowance)
                    .hasIndependentRows()) {
                return Optional.empty();
            }
            TargetSpec inParameters = new TargetSpec(formula.withoutData(), all, spec.bounds(), spec.discrete());
            return new ImpossibleRow(targets, inParameters, lengths[0], allowance).find();
        } catch (Allowance.Spent spent) {
            return Optional.empty();
        }
    }

    private static IntStream arrays(Parameters parameters) {
        return IntStream.range(0, parameters.names().size()).filter(parameters::isArray);
    }

    private Optional<String> find() {
        int from = 0;
        int to = rows;
        while (to - from > 1) {
            int middle = (from + to) >>> 1;
            if (leavesNoMass(from, middle)) {
                to = middle;
            } else {
                from = middle;
            }
        }
        // Rows may be impossible only together; and where no row will do alone, the fault is not in one of them.
        boolean standsOut = leavesNoMass(from, to)
                && !IntStream.of(0, rows / 3, rows / 2, rows - 1).allMatch(row -> leavesNoMass(row, row + 1));
        return standsOut ? Optional.of(clauseFor(from)) : Optional.empty();
    }

    private boolean leavesNoMass(int from, int to) {
        Map<String, double[]> part = new LinkedHashMap<>();
        for (int place = 0; place < parameters.names().size(); place++) {
            double[] values = parameters.array(place);
            part.put(parameters.names().get(place), parameters.isArray(place) ? rowsOf(values, from, to) : values);
        }
        try {
            targets.build(new TargetSpec(spec.model(), Parameters.of(part), spec.bounds(), spec.discrete()), meter)
                    .sampler(ONE_DRAW);
            return false;
        } catch (Refusal refusal) {
            return refusal.code() == Code.NO_MASS;
        }
    }

    /** A lone row is given twice, so that the column stays an array. */
    private double[] rowsOf(double[] column, int from, int to) {
        meter.reserve((long) Double.BYTES * (to - from));
        return to - from > 1 ? Arrays.copyOfRange(column, from, to) : new double[] {column[from], column[from]};
    }

    private String clauseFor(int row) {
        return arrays(parameters)
                .limit(MOST_COLUMNS_SHOWN)
                .mapToObj(place -> Refusal.quote(parameters.names().get(place)) + " is "
                        + parameters.array(place)[row])
                .collect(Collectors.joining(
                        ", ", "the formula makes row " + (row + 1) + " of the data impossible, where ", ""));
    }
}

package org.hullsampler.gibbs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.JointDensity;
import org.hullsampler.gibbs.model.JointModel;
import org.hullsampler.gibbs.model.Term;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;

/**
 * Finds a state of positive density. It first tries random states near zero, as Stan does, and then repairs the best of
 * them: an element whose rows have no density takes new values until fewer of them lack it.
 */
final class StartSearch {
    /**
     * The spreads of the first tries. Small ones suit covariates that are not scaled, and shares that must add to under
     * 1.
     */
    private static final double[] SPREADS = {2, 2, 1, 1, 0.1, 0.1, 1e-2, 1e-3, 1e-5, 1e-8, 10};

    /** A log density far under this for each row has overflowing terms, whose rounding would hide the others. */
    private static final double PLAUSIBLE_PER_ROW = -1e4;

    private static final int MOST_ROUNDS = 20_000;
    private static final long MOST_STEPS = 300_000_000;
    private static final int MOST_LANDMARKS_PER_ARRAY = 50;

    private final JointModel model;
    private final double[] state;
    private final List<ModelVariable> free;
    private final UniformRandomProvider random;
    private final Meter meter;
    private final JointDensity density;

    /** Changes the free variables of the state. */
    StartSearch(JointModel model, double[] state, List<ModelVariable> free, UniformRandomProvider random, Meter meter) {
        this.model = model;
        this.state = state;
        this.free = free;
        this.random = random;
        this.meter = meter;
        density = new JointDensity(model, state, meter);
    }

    void find() {
        double plausible =
                PLAUSIBLE_PER_ROW * model.terms().stream().mapToLong(Term::rows).sum();
        double[] best = state.clone();
        double highest = LogScale.ZERO;
        long fewest = Long.MAX_VALUE;
        for (int k = 0; k < 3 * SPREADS.length && highest < plausible; k++) {
            scatter(SPREADS[k / 3], k % 3);
            double logDensity = density.logDensity();
            long faults = Double.isFinite(logDensity) ? 0 : faults(model.terms());
            if (faults < fewest || (faults == 0 && logDensity > highest)) {
                fewest = faults;
                highest = faults == 0 ? logDensity : highest;
                best = state.clone();
            }
        }
        System.arraycopy(best, 0, state, 0, state.length);
        if (fewest > 0) {
            repair(fewest);
        }
    }

    /** {@code order} is 1 or 2 to sort each vector up or down, which ordered thresholds need. */
    private void scatter(double spread, int order) {
        for (ModelVariable variable : free) {
            double[] values = DoubleStream.generate(() -> near(variable, spread))
                    .limit(variable.length())
                    .toArray();
            if (order > 0) {
                Arrays.sort(values);
            }
            for (int k = 0; k < values.length; k++) {
                state[variable.offset() + k] = values[order == 2 ? values.length - 1 - k : k];
            }
        }
    }

    /** A value near zero, or else within about the spread of the bound that is nearest to zero. */
    private double near(ModelVariable variable, double spread) {
        double width = variable.upper() - variable.lower();
        if (variable.discrete() && width < 1e6) {
            return variable.lower() + random.nextInt((int) width + 1);
        }
        double reach = Math.min(spread, width * Math.min(1, spread));
        double share = 0.05 + 0.9 * random.nextDouble();
        double x = variable.lower() >= 0
                ? variable.lower() + share * reach
                : variable.upper() <= 0
                        ? variable.upper() - share * reach
                        : (1 - share) * Math.max(-spread, variable.lower())
                                + share * Math.min(spread, variable.upper());
        return variable.discrete()
                ? Math.rint(x)
                : Math.max(Math.nextUp(variable.lower()), Math.min(Math.nextDown(variable.upper()), x));
    }

    private long faults(List<Term> terms) {
        return terms.stream().mapToLong(term -> density.faultyRows(term).length).sum();
    }

    private void repair(long faultsAtFirst) {
        long faults = faultsAtFirst;
        double[] landmarks = landmarks();
        long lastStep = meter.steps() + MOST_STEPS;
        boolean mendable = model.terms().stream()
                .allMatch(term -> free.stream().anyMatch(term.body()::reads) || density.faultyRows(term).length == 0);
        for (int round = 0; faults > 0; round++) {
            if (!mendable || round == MOST_ROUNDS || meter.steps() > lastStep) {
                throw noStart();
            }
            for (int v = 0; v < free.size() && faults > 0; v++) {
                faults += retry(free.get(v), round, landmarks);
            }
        }
    }

    /** Gives some elements with faults new values, and keeps those that do no harm. Returns the change in faults. */
    private long retry(ModelVariable variable, int round, double[] landmarks) {
        long before = faults(model.termsOf(variable));
        if (before == 0) {
            return 0;
        }
        int[] faultsBefore = faultsByElement(variable);
        double[] old = Arrays.copyOfRange(state, variable.offset(), variable.offset() + variable.length());
        double share = round % 2 == 0 ? 1 : 1 / Math.sqrt(variable.length());
        for (int k = 0; k < old.length; k++) {
            double value = faultsBefore[k] > 0 && random.nextDouble() < share
                    ? candidate(variable, old[k], round, landmarks)
                    : old[k];
            state[variable.offset() + k] = variable.allows(value) ? value : old[k];
        }
        int[] faultsAfter = faultsByElement(variable);
        for (int k = 0; k < old.length; k++) {
            // A value that changes nothing is kept now and then, since two variables may have to move in turn.
            if (faultsAfter[k] > faultsBefore[k] || (faultsAfter[k] == faultsBefore[k] && random.nextInt(4) > 0)) {
                state[variable.offset() + k] = old[k];
            }
        }
        long after = faults(model.termsOf(variable));
        if (after > before) {
            System.arraycopy(old, 0, state, variable.offset(), old.length);
        }
        return Math.min(0, after - before);
    }

    private int[] faultsByElement(ModelVariable variable) {
        int[] faults = new int[variable.length()];
        for (Term term : model.termsOf(variable)) {
            int[] rows = density.faultyRows(term);
            if (rows.length > 0 && term.hasFixedElements(variable)) {
                for (Expr reference : term.references(variable)) {
                    Arrays.stream(rows)
                            .forEach(row -> faults[(int) reference.a().valueAt(row) - 1]++);
                }
            } else if (rows.length > 0) {
                Arrays.setAll(faults, k -> faults[k] + rows.length);
            }
        }
        return faults;
    }

    /**
     * Near zero, the current value, another element or a number of the model's, at a scale that widens with the rounds.
     */
    private double candidate(ModelVariable variable, double current, int round, double[] landmarks) {
        double decades = Math.min(12, 1 + round / 50.0);
        double spread = Math.pow(10, decades * (2 * random.nextDouble() - 1));
        int kind = random.nextInt(4);
        double centre = switch (kind) {
            case 1 -> current;
            case 2 -> state[random.nextInt(state.length)];
            default -> landmarks[random.nextInt(landmarks.length)];
        };
        double x = kind == 0 ? near(variable, spread) : centre + spread * (2 * random.nextDouble() - 1);
        return variable.discrete() ? Math.rint(x) : x;
    }

    /** The formula's numbers, and the extremes and a sample of its data. */
    private double[] landmarks() {
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        Expr.inOrder(model.terms().stream().map(Term::body).toList(), node -> true).stream()
                                .filter(Expr::isConstant)
                                .flatMapToDouble(node -> DoubleStream.concat(
                                        DoubleStream.of(
                                                node.range().lo(), node.range().hi()),
                                        DoubleStream.generate(() -> node.valueAt(random.nextInt(node.values().length)))
                                                .limit(Math.min(node.length(), MOST_LANDMARKS_PER_ARRAY)))))
                .filter(Double::isFinite)
                .toArray();
    }

    private Refusal noStart() {
        Term term = model.terms().stream()
                .filter(candidate -> density.faultyRows(candidate).length > 0)
                .min(Comparator.comparing(candidate -> free.stream().anyMatch(candidate.body()::reads)))
                .orElseThrow();
        List<String> names = model.variables().stream()
                .filter(term.body()::reads)
                .map(ModelVariable::name)
                .limit(10)
                .toList();
        if (names.isEmpty()) {
            return Code.NO_MASS.because(
                    "A part of the density is zero, undefined or infinite everywhere within the variables' bounds. Check the data and the bounds.");
        }
        String row = term.rows() > 1 ? "row " + (density.faultyRows(term)[0] + 1) + " of a sum" : "a term";
        boolean startsGiven = free.size() < model.variables().size();
        return Code.NO_MASS.because("No start of positive density was found: " + row
                + " in " + String.join(", ", names)
                + " stays zero, undefined or infinite. Check the data and the bounds, and "
                + (startsGiven ? "the values under \"start\"." : "give each variable a \"start\"."));
    }
}

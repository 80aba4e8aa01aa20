package org.hullsampler.gibbs.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.Tape;
import org.hullsampler.refusal.Meter;

/** The whole log density at a state, row by row, which shows where it is zero. For one thread. */
public final class JointDensity {
    private final JointModel model;
    private final Meter meter;
    private final Map<Term, Tape> tapes = new HashMap<>();
    private final Map<Term, Integer> stepsPerRow = new HashMap<>();

    public JointDensity(JointModel model, double[] state, Meter meter) {
        this.model = model;
        this.meter = meter;
        for (Term term : model.terms()) {
            tapes.put(term, new Tape(List.of(term.body()), state, new double[1], meter));
            stepsPerRow.put(
                    term,
                    Expr.inOrder(List.of(term.body()), node -> true).stream()
                            .mapToInt(node -> 1 + node.length() / term.rows())
                            .sum());
        }
    }

    /** Up to a constant. Not finite where the density is zero, undefined or infinite. */
    public double logDensity() {
        double sum = 0;
        for (Term term : model.terms()) {
            double[] values = evaluate(term);
            sum += Arrays.stream(values).sum() * (values.length == 1 ? term.rows() : 1);
        }
        return sum;
    }

    /** The rows of the term in which it is not finite. */
    public int[] faultyRows(Term term) {
        double[] values = evaluate(term);
        return IntStream.range(0, term.rows())
                .filter(row -> !Double.isFinite(values[values.length == 1 ? 0 : row]))
                .toArray();
    }

    private double[] evaluate(Term term) {
        Tape tape = Objects.requireNonNull(tapes.get(term));
        meter.spend((long) term.rows() * stepsPerRow.getOrDefault(term, 1));
        tape.runFixed(0, term.rows());
        return tape.valuesOf(term.body());
    }
}

package org.hullsampler.formula.enclosure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Signs;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.formula.eval.Constants;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.Series;

/** Runs a program on enclosures in place of numbers. A step that does not depend on x brings its rounding error along. */
public final class Encloser {
    private static final Step ADD = Step.of(Op.ADD);
    /** The log of a density's size, and its sign. */
    public record Signed<T>(T logAbs, T sign) {}

    /** The enclosures over an interval, and at a point inside it. */
    public record Centred(Signed<Jet> over, Signed<Jet> centre) {}

    private final Evaluator evaluator;
    private final Program program;
    private final boolean onIntegers;

    /** With {@code onIntegers}, an enclosure holds at each integer strictly inside its range, and says nothing of other points. */
    public Encloser(Evaluator evaluator, boolean onIntegers) {
        this.onIntegers = onIntegers;
        this.evaluator = evaluator;
        this.program = evaluator.program;
    }

    public Signed<Jet> over(Interval x) {
        JetArithmetic jets = new JetArithmetic(x);
        return onIntegers ? runOnIntegers(IntegerArithmetic.of(jets)) : run(jets);
    }

    /** For a bounded interval and a point strictly inside it. */
    public Centred around(Interval x, double point) {
        CentredArithmetic centred = new CentredArithmetic(x, point);
        Signed<CentredArithmetic.Pair> pairs = onIntegers ? runOnIntegers(IntegerArithmetic.of(centred)) : run(centred);
        return new Centred(
                new Signed<>(pairs.logAbs.over(), pairs.sign.over()),
                new Signed<>(pairs.logAbs.centre(), pairs.sign.centre()));
    }

    public Signed<Asymptote> along(Series x, int order) {
        SeriesArithmetic series = new SeriesArithmetic(x, new Expansions(order));
        return onIntegers ? runOnIntegers(IntegerArithmetic.of(series)) : run(series);
    }

    private <T> Signed<T> runOnIntegers(IntegerArithmetic<T> arithmetic) {
        Signed<IntegerArithmetic.Value<T>> result = run(arithmetic);
        return new Signed<>(result.logAbs.enclosure(), result.sign.enclosure());
    }

    /**
     * Tries the rules of convexity (a sum of concave terms, a concave function of a linear one, and so on) with
     * nothing known of the bounds and the parameters but their signs, and of the data but its range.
     */
    public boolean isConcaveByRules(double lower, double upper) {
        for (int input : program.inputs) {
            if (!Constants.isAccurate(evaluator.values[input], evaluator.errors[input])) {
                return false;
            }
        }
        Signs signs = new Signs(program, evaluator.values, lower, upper);
        boolean hasData = evaluator.cost() > program.varying.length + 1;
        return hasData ? isConcave(signs) : program.isConcave(signs, this::isConcave);
    }

    private boolean isConcave(Signs signs) {
        JetArithmetic jets = new JetArithmetic(signs.bounds());
        List<Jet> registers = new ArrayList<>(Collections.nCopies(program.size(), Jet.constant(0)));
        for (int i = 0; i < program.inputs.length; i++) {
            registers.set(program.inputs[i], signs.input(program, i));
        }
        execute(jets, registers, program.varying, sum -> {
            Program.Rows rows = program.rowsOf(sum);
            setRanges(rows, registers);
            execute(jets, registers, rows.varying, registers::get);
            return registers.get(program.steps[sum].a()).times(Jet.constant(evaluator.rowCount(rows)));
        });
        Jet log = registers.get(program.logAbs);
        Jet sign = registers.get(program.sign);
        return log.defined().and(sign.defined()) == Defined.EVERYWHERE
                && sign.value().lo() > 0
                && log.curvature().hi() <= 0;
    }

    private void setRanges(Program.Rows rows, List<Jet> registers) {
        double[] least = new double[rows.inputs.length];
        double[] most = new double[rows.inputs.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        for (int row = 0, count = evaluator.rowCount(rows); row < count; row++) {
            evaluator.loadRow(rows, row);
            for (int k = 0; k < least.length; k++) {
                double value = evaluator.values[rows.inputs[k]];
                double error = evaluator.errors[rows.inputs[k]];
                double margin = Constants.isAccurate(value, error)
                        ? 0
                        : error < Double.POSITIVE_INFINITY ? 2 * error : Double.NaN;
                least[k] = Math.min(least[k], value - margin);
                most[k] = Math.max(most[k], value + margin);
            }
        }
        for (int k = 0; k < least.length; k++) {
            registers.set(
                    rows.inputs[k],
                    least[k] <= most[k] ? Jet.constant(new Interval(least[k], most[k])) : JetArithmetic.UNKNOWN);
        }
    }

    private <T> Signed<T> run(Arithmetic<T> arithmetic) {
        List<T> registers = new ArrayList<>(Collections.nCopies(program.size(), arithmetic.constant(0, 0)));
        load(arithmetic, registers, program.inputs);
        execute(arithmetic, registers, program.varying, sum -> sumRows(arithmetic, registers, sum));
        return new Signed<>(registers.get(program.logAbs), registers.get(program.sign));
    }

    private <T> void load(Arithmetic<T> arithmetic, List<T> registers, int[] inputs) {
        for (int input : inputs) {
            registers.set(input, arithmetic.constant(evaluator.values[input], evaluator.errors[input]));
        }
    }

    /** A sum does not depend on a row, so {@code sums} is never called in the body of one. */
    private <T> void execute(Arithmetic<T> arithmetic, List<T> registers, int[] order, IntFunction<T> sums) {
        for (int i : order) {
            Step step = program.steps[i];
            registers.set(
                    i,
                    switch (step.op()) {
                        case X -> arithmetic.variable();
                        case SUM -> sums.apply(i);
                        default ->
                            arithmetic.apply(
                                    step, registers.get(step.a()), registers.get(step.b()), registers.get(step.c()));
                    });
        }
        evaluator.meter.spend((long) order.length * arithmetic.cost());
    }

    /** Adds in pairs, so that rounding widens the sum with the log of the number of rows. */
    private <T> T sumRows(Arithmetic<T> arithmetic, List<T> registers, int sum) {
        Program.Rows rows = program.rowsOf(sum);
        T zero = arithmetic.constant(0, 0);
        Deque<T> partial = new ArrayDeque<>();
        for (int row = 0, count = evaluator.rowCount(rows); row < count; row++) {
            evaluator.loadRow(rows, row);
            load(arithmetic, registers, rows.inputs);
            execute(arithmetic, registers, rows.varying, registers::get);
            T term = registers.get(program.steps[sum].a());
            for (int carry = row; carry % 2 == 1; carry /= 2) {
                term = arithmetic.apply(ADD, partial.pop(), term, zero);
            }
            partial.push(term);
        }
        return partial.stream()
                .reduce((a, b) -> arithmetic.apply(ADD, a, b, zero))
                .orElseThrow();
    }
}

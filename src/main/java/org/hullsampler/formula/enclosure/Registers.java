package org.hullsampler.formula.enclosure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.formula.eval.RowTable;
import org.hullsampler.numeric.Interval;

/** A program's registers in one kind of enclosure, for one run. */
final class Registers<T> {
    private static final Step ADD = Step.of(Op.ADD);
    private static final Step MULTIPLY = Step.of(Op.MULTIPLY);

    private final Arithmetic<T> arithmetic;
    private final Evaluator evaluator;
    private final Program program;
    private final List<T> contents;
    private final T zero;

    Registers(Arithmetic<T> arithmetic, Evaluator evaluator) {
        this.arithmetic = arithmetic;
        this.evaluator = evaluator;
        program = evaluator.program;
        zero = arithmetic.constant(0, 0);
        contents = new ArrayList<>(Collections.nCopies(program.size(), zero));
    }

    T get(int register) {
        return contents.get(register);
    }

    void set(int register, T value) {
        contents.set(register, value);
    }

    /** Takes the evaluator's values for registers that are free of x. */
    void load(int[] inputs) {
        for (int input : inputs) {
            set(input, arithmetic.constant(evaluator.values[input], evaluator.errors[input]));
        }
    }

    /** A sum does not depend on a row, so {@code sums} is never called in the body of one. */
    void execute(int[] order, IntFunction<T> sums) {
        for (int i : order) {
            Step step = program.steps[i];
            set(
                    i,
                    switch (step.op()) {
                        case X -> arithmetic.variable();
                        case SUM -> sums.apply(i);
                        default -> arithmetic.apply(step, get(step.a()), get(step.b()), get(step.c()));
                    });
        }
        evaluator.meter.spend((long) order.length * arithmetic.cost());
    }

    /** The term of a sum, on the inputs that are set. */
    T term(int sum) {
        execute(program.rowsOf(sum).varying, this::get);
        return get(program.steps[sum].a());
    }

    T termOfRow(int sum, RowTable table, int row) {
        int[] inputs = program.rowsOf(sum).inputs;
        for (int k = 0; k < inputs.length; k++) {
            set(inputs[k], arithmetic.constant(table.values[k][row], table.error(k, row)));
        }
        return term(sum);
    }

    /** Holds the term of each row in the group. */
    T termOfGroup(int sum, RowGroup group) {
        if (group.size() == 1) {
            return termOfRow(sum, group.table(), group.anyRow());
        }
        return termOfRanges(sum, group.ranges());
    }

    T termOfRanges(int sum, List<Interval> ranges) {
        int[] inputs = program.rowsOf(sum).inputs;
        for (int k = 0; k < inputs.length; k++) {
            set(inputs[k], arithmetic.constant(ranges.get(k)));
        }
        return term(sum);
    }

    T weighted(double weight, T term) {
        return weight == 1 ? term : arithmetic.apply(MULTIPLY, term, arithmetic.constant(weight, 0), zero);
    }

    T sumOfRows(int sum) {
        RowTable table = evaluator.tableOf(sum);
        if (table != null) {
            return total(table.count, row -> weighted(table.weight(row), termOfRow(sum, table, row)));
        }
        Program.Rows rows = program.rowsOf(sum);
        return total(evaluator.rowCount(rows), row -> {
            evaluator.loadRow(rows, row);
            load(rows.inputs);
            return term(sum);
        });
    }

    /** Adds in pairs, so that rounding widens the sum with the log of the number of terms. */
    T total(int count, IntFunction<T> terms) {
        Deque<T> partial = new ArrayDeque<>();
        for (int index = 0; index < count; index++) {
            T term = terms.apply(index);
            for (int carry = index; carry % 2 == 1; carry /= 2) {
                term = arithmetic.apply(ADD, partial.pop(), term, zero);
            }
            partial.push(term);
        }
        return partial.stream()
                .reduce((a, b) -> arithmetic.apply(ADD, a, b, zero))
                .orElseThrow();
    }
}

package org.hullsampler.formula.enclosure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.Series;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on enclosures in place of numbers. A step that does not depend on x brings its rounding error along.
 * For one thread.
 */
public final class Encloser {
    /** The log of a density's size, and its sign. */
    public record Signed<T>(T logAbs, T sign) {}

    /** The enclosures over an interval, and at a point inside it. */
    public record Centred(Signed<Jet> over, Signed<Jet> centre) {}

    /** A series of a higher order is a second try, for terms that cancel, and so takes the rows one by one. */
    private static final int HIGHEST_ORDER_IN_GROUPS = 2;

    private final Evaluator evaluator;
    private final Program program;
    private final boolean onIntegers;
    private Map<Integer, Optional<LongSum>> longSums = Map.of();
    private boolean groupsRows = true;

    /**
     * With {@code onIntegers}, an enclosure holds at each integer strictly inside its range, and says nothing of other
     * points.
     */
    public Encloser(Evaluator evaluator, boolean onIntegers) {
        this.onIntegers = onIntegers;
        this.evaluator = evaluator;
        this.program = evaluator.program;
    }

    /** For proofs about the sign of a curvature, which groups of rows may blur for good. */
    public void takeRowsOneByOne() {
        groupsRows = false;
    }

    public Signed<Jet> over(Interval x) {
        if (onIntegers) {
            return runOnIntegers(IntegerArithmetic.of(new JetArithmetic(x)));
        }
        Registers<Jet> jets = loaded(new JetArithmetic(x));
        return run(jets, sum -> {
            LongSum rows = longSum(sum, x);
            CentredArithmetic.Pair pair = rows == null ? null : rows.enclose(jets, x, x.middle());
            return pair == null ? jets.sumOfRows(sum) : pair.over();
        });
    }

    /** As {@link #over}, but a long sum is taken in groups of rows however narrow the range is. */
    public Signed<Jet> roughlyOver(Interval x) {
        if (onIntegers || program.sums.length == 0) {
            return over(x);
        }
        Registers<Jet> jets = loaded(new JetArithmetic(x));
        return run(jets, sum -> {
            LongSum rows = longSum(sum);
            return rows == null ? jets.sumOfRows(sum) : rows.roughlyOver(jets, x);
        });
    }

    /** For a bounded interval and a point strictly inside it. */
    public Centred around(Interval x, double point) {
        CentredArithmetic centred = new CentredArithmetic(x, point);
        Signed<CentredArithmetic.Pair> pairs =
                onIntegers ? runOnIntegers(IntegerArithmetic.of(centred)) : run(loaded(centred), x, point);
        return new Centred(
                new Signed<>(pairs.logAbs.over(), pairs.sign.over()),
                new Signed<>(pairs.logAbs.centre(), pairs.sign.centre()));
    }

    private Signed<CentredArithmetic.Pair> run(Registers<CentredArithmetic.Pair> pairs, Interval x, double point) {
        return run(pairs, sum -> {
            LongSum rows = longSum(sum, x);
            CentredArithmetic.Pair pair = rows == null ? null : rows.enclose(jetsOver(x, sum, pairs), x, point);
            return pair == null ? pairs.sumOfRows(sum) : pair;
        });
    }

    private Registers<Jet> jetsOver(Interval x, int sum, Registers<CentredArithmetic.Pair> pairs) {
        Registers<Jet> jets = new Registers<>(new JetArithmetic(x), evaluator);
        for (int register : program.rowsOf(sum).shared) {
            jets.set(register, pairs.get(register).over());
        }
        return jets;
    }

    public Signed<Asymptote> along(Series x, int order) {
        SeriesArithmetic arithmetic = new SeriesArithmetic(x, new Expansions(order));
        if (onIntegers) {
            return runOnIntegers(IntegerArithmetic.of(arithmetic));
        }
        Registers<Asymptote> series = loaded(arithmetic);
        return run(series, sum -> {
            List<RowGroup> groups = order > HIGHEST_ORDER_IN_GROUPS
                    ? List.of()
                    : groupsOver(x.at(0).hull(x.at(0.1)), sum);
            return groups.isEmpty()
                    ? series.sumOfRows(sum)
                    : series.total(
                            groups.size(),
                            k -> series.weighted(groups.get(k).weight(), series.termOfGroup(sum, groups.get(k))));
        });
    }

    /**
     * Empty if the rows are to be taken one by one. The jets only choose the groups, so other sums are left unknown.
     */
    private List<RowGroup> groupsOver(Interval x, int sum) {
        LongSum rows = longSum(sum);
        if (rows == null) {
            return List.of();
        }
        Registers<Jet> jets = loaded(new JetArithmetic(x));
        jets.execute(program.varying, other -> JetArithmetic.UNKNOWN);
        return rows.groupsOver(jets, x);
    }

    private @Nullable LongSum longSum(int sum, Interval x) {
        return LongSum.isWideEnough(x) ? longSum(sum) : null;
    }

    private @Nullable LongSum longSum(int sum) {
        if (!groupsRows || evaluator.tableOf(sum) == null) {
            return null;
        }
        longSums = longSums.isEmpty() ? new HashMap<>() : longSums;
        return longSums.computeIfAbsent(sum, unseen -> Optional.ofNullable(LongSum.of(evaluator, sum)))
                .orElse(null);
    }

    private <T> Signed<T> runOnIntegers(IntegerArithmetic<T> arithmetic) {
        Registers<IntegerArithmetic.Value<T>> registers = loaded(arithmetic);
        Signed<IntegerArithmetic.Value<T>> result = run(registers, registers::sumOfRows);
        return new Signed<>(result.logAbs.enclosure(), result.sign.enclosure());
    }

    private <T> Registers<T> loaded(Arithmetic<T> arithmetic) {
        Registers<T> registers = new Registers<>(arithmetic, evaluator);
        registers.load(program.inputs);
        return registers;
    }

    private <T> Signed<T> run(Registers<T> registers, IntFunction<T> sums) {
        registers.execute(program.varying, sums);
        return new Signed<>(registers.get(program.logAbs), registers.get(program.sign));
    }

    public boolean isConcaveByRules(double lower, double upper) {
        return ConvexityRules.proveConcave(evaluator, lower, upper);
    }
}

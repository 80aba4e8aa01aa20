package org.hullsampler.formula.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A formula as straight-line code over registers, each step filling the register of its own index. It yields the log
 * of the density's size, less a constant, and the density's sign. Immutable apart from a memo, and shared by jobs.
 */
public final class Program {
    /** What a SUM runs for each row. {@code inputs} are the steps free of x whose values those on x read. */
    public static final class Rows {
        public final int[] columns;
        public final int[] fixed;
        public final int[] varying;
        public final int[] inputs;

        /** The registers outside the rows that the steps on x read. */
        public final int[] shared;

        private final int[] places;

        /** Refuses columns of different lengths. */
        public int count(Parameters parameters) {
            int length = parameters.array(places[0]).length;
            for (int place : places) {
                if (parameters.array(place).length != length) {
                    throw Refusal.invalid(
                            "parameters." + parameters.names().get(place),
                            "The arrays in one sum(...) must be of one length, but " + described(parameters, places[0])
                                    + " and " + described(parameters, place) + ", so row "
                                    + (Math.min(parameters.array(place).length, length) + 1) + " is missing from one.");
                }
            }
            return length;
        }

        private static String described(Parameters parameters, int place) {
            return Refusal.quote(parameters.names().get(place)) + " has " + parameters.array(place).length
                    + " elements";
        }

        private Rows(Program program, BitSet body) {
            columns = body.stream()
                    .filter(i -> program.steps[i].op() == Op.COLUMN)
                    .toArray();
            places = Arrays.stream(columns)
                    .map(i -> (int) program.steps[i].number())
                    .toArray();
            fixed = body.stream().filter(i -> !program.onX.get(i)).toArray();
            varying = body.stream().filter(program.onX::get).toArray();
            shared = program.operandsOf(Arrays.stream(varying))
                    .filter(i -> !body.get(i))
                    .toArray();
            inputs = varying.length == 0
                    ? new int[] {body.length() - 1}
                    : program.operandsOf(Arrays.stream(varying))
                            .filter(i -> body.get(i) && !program.onX.get(i))
                            .toArray();
        }
    }

    private static final int MOST_REMEMBERED = 16;

    /** Bounds the memory of the programs for known signs, which the compiler's cache does not weigh. */
    private static final int MOST_STEPS_TO_COMPILE_AGAIN = 120;

    private static final Set<Op> CASES =
            Set.of(Op.ABS, Op.MIN, Op.FLOOR, Op.LESS, Op.LESS_OR_EQUAL, Op.EQUAL, Op.IS_WHOLE);

    public final Step[] steps;
    /** Run once for each set of parameters. Steps on numbers alone have been run already. */
    public final int[] fixed;
    /** Run for each x. */
    public final int[] varying;
    /** The fixed registers that are read for each x. */
    public final int[] inputs;

    /** The sums that depend on x. */
    public final int[] sums;

    public final int logAbs;
    public final int sign;
    public final int offset;
    /** The values of the registers that are made of numbers alone, and their errors. */
    public final double[] numbers;

    public final double[] errors;
    /** Whether terms of a typed sum were taken as rows, which are added as plain numbers and not on the log scale. */
    public final boolean hasLikeTerms;

    /** Whether a function in it is slow in more digits. */
    public final boolean callsSlowFunction;

    public final boolean piecewise;
    /** For each table that is interpolated at x itself, the values of x at which the formula may have a kink. */
    public final List<double[]> knots;

    public final Variable variable;
    /** The arrays that the formula makes, whose places follow those of its parameters. */
    public final Parameters derived;
    /** Whether it makes arrays, and so can be run only {@link #withNumbers}. */
    public final boolean needsNumbers;

    /** Whether a mass function's count changes continuously with x, so that it is an integer at single points only. */
    public final boolean countsVariable;

    private final @Nullable Function<Parameters, Program> withNumbers;
    private final @Nullable Function<KnownSigns, Program> withSigns;
    private final AtomicReferenceArray<@Nullable Program> bySigns = new AtomicReferenceArray<>(KnownSigns.COUNT);
    private final BitSet onRow = new BitSet();

    private final BitSet onX = new BitSet();
    private final BitSet exponents = new BitSet();
    private final @Nullable Rows[] rows;
    private final Map<Signs, Boolean> concaveBySigns = new ConcurrentHashMap<>();

    Program(
            Graph graph,
            Subformula density,
            Variable variable,
            DerivedArrays arrays,
            @Nullable Function<Parameters, Program> withNumbers,
            @Nullable Function<KnownSigns, Program> withSigns) {
        this.withSigns = withSigns;
        derived = arrays.made();
        needsNumbers = arrays.hasStandIns();
        hasLikeTerms = arrays.hasTypedColumns();
        this.variable = variable;
        countsVariable = graph.countsVariable();
        this.withNumbers = withNumbers;
        ConstantSplit split = ConstantSplit.split(graph, density.term().logAbs());
        int logAbsNode = split.varying();
        int signNode =
                graph.apply(Op.GUARD, density.term().sign(), density.domain().varying());
        int offsetNode =
                graph.apply(Op.GUARD, split.constant(), density.domain().fixed());
        BitSet live = new BitSet();
        IntStream.of(graph.zero, logAbsNode, signNode, offsetNode).forEach(live::set);
        markOperands(live, graph::step, node -> true);
        int[] register = new int[graph.size()];
        BitSet literal = new BitSet();
        steps = new Step[live.cardinality()];
        numbers = new double[steps.length];
        errors = new double[steps.length];
        for (int node = 0, next = 0; node >= 0; node = live.nextSetBit(node + 1), next++) {
            Step step = graph.step(node);
            register[node] = next;
            steps[next] = step.on(register[step.a()], register[step.b()], register[step.c()]);
            numbers[next] = graph.estimate(node);
            errors[next] = graph.error(node);
            literal.set(next, graph.isLiteral(node));
            onX.set(next, graph.dependsOnX(node));
            onRow.set(next, graph.dependsOnRow(node));
            if (step.op() == Op.POWER) {
                exponents.set(register[step.b()]);
            }
        }
        logAbs = register[logAbsNode];
        sign = register[signNode];
        offset = register[offsetNode];
        fixed = IntStream.range(0, steps.length)
                .filter(i -> !onX.get(i) && !onRow.get(i) && !literal.get(i))
                .toArray();
        varying = onX.stream().filter(i -> !onRow.get(i)).toArray();
        inputs = IntStream.concat(operandsOf(onX.stream()), IntStream.of(logAbs, sign))
                .distinct()
                .filter(i -> !onX.get(i) && !onRow.get(i))
                .toArray();
        sums = Arrays.stream(varying).filter(i -> steps[i].op() == Op.SUM).toArray();
        callsSlowFunction = Arrays.stream(steps)
                .anyMatch(step -> step.op() == Op.CALL && step.function().isSlowInMoreDigits());
        piecewise = onX.stream().anyMatch(i -> CASES.contains(steps[i].op()) || knotsOf(steps[i]).length > 0);
        knots = Arrays.stream(steps)
                .filter(step -> step.op() == Op.CALL && steps[step.a()].op() == Op.X)
                .map(Program::knotsOf)
                .filter(points -> points.length > 0)
                .toList();
        rows = new Rows[steps.length];
        for (int i = 0; i < steps.length; i++) {
            if (steps[i].op() == Op.SUM) {
                BitSet body = new BitSet();
                body.set(steps[i].a());
                markOperands(body, index -> steps[index], onRow::get);
                rows[i] = new Rows(this, body);
            }
        }
    }

    private static double[] knotsOf(Step step) {
        return step.op() == Op.CALL ? step.function().knots() : new double[0];
    }

    private static void markOperands(BitSet marked, IntFunction<Step> stepAt, IntPredicate wanted) {
        for (int node = marked.length() - 1; node >= 0; node = marked.previousSetBit(node - 1)) {
            Step step = stepAt.apply(node);
            for (int k = 0; k < step.op().arity; k++) {
                if (wanted.test(step.operand(k))) {
                    marked.set(step.operand(k));
                }
            }
        }
    }

    private IntStream operandsOf(IntStream registers) {
        return registers
                .flatMap(i -> IntStream.of(steps[i].a(), steps[i].b(), steps[i].c()))
                .distinct();
    }

    /** The registers that the given ones are computed from, and themselves, in order. Those of rows are left out. */
    public int[] ancestorsOf(IntStream registers) {
        BitSet marked = new BitSet();
        registers.forEach(marked::set);
        markOperands(marked, index -> steps[index], index -> true);
        marked.andNot(onRow);
        return marked.stream().toArray();
    }

    /**
     * The same formula with these values compiled in, so that constants beyond the range of doubles get a log form; or
     * this program if they are already.
     */
    public Program withNumbers(Parameters parameters) {
        return withNumbers == null || (parameters.names().isEmpty() && !needsNumbers)
                ? this
                : withNumbers.apply(parameters);
    }

    /** A program for the same formula that need hold only where the signs do. */
    public Program given(KnownSigns signs) {
        if (withSigns == null
                || needsNumbers
                || signs.equals(KnownSigns.NONE)
                || size() > MOST_STEPS_TO_COMPILE_AGAIN) {
            return this;
        }
        Program program = bySigns.get(signs.bits());
        if (program == null) {
            program = withSigns.apply(signs);
            bySigns.set(signs.bits(), program);
        }
        return program;
    }

    public Rows rowsOf(int sum) {
        return Objects.requireNonNull(rows[sum]);
    }

    /** Whether a proof needs this register's very value, and not only its sign. */
    boolean isExact(int register) {
        return exponents.get(register) || steps[register].op() == Op.NUMBER;
    }

    /** A proof that holds for all parameters of the same signs is made once. The answer never depends on the memo. */
    public boolean isConcave(Signs signs, Predicate<Signs> proof) {
        Boolean concave = concaveBySigns.get(signs);
        if (concave == null) {
            concave = proof.test(signs);
            if (concaveBySigns.size() < MOST_REMEMBERED) {
                concaveBySigns.put(signs, concave);
            }
        }
        return concave;
    }

    /** Whether a row of data means the same without the others. It does not under an index, in a table, or centred. */
    public boolean hasIndependentRows() {
        IntStream terms =
                Arrays.stream(steps).filter(step -> step.op() == Op.SUM).mapToInt(Step::a);
        return !needsNumbers && Arrays.stream(ancestorsOf(terms)).noneMatch(i -> steps[i].op() == Op.SUM);
    }

    public int size() {
        return steps.length;
    }
}

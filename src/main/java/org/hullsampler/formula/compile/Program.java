package org.hullsampler.formula.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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

        private Rows(Program program, BitSet body) {
            columns = body.stream()
                    .filter(i -> program.steps[i].op() == Op.COLUMN)
                    .toArray();
            fixed = body.stream().filter(i -> !program.onX.get(i)).toArray();
            varying = body.stream().filter(program.onX::get).toArray();
            inputs = program.operandsOf(Arrays.stream(varying))
                    .filter(i -> body.get(i) && !program.onX.get(i))
                    .toArray();
        }
    }

    private static final int MOST_REMEMBERED = 16;
    private static final Set<Op> CASES = Set.of(Op.ABS, Op.MIN, Op.FLOOR, Op.LESS, Op.LESS_OR_EQUAL, Op.EQUAL);

    public final Step[] steps;
    /** Run once for each set of parameters. */
    public final int[] fixed;
    /** Run for each x. */
    public final int[] varying;
    /** The fixed registers that are read for each x. */
    public final int[] inputs;

    public final int logAbs;
    public final int sign;
    public final int offset;
    public final double[] numbers;
    public final boolean piecewise;

    private final BitSet onX = new BitSet();
    private final BitSet exponents = new BitSet();
    private final @Nullable Rows[] rows;
    private final Map<Signs, Boolean> concaveBySigns = new ConcurrentHashMap<>();

    static Program of(Graph graph, Term density) {
        ConstantSplit split = ConstantSplit.split(graph, density.logAbs());
        return new Program(graph, split.varying(), density.sign(), split.constant());
    }

    private Program(Graph graph, int logAbsNode, int signNode, int offsetNode) {
        BitSet live = new BitSet();
        IntStream.of(graph.zero, logAbsNode, signNode, offsetNode).forEach(live::set);
        markOperands(live, graph::step, node -> true);
        int[] register = new int[graph.size()];
        BitSet onRow = new BitSet();
        steps = new Step[live.cardinality()];
        numbers = new double[steps.length];
        for (int node = 0, next = 0; node >= 0; node = live.nextSetBit(node + 1), next++) {
            Step step = graph.step(node);
            register[node] = next;
            steps[next] =
                    new Step(step.op(), register[step.a()], register[step.b()], register[step.c()], step.number());
            numbers[next] = step.number();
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
                .filter(i -> !onX.get(i) && !onRow.get(i) && steps[i].op() != Op.NUMBER)
                .toArray();
        varying = onX.stream().filter(i -> !onRow.get(i)).toArray();
        inputs = IntStream.concat(operandsOf(onX.stream()), IntStream.of(logAbs, sign))
                .distinct()
                .filter(i -> !onX.get(i) && !onRow.get(i))
                .toArray();
        piecewise = onX.stream().anyMatch(i -> CASES.contains(steps[i].op()));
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

    public int size() {
        return steps.length;
    }
}

package org.hullsampler.gibbs.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates some nodes over a range of their rows, in two stages: what is free of X once, and the rest for each X. It
 * allocates nothing while it runs. For one thread.
 */
public final class Tape {
    private static final int BYTES_PER_INSTRUCTION = 150;

    private final Map<Expr, double[]> registers = new HashMap<>();
    private final Stage fixed;
    private final Stage moving;
    private final Meter meter;

    /** {@code lengths} is 0 for an instruction that runs on the rows asked for, and else the rows that a SUM needs. */
    private static final class Stage {
        private final Instruction[] instructions;
        private final int[] lengths;

        Stage(int size) {
            instructions = new Instruction[size];
            lengths = new int[size];
        }

        void run(int from, int to) {
            for (int k = 0; k < instructions.length; k++) {
                instructions[k].run(lengths[k] == 0 ? from : 0, lengths[k] == 0 ? to : lengths[k]);
            }
        }
    }

    /**
     * The tape reads the variables from {@code state}, and X from the one element of {@code x}. It reserves its arrays.
     */
    public Tape(List<Expr> roots, double[] state, double[] x, Meter meter) {
        this.meter = meter;
        List<Expr> nodes = Expr.inOrder(roots, node -> true);
        Set<Expr> summed = new HashSet<>(
                Expr.inOrder(nodes.stream().filter(node -> node.op() == Op.SUM).toList(), node -> true));
        Set<Expr> kept = new HashSet<>(roots);
        for (Expr node : nodes) {
            if (node.operands().isEmpty()) {
                registers.put(node, node.isConstant() ? node.values() : x);
                kept.add(node);
            } else if (node.moves()) {
                node.operands().stream().filter(operand -> !operand.moves()).forEach(kept::add);
            }
        }
        List<Expr> computed =
                nodes.stream().filter(node -> !node.operands().isEmpty()).toList();
        Map<Integer, Deque<double[]>> free = new HashMap<>();
        fixed = compile(computed.stream().filter(node -> !node.moves()).toList(), kept, summed, free, state);
        moving = compile(computed.stream().filter(Expr::moves).toList(), kept, summed, free, state);
    }

    /** An array serves again after the last use of its node, unless that node is kept. */
    private Stage compile(
            List<Expr> nodes, Set<Expr> kept, Set<Expr> summed, Map<Integer, Deque<double[]>> free, double[] state) {
        Map<Expr, Expr> lastUser = new HashMap<>();
        nodes.forEach(node -> node.operands().forEach(operand -> lastUser.put(operand, node)));
        Stage stage = new Stage(nodes.size());
        for (int k = 0; k < nodes.size(); k++) {
            Expr node = nodes.get(k);
            List<double[]> operands =
                    new ArrayList<>(node.operands().stream().map(this::valuesOf).toList());
            for (Expr operand : node.operands()) {
                if (operand.length() > 0 && !kept.contains(operand) && lastUser.remove(operand, node)) {
                    free.computeIfAbsent(operand.length(), length -> new ArrayDeque<>())
                            .push(valuesOf(operand));
                }
            }
            registers.put(node, register(node.length(), free.get(node.length())));
            ModelVariable variable = node.variable();
            if (node.op() == Op.ELEMENT) {
                operands.add(variable == null ? node.values() : state);
            }
            int number = node.op() == Op.SUM ? node.rows() : (variable == null ? 0 : variable.offset()) - 1;
            stage.instructions[k] = new Instruction(node.op(), node.form.function(), valuesOf(node), operands, number);
            stage.lengths[k] = summed.contains(node) ? node.length() : 0;
        }
        return stage;
    }

    private double[] register(int length, @Nullable Deque<double[]> free) {
        if (free != null && !free.isEmpty()) {
            return free.pop();
        }
        meter.reserve(BYTES_PER_INSTRUCTION + (long) Double.BYTES * length);
        return new double[Math.max(1, length)];
    }

    /** A root's values: one for each row, or one for all. */
    public double[] valuesOf(Expr root) {
        return Objects.requireNonNull(registers.get(root));
    }

    public void runFixed(int from, int to) {
        fixed.run(from, to);
    }

    /** For rows that {@link #runFixed} has covered. */
    public void runMoving(int from, int to) {
        moving.run(from, to);
    }
}

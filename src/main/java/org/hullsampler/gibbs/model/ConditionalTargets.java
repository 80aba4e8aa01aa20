package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.ProgramBuilder;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.graph.Tape;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/** States a conditional as a one-dimensional target, for the samplers that prove their hulls. For one thread. */
public final class ConditionalTargets {
    /** A program, and how to fetch each of its parameters for the selected member. */
    private record Compiled(Program program, List<Supplier<double[]>> parameters) {}

    private static final int MOST_PROGRAMS = 64;

    private final ConditionalDensity density;
    private final ModelVariable variable;

    /** By the factors that have rows for the member. */
    private final Map<BitSet, Compiled> programs = new HashMap<>();

    public ConditionalTargets(ConditionalDensity density, ModelVariable variable) {
        this.density = density;
        this.variable = variable;
    }

    /** False if X is an index, which a one-dimensional formula cannot have. */
    public static boolean canState(Conditional conditional) {
        return Expr.inOrder(
                        conditional.factors.stream().map(factor -> factor.body).toList(), Expr::moves)
                .stream()
                .noneMatch(node -> node.op() == Op.ELEMENT && node.moves());
    }

    /** Of the selected member. */
    public Target target(Meter meter) {
        BitSet present = new BitSet();
        for (int k = 0; k < density.factors.length; k++) {
            Factor factor = density.factors[k].factor;
            present.set(k, factor.from(density.member()) < factor.to(density.member()));
        }
        if (programs.size() > MOST_PROGRAMS) {
            programs.clear();
        }
        Compiled compiled = programs.computeIfAbsent(present, factors -> new Compilation().compile(factors));
        Map<String, double[]> values = new LinkedHashMap<>();
        compiled.parameters.forEach(parameter -> values.put("p" + values.size(), parameter.get()));
        Target target = new Target(
                compiled.program, Parameters.of(values), new Bounds(variable.lower(), variable.upper()), null, meter);
        return variable.discrete() ? target.onIntegers() : target;
    }

    private final class Compilation {
        private final ProgramBuilder builder = new ProgramBuilder();
        private final List<Supplier<double[]>> parameters = new ArrayList<>();
        private final int x = builder.x();

        Compiled compile(BitSet present) {
            int distance = builder.apply(Op.SUBTRACT, x, scalar(density::origin));
            int sum = builder.apply(
                    Op.ADD,
                    builder.apply(Op.MULTIPLY, scalar(density::linear), distance),
                    builder.apply(Op.MULTIPLY, scalar(density::quadratic), builder.apply(Op.SQUARE, distance)));
            List<Expr> shared = density.conditional.shared;
            Map<Expr, Integer> sharedSteps = new HashMap<>();
            for (int k = Conditional.QUADRATIC + 1; k < shared.size(); k++) {
                int basis = k;
                sum = builder.apply(
                        Op.ADD,
                        sum,
                        weighted(
                                scalar(() -> density.coefficient(basis)),
                                step(shared.get(k), density.sharedTape, null, sharedSteps)));
            }
            for (int k : present.stream().toArray()) {
                ConditionalDensity.Rows rows = density.factors[k];
                Map<Expr, Integer> steps = new HashMap<>();
                int row = builder.number(0);
                for (Factor.RowAddend addend : rows.factor.rowAddends) {
                    row = builder.apply(
                            Op.ADD,
                            row,
                            weighted(
                                    step(addend.coefficient(), rows.tape, rows.factor, steps),
                                    step(addend.basis(), rows.tape, rows.factor, steps)));
                }
                sum = builder.apply(Op.ADD, sum, builder.apply(Op.SUM, row));
            }
            return new Compiled(builder.logDensity(sum), parameters);
        }

        private int weighted(int coefficient, int basis) {
            int zero = builder.number(0);
            return builder.apply(
                    Op.IF,
                    builder.apply(Op.EQUAL, coefficient, zero),
                    zero,
                    builder.apply(Op.MULTIPLY, coefficient, basis));
        }

        private int scalar(DoubleSupplier value) {
            return input(Op.PARAMETER, () -> new double[] {value.getAsDouble()});
        }

        private int input(Op op, Supplier<double[]> values) {
            parameters.add(values);
            return builder.input(op, parameters.size() - 1);
        }

        private int step(Expr node, Tape tape, @Nullable Factor factor, Map<Expr, Integer> steps) {
            Integer step = steps.get(node);
            if (step == null) {
                if (node.moves()) {
                    int[] operands = node.operands().stream()
                            .mapToInt(operand -> step(operand, tape, factor, steps))
                            .toArray();
                    step = node.op() == Op.X
                            ? x
                            : node.op() == Op.CALL
                                    ? builder.call(node.function(), operands)
                                    : builder.apply(node.op(), operands);
                } else if (node.length() == 0) {
                    step = node.isConstant()
                            ? builder.number(node.number())
                            : input(Op.PARAMETER, () -> tape.valuesOf(node));
                } else {
                    step = input(
                            Op.COLUMN,
                            () -> factor == null || factor.isCommon()
                                    ? tape.valuesOf(node)
                                    : Arrays.copyOfRange(
                                            tape.valuesOf(node),
                                            factor.from(density.member()),
                                            factor.to(density.member())));
                }
                steps.put(node, step);
            }
            return step;
        }
    }
}

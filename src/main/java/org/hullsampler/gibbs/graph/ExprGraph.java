package org.hullsampler.gibbs.graph;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.function.Primitive;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Makes nodes: shares equal ones, computes those of constants, and simplifies by the ranges. A simplification may give
 * a value where there was none, so the domain is a term of its own. Takes nodes of any graph. For one thread.
 */
public final class ExprGraph {
    private static final int STEPS_PER_NODE = 200;
    private static final int BYTES_PER_NODE = 300;

    private final Map<Expr.Form, Expr> known = new HashMap<>();
    private final Meter meter;

    public ExprGraph(Meter meter) {
        this.meter = meter;
    }

    public Meter meter() {
        return meter;
    }

    public Expr number(double value) {
        return constant(new double[] {value + 0.0});
    }

    /** One value for each row. The array is kept. */
    public Expr constant(double[] values) {
        meter.spend(values.length);
        if (values.length > 1 && Arrays.stream(values).allMatch(value -> value == values[0])) {
            return number(values[0]);
        }
        int before = known.size();
        Expr constant = intern(new Expr.Form(Op.NUMBER, List.of(), null, null, DoubleBuffer.wrap(values), 0));
        meter.reserve(known.size() > before ? (long) Double.BYTES * values.length : 0);
        return constant;
    }

    /** The number that a move changes, with the range of that variable. */
    public Expr moving(ModelVariable range) {
        return intern(new Expr.Form(Op.X, List.of(), null, range, null, 0));
    }

    /** The caller sees to it that the index is in range. */
    public Expr element(ModelVariable variable, Expr index) {
        return intern(new Expr.Form(Op.ELEMENT, List.of(index), null, variable, null, 0));
    }

    /** A variable's elements, one in each row. */
    public Expr all(ModelVariable variable) {
        return element(
                variable,
                constant(IntStream.rangeClosed(1, variable.length())
                        .asDoubleStream()
                        .toArray()));
    }

    public Expr sum(Expr row, int rows) {
        if (row.length() == 0) {
            return multiply(number(rows), row);
        }
        return row.isConstant()
                ? number(Arrays.stream(row.values()).sum())
                : intern(new Expr.Form(Op.SUM, List.of(row), null, null, null, rows));
    }

    public Expr add(Expr a, Expr b) {
        return apply(Op.ADD, a, b);
    }

    public Expr subtract(Expr a, Expr b) {
        return apply(Op.SUBTRACT, a, b);
    }

    public Expr multiply(Expr a, Expr b) {
        return apply(Op.MULTIPLY, a, b);
    }

    public Expr divide(Expr a, Expr b) {
        return apply(Op.DIVIDE, a, b);
    }

    public Expr negate(Expr a) {
        return apply(Op.NEGATE, a);
    }

    public Expr choose(Expr test, Expr yes, Expr no) {
        return apply(Op.IF, test, yes, no);
    }

    public Expr not(Expr test) {
        return apply(Op.EQUAL, test, number(0));
    }

    /** 0 where the test holds, and undefined elsewhere: as an addend, a constraint. */
    public Expr require(Expr test) {
        return choose(test, number(0), number(Double.NaN));
    }

    public Expr apply(Op op, Expr... operands) {
        return apply(op, null, List.of(operands));
    }

    public Expr apply(Op op, @Nullable Primitive function, List<Expr> operands) {
        if (operands.stream().allMatch(Expr::isConstant)) {
            return constant(Instruction.ofConstants(op, function, operands));
        }
        Expr simpler = Simplifier.simplify(this, op, operands);
        return simpler != null ? simpler : intern(new Expr.Form(op, List.copyOf(operands), function, null, null, 0));
    }

    /** The node's rows at these indices, which count from 1 and are in range. */
    public Expr pick(Expr node, Expr index) {
        return rewrite(node, part -> {
            if (part.length() == 0) {
                return part;
            }
            return part.isConstant() ? pick(part.values(), index) : null;
        });
    }

    private Expr pick(double[] values, Expr index) {
        if (index.isConstant()) {
            meter.spend(index.length());
            return constant(Arrays.stream(index.values())
                    .map(row -> values[(int) row - 1])
                    .toArray());
        }
        return IntStream.range(0, values.length).allMatch(row -> values[row] == row + 1)
                ? index
                : intern(new Expr.Form(Op.ELEMENT, List.of(index), null, null, DoubleBuffer.wrap(values), 0));
    }

    /** Gives a part's replacement, or null to have the part made anew from its rewritten operands. */
    public interface Rule {
        @Nullable
        Expr replace(Expr part);
    }

    public Expr rewrite(Expr node, Rule rule) {
        return rewrite(node, rule, new HashMap<>());
    }

    private Expr rewrite(Expr node, Rule rule, Map<Expr, Expr> done) {
        Expr result = done.get(node);
        if (result == null) {
            meter.spend(STEPS_PER_NODE);
            result = rule.replace(node);
            if (result == null) {
                List<Expr> operands = new ArrayList<>();
                for (Expr operand : node.operands()) {
                    operands.add(rewrite(operand, rule, done));
                }
                result = withOperands(node, operands);
            }
            done.put(node, result);
        }
        return result;
    }

    /** Replaces each reference to the variable, also within indices, by a function of that reference. */
    public Expr substitute(Expr node, ModelVariable variable, UnaryOperator<Expr> replacement) {
        return rewrite(node, part -> {
            if (part.isElementOf(variable)) {
                return replacement.apply(withOperands(part, List.of(substitute(part.a(), variable, replacement))));
            }
            return part.reads(variable) ? null : part;
        });
    }

    private Expr withOperands(Expr node, List<Expr> operands) {
        if (operands.equals(node.operands())) {
            return node;
        }
        ModelVariable variable = node.variable();
        return switch (node.op()) {
            case ELEMENT ->
                variable != null ? element(variable, operands.get(0)) : pick(node.values(), operands.get(0));
            case SUM -> sum(operands.get(0), node.rows());
            default -> apply(node.op(), node.form.function(), operands);
        };
    }

    private Expr intern(Expr.Form form) {
        meter.spend(STEPS_PER_NODE);
        Expr node = known.get(form);
        if (node == null) {
            meter.reserve(BYTES_PER_NODE);
            node = new Expr(form);
            known.put(form, node);
        }
        return node;
    }
}

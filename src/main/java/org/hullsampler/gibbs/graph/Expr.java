package org.hullsampler.gibbs.graph;

import java.nio.DoubleBuffer;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.function.Primitive;
import org.hullsampler.numeric.Interval;
import org.jspecify.annotations.Nullable;

/**
 * An expression with one value, or with one for each row. Immutable, made by a {@link ExprGraph}, and compared by
 * identity. The leaves are constants ({@code NUMBER}), elements of a variable or of data ({@code ELEMENT}, whose
 * operand counts from 1), and {@code X}, the one number that a move changes.
 */
public final class Expr {
    /** All that tells one node from another. {@code rows} is the number that a SUM adds. */
    record Form(
            Op op,
            List<Expr> operands,
            @Nullable Primitive function,
            @Nullable ModelVariable variable,
            @Nullable DoubleBuffer values,
            int rows) {}

    final Form form;
    private final int length;
    private final int depth;
    private final boolean moves;
    private final BitSet variables = new BitSet();
    private final Interval range;
    private final boolean whole;

    Expr(Form form) {
        this.form = form;
        int longest = form.op == Op.NUMBER && values().length > 1 ? values().length : 0;
        int deepest = 0;
        boolean anyMoves = form.op == Op.X;
        for (Expr operand : form.operands) {
            longest = Math.max(longest, operand.length);
            deepest = Math.max(deepest, operand.depth);
            anyMoves |= operand.moves;
            variables.or(operand.variables);
        }
        if (form.op == Op.ELEMENT && form.variable != null) {
            variables.set(form.variable.id());
        }
        length = form.op == Op.SUM ? 0 : longest;
        depth = deepest + 1;
        moves = anyMoves;
        range = ExprRanges.of(this);
        whole = ExprRanges.isWhole(this);
    }

    public Op op() {
        return form.op;
    }

    public List<Expr> operands() {
        return form.operands;
    }

    public Expr a() {
        return form.operands.get(0);
    }

    public Expr b() {
        return form.operands.get(1);
    }

    public Expr c() {
        return form.operands.get(2);
    }

    /** The function of a CALL. */
    public Primitive function() {
        return Objects.requireNonNull(form.function);
    }

    /** The variable whose elements this node is, or whose range X has; otherwise null. */
    public @Nullable ModelVariable variable() {
        return form.variable;
    }

    /** A constant's values, or the data that an ELEMENT picks from. Never to be changed. */
    public double[] values() {
        return Objects.requireNonNull(form.values).array();
    }

    /** A constant's value in a row. */
    public double valueAt(int row) {
        return values()[length == 0 ? 0 : row];
    }

    /** The value of a constant that is the same in all rows; otherwise NaN. */
    public double number() {
        return isConstant() && length == 0 ? values()[0] : Double.NaN;
    }

    public boolean is(double number) {
        return number() == number;
    }

    /** Whether it is the constant 1, 2, 3 and so on. */
    public boolean counts() {
        return isConstant() && IntStream.range(0, values().length).allMatch(row -> values()[row] == row + 1);
    }

    public boolean isConstant() {
        return form.op == Op.NUMBER;
    }

    /** The number of rows; 0 if one value stands for all. */
    public int length() {
        return length;
    }

    /** The number of rows that a SUM adds. */
    public int rows() {
        return form.rows;
    }

    public int depth() {
        return depth;
    }

    /** Whether it depends on X. */
    public boolean moves() {
        return moves;
    }

    public boolean reads(ModelVariable variable) {
        return variables.get(variable.id());
    }

    public boolean isElementOf(ModelVariable variable) {
        return form.op == Op.ELEMENT && variable.equals(form.variable);
    }

    /** Holds every value but NaN that it takes while the variables are within their bounds. */
    public Interval range() {
        return range;
    }

    /** Whether it takes whole values only. */
    public boolean isWhole() {
        return whole;
    }

    /** Whether it is 0 or 1. */
    public boolean isTruth() {
        return whole && range.lo() >= 0 && range.hi() <= 1;
    }

    /** The nodes that the roots are made of, each once and after its operands. Only those that pass are opened. */
    public static List<Expr> inOrder(List<Expr> roots, Predicate<Expr> opens) {
        Set<Expr> seen = new LinkedHashSet<>();
        roots.forEach(root -> root.addTo(seen, opens));
        return List.copyOf(seen);
    }

    private void addTo(Set<Expr> seen, Predicate<Expr> opens) {
        if (!seen.contains(this)) {
            if (opens.test(this)) {
                for (Expr operand : form.operands) {
                    operand.addTo(seen, opens);
                }
            }
            seen.add(this);
        }
    }
}

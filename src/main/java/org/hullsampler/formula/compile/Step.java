package org.hullsampler.formula.compile;

import java.util.Objects;
import org.hullsampler.formula.function.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * One operation, with the registers of its operands. An operand that the operation does not have is register 0, which
 * holds zero. {@code number} is a NUMBER's value, or the place of a PARAMETER or COLUMN among the parameters. Bit k of
 * {@code continuousOperands} is set if operand k can change with x other than by jumps.
 */
public record Step(
        Op op, int a, int b, int c, double number, @Nullable Primitive primitive, int continuousOperands) {
    /** An operation without a function or a number, for operands that are passed beside it. */
    public static Step of(Op op) {
        return new Step(op, 0, 0, 0, 0, null, 0);
    }

    public int operand(int index) {
        return index == 0 ? a : index == 1 ? b : c;
    }

    /** The function of a CALL. */
    public Primitive function() {
        return Objects.requireNonNull(primitive);
    }

    /** The same operation on other registers. */
    public Step on(int first, int second, int third) {
        return new Step(op, first, second, third, number, primitive, continuousOperands);
    }

    /** Whether the result is constant in x, or constant between jumps. */
    boolean isStepwise() {
        return op != Op.X && (continuousOperands == 0 || op.isDecision());
    }
}

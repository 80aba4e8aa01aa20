package org.hullsampler.formula.compile;

/**
 * One operation, with the registers of its operands. An operand that the operation does not have is register 0.
 * {@code number} is a NUMBER's value, or the place of a PARAMETER or COLUMN among the parameters.
 */
public record Step(Op op, int a, int b, int c, double number) {
    int operand(int index) {
        return index == 0 ? a : index == 1 ? b : c;
    }
}

package org.hullsampler.formula.compile;

import java.util.List;
import org.hullsampler.formula.function.Primitive;

/**
 * Makes a program from steps, for a caller that has an expression and no text. Each method returns its step's register.
 */
public final class ProgramBuilder {
    private final Algebra algebra = new Algebra();
    private final Graph graph = algebra.graph;

    public int x() {
        return graph.x;
    }

    public int number(double value) {
        return graph.number(value);
    }

    /** The PARAMETER or COLUMN at that place among the parameters. */
    public int input(Op op, int place) {
        return graph.input(op, place);
    }

    public int apply(Op op, int... operands) {
        return graph.apply(op, operands[0], operand(operands, 1), operand(operands, 2));
    }

    public int call(Primitive function, int... operands) {
        return graph.call(function, operands[0], operand(operands, 1), operand(operands, 2));
    }

    private int operand(int[] operands, int index) {
        return index < operands.length ? operands[index] : graph.zero;
    }

    /** The density with this logarithm, which is defined wherever that is. */
    public Program logDensity(int register) {
        return new Program(
                graph,
                new Subformula(algebra.exp(algebra.plain(register)), Domain.everywhere(graph)),
                new Variable("x", List.of()),
                new DerivedArrays(graph, Parameters.NONE),
                null,
                null);
    }
}

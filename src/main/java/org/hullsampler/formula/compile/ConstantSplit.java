package org.hullsampler.formula.compile;

import java.util.BitSet;

/**
 * A log density as a part that varies with x plus a constant. Kept apart, a large constant costs the varying part
 * none of its digits.
 */
record ConstantSplit(int varying, int constant) {
    static ConstantSplit split(Graph graph, int root) {
        ConstantSplit[] parts = new ConstantSplit[root + 1];
        BitSet linear = new BitSet();
        for (int node = 0; node <= root; node++) {
            Step step = graph.step(node);
            if (!graph.dependsOnX(node)) {
                linear.set(node);
                parts[node] = new ConstantSplit(graph.zero, node);
                continue;
            }
            Op op = step.op();
            boolean additive = op == Op.ADD || op == Op.LOG_PRODUCT || op == Op.SUBTRACT || op == Op.NEGATE;
            boolean scaled = (op == Op.MULTIPLY && !graph.dependsOnX(step.a()))
                    || ((op == Op.MULTIPLY || op == Op.DIVIDE) && !graph.dependsOnX(step.b()));
            linear.set(node, op == Op.X || ((additive || scaled) && linear.get(step.a()) && linear.get(step.b())));
            // A linear term stays whole: the constant in x - 1e12 is there to keep it small.
            parts[node] = additive && !linear.get(node)
                    ? new ConstantSplit(
                            graph.apply(op, parts[step.a()].varying, parts[step.b()].varying),
                            graph.apply(op, parts[step.a()].constant, parts[step.b()].constant))
                    : new ConstantSplit(node, graph.zero);
        }
        return parts[root];
    }
}

package org.hullsampler.formula.compile;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hullsampler.formula.syntax.Token;

/** Indexing in a joint density, where the array may be a variable or an expression, and the index may be drawn. */
final class JointArrays extends DerivedArrays {
    private final Graph graph;

    /** The ELEMENT steps whose index a user wrote, with the name of the array. */
    final Map<Integer, Token> sites = new HashMap<>();

    JointArrays(Graph graph, Parameters given) {
        super(graph, given);
        this.graph = graph;
    }

    /** {@code array[index]}. The index goes down to the leaves, so every rewrite of the array's terms still applies. */
    Subformula pick(Token name, Subformula array, int index) {
        Term term = array.term();
        if (!graph.dependsOnRow(term.value())) {
            // An array of one element is a number, which any index of 1 picks.
            int single = graph.apply(Op.ELEMENT, index, term.value());
            sites.put(single, name);
            return new Subformula(
                    new Term(
                            single, graph.apply(Op.LOG_ABS, single), graph.apply(Op.SIGN, single), Term.Scale.ORDINARY),
                    array.domain());
        }
        Domain domain = array.domain();
        BitSet rows = new BitSet();
        IntStream.of(term.value(), term.logAbs(), term.sign(), domain.row())
                .filter(graph::dependsOnRow)
                .forEach(rows::set);
        for (int node = rows.length() - 1; node >= 0; node = rows.previousSetBit(node - 1)) {
            Step step = graph.step(node);
            IntStream.range(0, step.op() == Op.ELEMENT ? 1 : step.op().arity)
                    .map(step::operand)
                    .filter(graph::dependsOnRow)
                    .forEach(rows::set);
        }
        Map<Integer, Integer> picked = new HashMap<>();
        IntUnaryOperator after = node -> picked.getOrDefault(node, node);
        rows.stream().forEach(node -> picked.put(node, pick(name, node, index, after)));
        return new Subformula(
                new Term(
                        after.applyAsInt(term.value()),
                        after.applyAsInt(term.logAbs()),
                        after.applyAsInt(term.sign()),
                        term.scale()),
                domain.withoutRows(graph).and(graph, Domain.of(graph, after.applyAsInt(domain.row()))));
    }

    private int pick(Token name, int node, int index, IntUnaryOperator after) {
        Step step = graph.step(node);
        if (step.op() == Op.COLUMN) {
            int element = graph.apply(Op.ELEMENT, index, node);
            sites.put(element, name);
            return element;
        }
        int a = after.applyAsInt(step.a());
        if (step.op() == Op.ELEMENT) {
            int element = graph.apply(Op.ELEMENT, a, step.b());
            Optional.ofNullable(sites.get(node)).ifPresent(site -> sites.put(element, site));
            return element;
        }
        int b = after.applyAsInt(step.b());
        int c = after.applyAsInt(step.c());
        return step.op() == Op.CALL ? graph.call(step.function(), a, b, c) : graph.apply(step.op(), a, b, c);
    }
}

package org.hullsampler.formula.compile;

/**
 * Where a subexpression is defined, gathered from the formula as typed so that no rewrite can erase it. Each part is a
 * node that is undefined where one of its conditions fails: those on the parameters alone, those on x, and those on a
 * row of data.
 */
record Domain(int fixed, int varying, int row) {
    static Domain everywhere(Graph graph) {
        return new Domain(graph.one, graph.one, graph.one);
    }

    /** Where the node is defined. */
    static Domain of(Graph graph, int condition) {
        if (graph.dependsOnRow(condition)) {
            return new Domain(graph.one, graph.one, condition);
        }
        return graph.dependsOnX(condition)
                ? new Domain(graph.one, condition, graph.one)
                : new Domain(condition, graph.one, graph.one);
    }

    /** That of one branch where the test is true, and of the other where it is false. */
    static Domain ofCases(Graph graph, int test, Domain yes, Domain no) {
        if (yes.equals(no)) {
            return yes;
        }
        if (graph.dependsOnX(test) || graph.dependsOnRow(test)) {
            return of(graph, graph.apply(Op.IF, test, yes.whole(graph), no.whole(graph)));
        }
        return new Domain(
                either(graph, test, yes.fixed, no.fixed),
                either(graph, test, yes.varying, no.varying),
                either(graph, test, yes.row, no.row));
    }

    private static int either(Graph graph, int test, int yes, int no) {
        return yes == no ? yes : graph.apply(Op.IF, test, yes, no);
    }

    Domain and(Graph graph, Domain other) {
        return new Domain(
                both(graph, fixed, other.fixed), both(graph, varying, other.varying), both(graph, row, other.row));
    }

    /** What is left once a sum has taken the conditions on rows. */
    Domain withoutRows(Graph graph) {
        return new Domain(fixed, varying, graph.one);
    }

    int whole(Graph graph) {
        return both(graph, both(graph, fixed, varying), row);
    }

    private static int both(Graph graph, int a, int b) {
        return a == graph.one ? b : graph.apply(Op.GUARD, a, b);
    }
}

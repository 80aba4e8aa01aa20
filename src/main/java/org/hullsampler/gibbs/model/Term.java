package org.hullsampler.gibbs.model;

import java.util.List;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ModelVariable;

/** A part of the log density: its body, added over so many rows. A term without a sum has one row. */
public record Term(Expr body, int rows) {
    /** The distinct references to a variable's elements. */
    public List<Expr> references(ModelVariable variable) {
        return Expr.inOrder(List.of(body), node -> node.reads(variable)).stream()
                .filter(node -> node.isElementOf(variable))
                .toList();
    }

    /** Whether the data alone tell which of the variable's elements each row holds. */
    public boolean hasFixedElements(ModelVariable variable) {
        return Expr.inOrder(List.of(body), node -> node.reads(variable)).stream()
                .noneMatch(node -> node.isElementOf(variable)
                        ? !node.a().isConstant()
                        : node.op() == Op.SUM && node.reads(variable));
    }
}

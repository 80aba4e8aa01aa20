package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.formula.compile.JointFormula;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;

/** A joint log density as a list of terms over the variables. Immutable. */
public final class JointModel {
    /** Of one term. The analyses recurse, and a thread's stack holds several times this. */
    static final int MOST_DEPTH = 400;

    /** More paths than this would cost a sweep more than they could save. */
    private static final int MOST_PATHS = 64;

    private final List<ModelVariable> variables;
    private final List<Term> terms;
    private final List<List<Term>> termsByVariable;
    private final List<String> warnings;
    private final int scalars;

    /** The variables' bounds are narrowed to those that the formula sets. */
    public static JointModel of(JointFormula formula, List<ModelVariable> declared, Meter meter) {
        ExprGraph graph = new ExprGraph(meter);
        JointModel model = new JointModel(graph, formula, declared);
        List<ModelVariable> bounded = ImpliedBounds.of(graph, model.terms, declared);
        for (ModelVariable variable : bounded) {
            if (variable.isEmpty()) {
                throw Code.NO_MASS.because("The density is zero or undefined for every value of " + variable.name()
                        + " within its bounds.");
            }
        }
        return bounded.equals(declared) ? model : new JointModel(new ExprGraph(meter), formula, bounded);
    }

    private JointModel(ExprGraph graph, JointFormula formula, List<ModelVariable> variables) {
        this.variables = variables;
        FormulaExprs nodes = new FormulaExprs(graph, formula, variables);
        terms = Terms.of(graph, nodes.logDensity());
        if (terms.stream().anyMatch(term -> term.body().depth() > MOST_DEPTH)) {
            throw Code.LIMIT_EXCEEDED.because("A term of the formula is more than " + MOST_DEPTH
                    + " operations deep. Write a long sum with sum(...) over an array.");
        }
        termsByVariable = variables.stream()
                .map(variable -> terms.stream()
                        .filter(term -> term.body().reads(variable))
                        .toList())
                .toList();
        scalars = variables.stream().mapToInt(ModelVariable::length).sum();
        warnings = new ArrayList<>(formula.warnings());
        if (nodes.mayBeNegative()) {
            warnings.add(
                    "The density could not be shown to be positive within the bounds. Where it is negative it counts as zero.");
        }
    }

    public List<ModelVariable> variables() {
        return variables;
    }

    public List<Term> terms() {
        return terms;
    }

    public List<Term> termsOf(ModelVariable variable) {
        return termsByVariable.get(variable.id());
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The paths that the formula's structure suggests. */
    public List<Path> paths(Meter meter) {
        return Stream.<Path>concat(
                        Shifts.in(terms, MOST_PATHS, meter).stream(), Stretches.in(this, MOST_PATHS, meter).stream())
                .toList();
    }

    /** The variables' elements, and then two places of a conditional's own. */
    public double[] newState() {
        return new double[scalars + 2];
    }

    /** Stands for the current value of what moves. */
    ModelVariable origin() {
        return new ModelVariable(
                "origin",
                variables.size(),
                scalars,
                1,
                false,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                false);
    }

    /** Holds the index of the element that moves. */
    ModelVariable index() {
        return new ModelVariable("index", variables.size() + 1, scalars + 1, 1, false, 1, scalars, true);
    }
}

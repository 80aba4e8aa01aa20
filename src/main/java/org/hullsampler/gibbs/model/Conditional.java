package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ExprGraph;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.numeric.Interval;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * The joint density as a function of one number X, with all else held: of each element of a variable in turn, or of a
 * step along a path through the state. Immutable, and shared by chains.
 */
public final class Conditional {
    /** The families whose parameters can be read off the coefficients. */
    public enum Family {
        /** A polynomial of degree 2. */
        NORMAL,
        /** log X and one power of X: the gamma law of that power. */
        GAMMA,
        /** log X and log(1 - X). */
        BETA,
        OTHER
    }

    /** What holds for all values of the other variables. */
    public enum Shape {
        CONCAVE,
        CONCAVE_IN_LOG,
        UNKNOWN
    }

    /** The places of the two bases that every conditional has. */
    static final int LINEAR = 0;

    static final int QUADRATIC = 1;

    private static final int STEPS_PER_EVALUATION = 10;

    final Bases bases;
    final List<Expr> shared = new ArrayList<>();
    final List<Factor> factors = new ArrayList<>();
    final JointModel model;
    private final int[] elements;
    private final int[] batchStarts;
    private final Shape shape;

    /** A term with X in it, the value of X at the current state, and where each member's rows start. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Share(Term term, Expr origin, int @Nullable [] starts) {}

    private Conditional(
            JointModel model,
            ExprGraph graph,
            ModelVariable range,
            List<Share> shares,
            int[] elements,
            int[] batchStarts) {
        this.model = model;
        this.elements = elements;
        this.batchStarts = batchStarts;
        bases = Bases.of(graph, range, model.origin());
        shared.addAll(List.of(bases.linear(), bases.quadratic()));
        for (Share share : shares) {
            Factor factor = new Factor(graph, bases, share.term, share.origin, share.starts, shared);
            if (!factor.roots().isEmpty()) {
                factors.add(factor);
            }
        }
        shape = isConcave(new Convexity(graph, false))
                ? Shape.CONCAVE
                : range.lower() >= 0 && !range.discrete() && isConcave(new Convexity(graph, true))
                        ? Shape.CONCAVE_IN_LOG
                        : Shape.UNKNOWN;
    }

    private boolean isConcave(Convexity rules) {
        return factors.stream().allMatch(factor -> rules.isConcave(factor.body));
    }

    /** Of each element of the variable. */
    public static Conditional of(JointModel model, ModelVariable variable, Meter meter) {
        ExprGraph graph = new ExprGraph(meter);
        Map<Boolean, List<Term>> byFixed = model.termsOf(variable).stream()
                .collect(Collectors.partitioningBy(term -> variable.length() > 1 && term.hasFixedElements(variable)));
        List<Term> common = byFixed.getOrDefault(false, List.of());
        Incidence incidence = new Incidence(variable, byFixed.getOrDefault(true, List.of()), !common.isEmpty(), meter);
        List<Share> shares = new ArrayList<>();
        Expr x = graph.moving(variable);
        for (Incidence.Pattern pattern : incidence.patterns) {
            Expr rows = graph.constant(pattern.rows());
            boolean allInOrder = pattern.rows().length == pattern.term().rows() && rows.counts();
            UnaryOperator<Expr> picked = node -> allInOrder ? node : graph.pick(node, rows);
            Expr body = graph.rewrite(
                    pattern.term().body(),
                    part -> pattern.references().contains(part) ? x : part.reads(variable) ? null : part);
            shares.add(new Share(
                    new Term(picked.apply(body), pattern.rows().length),
                    picked.apply(pattern.references().get(0)),
                    pattern.starts()));
        }
        Expr index = variable.length() == 1 ? graph.number(1) : graph.all(model.index());
        for (Term term : common) {
            Expr body = graph.substitute(
                    term.body(),
                    variable,
                    reference -> variable.length() == 1
                            ? x
                            : graph.choose(graph.apply(Op.EQUAL, reference.a(), index), x, reference));
            shares.add(new Share(new Term(body, term.rows()), graph.element(variable, index), null));
        }
        return new Conditional(model, graph, variable, shares, incidence.elements, incidence.batchStarts);
    }

    /** How a path changes the references to one variable. */
    interface Motion {
        Expr moved(ExprGraph graph, Expr reference, Expr x);
    }

    /**
     * Along a path on which X is {@code origin} at the current state. No motion may read another variable that moves.
     */
    static Conditional along(
            JointModel model, Map<ModelVariable, Motion> motions, ModelVariable range, double origin, Meter meter) {
        ExprGraph graph = new ExprGraph(meter);
        List<Share> shares = new ArrayList<>();
        Expr x = graph.moving(range);
        for (Term term : model.terms()) {
            Expr body = term.body();
            for (Map.Entry<ModelVariable, Motion> motion : motions.entrySet()) {
                body = graph.substitute(
                        body, motion.getKey(), reference -> motion.getValue().moved(graph, reference, x));
            }
            shares.add(new Share(new Term(body, term.rows()), graph.number(origin), null));
        }
        return new Conditional(model, graph, range, shares, new int[] {0}, new int[] {0, 1});
    }

    public Shape shape() {
        return shape;
    }

    public Family family() {
        if (factors.stream().anyMatch(factor -> !factor.rowAddends.isEmpty())) {
            return Family.OTHER;
        }
        List<Expr> others = shared.subList(QUADRATIC + 1, shared.size());
        if (others.isEmpty() && uses(QUADRATIC)) {
            return Family.NORMAL;
        }
        Interval range = bases.x().range();
        if (range.lo() > 0 && !uses(QUADRATIC)) {
            if (range.hi() < 1
                    && !uses(LINEAR)
                    && List.of(bases.log(), bases.logOneMinus()).containsAll(others)) {
                return Family.BETA;
            }
            List<Expr> powers =
                    others.stream().filter(basis -> basis != bases.log()).toList();
            if (powers.isEmpty() || (powers.size() == 1 && !uses(LINEAR) && isPower(powers.get(0)))) {
                return Family.GAMMA;
            }
        }
        return Family.OTHER;
    }

    /** Whether it has degree 2 at most. */
    public boolean isPolynomial() {
        return shared.size() == QUADRATIC + 1 && factors.stream().allMatch(factor -> factor.rowAddends.isEmpty());
    }

    private boolean isPower(Expr basis) {
        return basis.op() == Op.POWER
                && basis.a() == bases.x()
                && Double.isFinite(basis.b().number());
    }

    private boolean uses(int basis) {
        return factors.stream()
                .flatMap(factor -> factor.statistics.stream())
                .anyMatch(statistic -> statistic.basis == basis);
    }

    /** The place among the bases of the one power of X that a gamma conditional has. */
    int powerBasis() {
        return IntStream.range(QUADRATIC + 1, shared.size())
                .filter(k -> isPower(shared.get(k)))
                .findFirst()
                .orElse(LINEAR);
    }

    /** The number of elements. A member is a place in the order in which they move. */
    public int members() {
        return elements.length;
    }

    public int element(int member) {
        return elements[member];
    }

    /** The members of a batch are independent of each other, given the rest. */
    public int batches() {
        return batchStarts.length - 1;
    }

    public int batchStart(int batch) {
        return batchStarts[batch];
    }

    /** The steps that it takes to evaluate every member once, and to prepare them all before that. */
    public long evaluationSteps() {
        return steps(true) + (long) members() * STEPS_PER_EVALUATION;
    }

    public long preparationSteps() {
        return steps(false);
    }

    private long steps(boolean moving) {
        long steps = 0;
        for (Factor factor : factors) {
            long rows = (long) factor.rows * (factor.isCommon() ? members() : 1);
            for (Expr node : Expr.inOrder(factor.roots(), part -> true)) {
                if (node.moves() == moving && !node.operands().isEmpty()) {
                    steps += node.length() == 0
                            ? members()
                            : factor.isCommon() ? (long) node.length() * members() : rows;
                }
            }
        }
        return steps + (moving ? (long) members() * shared.size() : 0);
    }
}

package org.hullsampler.formula.compile;

import static org.hullsampler.formula.compile.Op.ABS;
import static org.hullsampler.formula.compile.Op.ADD;
import static org.hullsampler.formula.compile.Op.CALL;
import static org.hullsampler.formula.compile.Op.DIVIDE;
import static org.hullsampler.formula.compile.Op.EQUAL;
import static org.hullsampler.formula.compile.Op.EXP;
import static org.hullsampler.formula.compile.Op.IF;
import static org.hullsampler.formula.compile.Op.IS_WHOLE;
import static org.hullsampler.formula.compile.Op.LESS;
import static org.hullsampler.formula.compile.Op.LESS_OR_EQUAL;
import static org.hullsampler.formula.compile.Op.LOG1P_ABS;
import static org.hullsampler.formula.compile.Op.LOG_ABS;
import static org.hullsampler.formula.compile.Op.LOG_PRODUCT;
import static org.hullsampler.formula.compile.Op.LOG_SUM;
import static org.hullsampler.formula.compile.Op.MIN;
import static org.hullsampler.formula.compile.Op.MULTIPLY;
import static org.hullsampler.formula.compile.Op.NEGATE;
import static org.hullsampler.formula.compile.Op.POWER;
import static org.hullsampler.formula.compile.Op.SIGN;
import static org.hullsampler.formula.compile.Op.SUBTRACT;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.hullsampler.formula.compile.Term.Scale;
import org.hullsampler.formula.function.Primitive;
import org.hullsampler.formula.function.Primitive.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Builds terms, taking the logarithm as it goes: products to sums, powers to products, sums to log-sum-exp. Each
 * rewrite holds wherever its left side is defined, and may give anything elsewhere.
 */
final class Algebra {
    /** A higher power overflows at ordinary sizes of x. */
    private static final double HIGHEST_PLAIN_POWER = 16;
    /** A constant whose logarithm is smaller in size is an ordinary number, however it was computed. */
    private static final double ORDINARY_LOG = 40;

    private static final double EXTREME_LOG = -Math.log(ExactResults.TINY);

    final Graph graph = new Graph();

    /**
     * In a joint density signed factors and mass functions keep their plain forms, which show a conjugate conditional.
     */
    final boolean isJoint;

    Algebra() {
        this(false);
    }

    Algebra(boolean isJoint) {
        this.isJoint = isJoint;
    }

    Term number(double value) {
        return plain(graph.number(value));
    }

    Term plain(int value) {
        Step step = graph.step(value);
        int logAbs;
        if (step.op() == ADD && (step.a() == graph.one || step.b() == graph.one)) {
            logAbs = graph.apply(LOG1P_ABS, step.a() == graph.one ? step.b() : step.a());
        } else if (step.op() == SUBTRACT && step.a() == graph.one) {
            logAbs = graph.apply(LOG1P_ABS, graph.apply(NEGATE, step.b()));
        } else {
            logAbs = graph.apply(LOG_ABS, value);
        }
        return new Term(value, logAbs, graph.apply(SIGN, value), Scale.ORDINARY);
    }

    /** A constant's size is known, so its scale need not be guessed. */
    private Term term(int value, int logAbs, int sign, Scale guess) {
        double size = Math.abs(graph.estimate(logAbs));
        Scale scale = guess;
        if (graph.isLiteral(logAbs) && graph.error(logAbs) < Double.POSITIVE_INFINITY) {
            boolean ordinary = !(size >= ORDINARY_LOG) || Double.isInfinite(size);
            scale = ordinary
                    ? Scale.ORDINARY
                    : size > EXTREME_LOG ? Scale.EXTREME : guess == Scale.ORDINARY ? guess : Scale.EXPONENTIAL;
        }
        return new Term(value, logAbs, sign, scale);
    }

    Term apply(Op op, Term u) {
        return plain(graph.apply(op, u.value()));
    }

    Term call(Primitive function, List<Term> arguments) {
        int[] operands = {graph.zero, graph.zero, graph.zero};
        Arrays.setAll(operands, k -> k < arguments.size() ? arguments.get(k).value() : graph.zero);
        return plain(graph.call(function, operands[0], operands[1], operands[2]));
    }

    private Term fromLog(int logAbs, int sign, Scale scale) {
        return term(graph.apply(MULTIPLY, sign, graph.apply(EXP, logAbs)), logAbs, sign, scale.or(Scale.EXPONENTIAL));
    }

    Term negate(Term u) {
        return new Term(graph.apply(NEGATE, u.value()), u.logAbs(), graph.apply(NEGATE, u.sign()), u.scale());
    }

    Term add(Term u, Term v) {
        return sum(u, v, graph.apply(ADD, u.value(), v.value()));
    }

    Term subtract(Term u, Term v) {
        return sum(u, negate(v), graph.apply(SUBTRACT, u.value(), v.value()));
    }

    private Term sum(Term u, Term v, int value) {
        if (u.value() == graph.zero || v.value() == graph.zero) {
            return u.value() == graph.zero ? v : u;
        }
        Term stable =
                u.logAbs() == graph.zero ? offsetFromOne(u, v) : v.logAbs() == graph.zero ? offsetFromOne(v, u) : null;
        if (stable != null) {
            return stable;
        }
        return u.isExponential() || v.isExponential() ? logSum(u, v, value) : plain(value);
    }

    private Term logSum(Term u, Term v, int value) {
        int logAbs = graph.apply(LOG_SUM, u.logAbs(), v.logAbs(), graph.apply(MULTIPLY, u.sign(), v.sign()));
        int sign = u.sign() == v.sign()
                ? u.sign()
                : graph.apply(IF, graph.apply(LESS, u.logAbs(), v.logAbs()), v.sign(), u.sign());
        return term(value, logAbs, sign, u.scale().or(v.scale()).or(Scale.EXPONENTIAL));
    }

    /** The form of 1 - f, 1 + f or f - 1 that does not cancel, for the functions f that have one. */
    private @Nullable Term offsetFromOne(Term unit, Term other) {
        if (unit.value() == graph.minusOne) {
            Term mirrored = offsetFromOne(number(1), negate(other));
            return mirrored == null ? null : negate(mirrored);
        }
        if (unit.value() != graph.one) {
            return null;
        }
        boolean subtracted = graph.op(other.value()) == NEGATE;
        Step inner = graph.step(subtracted ? graph.step(other.value()).a() : other.value());
        Term stable = withoutCancelling(inner, subtracted ? Cancellation.ONE_MINUS_F : Cancellation.ONE_PLUS_F);
        if (stable != null || other.sign() != graph.minusOne) {
            return stable;
        }
        Step log = graph.step(other.logAbs());
        stable = withoutCancelling(log, Cancellation.ONE_MINUS_EXP_F);
        if (stable != null) {
            return stable;
        }
        Step softplus = graph.step(log.a());
        if (log.op() == NEGATE
                && softplus.op() == LOG_SUM
                && softplus.c() == graph.one
                && (softplus.a() == graph.zero || softplus.b() == graph.zero)) {
            // 1 - 1/(1 + e^t) = 1/(1 + e^-t).
            int mirrored = graph.apply(NEGATE, softplus.a() == graph.zero ? softplus.b() : softplus.a());
            return fromLog(
                    graph.apply(NEGATE, graph.apply(LOG_SUM, graph.zero, mirrored, graph.one)),
                    graph.one,
                    Scale.EXPONENTIAL);
        }
        return inner.op() == EXP && subtracted
                ? logSum(unit, other, written("-_expm1(a)", inner).value())
                : null;
    }

    private @Nullable Term withoutCancelling(Step step, Cancellation expression) {
        String formula = step.op() == CALL ? step.function().withoutCancelling(expression) : null;
        return formula == null ? null : written(formula, step);
    }

    /** A formula in the operands a, b and c of the step. */
    private Term written(String formula, Step step) {
        return Translator.expand(
                        this,
                        formula,
                        List.of("a", "b", "c"),
                        List.of(plain(step.a()), plain(step.b()), plain(step.c())))
                .term();
    }

    Term multiply(Term u, Term v) {
        return product(u, v, MULTIPLY, LOG_PRODUCT);
    }

    Term divide(Term u, Term v) {
        return product(u, v, DIVIDE, SUBTRACT);
    }

    private Term product(Term u, Term v, Op onValues, Op onLogs) {
        int logAbs = graph.apply(onLogs, u.logAbs(), v.logAbs());
        int sign = graph.apply(MULTIPLY, u.sign(), v.sign());
        Scale scale = u.scale().or(v.scale());
        // Times a constant, a factor that changes sign keeps its value: through its logarithm each root would be a
        // pole.
        boolean oneVaries = graph.dependsOnX(u.value()) != graph.dependsOnX(v.value());
        boolean keepsRoots = (oneVaries || isJoint) && graph.dependsOnX(sign);
        return scale == Scale.EXTREME || (u.isExponential() && v.isExponential() && !keepsRoots)
                ? fromLog(logAbs, sign, scale)
                : term(graph.apply(onValues, u.value(), v.value()), logAbs, sign, scale);
    }

    Term power(Term base, Term exponent) {
        int logAbs = graph.apply(MULTIPLY, exponent.value(), base.logAbs());
        int sign = base.sign() == graph.one ? graph.one : select(isOdd(exponent.value()), base.sign(), graph.one);
        boolean keepsValue = isJoint && base.scale() != Scale.EXTREME && graph.dependsOnX(base.sign());
        if ((base.isExponential() && !keepsValue) || graph.dependsOnX(exponent.value())) {
            return fromLog(logAbs, sign, base.scale());
        }
        boolean high = Math.abs(graph.estimate(exponent.value())) > HIGHEST_PLAIN_POWER;
        return term(
                graph.apply(POWER, base.value(), exponent.value()),
                logAbs,
                sign,
                high ? Scale.EXPONENTIAL : Scale.ORDINARY);
    }

    private int isOdd(int value) {
        int even = graph.apply(IS_WHOLE, graph.apply(MULTIPLY, graph.number(0.5), value));
        return graph.apply(IF, even, graph.zero, graph.apply(IS_WHOLE, value));
    }

    /** For signs, which need not be undefined where the test is. */
    private int select(int test, int yes, int no) {
        return yes == no ? yes : graph.apply(IF, test, yes, no);
    }

    Term exp(Term u) {
        return fromLog(u.value(), graph.one, Scale.EXPONENTIAL);
    }

    Term log(Term u) {
        return plain(u.logAbs());
    }

    Term abs(Term u) {
        return new Term(
                u.sign() == graph.one ? u.value() : graph.apply(ABS, u.value()), u.logAbs(), graph.one, u.scale());
    }

    Term min(Term u, Term v) {
        return extremum(u, v, this::least);
    }

    Term max(Term u, Term v) {
        return extremum(u, v, (a, b) -> graph.apply(NEGATE, least(graph.apply(NEGATE, a), graph.apply(NEGATE, b))));
    }

    private int least(int a, int b) {
        return graph.apply(MIN, a, b);
    }

    private Term extremum(Term u, Term v, IntBinaryOperator choice) {
        if ((u.isExponential() || v.isExponential()) && u.sign() == graph.one && v.sign() == graph.one) {
            return fromLog(
                    choice.applyAsInt(u.logAbs(), v.logAbs()),
                    graph.one,
                    u.scale().or(v.scale()));
        }
        return plain(choice.applyAsInt(u.value(), v.value()));
    }

    Term compare(Op comparison, Term u, Term v) {
        if (u.scale().or(v.scale()) == Scale.ORDINARY || !(isExtremeConstant(u) || isExtremeConstant(v))) {
            return indicator(graph.apply(comparison, u.value(), v.value()));
        }
        // In units of the constant that is out of range, both sides are in range where they are close.
        Term unit = abs(isExtremeConstant(u) ? u : v);
        return indicator(
                graph.apply(comparison, divide(u, unit).value(), divide(v, unit).value()));
    }

    private boolean isExtremeConstant(Term u) {
        return u.scale() == Scale.EXTREME && graph.isLiteral(u.logAbs());
    }

    Term not(Term u) {
        return compare(EQUAL, u, number(0));
    }

    Term and(Term u, Term v) {
        return indicator(graph.apply(IF, truth(u), truth(v), graph.zero));
    }

    Term or(Term u, Term v) {
        return indicator(graph.apply(IF, truth(u), graph.one, truth(v)));
    }

    Term choose(Term condition, Term u, Term v) {
        int test = truth(condition);
        if (test == graph.one || test == graph.zero) {
            return test == graph.one ? u : v;
        }
        return new Term(
                graph.apply(IF, test, u.value(), v.value()),
                graph.apply(IF, test, u.logAbs(), v.logAbs()),
                select(test, u.sign(), v.sign()),
                u.scale().or(v.scale()));
    }

    /** 1 where the term is not zero, and 0 where it is. */
    int truth(Term u) {
        Op op = graph.op(u.value());
        return op == LESS || op == LESS_OR_EQUAL || op == EQUAL
                ? u.value()
                : not(not(u)).value();
    }

    private Term indicator(int truth) {
        return new Term(truth, graph.apply(LOG_ABS, truth), graph.one, Scale.ORDINARY);
    }

    /** A node that is undefined where the term is negative. A zero is not negative, whatever sign its form gives it. */
    int nonNegative(Term u) {
        if (u.sign() == graph.one || graph.apply(SIGN, u.value()) == graph.one) {
            return graph.one;
        }
        return graph.op(u.sign()) == SIGN && graph.step(u.sign()).a() == u.value()
                ? graph.apply(Op.NON_NEGATIVE, u.value())
                : graph.apply(Op.NON_NEGATIVE_LOG, u.logAbs(), u.sign(), u.value());
    }

    /** A node that is undefined where a negative base has a fractional exponent. */
    int realPower(Term base, Term exponent) {
        return select(graph.apply(IS_WHOLE, exponent.value()), graph.one, nonNegative(base));
    }
}

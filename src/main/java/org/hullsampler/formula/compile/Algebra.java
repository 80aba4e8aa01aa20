package org.hullsampler.formula.compile;

import static org.hullsampler.formula.compile.Op.ABS;
import static org.hullsampler.formula.compile.Op.ADD;
import static org.hullsampler.formula.compile.Op.COS;
import static org.hullsampler.formula.compile.Op.COSH;
import static org.hullsampler.formula.compile.Op.DIVIDE;
import static org.hullsampler.formula.compile.Op.EQUAL;
import static org.hullsampler.formula.compile.Op.ERF;
import static org.hullsampler.formula.compile.Op.EXP;
import static org.hullsampler.formula.compile.Op.EXPM1;
import static org.hullsampler.formula.compile.Op.GAMMA_SIGN;
import static org.hullsampler.formula.compile.Op.IF;
import static org.hullsampler.formula.compile.Op.LESS;
import static org.hullsampler.formula.compile.Op.LESS_OR_EQUAL;
import static org.hullsampler.formula.compile.Op.LOG1P_ABS;
import static org.hullsampler.formula.compile.Op.LOG_ABS;
import static org.hullsampler.formula.compile.Op.LOG_BETA;
import static org.hullsampler.formula.compile.Op.LOG_GAMMA;
import static org.hullsampler.formula.compile.Op.LOG_PHI;
import static org.hullsampler.formula.compile.Op.LOG_SUM;
import static org.hullsampler.formula.compile.Op.MIN;
import static org.hullsampler.formula.compile.Op.MULTIPLY;
import static org.hullsampler.formula.compile.Op.NEGATE;
import static org.hullsampler.formula.compile.Op.POWER;
import static org.hullsampler.formula.compile.Op.POWER_SIGN;
import static org.hullsampler.formula.compile.Op.REAL_LOG;
import static org.hullsampler.formula.compile.Op.SIGN;
import static org.hullsampler.formula.compile.Op.SIN;
import static org.hullsampler.formula.compile.Op.SUBTRACT;

import java.util.function.BinaryOperator;
import org.hullsampler.numeric.LogScale;
import org.jspecify.annotations.Nullable;

/** Builds terms, taking the logarithm as it goes: products to sums, powers to products, sums to log-sum-exp. */
final class Algebra {
    /** A higher power overflows at ordinary sizes of x. */
    private static final double HIGHEST_PLAIN_POWER = 16;

    final Graph graph = new Graph();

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
        return new Term(value, logAbs, graph.apply(SIGN, value), false);
    }

    Term apply(Op op, Term u) {
        return plain(graph.apply(op, u.value()));
    }

    private Term fromLog(int logAbs, int sign) {
        return new Term(graph.apply(MULTIPLY, sign, graph.apply(EXP, logAbs)), logAbs, sign, true);
    }

    Term negate(Term u) {
        return new Term(graph.apply(NEGATE, u.value()), u.logAbs(), graph.apply(NEGATE, u.sign()), u.exponential());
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
        return u.exponential() || v.exponential() ? logSum(u, v, value) : plain(value);
    }

    private Term logSum(Term u, Term v, int value) {
        int logAbs = graph.apply(LOG_SUM, u.logAbs(), v.logAbs(), graph.apply(MULTIPLY, u.sign(), v.sign()));
        int sign = u.sign() == v.sign()
                ? u.sign()
                : graph.apply(IF, graph.apply(LESS, u.logAbs(), v.logAbs()), v.sign(), u.sign());
        return new Term(value, logAbs, sign, true);
    }

    /** The form of 1 - f or f - 1 that does not cancel, for the functions f that have one. */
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
        if (inner.op() == ERF) {
            return erfc(plain(subtracted ? inner.a() : graph.apply(NEGATE, inner.a())));
        }
        if (inner.op() == COS) {
            return multiply(
                    number(2), power(apply(subtracted ? SIN : COS, divide(plain(inner.a()), number(2))), number(2)));
        }
        if (other.sign() != graph.minusOne) {
            return null;
        }
        Step log = graph.step(other.logAbs());
        if (log.op() == LOG_PHI) {
            return normalCdf(negate(plain(log.a())));
        }
        Step softplus = graph.step(log.a());
        if (log.op() == NEGATE
                && softplus.op() == LOG_SUM
                && softplus.c() == graph.one
                && (softplus.a() == graph.zero || softplus.b() == graph.zero)) {
            return logisticCdf(plain(softplus.a() == graph.zero ? softplus.b() : softplus.a()));
        }
        return inner.op() == EXP && subtracted
                ? logSum(unit, other, graph.apply(NEGATE, graph.apply(EXPM1, inner.a())))
                : null;
    }

    Term multiply(Term u, Term v) {
        return product(u, v, MULTIPLY, ADD);
    }

    Term divide(Term u, Term v) {
        return product(u, v, DIVIDE, SUBTRACT);
    }

    private Term product(Term u, Term v, Op onValues, Op onLogs) {
        int logAbs = graph.apply(onLogs, u.logAbs(), v.logAbs());
        int sign = graph.apply(MULTIPLY, u.sign(), v.sign());
        return u.exponential() && v.exponential()
                ? fromLog(logAbs, sign)
                : new Term(
                        graph.apply(onValues, u.value(), v.value()), logAbs, sign, u.exponential() || v.exponential());
    }

    Term power(Term base, Term exponent) {
        double literal = graph.literal(exponent.value());
        int logAbs = graph.apply(MULTIPLY, exponent.value(), base.logAbs());
        int sign = literal % 2 == 0 ? graph.one : graph.apply(POWER_SIGN, base.sign(), exponent.value());
        if (base.exponential() || graph.dependsOnX(exponent.value())) {
            return fromLog(logAbs, sign);
        }
        return new Term(
                graph.apply(POWER, base.value(), exponent.value()),
                logAbs,
                sign,
                Math.abs(literal) > HIGHEST_PLAIN_POWER);
    }

    Term exp(Term u) {
        return fromLog(u.value(), graph.one);
    }

    Term log(Term u) {
        return plain(graph.apply(REAL_LOG, u.logAbs(), u.sign()));
    }

    Term abs(Term u) {
        return new Term(graph.apply(ABS, u.value()), u.logAbs(), graph.one, u.exponential());
    }

    Term min(Term u, Term v) {
        return extreme(u, v, this::least);
    }

    Term max(Term u, Term v) {
        return extreme(u, v, (a, b) -> graph.apply(NEGATE, least(graph.apply(NEGATE, a), graph.apply(NEGATE, b))));
    }

    private int least(int a, int b) {
        return graph.apply(MIN, a, b);
    }

    private Term extreme(Term u, Term v, BinaryOperator<Integer> choice) {
        boolean onLogs = (u.exponential() || v.exponential()) && u.sign() == graph.one && v.sign() == graph.one;
        return onLogs
                ? fromLog(choice.apply(u.logAbs(), v.logAbs()), graph.one)
                : plain(choice.apply(u.value(), v.value()));
    }

    Term compare(Op comparison, Term u, Term v) {
        return indicator(graph.apply(comparison, u.value(), v.value()));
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
        return new Term(
                graph.apply(IF, test, u.value(), v.value()),
                graph.apply(IF, test, u.logAbs(), v.logAbs()),
                graph.apply(IF, test, u.sign(), v.sign()),
                u.exponential() || v.exponential());
    }

    private int truth(Term u) {
        Op op = graph.op(u.value());
        return op == LESS || op == LESS_OR_EQUAL || op == EQUAL
                ? u.value()
                : not(not(u)).value();
    }

    private Term indicator(int truth) {
        return new Term(truth, graph.apply(LOG_ABS, truth), graph.one, false);
    }

    /** SINH or COSH. */
    Term hyperbolic(Op op, Term u) {
        int logSum = graph.apply(
                LOG_SUM, u.value(), graph.apply(NEGATE, u.value()), op == COSH ? graph.one : graph.minusOne);
        return new Term(
                graph.apply(op, u.value()),
                graph.apply(SUBTRACT, logSum, graph.number(LogScale.LOG_2)),
                op == COSH ? graph.one : u.sign(),
                true);
    }

    Term gamma(Term u) {
        return fromLog(graph.apply(LOG_GAMMA, u.value()), graph.apply(GAMMA_SIGN, u.value()));
    }

    Term logBeta(Term a, Term b) {
        if (!graph.dependsOnX(a.value()) && !graph.dependsOnX(b.value())) {
            return plain(graph.apply(LOG_BETA, a.value(), b.value()));
        }
        Term logGammas = subtract(add(apply(LOG_GAMMA, a), apply(LOG_GAMMA, b)), apply(LOG_GAMMA, add(a, b)));
        return plain(graph.apply(REAL_LOG, logGammas.value(), min(a, b).sign()));
    }

    Term normalCdf(Term z) {
        return fromLog(graph.apply(LOG_PHI, z.value()), graph.one);
    }

    Term logisticCdf(Term z) {
        return fromLog(
                graph.apply(NEGATE, graph.apply(LOG_SUM, graph.zero, graph.apply(NEGATE, z.value()), graph.one)),
                graph.one);
    }

    Term erfc(Term u) {
        return multiply(number(2), normalCdf(multiply(number(-Math.sqrt(2)), u)));
    }
}

package org.hullsampler.formula.enclosure;

import java.util.function.Function;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.LogScale;

/**
 * Enclosures that hold at every integer strictly inside the interval of x. The other arithmetics may ignore isolated
 * points, and the integers are just that: {@code k == 7} is false and {@code (-1)^k} undefined almost everywhere. So
 * this one has them enclose another function, which equals the formula at the integers and has no such exceptions. It
 * keeps the formula's smooth stretches, and with them the tight bounds of Taylor's theorem.
 */
final class IntegerArithmetic<T> implements Arithmetic<IntegerArithmetic.Value<T>> {
    /**
     * {@code whole} if the value is an integer wherever x is one. Each step makes a new one, unless it changes nothing.
     */
    record Value<T>(T enclosure, boolean whole) {}

    private final Arithmetic<T> reals;
    private final Function<T, Interval> signs;
    private final Function<T, Defined> defined;
    private final T either;
    private final T zero;

    /**
     * @param signs gives an interval that has every sign, zero and infinity that an enclosure allows
     * @param either encloses a truth value that may jump anywhere
     */
    private IntegerArithmetic(
            Arithmetic<T> reals, Function<T, Interval> signs, Function<T, Defined> defined, T either) {
        this.defined = defined;
        this.reals = reals;
        this.signs = signs;
        this.either = either;
        zero = reals.constant(0, 0);
    }

    static IntegerArithmetic<Jet> of(JetArithmetic jets) {
        return new IntegerArithmetic<>(jets, Jet::value, Jet::defined, JetDecisions.EITHER);
    }

    static IntegerArithmetic<CentredArithmetic.Pair> of(CentredArithmetic pairs) {
        return new IntegerArithmetic<>(
                pairs,
                pair -> pair.over().value(),
                pair -> pair.over().defined(),
                new CentredArithmetic.Pair(JetDecisions.EITHER, JetDecisions.EITHER));
    }

    static IntegerArithmetic<Asymptote> of(SeriesArithmetic series) {
        return new IntegerArithmetic<>(
                series,
                asymptote -> asymptote.series().lead(),
                Asymptote::defined,
                Asymptote.of(SeriesDecisions.EITHER));
    }

    @Override
    public Value<T> variable() {
        return new Value<>(reals.variable(), true);
    }

    @Override
    public Value<T> constant(double value, double error) {
        return new Value<>(
                reals.constant(value, error), error == 0 && Double.isFinite(value) && value == Math.rint(value));
    }

    @Override
    public Value<T> constant(Interval range) {
        return new Value<>(reals.constant(range), false);
    }

    @Override
    public int cost() {
        return reals.cost();
    }

    @Override
    public Value<T> apply(Step step, Value<T> a, Value<T> b, Value<T> c) {
        if (step.op() == Op.FLOOR && a.whole) {
            return a;
        }
        T result = switch (step.op()) {
            case IS_WHOLE ->
                a.whole ? trueWhereDefined(a) : on(Op.LESS_OR_EQUAL, a.enclosure, on(Op.FLOOR, a.enclosure, zero));
            case LESS, LESS_OR_EQUAL, EQUAL -> compare(step.op(), a, b);
            case CALL ->
                a.whole && step.function().isInfiniteAtIntegersUpToZero() && isAtMostZero(a)
                        ? on(Op.GUARD, reals.constant(Double.POSITIVE_INFINITY, 0), a.enclosure)
                        : reals.apply(step, a.enclosure, b.enclosure, c.enclosure);
            // A negative number that touches zero has a root there.
            case NON_NEGATIVE_LOG ->
                range(b).hi() < 0 && range(a).lo() == LogScale.ZERO && !range(a).isLogZero()
                        ? perhapsUndefined(reals.constant(1, 0))
                        : reals.apply(step, a.enclosure, b.enclosure, c.enclosure);
            default -> arithmetic(step, a, b, c);
        };
        // A monotone function is taken to reach its bounds only at the ends of the interval. One that is not defined
        // all over may reach them at an integer inside, as sqrt(k) does, so its slope is forgotten.
        return new Value<>(
                defined.apply(result) == Defined.PERHAPS ? eitherOf(result, result) : result,
                isWhole(step.op(), a, b, c));
    }

    private T arithmetic(Step step, Value<T> a, Value<T> b, Value<T> c) {
        T result = reals.apply(step, a.enclosure, b.enclosure, c.enclosure);
        return switch (step.op()) {
            case DIVIDE -> {
                boolean mayBeIndeterminate = (range(a).contains(0) && range(b).contains(0))
                        || !(range(a).isBounded() || range(b).isBounded());
                yield mayBeIndeterminate ? perhapsUndefined(result) : result;
            }
            case ADD -> mayCancel(range(a), range(b).negate()) ? perhapsUndefined(result) : result;
            case SUBTRACT -> mayCancel(range(a), range(b)) ? perhapsUndefined(result) : result;
            // Zero times infinity is zero, as in 0^k, and a factor of zero wins over an infinite one.
            case MULTIPLY ->
                (range(a).isInfinity() && mayTouch(b, 0)) || (range(b).isInfinity() && mayTouch(a, 0))
                        ? eitherOf(result, zero)
                        : result;
            default -> result;
        };
    }

    private boolean mayTouch(Value<T> u, double level) {
        return range(u).contains(level) && !range(u).isPoint();
    }

    /** Whether both may be the same infinity, whose difference is undefined. */
    private static boolean mayCancel(Interval a, Interval b) {
        return Math.min(a.hi(), b.hi()) == Double.POSITIVE_INFINITY
                || Math.max(a.lo(), b.lo()) == Double.NEGATIVE_INFINITY;
    }

    /** Integers are compared with the level halfway between them, so that no tie is in doubt. */
    @SuppressWarnings(
            "ReferenceEquality") // One and the same value, as in x == floor(x); equal enclosures would not do.
    private T compare(Op op, Value<T> a, Value<T> b) {
        if (a == b && op == Op.EQUAL) {
            return trueWhereDefined(a);
        }
        if (a.whole && b.whole) {
            T excess = on(Op.SUBTRACT, a.enclosure, b.enclosure);
            return on(
                    Op.LESS,
                    op == Op.EQUAL ? on(Op.ABS, excess, zero) : excess,
                    reals.constant(op == Op.LESS ? -0.5 : 0.5, 0));
        }
        if (mayCancel(range(a), range(b)) && !(range(a).isPoint() && range(b).isPoint())) {
            return on(Op.GUARD, on(Op.GUARD, either, a.enclosure), b.enclosure);
        }
        return op == Op.EQUAL
                ? on(
                        Op.MIN,
                        on(Op.LESS_OR_EQUAL, a.enclosure, b.enclosure),
                        on(Op.LESS_OR_EQUAL, b.enclosure, a.enclosure))
                : on(op, a.enclosure, b.enclosure);
    }

    private boolean isWhole(Op op, Value<T> a, Value<T> b, Value<T> c) {
        return switch (op) {
            case ADD, SUBTRACT, MULTIPLY, MIN -> a.whole && b.whole;
            case NEGATE, SQUARE, ABS, GUARD -> a.whole;
            case POWER -> a.whole && b.whole && range(b).lo() >= 0;
            case IF -> b.whole && c.whole;
            case FLOOR -> range(a).isBounded();
            default -> op.isDecision();
        };
    }

    private boolean isAtMostZero(Value<T> whole) {
        return signs.apply(on(Op.SUBTRACT, whole.enclosure, reals.constant(0.5, 0)))
                        .hi()
                < 0;
    }

    private Interval range(Value<T> u) {
        return signs.apply(u.enclosure);
    }

    private T trueWhereDefined(Value<T> u) {
        return on(Op.GUARD, reals.constant(1, 0), u.enclosure);
    }

    private T eitherOf(T one, T other) {
        return reals.apply(Step.of(Op.IF), either, one, other);
    }

    private T perhapsUndefined(T u) {
        return on(Op.GUARD, u, reals.constant(0, Double.POSITIVE_INFINITY));
    }

    private T on(Op op, T a, T b) {
        return reals.apply(Step.of(op), a, b, zero);
    }
}

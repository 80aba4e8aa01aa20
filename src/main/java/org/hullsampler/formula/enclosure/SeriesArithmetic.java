package org.hullsampler.formula.enclosure;

import org.hullsampler.formula.compile.Op;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogGammaFunction;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Series;

/** Each operation on {@link Series series}, where x itself is one. */
record SeriesArithmetic(Series x, Expansions expansions) implements Arithmetic<Asymptote> {
    private static final Series EITHER_SIGN = Series.of(Interval.SIGNED_UNIT);

    @Override
    public Asymptote variable() {
        return Asymptote.of(x);
    }

    @Override
    public Asymptote constant(double value) {
        return Double.isNaN(value) ? Asymptote.UNDEFINED : Asymptote.of(Series.of(value));
    }

    @Override
    public int cost() {
        return 40 * expansions.order() * expansions.order();
    }

    @Override
    public Asymptote apply(Op op, Asymptote a, Asymptote b, Asymptote c) {
        if (op == Op.IF) {
            return choose(a.series().range(), b, c).where(a.defined());
        }
        Defined defined = a.defined().and(b.defined()).and(c.defined());
        if (defined != Defined.NOWHERE) {
            defined = defined.and(domain(op, a.series(), b.series()));
        }
        return defined == Defined.NOWHERE
                ? Asymptote.UNDEFINED
                : new Asymptote(value(op, a.series(), b.series(), c.series()), defined);
    }

    private static Defined domain(Op op, Series a, Series b) {
        return switch (op) {
            case POWER, POWER_SIGN -> {
                Defined ofBase =
                        isWhole(b.range()) ? Defined.EVERYWHERE : Defined.within(Interval.NON_NEGATIVE, a.lead());
                yield ofBase == Defined.NOWHERE && isStepwise(b) ? Defined.PERHAPS : ofBase;
            }
            case REAL_LOG -> a.isInfinity() ? Defined.EVERYWHERE : Defined.within(Interval.NON_NEGATIVE, b.lead());
            case ASIN, ACOS ->
                Defined.within(Interval.NON_NEGATIVE, a.plus(1).lead())
                        .and(Defined.within(
                                Interval.NON_NEGATIVE, a.negate().plus(1).lead()));
            case DIVIDE -> b.lead().isZero() ? Defined.PERHAPS : Defined.EVERYWHERE;
            default -> Defined.EVERYWHERE;
        };
    }

    private static boolean isWhole(Interval exponent) {
        return exponent.isPoint() && exponent.lo() == Math.rint(exponent.lo());
    }

    /** An exponent that varies may be a whole number on whole stretches, as floor(x) is. */
    private static boolean isStepwise(Series exponent) {
        return !exponent.range().isPoint() && !exponent.isExact();
    }

    private Series value(Op op, Series a, Series b, Series c) {
        return switch (op) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE ->
                b.lead().isZero()
                        ? Series.UNKNOWN
                        : a.times(b.range().isPoint() ? Series.of(b.range().reciprocal()) : expansions.pow(b, -1));
            case NEGATE -> a.negate();
            case SQUARE -> expansions.pow(a, 2);
            case POWER ->
                b.range().isPoint() && !b.isInfinity()
                        ? expansions.pow(a, b.range().lo())
                        : Series.UNKNOWN;
            case ABS -> expansions.abs(a);
            case MIN -> min(a, b);
            case FLOOR -> floor(a);
            case LOG_ABS -> expansions.logAbs(a);
            case LOG1P_ABS -> expansions.logAbs(a.plus(1));
            case LOG_SUM -> logSum(a, b, c);
            case SIGN -> a.lead().lo() >= 0 ? Series.of(1) : a.lead().hi() < 0 ? Series.of(-1) : EITHER_SIGN;
            case POWER_SIGN -> powerSign(a, b);
            case GAMMA_SIGN -> Series.of(LogGammaFunction.sign(a.range()));
            case REAL_LOG -> a;
            case LESS, LESS_OR_EQUAL, EQUAL -> Series.of(compare(op, a.minus(b).lead()));
            case EXP -> expansions.exp(a);
            default -> op.function().along(expansions, a);
        };
    }

    private static Series powerSign(Series baseSign, Series exponent) {
        if (isWhole(exponent.range())) {
            return exponent.range().lo() % 2 == 0 ? Series.of(1) : baseSign;
        }
        return baseSign.lead().lo() < 0 && isStepwise(exponent) ? EITHER_SIGN : Series.of(1);
    }

    private static Series min(Series a, Series b) {
        Interval excess = a.minus(b).lead();
        return excess.hi() <= 0 ? a : excess.lo() >= 0 ? b : a.hull(b);
    }

    private static Series floor(Series a) {
        if (a.grows()) {
            return a.minus(Series.of(Interval.UNIT));
        }
        double most = Math.floor(a.range().hi());
        double least = Math.floor(a.range().lo());
        return Series.of(new Interval(
                least, most > least && most < 0x1p52 && a.plus(-most).lead().hi() < 0 ? most - 1 : most));
    }

    private Series logSum(Series a, Series b, Series sign) {
        if (a.isInfinity() || b.isInfinity()) {
            return a.range().isLogZero() ? b : b.range().isLogZero() ? a : Series.UNKNOWN;
        }
        Series excess = a.minus(b);
        Interval range = excess.range();
        if (range.lo() == Double.NEGATIVE_INFINITY && range.hi() == Double.POSITIVE_INFINITY) {
            // Neither is known to be the larger, but the sum is under twice what bounds both.
            return a.hull(b).plus(Series.of(new Interval(sign.lead().lo() > 0 ? 0 : LogScale.ZERO, 0.7)));
        }
        boolean firstIsLarger = range.hi() > -range.lo();
        Series ratio = expansions.exp(firstIsLarger ? excess.negate() : excess);
        return (firstIsLarger ? a : b).plus(expansions.logAbs(ratio.times(sign).plus(1)));
    }

    private static Interval compare(Op op, Interval excess) {
        boolean holds = op == Op.EQUAL ? excess.isZero() : op == Op.LESS ? excess.hi() < 0 : excess.hi() <= 0;
        boolean fails = op == Op.EQUAL ? !excess.contains(0) : op == Op.LESS ? excess.lo() >= 0 : excess.lo() > 0;
        return holds ? Interval.ONE : fails ? Interval.ZERO : Interval.UNIT;
    }

    private static Asymptote choose(Interval test, Asymptote yes, Asymptote no) {
        if (test.isPoint()) {
            return test.isZero() ? no : yes;
        }
        Series either = yes.defined() == Defined.NOWHERE
                ? no.series()
                : no.defined() == Defined.NOWHERE ? yes.series() : yes.series().hull(no.series());
        return new Asymptote(either, yes.defined().or(no.defined()));
    }
}

package org.hullsampler.formula.enclosure;

import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.formula.eval.Constants;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Series;

/** Each operation on {@link Series series}, where x itself is one. */
record SeriesArithmetic(Series x, Expansions expansions) implements Arithmetic<Asymptote> {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The most relative error that an accurate constant brings, so that sums and products of a few stay narrow. */
    private static final double CONSTANT_ERROR = 0x1p-47;

    private static final Asymptote UNKNOWN = new Asymptote(Series.UNKNOWN, Defined.PERHAPS);

    @Override
    public Asymptote variable() {
        return Asymptote.of(x);
    }

    /** A constant keeps its error, so that terms which cancel exactly still do so when they are rounded. */
    @Override
    public Asymptote constant(double value, double error) {
        if (Double.isNaN(value) || error == INFINITY) {
            return error == 0 ? Asymptote.UNDEFINED : UNKNOWN;
        }
        if (error == 0 || !Constants.isAccurate(value, error)) {
            return Asymptote.of(Series.of(Interval.within(value, error)));
        }
        // Whole ulps, so that the middle is the value itself.
        double ulps = 2 * Math.ceil(Math.min(error, CONSTANT_ERROR * Math.abs(value)) / Math.ulp(value) / 2);
        return Asymptote.of(Series.of(Doubles.around(value, (int) ulps)));
    }

    @Override
    public Asymptote constant(Interval range) {
        return Asymptote.of(Series.of(range));
    }

    @Override
    public int cost() {
        return 40 * expansions.order() * expansions.order();
    }

    @Override
    public Asymptote apply(Step step, Asymptote a, Asymptote b, Asymptote c) {
        if (step.op() == Op.IF) {
            return SeriesDecisions.choose(a.series().range(), b, c).where(a.defined());
        }
        Defined operands =
                a.defined().and(b.defined()).and(step.op() == Op.NON_NEGATIVE_LOG ? Defined.EVERYWHERE : c.defined());
        Asymptote result =
                operands == Defined.NOWHERE ? Asymptote.UNDEFINED : ofDefined(step, a.series(), b.series(), c);
        return result.defined() == Defined.NOWHERE ? Asymptote.UNDEFINED : result.where(operands);
    }

    private Asymptote ofDefined(Step step, Series a, Series b, Asymptote c) {
        return switch (step.op()) {
            case ADD -> add(a, b);
            case SUBTRACT -> add(a, b.negate());
            case DIVIDE -> divide(a, b);
            case POWER -> power(a, b);
            case LOG_SUM ->
                new Asymptote(
                        logSum(a, b, c.series()),
                        unlessBoth(
                                c.series().lead().lo() < 0 && a.lead().contains(INFINITY),
                                b.lead().contains(INFINITY)));
            case CALL -> step.function().along(expansions, a, b, c.series());
            case NON_NEGATIVE -> new Asymptote(SeriesDecisions.TRUE, a.definedWithin(Interval.NON_NEGATIVE));
            case NON_NEGATIVE_LOG -> new Asymptote(SeriesDecisions.TRUE, SeriesDecisions.nonNegative(a, b, c));
            default -> Asymptote.of(ofTotal(step.op(), a, b));
        };
    }

    /** The operations that are defined wherever their operands are. */
    private Series ofTotal(Op op, Series a, Series b) {
        return switch (op) {
            case LOG_PRODUCT -> logProduct(a, b);
            case MULTIPLY -> a.times(b);
            case NEGATE -> a.negate();
            case SQUARE -> expansions.pow(a, 2);
            case ABS -> expansions.abs(a);
            case MIN -> min(a, b);
            case EXP -> expansions.exp(a);
            case LOG_ABS -> expansions.logAbs(a);
            case LOG1P_ABS -> expansions.log1pAbs(a);
            case GUARD -> a;
            case FLOOR -> SeriesDecisions.floor(a);
            case SIGN -> SeriesDecisions.sign(a);
            case IS_WHOLE -> SeriesDecisions.isWhole(a);
            case LESS, LESS_OR_EQUAL, EQUAL -> SeriesDecisions.compare(op, a, b);
            default -> throw new IllegalArgumentException(op + " is not computed from two operands.");
        };
    }

    private static Defined unlessBoth(boolean first, boolean second) {
        return first && second ? Defined.PERHAPS : Defined.EVERYWHERE;
    }

    /** Infinity less infinity is undefined. */
    private static Asymptote add(Series a, Series b) {
        Series sum = a.plus(b);
        if (sum.hasBoundedCoefficients()) {
            return Asymptote.of(sum);
        }
        Interval first = a.lead();
        Interval second = b.lead().negate();
        if (first.isInfinity() && first.equals(second)) {
            return Asymptote.UNDEFINED;
        }
        boolean mayCancel =
                Math.min(first.hi(), second.hi()) == INFINITY || Math.max(first.lo(), second.lo()) == -INFINITY;
        return new Asymptote(sum, mayCancel ? Defined.PERHAPS : Defined.EVERYWHERE);
    }

    private static Series logProduct(Series a, Series b) {
        if (!a.isInfinity() && !b.isInfinity()) {
            return a.plus(b);
        }
        if (a.lead().isLogZero() || b.lead().isLogZero()) {
            return Series.of(Interval.LOG_ZERO);
        }
        return a.lead().hull(b.lead()).contains(LogScale.ZERO) ? Series.UNKNOWN : a.plus(b);
    }

    /** A zero has no sign: a positive number over it is +Inf, and 0/0 is undefined. */
    private Asymptote divide(Series a, Series b) {
        Interval dividend = a.lead();
        Interval divisor = b.lead();
        if (divisor.isZero()) {
            return dividend.isZero()
                    ? Asymptote.UNDEFINED
                    : dividend.contains(0) ? UNKNOWN : Asymptote.of(Series.of(Math.copySign(INFINITY, dividend.lo())));
        }
        Defined defined = unlessBoth(dividend.contains(0), divisor.contains(0))
                .and(unlessBoth(!dividend.isBounded(), !divisor.isBounded()));
        if (divisor.lo() < 0 && divisor.contains(0)) {
            return new Asymptote(Series.UNKNOWN, defined);
        }
        return new Asymptote(
                a.times(b.range().isPoint() ? Series.of(b.range().reciprocal()) : expansions.pow(b, -1)), defined);
    }

    private Asymptote power(Series base, Series exponents) {
        if (!exponents.isExact()) {
            return base.lead().lo() >= 0
                    ? Asymptote.of(expansions.exp(exponents.times(expansions.logAbs(base))))
                    : UNKNOWN;
        }
        double exponent = exponents.range().middle();
        Interval lead = base.lead();
        if (exponent < 0 && lead.contains(0) && (lead.isZero() || (lead.lo() < 0 && exponent % 2 == -1))) {
            return Asymptote.of(lead.isZero() ? Series.of(INFINITY) : Series.UNKNOWN);
        }
        Defined defined =
                exponent == Math.rint(exponent) ? Defined.EVERYWHERE : base.definedWithin(Interval.NON_NEGATIVE);
        return defined == Defined.NOWHERE
                ? Asymptote.UNDEFINED
                : new Asymptote(expansions.pow(base, exponent), defined);
    }

    private static Series min(Series a, Series b) {
        Interval excess = a.minus(b).lead();
        return excess.hi() <= 0 ? a : excess.lo() >= 0 ? b : a.hull(b);
    }

    private Series logSum(Series a, Series b, Series sign) {
        if (a.isInfinity() || b.isInfinity()) {
            return a.range().isLogZero() ? b : b.range().isLogZero() ? a : Series.UNKNOWN;
        }
        Series excess = a.minus(b);
        Interval range = excess.range();
        if (range.equals(Interval.ENTIRE)) {
            // Neither is known to be the larger, but the sum is under twice what bounds both.
            return a.hull(b).plus(Series.of(new Interval(sign.lead().lo() > 0 ? 0 : LogScale.ZERO, 0.7)));
        }
        boolean firstIsLarger = range.hi() > -range.lo();
        Series ratio = expansions.exp(firstIsLarger ? excess.negate() : excess);
        return (firstIsLarger ? a : b).plus(expansions.log1pAbs(ratio.times(sign)));
    }
}

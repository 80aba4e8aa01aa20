package org.hullsampler.formula.enclosure;

import org.hullsampler.formula.compile.Op;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Series;

/** The operations on series whose results are constant between jumps. */
final class SeriesDecisions {
    static final Series TRUE = Series.of(1);

    private static final Series FALSE = Series.of(0);
    static final Series EITHER = Series.of(Interval.UNIT);

    private SeriesDecisions() {}

    static Series sign(Series a) {
        Interval lead = a.lead();
        return lead.lo() >= 0 ? TRUE : lead.hi() < 0 ? Series.of(-1) : Series.of(Interval.SIGNED_UNIT);
    }

    static Series floor(Series a) {
        if (a.grows()) {
            return a.minus(EITHER);
        }
        double most = Math.floor(a.range().hi());
        double least = Math.floor(a.range().lo());
        return Series.of(new Interval(
                least, most > least && most < 0x1p52 && a.plus(-most).lead().hi() < 0 ? most - 1 : most));
    }

    /** A smooth function that is not constant is whole at isolated points only. */
    static Series isWhole(Series a) {
        Interval range = a.range();
        if (Math.ceil(range.lo()) > range.hi()) {
            return FALSE;
        }
        return range.isPoint() ? TRUE : a.isExact() && !a.isConstant() ? FALSE : EITHER;
    }

    static Series compare(Op op, Series a, Series b) {
        if (a.isInfinity() || b.isInfinity()) {
            double infinity = (a.isInfinity() ? a : b).lead().lo();
            if (a.lead().contains(infinity) && b.lead().contains(infinity)) {
                return a.isInfinity() != b.isInfinity() ? EITHER : op == Op.LESS ? FALSE : TRUE;
            }
        }
        Interval excess = a.minus(b).lead();
        boolean holds = op == Op.EQUAL ? excess.isZero() : op == Op.LESS ? excess.hi() < 0 : excess.hi() <= 0;
        boolean fails = op == Op.EQUAL ? !excess.contains(0) : op == Op.LESS ? excess.lo() >= 0 : excess.lo() > 0;
        return holds ? TRUE : fails ? FALSE : EITHER;
    }

    /** Where a number, given in both of its forms, is not negative. */
    static Defined nonNegative(Series logAbs, Series sign, Asymptote value) {
        if (sign.lead().lo() > 0 || logAbs.lead().isLogZero()) {
            return Defined.EVERYWHERE;
        }
        if (sign.lead().hi() < 0 && !logAbs.lead().contains(LogScale.ZERO)) {
            return Defined.NOWHERE;
        }
        return value.defined() == Defined.EVERYWHERE
                ? value.series().definedWithin(Interval.NON_NEGATIVE)
                : Defined.PERHAPS;
    }

    static Asymptote choose(Interval test, Asymptote yes, Asymptote no) {
        if (test.isPoint()) {
            return test.isZero() ? no : yes;
        }
        Series either = yes.defined() == Defined.NOWHERE
                ? no.series()
                : no.defined() == Defined.NOWHERE ? yes.series() : yes.series().hull(no.series());
        return new Asymptote(either, yes.defined().or(no.defined()));
    }
}

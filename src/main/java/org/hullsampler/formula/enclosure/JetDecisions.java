package org.hullsampler.formula.enclosure;

import org.hullsampler.formula.compile.Op;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.LogScale;

/** The operations on jets whose results are constant between jumps. Each holds at all but isolated points. */
final class JetDecisions {
    static final Jet TRUE = Jet.constant(1);

    private static final Jet FALSE = Jet.constant(0);
    static final Jet EITHER = Jet.stepwise(Interval.UNIT);
    private static final Jet NEGATIVE = Jet.constant(-1);

    private JetDecisions() {}

    static Jet sign(Jet a) {
        return a.value().lo() >= 0 ? TRUE : a.isNegative() ? NEGATIVE : Jet.stepwise(Interval.SIGNED_UNIT);
    }

    static Jet floor(Jet a) {
        double least = Math.floor(a.value().lo());
        double most = Math.floor(a.value().hi());
        boolean onlyTouchesTheTop = most == a.value().hi() && most > least && most < 0x1p52 && a.isStrictlyMonotone();
        return Jet.stepwise(new Interval(least, onlyTouchesTheTop ? most - 1 : most));
    }

    static Jet isWhole(Jet a) {
        Interval range = a.value();
        if (Math.ceil(range.lo()) > range.hi()) {
            return FALSE;
        }
        return range.isPoint() == a.isStrictlyMonotone() ? EITHER : range.isPoint() ? TRUE : FALSE;
    }

    static Jet compare(Op op, Jet a, Jet b) {
        if (a.value().isInfinity() && a.value().equals(b.value())) {
            return op == Op.LESS ? FALSE : TRUE;
        }
        if ((a.value().isInfinity() && b.mayStayAt(a.value().lo()))
                || (b.value().isInfinity() && a.mayStayAt(b.value().lo()))) {
            return EITHER;
        }
        Jet excess = a.plus(b.negate());
        Interval range = excess.value();
        boolean monotone = excess.isStrictlyMonotone();
        if (range.isZero() && monotone) {
            return EITHER;
        }
        boolean holds = op == Op.EQUAL ? range.isZero() : op == Op.LESS ? excess.isNegative() : range.hi() <= 0;
        boolean fails =
                op == Op.EQUAL ? monotone || !range.contains(0) : op == Op.LESS ? range.lo() >= 0 : excess.isPositive();
        return holds ? TRUE : fails ? FALSE : EITHER;
    }

    /** Defined where a number, given in both of its forms, is not negative. */
    static Jet nonNegative(Jet logAbs, Jet sign, Jet value) {
        if (sign.value().lo() > 0 || logAbs.value().isLogZero()) {
            return TRUE;
        }
        if (sign.value().hi() < 0 && !logAbs.mayStayAt(LogScale.ZERO)) {
            return Jet.UNDEFINED;
        }
        return TRUE.where(
                value.defined() == Defined.EVERYWHERE ? value.definedWithin(Interval.NON_NEGATIVE) : Defined.PERHAPS);
    }

    static Jet choose(Jet test, Jet yes, Jet no) {
        if (test.value().isPoint()) {
            return test.value().isZero() ? no : yes;
        }
        Interval value = yes.defined() == Defined.NOWHERE
                ? no.value()
                : no.defined() == Defined.NOWHERE ? yes.value() : yes.value().hull(no.value());
        return Jet.stepwise(value).where(yes.defined().or(no.defined()));
    }
}

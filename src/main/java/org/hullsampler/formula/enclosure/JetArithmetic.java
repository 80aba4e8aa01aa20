package org.hullsampler.formula.enclosure;

import static org.hullsampler.numeric.Interval.ONE;
import static org.hullsampler.numeric.Interval.ZERO;

import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.PointRules;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.LogGammaFunction;

/** Each operation on {@link Jet jets}, over one interval of x. */
record JetArithmetic(Interval x) implements Arithmetic<Jet> {
    private static final Jet TRUE = Jet.constant(1);
    private static final Jet FALSE = Jet.constant(0);
    private static final Jet NEGATIVE = Jet.constant(-1);

    @Override
    public Jet variable() {
        return Jet.variable(x);
    }

    @Override
    public Jet constant(double value) {
        return Jet.constant(value);
    }

    @Override
    public int cost() {
        return 12;
    }

    @Override
    public Jet apply(Op op, Jet a, Jet b, Jet c) {
        if (op == Op.IF) {
            return choose(a, b, c).where(a.defined());
        }
        Defined operands = a.defined().and(b.defined()).and(c.defined());
        return operands == Defined.NOWHERE
                ? Jet.UNDEFINED
                : ofDefined(op, a, b, c).where(operands);
    }

    private static Jet ofDefined(Op op, Jet a, Jet b, Jet c) {
        return switch (op) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.plus(b.negate());
            case MULTIPLY -> a.times(b);
            case DIVIDE -> divide(a, b);
            case NEGATE -> a.negate();
            case SQUARE ->
                a.through(new Derivatives(a.value().square(), a.value().times(2), Interval.of(2)));
            case POWER -> power(a, b.value());
            case ABS -> abs(a);
            case MIN -> min(a, b);
            case FLOOR -> floor(a);
            case LOG_ABS -> a.through(Derivatives.ofLogAbs(a.value()));
            case LOG1P_ABS -> a.through(Derivatives.ofLog1pAbs(a.value()));
            case LOG_SUM -> LogSumJets.of(a, b, c.value());
            case SIGN -> a.value().lo() >= 0 ? TRUE : a.isNegative() ? NEGATIVE : Jet.stepwise(Interval.SIGNED_UNIT);
            case POWER_SIGN -> powerSign(a, b);
            case GAMMA_SIGN -> Jet.stepwise(LogGammaFunction.sign(a.value()));
            case REAL_LOG ->
                b.value().lo() > 0 || a.value().isLogZero()
                        ? a
                        : a.where(b.value().hi() < 0 ? Defined.NOWHERE : Defined.PERHAPS);
            case LESS, LESS_OR_EQUAL, EQUAL -> compare(op, a, b);
            case EXP -> {
                Interval exp = a.value().exp();
                yield a.through(new Derivatives(exp, exp, exp));
            }
            default -> op.function().over(a, b, c);
        };
    }

    /** A monotone argument that only touches the domain is outside it at all but one point. */
    private static Defined definedWithin(Interval domain, Jet a) {
        Defined defined = Defined.within(domain, a.value());
        return defined == Defined.PERHAPS && a.value().meet(domain).isPoint() && a.isStrictlyMonotone()
                ? Defined.NOWHERE
                : defined;
    }

    private static Jet divide(Jet a, Jet b) {
        Interval divisor = b.value();
        if (divisor.isZero()) {
            return Jet.stepwise(Interval.ENTIRE).where(Defined.PERHAPS);
        }
        Interval quotient = a.value().over(divisor);
        if (b.isConstant()) {
            return new Jet(quotient, a.slope().over(divisor), a.curvature().over(divisor), Defined.EVERYWHERE);
        }
        Jet product = a.times(b.through(Derivatives.ofPower(divisor, -1)));
        return new Jet(quotient, product.slope(), product.curvature(), Defined.EVERYWHERE);
    }

    private static Jet power(Jet base, Interval exponents) {
        if (!exponents.isPoint() || exponents.isInfinity()) {
            return Jet.stepwise(Interval.ENTIRE).where(Defined.PERHAPS);
        }
        double exponent = exponents.lo();
        Defined defined =
                exponent == Math.rint(exponent) ? Defined.EVERYWHERE : definedWithin(Interval.NON_NEGATIVE, base);
        return defined == Defined.NOWHERE
                ? Jet.UNDEFINED
                : base.through(Derivatives.ofPower(base.value(), exponent)).where(defined);
    }

    private static Jet powerSign(Jet baseSign, Jet exponent) {
        if (baseSign.value().lo() > 0) {
            return TRUE;
        }
        Defined unlessWhole = baseSign.value().hi() < 0 ? Defined.NOWHERE : Defined.PERHAPS;
        if (exponent.value().isPoint()) {
            double ofNegative =
                    PointRules.value(Op.POWER_SIGN, -1, exponent.value().lo(), 0);
            return Double.isNaN(ofNegative) ? TRUE.where(unlessWhole) : ofNegative > 0 ? TRUE : baseSign;
        }
        boolean fractional = exponent.isStrictlyMonotone()
                || Math.ceil(exponent.value().lo()) > exponent.value().hi();
        return fractional
                ? TRUE.where(unlessWhole)
                : Jet.stepwise(Interval.SIGNED_UNIT).where(Defined.PERHAPS);
    }

    private static Jet abs(Jet a) {
        if (!a.value().straddlesZero()) {
            return a.value().lo() >= 0 ? a : a.negate();
        }
        return a.through(new Derivatives(a.value().abs(), Interval.SIGNED_UNIT, Interval.NON_NEGATIVE));
    }

    private static Jet min(Jet a, Jet b) {
        if (a.value().hi() <= b.value().lo() || b.value().hi() <= a.value().lo()) {
            return a.value().hi() <= b.value().lo() ? a : b;
        }
        Interval bending = new Interval(
                Double.NEGATIVE_INFINITY,
                Math.max(a.curvature().hi(), b.curvature().hi()));
        return new Jet(a.value().min(b.value()), a.slope().hull(b.slope()), bending, Defined.EVERYWHERE);
    }

    private static Jet floor(Jet a) {
        double least = Math.floor(a.value().lo());
        double most = Math.floor(a.value().hi());
        boolean onlyTouchesTheTop = most == a.value().hi() && most > least && most < 0x1p52 && a.isStrictlyMonotone();
        return Jet.stepwise(new Interval(least, onlyTouchesTheTop ? most - 1 : most));
    }

    private static Jet compare(Op op, Jet a, Jet b) {
        if (a.value().isInfinity() && b.value().isInfinity()) {
            return Jet.constant(PointRules.value(op, a.value().lo(), b.value().lo(), 0));
        }
        Jet excess = a.plus(b.negate());
        Interval range = excess.value();
        boolean monotone = excess.isStrictlyMonotone();
        if (range.isZero() && monotone) {
            return Jet.stepwise(Interval.UNIT);
        }
        boolean holds = op == Op.EQUAL ? range.isZero() : op == Op.LESS ? excess.isNegative() : range.hi() <= 0;
        boolean fails =
                op == Op.EQUAL ? monotone || !range.contains(0) : op == Op.LESS ? range.lo() >= 0 : excess.isPositive();
        return holds ? TRUE : fails ? FALSE : Jet.stepwise(Interval.UNIT);
    }

    private static Jet choose(Jet test, Jet yes, Jet no) {
        if (test.value().equals(ONE) || test.value().equals(ZERO)) {
            return test.value().isZero() ? no : yes;
        }
        Interval value = yes.defined() == Defined.NOWHERE
                ? no.value()
                : no.defined() == Defined.NOWHERE ? yes.value() : yes.value().hull(no.value());
        return Jet.stepwise(value).where(yes.defined().or(no.defined()));
    }
}

package org.hullsampler.formula.enclosure;

import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.LogScale;

/** Each operation on {@link Jet jets}, over one interval of x. */
record JetArithmetic(Interval x) implements Arithmetic<Jet> {
    static final Jet UNKNOWN = Jet.stepwise(Interval.ENTIRE).where(Defined.PERHAPS);

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Override
    public Jet variable() {
        return Jet.variable(x);
    }

    @Override
    public Jet constant(double value, double error) {
        if (error == 0) {
            return Jet.constant(value);
        }
        return error < INFINITY ? Jet.constant(Interval.within(value, error)) : UNKNOWN;
    }

    @Override
    public Jet constant(Interval range) {
        return Jet.constant(range);
    }

    @Override
    public int cost() {
        return 12;
    }

    @Override
    public Jet apply(Step step, Jet a, Jet b, Jet c) {
        if (step.op() == Op.IF) {
            return JetDecisions.choose(a, b, c).where(a.defined());
        }
        Defined operands =
                a.defined().and(b.defined()).and(step.op() == Op.NON_NEGATIVE_LOG ? Defined.EVERYWHERE : c.defined());
        if (operands == Defined.NOWHERE) {
            return Jet.UNDEFINED;
        }
        Jet result = ofDefined(step, a, b, c).where(operands);
        // An exact infinity has no slope. With one, it would pass for a value that is only touched, at a pole.
        return result.value().isInfinity() ? Jet.constant(result.value()).where(result.defined()) : result;
    }

    private static Jet ofDefined(Step step, Jet a, Jet b, Jet c) {
        return switch (step.op()) {
            case ADD -> add(a, b);
            case SUBTRACT -> add(a, b.negate());
            case LOG_PRODUCT -> logProduct(a, b);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> divide(a, b);
            case NEGATE -> a.negate();
            case SQUARE ->
                a.through(new Derivatives(a.value().square(), a.value().times(2), Interval.of(2)));
            case POWER -> power(a, b);
            case ABS -> a.abs();
            case MIN -> min(a, b);
            case EXP -> exp(a);
            case LOG_ABS -> logAbs(a);
            case LOG1P_ABS -> a.through(Derivatives.ofLog1pAbs(a.value()));
            case LOG_SUM ->
                LogSumJets.of(a, b, c.value())
                        .where(
                                c.value().lo() > 0
                                        ? Defined.EVERYWHERE
                                        : unlessBoth(a.mayStayAt(INFINITY), b.mayStayAt(INFINITY)));
            case CALL -> step.function().over(a, b, c);
            case GUARD -> a;
            case FLOOR -> JetDecisions.floor(a);
            case SIGN -> JetDecisions.sign(a);
            case IS_WHOLE -> JetDecisions.isWhole(a);
            case LESS, LESS_OR_EQUAL, EQUAL -> JetDecisions.compare(step.op(), a, b);
            case NON_NEGATIVE -> JetDecisions.TRUE.where(a.definedWithin(Interval.NON_NEGATIVE));
            case NON_NEGATIVE_LOG -> JetDecisions.nonNegative(a, b, c);
            case X, NUMBER, PARAMETER, COLUMN, ELEMENT, SUM, IF ->
                throw new IllegalArgumentException(step.op() + " is not computed from all of its operands.");
        };
    }

    private static Defined unlessBoth(boolean first, boolean second) {
        return first && second ? Defined.PERHAPS : Defined.EVERYWHERE;
    }

    /** Infinity less infinity is undefined. */
    private static Jet add(Jet a, Jet b) {
        boolean mayCancel =
                (a.mayStayAt(INFINITY) && b.mayStayAt(-INFINITY)) || (a.mayStayAt(-INFINITY) && b.mayStayAt(INFINITY));
        return mayCancel ? a.plus(b).where(Defined.PERHAPS) : a.plus(b);
    }

    /** An infinite factor makes the product infinite wherever the other is not zero. */
    private static Jet multiply(Jet a, Jet b) {
        return a.value().isInfinity() || b.value().isInfinity()
                ? Jet.stepwise(a.value().times(b.value()))
                : a.times(b);
    }

    private static Jet logProduct(Jet a, Jet b) {
        if (a.value().isLogZero() || b.value().isLogZero()) {
            return Jet.constant(Interval.LOG_ZERO);
        }
        boolean mayBeAbsorbed = (a.value().isInfinity() && b.mayStayAt(LogScale.ZERO))
                || (b.value().isInfinity() && a.mayStayAt(LogScale.ZERO));
        return mayBeAbsorbed ? Jet.stepwise(Interval.ENTIRE) : a.plus(b);
    }

    /** A zero has no sign: a positive number over it is +Inf, and 0/0 is undefined. */
    private static Jet divide(Jet a, Jet b) {
        Interval divisor = b.value();
        if (divisor.isZero()) {
            return a.isPositive()
                    ? Jet.constant(INFINITY)
                    : a.isNegative() ? Jet.constant(-INFINITY) : a.value().isZero() ? Jet.UNDEFINED : UNKNOWN;
        }
        Defined defined =
                unlessBoth(b.mayStayAt(0), a.mayStayAt(0)).and(unlessBoth(b.mayStayInfinite(), a.mayStayInfinite()));
        if (divisor.lo() < 0 && b.mayStayAt(0)) {
            return Jet.stepwise(Interval.ENTIRE).where(defined);
        }
        Interval quotient = a.value().over(divisor);
        if (a.value().isInfinity()) {
            return Jet.stepwise(quotient).where(defined);
        }
        if (b.isConstant()) {
            return new Jet(quotient, a.slope().over(divisor), a.curvature().over(divisor), defined);
        }
        Jet product = a.times(b.through(Derivatives.ofPower(divisor, -1)));
        return new Jet(quotient, product.slope(), product.curvature(), defined);
    }

    private static Jet power(Jet base, Jet exponents) {
        if (!exponents.value().isPoint() || exponents.value().isInfinity()) {
            return powerBetween(base, exponents);
        }
        double exponent = exponents.value().lo();
        if (exponent < 0 && base.value().isZero()) {
            return Jet.constant(INFINITY);
        }
        if (base.value().isInfinity() && (base.value().lo() > 0 || exponent == Math.rint(exponent))) {
            return Jet.constant(Math.pow(base.value().lo(), exponent));
        }
        Defined defined =
                exponent == Math.rint(exponent) ? Defined.EVERYWHERE : base.definedWithin(Interval.NON_NEGATIVE);
        if (exponent < 0 && base.value().lo() < 0 && exponent % 2 == -1 && base.mayStayAt(0)) {
            return Jet.stepwise(Interval.ENTIRE);
        }
        return defined == Defined.NOWHERE
                ? Jet.UNDEFINED
                : base.through(Derivatives.ofPower(base.value(), exponent)).where(defined);
    }

    /** For an exponent that is known only to lie in a range, as a rounded 1/3 is. */
    private static Jet powerBetween(Jet base, Jet exponents) {
        Interval range = exponents.value();
        if (Math.ceil(range.lo()) <= range.hi()) {
            return base.value().lo() >= 0 ? exp(exponents.times(logAbs(base))) : UNKNOWN;
        }
        Defined defined = base.definedWithin(Interval.NON_NEGATIVE);
        if (defined == Defined.NOWHERE || (range.hi() < 0 && base.value().isZero())) {
            return defined == Defined.NOWHERE ? Jet.UNDEFINED : Jet.constant(INFINITY);
        }
        return base.through(Derivatives.ofPowers(base.value(), range)).where(defined);
    }

    private static Jet exp(Jet a) {
        Interval exp = a.value().exp();
        return a.through(new Derivatives(exp, exp, exp));
    }

    private static Jet logAbs(Jet a) {
        return a.through(Derivatives.ofLogAbs(a.value()));
    }

    private static Jet min(Jet a, Jet b) {
        if (a.value().hi() <= b.value().lo() || b.value().hi() <= a.value().lo()) {
            return a.value().hi() <= b.value().lo() ? a : b;
        }
        Interval bending = new Interval(
                -INFINITY, Math.max(a.curvature().hi(), b.curvature().hi()));
        return new Jet(a.value().min(b.value()), a.slope().hull(b.slope()), bending, Defined.EVERYWHERE);
    }
}

package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.numeric.Defined.EVERYWHERE;
import static org.hullsampler.numeric.Defined.NOWHERE;
import static org.hullsampler.numeric.Defined.PERHAPS;

import java.util.List;
import org.hullsampler.reference.Real;
import org.junit.jupiter.api.Test;

class JetTest {
    private static final Jet RISING = Jet.variable(Interval.UNIT);
    private static final Jet LEVEL = Jet.constant(Interval.UNIT);

    private static Jet cube(Jet u) {
        return u.through(Derivatives.ofPower(u.value(), 3));
    }

    /** (x^3 - x)^3 x^2, which takes the sum, product and chain rules. */
    private static Jet polynomial(Interval range) {
        Jet x = Jet.variable(range);
        return cube(cube(x).plus(x.negate())).times(x.times(x));
    }

    private static Real polynomial(Real x) {
        Real inner = x.square().times(x).minus(x);
        return inner.square().times(inner).times(x.square());
    }

    private static Jet centred(Interval range) {
        return polynomial(range).centredOn(polynomial(Interval.of(range.middle())), range.plus(-range.middle()));
    }

    @Test
    void theRulesOfDifferentiationEncloseTheDerivatives() {
        Enclosures.assertJetsHold(JetTest::polynomial, JetTest::polynomial);
    }

    @Test
    void centringKeepsThemAndNarrowsTheValue() {
        Enclosures.assertJetsHold(JetTest::centred, JetTest::polynomial);
        Interval aroundTheMinimum = new Interval(0.66, 0.68);
        assertThat(centred(aroundTheMinimum).value().width())
                .isLessThan(polynomial(aroundTheMinimum).value().width() / 3);
    }

    @Test
    void aGapInTheDomainOrAnUnboundedCentreForbidsCentring() {
        Jet loose = new Jet(Interval.ENTIRE, Interval.ONE, Interval.ZERO, EVERYWHERE);
        Jet centre = Jet.variable(Interval.ZERO);
        assertThat(loose.centredOn(centre, Interval.SIGNED_UNIT).value()).isEqualTo(Interval.SIGNED_UNIT);
        assertThat(List.of(
                        loose.where(PERHAPS).centredOn(centre, Interval.SIGNED_UNIT),
                        loose.centredOn(centre.where(PERHAPS), Interval.SIGNED_UNIT),
                        loose.centredOn(Jet.constant(Interval.LOG_ZERO), Interval.SIGNED_UNIT)))
                .allMatch(jet -> jet.value().equals(Interval.ENTIRE));
    }

    @Test
    void aKinkBendsWithoutBoundAndAJumpHasAnySlope() {
        Jet kink = Jet.variable(Interval.SIGNED_UNIT).abs();
        assertThat(kink.slope()).isEqualTo(Interval.SIGNED_UNIT);
        assertThat(kink.curvature().hi()).isInfinite();
        assertThat(kink.curvature().straddlesZero()).isFalse();
        assertThat(RISING.negate().abs()).isEqualTo(RISING.abs()).isEqualTo(RISING);
        assertThat(Jet.stepwise(Interval.UNIT).slope()).isEqualTo(Interval.ENTIRE);
        assertThat(Jet.stepwise(Interval.ONE).isConstant()).isTrue();
        assertThat(LEVEL.through(Derivatives.broken(Interval.UNIT)).isConstant())
                .isTrue();
    }

    @Test
    void onlyAMonotoneFunctionTouchesZeroAtAnIsolatedPoint() {
        assertThat(List.of(RISING, Jet.constant(1)))
                .allMatch(jet -> jet.isPositive() && jet.negate().isNegative());
        assertThat(List.of(LEVEL, Jet.variable(Interval.ZERO), Jet.variable(Interval.SIGNED_UNIT)))
                .noneMatch(jet -> jet.isPositive() || jet.negate().isNegative());
        assertThat(RISING.negate().definedWithin(Interval.NON_NEGATIVE)).isEqualTo(NOWHERE);
        assertThat(LEVEL.negate().definedWithin(Interval.NON_NEGATIVE)).isEqualTo(PERHAPS);
        assertThat(Jet.variable(Interval.SIGNED_UNIT).definedWithin(Interval.NON_NEGATIVE))
                .isEqualTo(PERHAPS);
        assertThat(RISING.definedWithin(Interval.UNIT)).isEqualTo(EVERYWHERE);
    }

    @Test
    void aGapInTheDomainOfEitherOperandIsPassedOn() {
        Jet gapped = RISING.where(PERHAPS);
        assertThat(List.of(
                        gapped.where(EVERYWHERE),
                        gapped.plus(RISING),
                        RISING.plus(gapped),
                        gapped.times(RISING),
                        RISING.times(gapped)))
                .allMatch(jet -> jet.defined() == PERHAPS);
        assertThat(gapped.where(NOWHERE)).isEqualTo(Jet.UNDEFINED);
        assertThat(Asymptote.of(Series.of(1)).where(PERHAPS).where(EVERYWHERE).defined())
                .isEqualTo(PERHAPS);
        assertThat(Defined.within(Interval.UNIT, new Interval(1, 2))).isEqualTo(PERHAPS);
        assertThat(Defined.within(Interval.UNIT, new Interval(1.5, 2))).isEqualTo(NOWHERE);
    }

    @Test
    void aStretchAtOneValueTakesAConstantAKinkOrAJump() {
        Jet kink = Jet.variable(Interval.SIGNED_UNIT).abs();
        Jet parabola = RISING.times(RISING);
        assertThat(List.of(Jet.constant(0), LEVEL, kink, Jet.stepwise(Interval.UNIT)))
                .allMatch(jet -> jet.mayStayAt(0) && !jet.mayStayAt(2) && !jet.mayStayInfinite());
        assertThat(List.of(
                        RISING,
                        parabola,
                        Jet.variable(Interval.ZERO),
                        new Jet(Interval.UNIT, Interval.ONE, Interval.ENTIRE, EVERYWHERE)))
                .noneMatch(jet -> jet.mayStayAt(0));
        assertThat(List.of(
                        Jet.constant(Interval.LOG_ZERO),
                        Jet.stepwise(Interval.NON_NEGATIVE),
                        Jet.variable(Interval.LOG_ZERO)))
                .allMatch(Jet::mayStayInfinite);
        assertThat(RISING.through(Derivatives.ofLogAbs(RISING.value())).mayStayInfinite())
                .isFalse();
    }

    @Test
    void whatIsUndefinedStaysSo() {
        Jet logZero = Jet.constant(Interval.LOG_ZERO);
        assertThat(List.of(
                        Jet.constant(Double.NaN),
                        RISING.where(NOWHERE),
                        logZero.plus(logZero.negate()),
                        RISING.plus(Jet.UNDEFINED),
                        Jet.constant(0).times(Jet.UNDEFINED)))
                .allMatch(jet -> jet.defined() == NOWHERE);
        assertThat(logZero.plus(logZero)).isEqualTo(logZero);
        assertThat(EVERYWHERE.or(NOWHERE)).isEqualTo(PERHAPS);
        assertThat(NOWHERE.or(NOWHERE)).isEqualTo(NOWHERE);
    }

    @Test
    void twoEnclosuresOfOneFunctionMeetInEachDerivative() {
        Jet first = new Jet(new Interval(0, 2), new Interval(3, 6), new Interval(-9, -7), Defined.EVERYWHERE);
        Jet second = new Jet(new Interval(1, 3), new Interval(2, 5), new Interval(-8, 0), Defined.EVERYWHERE);
        assertThat(first.meet(second))
                .isEqualTo(new Jet(new Interval(1, 2), new Interval(3, 5), new Interval(-8, -7), Defined.EVERYWHERE));
    }
}

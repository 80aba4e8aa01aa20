package org.hullsampler.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hullsampler.numeric.Interval;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Engine;
import org.hullsampler.support.RandomFormulas;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Enclosure;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties of random formulas. They hold for every seed, so there are no false alarms to speak of. */
class RandomFormulasTest {
    private interface Property {
        /** Whether the property could be tried. */
        boolean check(RandomFormulas.Formula formula, Target target, double x);
    }

    private final SplittableRandom random = new SplittableRandom(RandomFormulas.SEED);

    private void forAll(boolean isLog, Property property) {
        RandomFormulas formulas = new RandomFormulas(random);
        int tried = 0;
        for (int i = 0; i < RandomFormulas.COUNT; i++) {
            RandomFormulas.Formula formula = formulas.next(1 + i % 4);
            Target target;
            try {
                target = Engine.target(isLog ? formula.text() : "abs(" + formula.text() + ")", isLog, Bounds.LINE);
            } catch (Refusal refusal) {
                assertThat(refusal.code()).isIn(Code.NO_MASS, Code.NOT_INTEGRABLE);
                continue;
            }
            for (int k = 0; k < 10; k++) {
                tried += property.check(formula, target, random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-1, 2)))
                        ? 1
                        : 0;
            }
        }
        assertThat(tried).isGreaterThan(2 * RandomFormulas.COUNT);
    }

    @Test
    void theRewrittenLogarithmIsTheLogOfThePlainValue() {
        forAll(false, (formula, target, x) -> {
            double plain = Math.log(Math.abs(formula.plain().applyAsDouble(x)));
            if (Double.isFinite(plain)) {
                // The second term allows for a formula that magnifies the rounding of its parts.
                double tolerance = 1e-7
                        + 1e-12 * Math.abs(x * target.withTangent(target.at(x)).slope());
                assertThat(target.at(x).logDensity() + target.offset())
                        .as("%s at %s", formula.text(), x)
                        .isCloseTo(plain, within(tolerance));
            }
            return Double.isFinite(plain);
        });
    }

    @Test
    void slopesAgreeWithDifferencesOfThePlainValue() {
        forAll(true, (formula, target, x) -> {
            double step = 1e-6 * Math.abs(x);
            DoubleUnaryOperator f = formula.plain();
            double left = (f.applyAsDouble(x) - f.applyAsDouble(x - step)) / step;
            double right = (f.applyAsDouble(x + step) - f.applyAsDouble(x)) / step;
            double noise = 1e-11 * (1 + Math.abs(f.applyAsDouble(x))) / step;
            boolean smooth = Math.abs(left - right) <= 1e-3 * Math.abs(left) + noise;
            if (smooth) {
                assertThat(target.withTangent(target.at(x)).slope())
                        .as("%s at %s", formula.text(), x)
                        .isCloseTo((left + right) / 2, within(1e-3 * Math.abs(left) + noise));
            }
            return smooth;
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEnclosureHoldsTheValueAndTheSlopeAtPointsInside(boolean isLog) {
        forAll(isLog, (formula, target, x) -> {
            double width = Math.pow(10, random.nextDouble(-8, 2));
            Interval range = new Interval(
                    x - width * random.nextDouble(),
                    random.nextInt(10) == 0 ? Double.POSITIVE_INFINITY : x + width * random.nextDouble());
            Node node = target.at(x);
            Enclosure plain = target.over(range);
            assertThat(DoubleStream.of(
                            plain.value().lo(),
                            plain.value().hi(),
                            plain.log().slope().lo(),
                            plain.log().slope().hi(),
                            plain.log().curvature().lo(),
                            plain.log().curvature().hi()))
                    .as("%s on %s", formula.text(), range)
                    .noneMatch(end -> end.isNaN());
            if (!node.hasTangent() || Double.isNaN(formula.plain().applyAsDouble(x))) {
                return false;
            }
            for (Enclosure over : List.of(
                    plain,
                    range.isBounded() ? target.around(range, range.middle()).over() : plain)) {
                String place = formula.text() + " at " + x + " in " + range;
                assertThat(over.isZero()).as(place).isFalse();
                assertHolds(over.value(), node.logDensity(), place);
                assertHolds(over.log().slope(), node.slope(), "slope of " + place);
                // By the mean value theorem, a difference of slopes is a curvature somewhere between.
                Node other = target.at(range.lo());
                if (over.isSolid()
                        && other.hasTangent()
                        && x - range.lo() > 1e-3
                        && Double.isFinite(formula.plain().applyAsDouble(range.lo()))) {
                    Interval change = over.log().curvature().times(x - range.lo());
                    assertHolds(change.plus(other.slope()), node.slope(), "curvature of " + place);
                }
            }
            return true;
        });
    }

    /** The point's own value is rounded, and its parts' rounding may be magnified. */
    private static void assertHolds(Interval enclosure, double value, String place) {
        double rounding = 1e-7 * (1 + Math.abs(value));
        assertThat(value).as(place).isBetween(enclosure.lo() - rounding, enclosure.hi() + rounding);
    }
}

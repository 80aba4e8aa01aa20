package org.hullsampler.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Line;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.reference.NoValue;
import org.hullsampler.reference.Reference;
import org.hullsampler.refusal.Meter;
import org.hullsampler.support.Engine;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.EndpointApproach;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A formula means what it does as typed, in exact arithmetic. The expected values are worked out by hand. */
class MeaningTest {
    private static double logDensity(Target target, double x) {
        return target.resolve(x, Thresholds.near(-Double.MAX_VALUE, 1e-10)) + target.offset();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
1 + ((x - 1)*(x > 1))^1.5; 0.5; 0
1 + sqrt(-min(x, 0)); 2; 0
1 + log(1 + sqrt(0*x)); -2; 0
exp(-1/max(x, 0)) + 1; -1; 0
exp(-1/-min(x, 0)) + 1; 1; 0
(x > 0)*exp(1/(x > 0)) + 1; -1; 0
x^(sqrt(2)^2); -2; 1.3862943611198906
x^35/1e9^35; 1e10; 80.59047825479159
exp(-800) + exp(-x^2); 50; -800
exp(1e16*x*log1p(-1.5e-16)); 2; -3
x^floor(log10(1000)); 2; 2.0794415416798357
(x - sin(x))/x^3; 1e-9; -1.791759469228055
exp(-1e16*(cosh(x) - 1)); 1e-8; -0.5
1 + (log(max(x, 0)) == -Inf); -1; 0.6931471805599453
1 + prod(x*seq(1, 2)^2); -1; 1.6094379124341003
40 + prod(x*seq(1, 3)^2); -1; 1.3862943611198906
sum(ifelse(1, x, seq(1, 3))); 2; 1.791759469228055
sum(ifelse(0, seq(1, 4), x)); 2; 2.0794415416798357
sum(x + 0*seq(1, 3)); 2; 1.791759469228055
mean(x*seq(1, 3)); 2; 1.3862943611198906
""")
    void hasItsExactValue(String formula, double x, double expected) {
        assertThat(logDensity(Engine.target(formula, false, Bounds.LINE), x)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs(sqrt(x))",
                "sqrt(x)^2",
                "log(x)^2",
                "exp(log(x))^2",
                "1 + 0*sqrt(x)",
                "sqrt(x)^0",
                "1^log(x)",
                "1 + 0*sum(sqrt(x*seq(1, 3)))",
                "ifelse(sqrt(x) > 1, 1, 1)",
                "abs(asin(x - 1))",
                "2 + atan(max(x, 0)/max(x, 0))"
            })
    void staysUndefinedWhateverIsDoneToIt(String formula) {
        Target target = Engine.target(formula, false, Bounds.LINE);
        assertThat(target.at(-0.5).logDensity()).isEqualTo(LogScale.ZERO);
        assertThat(target.over(new Interval(-2, -0.25)).isZero()).isTrue();
        assertThat(target.over(new Interval(-2, 0.5)).isSolid()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1.000000000000001 - tanh(x))*exp(x)", "exp(-x + x*(1 + 1e-15))", "x^(-1 + 1e-15)"})
    void aTinyCoefficientInATailIsNotTakenForZero(String formula) {
        Line ceiling = Engine.target(formula, false, Bounds.LINE)
                .along(EndpointApproach.tail(100), 2)
                .ceiling();
        assertThat(!ceiling.isFinite() || ceiling.slope() > -1).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^(a - 1)*exp(-x/b)",
                "abs(a*x)^b + (x < 0) + (0 <= a)",
                "(a*b*x)^3 + 40",
                "1 + sqrt(a*x)*log(b*x)^2",
                "dgamma(x, abs(a), abs(b)) + (b < 0)"
            })
    void knownSignsChangeNoValue(String formula) {
        FormulaCompiler compiler = new FormulaCompiler(1000, 50);
        for (double[] numbers : new double[][] {{1.5, 2}, {-1.5, 2}, {1.5, -2}, {-0.5, -0.25}, {2, 0.5}}) {
            Parameters parameters = Parameters.ofNumbers(List.of("a", "b"), numbers);
            Reference reference =
                    new Reference(formula, Map.of("a", new double[] {numbers[0]}, "b", new double[] {numbers[1]}));
            for (double x : new double[] {-0.75, 0.75}) {
                Target target = new Target(
                        compiler.compile(Source.of(formula, false, parameters)),
                        parameters,
                        new Bounds(Math.min(0, x), 1),
                        null,
                        new Meter());
                double expected;
                try {
                    expected = Math.max(0, reference.at(x).toDouble());
                } catch (NoValue undefined) {
                    expected = 0;
                }
                assertThat(Math.exp(logDensity(target, x)))
                        .as("%s at %s", Arrays.toString(numbers), x)
                        .isCloseTo(expected, within(1e-9 * expected));
            }
        }
    }

    @Test
    void aNumberTiesWithItselfWithoutMoreDigits() {
        Target target =
                Engine.target("2*(log(x) == log(x)) + (log(x) <= log(x)) + (log(x) < log(x))", false, Bounds.LINE);
        assertThat(target.at(3).range().width()).isLessThan(1e-14);
        assertThat(target.at(3).logDensity() + target.offset()).isCloseTo(Math.log(3), within(1e-14));
        assertThat(target.at(-3).logDensity()).isEqualTo(LogScale.ZERO);
    }

    @Test
    void aTangentAtAJointIsThatOfTheLimit() {
        Target target = Engine.target("x*(0 <= x <= 1) + (2 - x)*(1 <= x <= 2)", false, Bounds.LINE);
        Node node = target.withTangent(target.at(1));
        assertThat(node.logDensity()).isCloseTo(0, within(1e-12));
        assertThat(node.slope()).isBetween(-1 - 1e-12, 1 + 1e-12);
    }
}

package org.hullsampler.property;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.reference.Checks;
import org.hullsampler.reference.Differences;
import org.hullsampler.reference.Elementary;
import org.hullsampler.reference.Reference;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Bounds;
import org.junit.jupiter.api.Test;

/**
 * What each rewrite is for. The random formulas show that an error bound is true; these show that it is small, in
 * doubles alone, where the formula as typed would overflow or cancel. The tables are loops, since a mutation run starts
 * JUnit anew for each row of a parameterized test.
 */
class RewritingTest {
    private static final Map<String, double[]> PARAMETERS = Map.of(
            "n",
            new double[] {1e12},
            "a",
            new double[] {3},
            "b",
            new double[] {-2},
            "y",
            new double[] {1, -2, 4},
            "w",
            new double[] {1, 3, 0.5});

    private static Density density(String formula) {
        Map<String, double[]> used = new TreeMap<>(PARAMETERS);
        used.keySet().retainAll(List.of(formula.split("\\W+")));
        return Density.of(formula, used, Bounds.LINE);
    }

    private static void assertSharp(String formula, double x) {
        Density density = density(formula);
        Evaluator evaluator = Evaluator.of(density.compile(), density.parameters(), new Meter());
        double varying = evaluator.evaluate(x);
        Density.Value exact = Objects.requireNonNull(density.at(x), formula);
        double expected =
                Double.isNaN(exact.sign()) ? Double.NaN : exact.logAbs().toDouble();
        if (!Double.isFinite(expected)) {
            assertThat(Double.valueOf(varying + evaluator.offset()))
                    .as("%s at %s", formula, x)
                    .isEqualTo(Double.valueOf(expected));
            return;
        }
        assertThat(evaluator.sign()).as("the sign of %s at %s", formula, x).isEqualTo(exact.sign());
        assertThat(evaluator.error())
                .as("the error of %s at %s", formula, x)
                .isLessThan(1e-11 * (1 + Math.abs(varying)));
        Checks.assertClose(varying + evaluator.offset(), exact.logAbs(), 1e-11, 1, formula, x);
    }

    @Test
    void doublesKeepTheirDigits() {
        String table = """
            1e20*log(1 + x) + 1e20*log(x + 1) - 1e20*log(1 - x) + log(2 - x); 1e-20
            exp(x) + x; 800
            x + exp(x); 800
            exp(x) - exp(x - 1); 800
            exp(x - 1) - exp(x); 800
            -exp(x) - exp(x - 1); -800
            exp(x)*exp(1 - x) + sin(exp(x)/exp(x - 1)); 800
            sin(exp(x)^0.001); 800
            sin((x^300)/(x + 1)^300); 100
            x^17 + 1; 1e30
            x^-17 + x^-18; 1e30
            x^x + 1; 200.3
            (x*exp(x) + 1)/(abs(-exp(x)) + 1); 800
            ifelse(x > 0, exp(x), 1) + 1; 800
            ifelse(x < 0, 1, exp(x)) + 1; 800
            min(exp(x), exp(x + 1)) + max(exp(x), 1) + max(1, exp(x)); 800
            1 - tanh(x); 400
            tanh(x) - 1; 400
            -1 + tanh(x); 400
            -tanh(x) + 1; 400
            1 + tanh(x); -400
            tanh(x) + 1; -400
            1 - erf(x); 9
            1 - cos(x); 1e-9
            1 - pnorm(x); 30
            1 - plogis(x); 760
            1 - 1/(1 + exp(-x)); 760
            1 - 1/(exp(-x) + 1); 760
            sin(1e20*(1 - exp(x))); 1e-20
            sin(1e20*(exp(x) - 1)); 1e-20
            1 - exp(x); 800
            sin(exp(-800)*exp(x)); 800
            sin(x*exp(-800)*1e300*1e47); 2
            sin(x*(1e200*1e200)/1e200/1e200); 2
            sin(x/(1e-200)^2*1e-200*1e-200); 2
            sin((exp(-800) + exp(-801))*x*1e300*1e47); 2
            1 + (exp(-x) > exp(-800)) + 2*(exp(-800) > exp(-x)); 799
            1 + (-exp(-x) > -exp(-800)) + 2*(-exp(-800) > -exp(-x)); 801
            x*exp(100) + 1; 1e300
            log: -a*x^2 + (x - 1e12); 1e12
                log: -(x - 1e12)^2 + (2*x - 2e12); 1e12
            prod(w*x); 1e200
                1 - pnorm(x); 39
                (exp(x) + 1)*(exp(x - 1) + 1) + 1; 800
                sin((exp(-800) + x*exp(-800))*1e300*1e47); 2
                sin((x*exp(-800) + exp(-x))*1e300*1e44); 800
                atan(max(x^2*exp(-800), exp(-x))*1e300*1e44); 800.5
                max(1, exp(x)) + 1; 800
                1 + (exp(-800) < exp(-x)); 799
                1 + (exp(-x) < exp(-800)); 801
                1 + (exp(-800) < 0) + (exp(-800) > 0); 1
                sin(exp(50)*(x*exp(x))*1e-22); 1e-310
                log(dpois(2, x)); 1e-300
                dpois(1e12, x); 1000001000000
                dpois(n, x); 1000001000000
                sum(dpois(n*w, x*w, log = TRUE)); 1000001000000
            """;
        for (String[] row : table.lines().map(line -> line.split("; ", -1)).toList()) {
            assertSharp(row[0], Double.parseDouble(row[1]));
        }
    }

    @Test
    void aLargeConstantCostsTheRestNoDigits() {
        List<String> formulas = List.of(
                "exp(1e15)*exp(-x^2)/exp(2e15)",
                "log: -1e15 - x^2 + (2e15 - abs(x))",
                "log: -(1e15 + x^2)",
                "log: x*x*a/4 - 1e15",
                "log: (1e15 + 2*x^2) - x",
                "log: x^2/2 + 1e15",
                "log: x*abs(x) + 1e15",
                "log: x/(1 + x^2) - 1e15");
        for (String formula : formulas) {
            Density density = density(formula);
            Evaluator evaluator = Evaluator.of(density.compile(), density.parameters(), new Meter());
            assertThat(evaluator.evaluate(0.3)).as(formula).isBetween(-1.0, 1.0);
            assertThat(evaluator.error()).as(formula).isLessThan(1e-14);
        }
    }

    @Test
    void theValueTheSignAndTheDomainAreThoseTyped() {
        List<String> formulas = List.of(
                "x^3 + x^2*(-2)^3",
                "ifelse(log(x)^2 > 1, 2, 3)",
                "ifelse(x > 0, log(b)^2, 1)",
                "x*sum(ifelse(y > 0, log(-b)^2, log(b)^2))",
                "sum(ifelse(y > 0, log(x)^2, 1))",
                "sum(ifelse(y < 9, 1, log(x)^2))",
                "1 + dunif(x, 1, 0)",
                "1 + dunif(log(x)^2, 0, 9)",
                "log(x)^2 %% 7",
                "sin(ifelse(x > 1, x, 2))",
                "1 + (x <= 1)*(1 <= x + 2)",
                "ifelse(sqrt(x) > 1, 2, 3)^0",
                "1 + 0*dunif(x, 1, 0)",
                "asin(x)^0",
                "exp(-asin(x))^0*exp(x)",
                "dnorm(sqrt(x))^0",
                "log(abs(1 - x))",
                "sum(ifelse(x > 0, 1, y))",
                "sum(ifelse(x > 0, y, 1))",
                "ifelse(a > 0, 2, x)",
                "ifelse(a < 0, 2, x)",
                "1 + dpois(floor(x), 2)",
                "1 + dpois(2.5, x^2)",
                "x*sum(seq(1, a)^2)",
                "(x^2)^3 + x^3",
                "1 + sqrt(x^2)",
                "x*((1/3 - 1/3) - 1e-17)",
                "lbeta(3, x^2)",
                "pbeta(0.3, 2, x^2)",
                "x^a",
                "x^b",
                "x^1.5",
                "x^(a/2)",
                "(-x)^floor(x)",
                "(x*exp(x))^3 + 1",
                "(-exp(x))^2",
                "abs(x)*x",
                "sin(abs(x*exp(x)))",
                "min(x, -exp(x))",
                "max(-exp(x), x)",
                "max(x, exp(x)) + min(exp(x), x)",
                "min(x, a, 1)",
                "ifelse(x > 1, -x, exp(x))",
                "ifelse(x, 2, 3)",
                "ifelse(TRUE, x, 2) + ifelse(FALSE, 3, x^2)",
                "ifelse(x > 0, sqrt(x), log(-x))",
                "ifelse(a > 0, sqrt(x), log(-x))",
                "ifelse(a < 0, sqrt(x), log(-x))",
                "x*ifelse(a > 0, sqrt(b), 1)^0",
                "x*ifelse(a < 0, sqrt(b), 1)^0",
                "x*ifelse(x > 0, sqrt(b), 1)^0",
                "sum(ifelse(a > 0, sqrt(x - y), 1)^0)",
                "sum(ifelse(y > 0, log(y), 1)^0*x)",
                "sum(ifelse(y < 0, log(y), 1)^0*x)",
                "1 + (x > 0 && log(x) > 0)",
                "1 + (x < 0 || log(x) > 0)",
                "1 + (x && x - 3) + 2*(x - 3 || 0) + 4*!(x - 3)",
                "1 + (x >= 3) + 2*(x <= 3) + 4*(x != 3) + 8*(x == 3)",
                "1 + (!sqrt(x))",
                "1 + (sqrt(x) < 1)",
                "1 + (1 < sqrt(x))",
                "abs(-sqrt(x))",
                "1 + 0*asin(x)",
                "1 + 0*floor(sqrt(x))",
                "exp(sqrt(x))^0",
                "min(1, sqrt(x))^0",
                "1 + sqrt(x*exp(x))^0",
                "1 + sqrt(-exp(x)*(x > 0))",
                "1 + sqrt(b*x)^0",
                "log(abs(x), 3)",
                "x %% 2",
                "x + 0 - (0 - x)/1 + (0 + x^1)*1 + -1*x*(-1)",
                "x^2 - 1/x^2",
                "x^2*x + x^2/x + min(x^2, x)",
                "floor(x) + sum(x*y)",
                "ifelse(x > 1, x^2, x)",
                "sum(x - y)*sum(w)",
                "sum(sqrt(x + y))^0",
                "sum(x)*a",
                "mean(y*x) + length(y)",
                "prod(x - y)",
                "prod(exp(x*y))",
                "sum(y*x*sum(w*x))",
                "1 - 1/(1 - exp(x))",
                "1 - 1/(exp(x) + exp(2*x))",
                "1 - (1 + exp(x))",
                "1 + 1/(1 + exp(x))",
                "1 + exp(x)",
                "1 + -2*exp(x)",
                "-1 - exp(x)",
                "-1 + x",
                "abs(-1)/(-1) + exp(x)",
                "2 - cos(x)",
                "log: a*x^2/2 - (a + x^2) + 2*(x + 1) - (x + a)/2",
                "x*(2 - 1/3)*(1/3 - 2)",
                "x/((1e16 + 1) - 1e16 - 2)",
                "x*(1/((1e16 + 1) - 1e16 - 2))");
        for (String formula : formulas) {
            for (double x : new double[] {-2.5, -0.75, 0.3, 1.7, 3}) {
                assertSharp(formula, x);
            }
        }
    }

    @Test
    void whatChangesNothingCostsNothing() {
        String table = """
            (0 + x + 0 - 0)/1*1; x
            1*x^1; x
            -(0 - x); x
            -1*x*(-1); x
            x*x + sin(x); x^2 + sin(x)
            min(x, x); x
                x + 0*1 + sin(0 + x); x + sin(x)
                sin(x - 0); sin(x)
                sin(x^1); sin(x)
                sin(x*x) + sin(x^2); sin(x^2)*2
                sin(ifelse(1 > 2, a, x)); sin(x) + 0*a
                (exp(x) + 0) + (0 + exp(x)); exp(x) + exp(x)
                log(sqrt(x)*sqrt(x)); log(x)*0.5 + log(x)*0.5
            sum(x); x
            x + (2 + 1); x + 3
            sin(x + a - 0) + sin(a + 0); sin(x + a) + sin(a)
            ifelse(1 < 2, x, sqrt(x)); x
            ifelse(x > 0, x, x); ifelse(x > 0, 1, 1)*x
            abs(exp(x)) + x; exp(x) + x
            sqrt(x^2 + 1); (x^2 + 1)^0.5
            """;
        for (String[] row : table.lines().map(line -> line.split("; ", -1)).toList()) {
            String formula = row[0];
            String plainer = row[1];
            assertThat(density("log: " + formula).compile().size())
                    .as(formula)
                    .isLessThanOrEqualTo(density("log: " + plainer).compile().size());
        }
    }

    /** The constant in x - 1e12 is there to keep the term small. */
    @Test
    void aLinearTermKeepsItsConstant() {
        for (String linear :
                List.of("x - 1e12", "2*x - 2e12", "x*a - 3e12", "x/2 - 5e11", "-x + 1e12", "1e12 + x - 2*x")) {
            Density density = density("log: " + linear);
            assertThat(Evaluator.of(density.compile(), density.parameters(), new Meter())
                            .offset())
                    .as(linear)
                    .isZero();
        }
    }

    @Test
    void aParameterOutOfRangeShowsBeforeAnyPointIsTried() {
        Density density = density("x^2*log(b)^2");
        assertThat(Evaluator.of(density.compile(), density.parameters(), new Meter())
                        .offset())
                .isNaN();
    }

    @Test
    void aSlopeFollowsEachOperandThatVaries() {
        for (String formula : List.of(
                "x^2 + 1",
                "2 - x",
                "2/x",
                "x + floor(x)",
                "floor(x) + x",
                "lbeta(3, x)",
                "pbeta(0.3, 2, x)",
                "ifelse(a < 0, 2, x)",
                "ifelse(a > 0, x, 2)*x")) {
            Density density = density(formula);
            Evaluator evaluator = Evaluator.of(density.compile(), density.parameters(), new Meter());
            evaluator.evaluate(1.3);
            Differences exact = Differences.of(
                    x -> Elementary.log(new Reference(formula, PARAMETERS).at(x).abs()), 1.3);
            Checks.assertClose(evaluator.slope(), exact.slope(), 1e-6, 0, formula);
        }
    }

    @Test
    void onlyACountThatVariesSmoothlyMakesTheVariableDiscrete() {
        assertThat(density("dpois(x + 1, 2)").compile().countsVariable).isTrue();
        assertThat(List.of("dpois(floor(x), 2)", "dpois(3, x)", "x"))
                .noneMatch(formula -> density(formula).compile().countsVariable);
    }

    @Test
    void aSignThatIsPlainIsNeverComputed() {
        List<String> formulas = List.of(
                "x^2 + abs(x) + exp(x)",
                "x^4 + 1",
                "sqrt(x^2 + 1) + 1",
                "exp(x)^x",
                "log(exp(x) + 1)^2",
                "ifelse(x > 0, exp(x), 1)",
                "prod(exp(x*y)) + 1",
                "x^4 + (x > 0)*2",
                "min(x^2, 3)/(x^2 + 1)",
                "floor(x^2) + 1",
                "sum((x - y)^2)",
                "ifelse(x > 0, x^2, 1) + 1",
                "(x^2)^0.7 + 1",
                "x^2 + 1/3 + log(2)",
                "log(x^2 + 2)^2",
                "x^4",
                "sqrt(x^2*exp(x))",
                "prod(exp(x*y))",
                "x^2 + 0*x^2");
        for (String formula : formulas) {
            Program program = density(formula).compile();
            assertThat(program.numbers[program.sign]).as(formula).isEqualTo(1);
        }
    }
}

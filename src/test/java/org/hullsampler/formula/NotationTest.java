package org.hullsampler.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.formula.compile.Variable;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What heads, definitions, paths, indices and the functions over data mean, and what is said when they are misused. */
class NotationTest {
    private static final FormulaCompiler COMPILER = new FormulaCompiler(100_000, 100);
    private static final Map<String, double[]> VALUES = Map.of(
            "y",
            new double[] {2, -1, 4},
            "g",
            new double[] {3, 1, 1, 2},
            "from0",
            new double[] {1, 0},
            "n",
            new double[] {4},
            "m",
            new double[] {5},
            "k0",
            new double[] {1},
            "0",
            new double[] {6});

    /** Those of the values that the formula names. */
    private static Parameters parametersOf(String formula) {
        Map<String, double[]> named = new TreeMap<>(VALUES);
        named.keySet()
                .removeIf(name -> !formula.matches(name.equals("0") ? ".*(?<!\\w)\\[0].*" : ".*\\b" + name + "\\b.*"));
        return Parameters.of(named);
    }

    private static Program compiled(String formula) {
        return COMPILER.compile(Source.of(formula, true, parametersOf(formula)));
    }

    private static double valueOf(String formula, double x) {
        Evaluator evaluator = Evaluator.of(compiled(formula), parametersOf(formula), new Meter());
        return evaluator.evaluate(x) + evaluator.offset();
    }

    private static Refusal refusalOf(String formula) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> valueOf(formula, 3));
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            function(t) t^2 IS 9
            function(n, t) n*t IS 12
            function(t, s = 2) t^s IS 9
            function(t, n = 2) t^n IS 81
            function(t, log = F) dunif(t, 0, 4, log) IS 0.25
            lambda e: e + np.e - exp(1) IS 3
            z = x + 1; z = z*z; z - x IS 13
            x = 2*t; x + 1 IS 7
            pi = 3; pi*x + M_PI - np.pi IS 9
            n = 2*n; n*x IS 24
            z = log(-x); ifelse(x > 0, 1, z) IS 1
            z = 1; if (x > 0) { z = 2; z*x } else z IS 6
            z = 1; if (x < 0) { z = 2; z*x } else z*x IS 3
            x < 0 ? log(-x) : x < 4 ? 7 : sqrt(-x) IS 7
            [0]*x IS 18
            x*floor(0.3*10) + ceil(0.1*30) + sum(y/10 == 0.2) IS 13
            pi<-x || x>pi IS 0
            pi <- 3; pi*x IS 9
            x! + 3! IS 12
            -x %% 5 + x % (-5) IS 0
            jax.numpy.sqrt(3*x) + TMath::Log(TMath::E()) + TMath::Pi() - scipy.constants.pi IS 4
            round(x - 0.5) + 10*round(x + 0.5) + 100*round(0.5 - x) IS -158
            heaviside(x - 3) + heaviside(x - 3, 1) + heaviside(x) + heaviside(-x) IS 2.5
            xlogy(x - 3, 0) + xlogy(x - 3, -1) IS 0
            log(9, base = x) IS 2
            square(x) + clip(x, 0, 2) + clip(x, 4, 5) + softplus(1000*x) IS 3015
            pnorm(x, 3, lower = F, log = T)/log(2) IS -1
            dt(x, 1, ncp = 0)*pi IS 0.1
            prod(y*x) IS -216
            prod(y - x) IS 4
            prod(y + x - 2) IS 0
            log(prod(exp(-1000*x*y))) IS -15000
            mean(y*x) + length(y) + length(x) + mean(n) IS 13
            r = y - x; sum(r^2)/length(r) IS 6
            sum((y - mean(y))^2)*x IS 38
            sum(x^seq(0, n - 1)) IS 40
            sum(y*seq(1, length(y))) + x*sum(seq(2, 2)) IS 18
            i = seq(1, 100); sum((i <= x)*i) IS 6
            y[1]*x + y[n - 1] + m[1] IS 15
            sum(y[g]*x) IS 21
            sum(ifelse(TRUE, x, y)) IS 9
            y[1]*sum(ifelse(n > 9, y, x)) IS 18
            sum(x + (0 && y)) + mean(ifelse(1, x, y)) + length(ifelse(1, x, y)) IS 15
            prod(ifelse(1, -x, y)) IS -27
            sum(y*(seq(1, length(y)) == x)) IS 4
            sum(y[from0 + 1]*x) + sum(y[4 - g]) IS 12
            sum((y[seq(2, 3)] - x*y[seq(1, 2)])^2) IS 98
            """)
    void aFormulaHasItsValueAtThree(String formula, double expected) {
        assertThat(valueOf(formula, 3)).isCloseTo(expected, within(1e-10));
    }

    /** The values are NumPy's and SciPy's. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            atan2(x, -2); 2.8049178342030663
            atan2(-x, -2); -2.8049178342030663
            atan2(0, -x); 3.141592653589793
            atan2(-1, x); -0.960070362405688
            sec(x); 1.3074592597335937
            csc(x); 1.552270326957104
            cot(x); 1.1872418321266793
            sech(x); 0.796705459992875
            csch(x); 1.3182460914662975
            coth(x); 1.6546216358026298
            hypot(x, -2); 2.118962010041709
            cbrt(-x); -0.8879040017426008
            exp2(x); 1.624504792712471
            logaddexp(2000*x, 1401); 1401.3132616875182
            xlogy(x, 3); 0.7690286020676768
            xlog1py(2, x); 1.0612565021243408
            logit(x); 0.8472978603872034
            sigmoid(x); 0.6681877721681662
            log(x, 3); -0.32465952512796237
            round(x/3, 2); 0.23
            trunc(-5*x); -3.0
            mod(-x, 0.3); 0.2
            """)
    void aFunctionHasItsValueAtSevenTenths(String formula, double expected) {
        assertThat(valueOf(formula, 0.7)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x %% 0", "z = log(-x); 0*z", "prod(sqrt(y*x))", "mean(abs(log(y*x)))", "log(x, -2)", "logit(x)"
            })
    void whatIsUndefinedStaysSo(String formula) {
        assertThat(valueOf(formula, 3)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            z = (t - m)/2; -z^2 IS t IS ''
            function(y, mu) sum(y*mu) IS mu IS ''
            E = x^2; -E IS x IS ''
            m_e^2 IS m_e IS ''
            function(t) 1 IS t IS flat
            t = 2; -t IS x IS flat
            z = x/2; -x IS x IS without using
            y[1]*t IS t IS count from 1
            sinx IS sinx IS one name
            n*exp(-nx) IS nx IS one name
            flux IS flux IS ''
            """)
    void theVariableIsFoundAndDoubtsAreWarnedOf(String formula, String variable, String warning) {
        Variable found = compiled(formula).variable;
        assertThat(found.name()).isEqualTo(variable);
        assertThat(found.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", quoteCharacter = '"', textBlock = """
            function(t, s) t*s IS 9 IS "variable"
            function(t) t*x IS 14 IS 'x' is unknown
            function(x) X*x IS 12 IS 'X' is unknown
            w = z*x; z = 2; w IS 4 IS before its first use
            x*[1] IS 2 IS as in ROOT
            x*scipy.constants.e IS 2 IS unknown
            r = y - x; r^2 IS 11 IS outside sum
            x*seq(1, 3) IS 2 IS outside sum
            x*y[g] IS 4 IS outside sum
            x*y[0] IS 2 IS count from 1
            sum(x*y[from0]) IS 6 IS in row 2 is 0
            x*y[-1] IS 2 IS from 1 to 3
            x*y[1.5] IS 2 IS whole number
            y[x] IS 0 IS free of the variable
            sum(x*y[y > 0]) IS 6 IS ifelse(condition
            x[1] IS 0 IS takes no index
            sum(seq(1, x)) IS 4 IS free of the variable
            sum(x*seq(1, 0)) IS 6 IS count down
            sum(x*seq(0.5, 3)) IS 6 IS whole numbers
            log(2, x) IS 0 IS Julia
            ATAN2(x, 1) IS 0 IS spreadsheets
            sinc(x) IS 0 IS sin(pi*x)
            dnorm IS 0 IS dnorm(x)
            gaus IS 0 IS [0]*exp(
            expo IS 0 IS exp([0] + [1]*x)
            pol2(0) IS 0 IS [2]*x^2
            TMath::BreitWigner(x, 91, 2) IS 7 IS gamma/2
            np.asarray(x) IS 0 IS Leave the call out
            2*NaN IS 2 IS unknown
            BesselK(1, x) IS 0 IS besselk(nu, x)
            x*5% - 1 IS 3 IS 0.05
            k0*k0(1 + x) IS 3 IS product with *
            t(1 - t) IS 0 IS t*(1 - t)
            y.sum()*x IS 0 IS sum(y)
            np.random.gamma(x) IS 0 IS random numbers
            x*max(y) IS 2 IS whole array
            sum(y*x, na.rm = TRUE) IS 9 IS missing values
            np.sum(y*x, axis = 0) IS 12 IS one dimension
            dexp(x, scale = 2) IS 8 IS 1/rate
            dnorm(x, var = 2) IS 9 IS sqrt(variance)
            dlnorm(x, mean = 2) IS 10 IS of log(x)
            dlogis(x, sd = 2) IS 10 IS not in general
            gamma.pdf(x, 2, mean = 1) IS 16 IS not in general
            dnorm(x, maen = 2) IS 9 IS Did you mean 'mean'
            dbeta(x, 1, 2, ncp = 3) IS 0 IS lacking
            sqtr(x) IS 0 IS Did you mean 'sqrt'
            """)
    void aFaultHasItsPositionAndItsRemedy(String formula, int position, String remedy) {
        Refusal refusal = refusalOf(formula);
        assertThat(refusal.code()).isEqualTo(Code.INVALID_EXPRESSION);
        assertThat(refusal.detail()).contains(remedy.replace("\"", ""));
        assertThat(refusal.position()).isEqualTo(position);
    }

    /** Each is a letter or two from a function that means something else. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "qgamma",
                "rnorm",
                "qnorm",
                "ppois",
                "pbinom",
                "df",
                "pf",
                "besselJ",
                "erfi",
                "erfinv",
                "asec",
                "sind",
                "fmod",
                "sqr",
                "log1m",
                "exp10",
                "gammainc",
                "cumsum",
                "median"
            })
    void aRealFunctionIsNamedAsLackingAndNeverAsASlip(String name) {
        assertThat(refusalOf(name + "(x)").detail()).contains("lacking").doesNotContain("Did you mean");
    }

    @Test
    void aRequestsVariableMustFitTheHead() {
        Source source = Source.of("function(t, s = 2) t*s", true, Parameters.ofNumbers(List.of("t"), 1));
        assertThat(COMPILER.compile(source.withVariable("s")).variable.name()).isEqualTo("s");
        assertThat(catchThrowableOfType(
                        Refusal.class,
                        () -> COMPILER.compile(Source.of("function(t) t", true, Parameters.NONE)
                                .withVariable("r"))))
                .hasMessageContaining("'r'")
                .hasMessageContaining("'t'");
    }

    /** Expanded, the longer of these would have 2^2000 terms. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "z = sin(z) + cos(z); ",
                "z = z > 1 ? log(z) : sqrt(z); ",
                "z = dnorm(z, z/2); ",
                "z = mean(z*y)/z; ",
                "z = z %% (1 + z^2); "
            })
    void chainedDefinitionsCostNoMoreThanTheirText(String link) {
        int shorter = compiled("z = x; " + link.repeat(1000) + "z").size();
        assertThat(compiled("z = x; " + link.repeat(2000) + "z").size()).isBetween(shorter + 1000, 2 * shorter + 50);
    }

    @Test
    void theArraysThatAFormulaMakesAreLimited() {
        assertThat(refusalOf("sum(x*seq(1, 1e15))").code()).isEqualTo(Code.LIMIT_EXCEEDED);
        assertThat(refusalOf("sum(x*seq(1, 600000)) + sum(seq(2, 600000))").code())
                .isEqualTo(Code.LIMIT_EXCEEDED);
    }
}

package org.hullsampler.formula.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MistakesTest {
    private static Refusal refusalOf(String text) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Trees.parse(text));
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(refusal.code()).isEqualTo(Code.INVALID_EXPRESSION);
        return refusal;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            exp(-2x) IS exp(-2*x)
            x(1 - x) IS x*(1 - x)
            function(x) exp(-2x) IS function(x) exp(-2*x)
            (x + 1)(x - 1)exp(-x) IS (x + 1)*(x - 1)*exp(-x)
            3x^2(1 - x)^3 IS 3*x^2*(1 - x)^3
            x² exp(−x²/(2σ²)) IS x²*exp(−x²/(2*σ²))
            z = 2x; z if z > 0 else 0 IS z = 2*x; z if z > 0 else 0
            x^2 Exp[-Sqrt[x + a[1]]] IS x^2*Exp(-Sqrt(x + a[1]))
            e^{-x^2/2} IS e^(-x^2/2)
            x^{\\alpha-1} e^{-\\beta x} IS x^(alpha-1)*e^(-beta*x)
            $\\frac{1}{\\sqrt{2\\pi}\\sigma} \\exp\\left(-\\frac{(x-\\mu)^2}{2\\sigma^2}\\right)$ IS (1/(sqrt(2*pi)*sigma))*exp(-(((x-mu)^2)/(2*sigma^2)))
            \\gamma(1 - x) e^{-|x|} IS gamma*(1 - x)*e^(-abs(x))
            """)
    void theAcceptedFormIsShown(String typed, String accepted) {
        assertThat(refusalOf(typed).detail()).endsWith("The accepted form is: " + accepted);
    }

    /** Each has a reading that putting * between the operands, or changing the brackets, would miss. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(-x^2/2σ^2)",
                "1/2x",
                "1/x(1 - x)",
                "1/sqrt(2)x",
                "1/x^2 (1 - x)",
                "1/-2x",
                "1/k! x",
                "e^-2x",
                "e^-a x",
                "e^2x",
                "√2π",
                "sin x",
                "sin 2x",
                "sin^2(x)",
                "sin²(x)",
                "cos^-1(x)",
                "1 000*x",
                "1.0f*x",
                "1d0*x",
                "1_000*x",
                "exp(-x) % the tail",
                "Log[2, x]",
                "ArcTan[x, 1]",
                "\\sin x",
                "\\sin^2(x)",
                "\\sqrt[3]{x}",
                "x^23 e^{x}",
                "e^{x}/2\\pi",
                "2\\frac{1}{2}",
                "\\log_2(x)",
                "\\log_{10}(x)",
                "\\sum_i y_i",
                "\\frac12 x",
                "\\int_0^1 x dx",
                "y(1)*x",
                "exp(-x) for x > 0"
            })
    void noFormIsShownForTextWithTwoReadings(String typed) {
        assertThat(refusalOf(typed).detail()).doesNotContain("accepted form");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            sum((v - x)**2 for v in y) IS sum((y - x)**2)
            np.sum([np.log(1 + v*x) for v in y]) IS sum(np.log(1 + y*x))
            s <- 0; for (i in 1:length(y)) s <- s + dnorm(y[i], x, log = TRUE); s IS sum(dnorm(y, x, log = TRUE))
            s = 0⏎for i in range(len(y)):⏎  s += a[i]*y[i]*x⏎return s IS sum(a*y*x)
            """)
    void aLoopIsShownAsASum(String typed, String sum) {
        assertThat(refusalOf(typed).detail()).endsWith("This loop gives " + sum + ".");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s <- 0; for (i in 2:length(y)) s <- s + y[i]*x; s",
                "s <- 0; for (i in seq_along(y)) s <- s + y[i]*x^i; s",
                "sum(x**k for k in range(5))",
                "while (x > 1) x = x/2",
                "sum(v*x for v in y if v > 0)",
                "s = 0⏎for v in y:⏎  s += v*x⏎  s += x⏎return s"
            })
    void aLoopThatIsNoPlainSumGetsOnlyTheRule(String typed) {
        assertThat(refusalOf(typed).detail()).contains("no loops").doesNotContain("This loop");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", quoteCharacter = '"', textBlock = """
            1/2x IS 3 IS 1/(2*x)
            sin x IS 4 IS sin(x)
            Vectorize(function(x) exp(x)) IS 22 IS Leave out a wrapper
            =EXP(-x) IS 0 IS spreadsheet
            sin^2(x) IS 5 IS sin(x)^2
            exp(-|x|) IS 5 IS abs(x)
            2*[x + 1] IS 2 IS round brackets
            Log[2, x] IS 3 IS log(x, b)
            x // 2 IS 2 IS floor(a/b)
            x⏎% a note IS 2 IS #
            k!! IS 1 IS double factorial
            k²! IS 2 IS (k^2)!
            sum(1:n) IS 5 IS seq(1, n)
            d$y IS 1 IS column
            exp(-x) for x > 0 IS 8 IS bounds
            k = 3 IS 2 IS ==
            from scipy.constants import e⏎e*x IS 5 IS parameters
            y ~ dnorm(x, 1) IS 2 IS standard deviation
            ~dexp(x) IS 0 IS R formula
            `a b`*x IS 0 IS rename
            x /* note IS 2 IS never closed
            x > 0 ? 1 IS 9 IS ':'
            if (x > 0) 1 IS 12 IS else
            if (x > 0) z = 1 else z = 2; z IS 11 IS ifelse
            z = x⏎- 1 IS 6 IS end of the line above
            z = x⏎- 1⏎exp(z) IS 6 IS end of the line above
            z = x⏎-z⏎- 1 IS 6 IS end of the line above
            f = exp(-x/s); s = 2 IS 15 IS density last
            exp(-x/s); s = 2 IS 11 IS Definitions come first
            f(t) = t^2; g(t) = 1 IS 12 IS one function
            function(t) { g = function(u) u; g(t) } IS 14 IS one function
            t = 1; function(t) t IS 0 IS both defined and an argument
            function(t, t) t IS 12 IS two arguments
            """)
    void aFaultHasItsPositionAndItsRemedy(String typed, int position, String remedy) {
        Refusal refusal = refusalOf(typed);
        assertThat(refusal.detail()).contains(remedy);
        assertThat(refusal.position()).isEqualTo(position);
    }
}

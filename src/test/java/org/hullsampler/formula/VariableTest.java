package org.hullsampler.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Set;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.formula.compile.Variable;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which name a formula draws. */
class VariableTest {
    private static Variable of(String formula, @Nullable String declared, String... given) {
        return new FormulaCompiler(1000, 50)
                .compile(new Source(formula, false, List.of(given), Set.of()).withVariable(declared))
                .variable;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
exp(-x^2); x
exp(-X^2); x
exp(-r^2); r
e^-t*pi; t
E^-theta; theta
dnorm(T); T
dnorm(mu, log = T); mu
""")
    void theOnlyFreeNameIsDrawn(String formula, String name) {
        assertThat(of(formula, null)).isEqualTo(new Variable(name, List.of()));
    }

    @Test
    void aGivenXLeavesTheOtherName() {
        assertThat(of("dnorm(x, mu)", null, "x").name()).isEqualTo("mu");
    }

    @Test
    void aLoneEIsDrawnWithAWarning() {
        Variable variable = of("sinh(sqrt(2*E))*exp(-E)", null);
        assertThat(variable.name()).isEqualTo("E");
        assertThat(variable.warnings()).singleElement().asString().contains("Euler");
    }

    @Test
    void aNamedVariableWinsOverAConstant() {
        assertThat(of("exp(-pi^2)", "pi")).isEqualTo(new Variable("pi", List.of()));
        assertThat(of("exp(-E)", "E")).isEqualTo(new Variable("E", List.of()));
    }

    @Test
    void aFormulaOfGivenNamesIsFlatWithAWarning() {
        assertThat(of("theta^2", null, "theta").warnings())
                .singleElement()
                .asString()
                .contains("flat");
        assertThat(of("1", null).warnings()).isEmpty();
    }

    @Test
    void soIsACallThatLooksLikeALaw() {
        assertThat(of("Beta(2, 5)", null).warnings()).singleElement().asString().contains("flat", "distribution");
    }

    @Test
    void aVariableThatCouldBeAProductBringsAWarning() {
        assertThat(of("k*exp(-kt)", null, "k").warnings())
                .singleElement()
                .asString()
                .contains("'kt'");
        assertThat(of("sin(pix)", null).warnings()).singleElement().asString().contains("'pix'");
        assertThat(of("m*exp(-mu)", null, "m").warnings()).isEmpty();
    }

    @Test
    void twoFreeNamesAreListed() {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> of("exp(-r/s)", null));
        assertThat(refusal.code()).isEqualTo(Code.INVALID_EXPRESSION);
        assertThat(refusal.detail()).contains("'r'", "'s'", "variable");
    }
}

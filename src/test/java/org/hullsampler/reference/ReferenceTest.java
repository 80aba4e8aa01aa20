package org.hullsampler.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference evaluator, against closed forms and values from mpmath. */
class ReferenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -x^2 + 2^-1 - 6/3/2; 3; -9.5
            (0 < x < 1) + 2*(x >= 3 || log(-1)) + 4*(!x > 3) + 8*(x != 3 && log(-1)); 3; 6
            ifelse(x > 0, sqrt(x), 0*Inf) + min(3, x, 1) + ceil(x/3); -4; -5
            (0.1 - 1/x)*1e18; 10; 5.551115123125783
            (1 - tanh(x))*exp(2*x); 400; 2
            dgamma(x, 3, scale = 2); 2; 0.09196986029286058
            dt(x, 1) - dcauchy(x) + dbeta(x, 2, 3); 0.5; 1.5
            dchisq(x, 2)/dweibull(x, 1, 2)*dexp(x, 2)*exp(2*x); 3; 2
            dlogis(x, 1, 2)/plogis(x, 1, 2)/plogis(x, 1, 2, FALSE); -7; 0.5
            pnorm(x, lower.tail = FALSE, log.p = TRUE); 40; -804.6084420137538
            """)
    void values(String formula, double x, double expected) {
        assertThat(new Reference(formula).at(x).toDouble()).isCloseTo(expected, withinPercentage(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"abs(sqrt(x))", "0*log(x)", "(x^0.5)^2", "sqrt(x)^0", "dnorm(1, 0, x)", "Inf - Inf"})
    void nothingErasesAnUndefinedPart(String formula) {
        assertThatThrownBy(() -> new Reference(formula).at(-1)).isSameAs(NoValue.UNDEFINED);
    }

    @Test
    void aSumRunsOverItsOwnArrays() {
        Map<String, double[]> data =
                Map.of("y", new double[] {1, 2, 3}, "z", new double[] {10, 20}, "k", new double[] {2});
        assertThat(new Reference("sum(k*y*x + sum(z))", data).at(0.5).toDouble())
                .isEqualTo(96);
    }
}

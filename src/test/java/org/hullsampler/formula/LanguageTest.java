package org.hullsampler.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Engine;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static double valueOf(String formula, double x) {
        Target target = Engine.target("x*0 + (" + formula + ")", true, Bounds.LINE);
        return target.at(x).logDensity() + target.offset();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -x^2; -9
            !x > 5; 1
            2 * !x > 5 && 1; 1
            2^x^2; 512
            2**-x; 0.125
            x - 1 - 1; 1
            12/x/2; 2
            1 + 2*x < 8 && x >= 3 || 0; 1
            1 < x < 2; 0
            !(x == 3) || x != 3; 0
            ifelse(x > 2, 5, log(-1)); 5
            max(1, x, 2) + min(x, Inf); 6
            floor(-x/2) + ceil(x/2) + sign(-x); -1
            log2(8) + log10(1000) + ln(e); 7
            pow(x, 2) + sqrt(x*12); 15
            (-x)^3; -27
            np.cos(π) × x² − 1; -10
            """)
    void operatorsBindAsInMathematics(String formula, double atThree) {
        assertThat(valueOf(formula, 3)).isCloseTo(atThree, within(1e-12));
    }

    /** The values are SciPy's. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            dnorm(x, 1, 2); 0.19723966545394445
            dnorm(x, sd = 3, log = TRUE); -2.0447730440950047
            dexp(x, 2); 0.493193927883213
            dgamma(x, 3, 2); 0.48333004932554874
            dgamma(x, 3, scale = 2); 0.02158107274763559
            dbeta(x, 2, 5); 0.17009999999999995
            dchisq(x, 3); 0.23521012740873926
            dunif(x, -1, 3); 0.25
            dlogis(x, 1, 2); 0.1242995033387715
            dweibull(x, 2, 3); 0.1473128407528175
            dt(x, 4); 0.2809088317119511
            dcauchy(x, 1, 2); 0.15565275608009324
            dlnorm(x, 1, 2); 0.22639327599456988
            pnorm(x, 1, 2); 0.4403823076297575
            pnorm(100*x, lower.tail = FALSE, log.p = TRUE); -2455.167637752868
            plogis(x, 1, 2); 0.46257015465625045
            beta(x, 3); 0.6224712107065049
            lbeta(2, x); -0.17395330712343787
            gamma(-x); -4.273669982410842
            lgamma(1000*x); 3883.3997519436766
            erf(x); 0.6778011938374183
            log(erfc(30*x)); -444.6180179716456
            """)
    void functionsHaveTheirValuesAtSevenTenths(String formula, double expected) {
        assertThat(valueOf(formula, 0.7)).isCloseTo(expected, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            exp(-2x); 6; 2*x
            exp(-x; 6; close the bracket
            x + ; 3; expected a number
            epx(x); 0; 'exp'
            x + sigma; 4; parameters
            x[1]; 0; round brackets
            dnorm(x, sigma = 2); 9; sd
            dt(x, 3, 1); 0; non-central
            dgamma(x, 2, rate = 1, scale = 1); 0; not both
            1e999*x; 0; range of doubles
            System.exit(0); 0; unknown
            """)
    void aFaultHasItsPositionAndItsCause(String formula, int position, String cause) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Engine.target(formula, false, Bounds.LINE));
        assertThat(refusal.code()).isEqualTo(Code.INVALID_EXPRESSION);
        assertThat(refusal.position()).isEqualTo(position);
        assertThat(refusal.detail()).contains(cause);
    }

    @Test
    void theLogarithmIsTakenOnTheTree() {
        assertThat(Engine.target("x^249*exp(-x)", false, Bounds.LINE).at(1000).logDensity())
                .isCloseTo(249 * Math.log(1000) - 1000, within(1e-10));
        assertThat(Engine.target("exp(-x) + exp(-2*x)", false, Bounds.LINE)
                        .at(5000)
                        .logDensity())
                .isEqualTo(-5000);
        assertThat(Engine.target("exp(x) - 1", false, Bounds.LINE).at(1e-20).logDensity())
                .isCloseTo(Math.log(1e-20), within(1e-12));
    }
}

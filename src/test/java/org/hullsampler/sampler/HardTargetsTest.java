package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Arrays;
import org.hullsampler.job.Job;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Targets of the kinds that break samplers. The integrals are closed forms; the tests of shares raise a false alarm at
 * 1e-6 each.
 */
class HardTargetsTest {
    private static final int DRAWS = 50_000;

    private static Job job(String density, String bounds, String sampler) {
        return Engine.job("{'density': '" + density + "', 'bounds': [" + (bounds == null ? "" : bounds)
                + "], 'sampler': '" + sampler + "', 'seed': 1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (sin(x)/x)^2; ; 3.141592653589793; 0; 0.5
            (1 - cos(x))/x^2; ; 3.141592653589793; 0; 0.5
            (x - sin(x))/x^3; ; 1.5707963267948966; 0; 0.5
            (x^2 - 1)/(x - 1); 0, 3; 7.5; 1; 0.2
            1/sqrt(2 - x^2); ; 3.141592653589793; 1; 0.75
            -log(x); 0, 1; 1; 0.5; 0.8465735902799727
            (x - 2.3)^-10*(1 + 0.62/(x - 2.3))^-23.5; 2.3, Infinity; 1.28289893852802e-05; 3.3; 0.48774607307406675
            abs(x - 0.3)^(-0.5); 0, 1; 2.768765168078483; 0.3; 0.39564392373896
            dgamma(x - 5, 0.5); ; 1; 6; 0.8427007929497149
            tan(x)^2; 2, 4; 1.3428611456110966; 3.141592653589793; 0.777032839979061
            (1 + cos(x))^(-0.25); 0, 6.283185307179586; 8.81951519197266; 3.141592653589793; 0.5
            log(x)/x^2; 1, Infinity; 1; 2; 0.1534264097200273
            floor(x)^(-2); 1, Infinity; 1.6449340668482264; 2; 0.6079271018540267
            x - floor(x); 0, 1000; 500; 250; 0.25
            x^2 - 2*x + 1; 0, 3; 3; 1; 0.1111111111111111
            pnorm(x + 1) - pnorm(x - 1); ; 2; 0; 0.5
            (x > 1e-200)*(x < 2e-200); ; 1e-200; 1.25e-200; 0.25
            sqrt(1e-6 - (x - 777)^2); ; 1.5707963267948966e-6; 777; 0.5
            dnorm(x, -1e8, 0.1) + 3*dnorm(x, 1e8, 0.1); ; 4; 0; 0.25
            exp(-(x - 1e6)^2/0.0002); ; 0.025066282746310002; 1000000.01; 0.8413447460685429
            exp(-1e-300*abs(x)); ; 2e300; -1e300; 0.18393972058572117
            """)
    void autoProvesTheEnvelopeBracketsTheIntegralAndSplitsTheMassRightly(
            String density, String bounds, double integral, double x, double shareBelow) {
        Job job = job(density, bounds, "AUTO");
        Diagnostics run = Engine.diagnostics(job, DRAWS, 0);
        assertThat(run.guarantee()).isEqualTo(Guarantee.PROVED);
        assertThat(Math.log(integral))
                .isBetween(
                        run.logNormalizingConstant().lo(),
                        run.logNormalizingConstant().hi());
        Laws.assertShare(
                (double) Arrays.stream(Engine.draws(job, DRAWS, 0))
                        .filter(draw -> draw <= x)
                        .count(),
                DRAWS,
                shareBelow);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            dnorm(x, -1e8, 1e-3) + dnorm(x, 1e8, 1e-3);
            x^2 - 2*x + 1; 0, 3
            x^2*exp(-x^2);
            exp(-x)*(1 + sin(x)); 0, Infinity
            exp(-log(x)^2)/x*(1 + sin(2*pi*log(x))); 0, Infinity
            exp(abs(x) - x^2);
            ((x - x) + plogis(1))/(1 + x^4); 0, Infinity
            abs(x + sinh(x - x))*exp(-abs(x));
            dnorm(x)*ifelse(x < 0.3, 1, 1.0001);
            dnorm(x)*(abs(x - 1) > 1e-9);
            dnorm(x) + 1e-9*dnorm(x, 0.777, 1e-9);
            dnorm(x) + 1e-30*dcauchy(x);
            abs(exp(log(1e10*(cosh(x + 1) - 1) > 1)) + x)*exp(-x^2); -1, 0.1
            """)
    void arsRefusesWhatIsNotLogConcaveEvenForOneDraw(String density, String bounds) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Engine.draws(job(density, bounds, "ARS"), 1, 0));
        assertThat(refusal.code()).isEqualTo(Code.NOT_LOG_CONCAVE);
        assertThat(refusal.detail()).contains("CERTIFIED").containsPattern("x = |on \\[");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ifelse(x < 0, exp(2*x), exp(-x))",
                "exp(ifelse(abs(x) < 1.345, -x^2/2, 1.345^2/2 - 1.345*abs(x)))",
                "max(0, 1 - abs(x))",
                "sqrt(1 - x^2)",
                "dnorm(x)*pnorm(x)^99"
            })
    void arsProvesKinksAndJoints(String density) {
        assertThat(Engine.diagnostics(job(density, null, "ARS"), 100, 0).guarantee())
                .isEqualTo(Guarantee.PROVED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/abs(x - 0.3); 0, 1; NOT_INTEGRABLE
            1/cos(x)^2; 0, 3; NOT_INTEGRABLE
            (2 + sin(x))/x; 1, Infinity; NOT_INTEGRABLE
            dunif(x, 0, 1)*dunif(x, 2, 3); ; NO_MASS
            x == 1; ; NO_MASS
            sin(x)/x; ; INVALID_DENSITY
            exp(-x) - exp(-2*x); ; INVALID_DENSITY
            1/(x*log(x)^2); 2, Infinity; UNRESOLVABLE
            exp(-x^2)/sqrt(1 - erf(x)^2); ; UNRESOLVABLE
            exp(-(x - 1e15)^2); ; UNRESOLVABLE
            exp(1e15*log(x) - 1e15*x); ; UNRESOLVABLE
            1; 1, 1.0000000000000004; UNRESOLVABLE
            """)
    void whatIsNoLawForDoublesIsRefused(String density, String bounds, Code code) {
        assertThat(catchThrowableOfType(Refusal.class, () -> Engine.draws(job(density, bounds, "AUTO"), 1, 0))
                        .code())
                .isEqualTo(code);
    }
}

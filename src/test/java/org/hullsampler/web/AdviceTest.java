package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The usual mistakes in a request, and whether the refusal leads to the request that was meant. */
class AdviceTest {
    private final Service service = Service.shared();

    @ParameterizedTest
    @ValueSource(strings = {"exponential", " Normal ", "beta", "weibull_min", "rnorm"})
    void theNameOfALawIsNotTakenForAVariable(String name) {
        service.refusal("{'density': '" + name + "', 'bounds': [0, 1]}", "invalid-expression", "\"distribution\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'density': 'beta', 'variable': 'beta'", "'density': 't'", "'density': 'flux'"})
    void aLoneVariableIsStillALinearDensity(String target) {
        assertThat(service.draws("{" + target + ", 'bounds': [0, 1], 'seed': 1}"))
                .isEqualTo(service.draws("{'density': 'x', 'bounds': [0, 1], 'seed': 1}"));
    }

    @Test
    void aLawMayHaveItsModuleButNotItsArguments() {
        assertThat(service.draws("{'distribution': 'scipy.stats.norm', 'seed': 1}"))
                .isEqualTo(service.draws("{'distribution': 'norm', 'seed': 1}"));
        service.refusal("{'distribution': 'stats.nct'}", "invalid-request", "left out");
        service.refusal("{'distribution': 'normal(1, 2)'}", "invalid-request", "name alone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            {'pdf': 'exp(-x^2)'}; Did you mean 'density'
            {'distribution': 'norm', 'random_state': 1}; Did you mean 'seed'
            {'distribution': 'norm', 'lower': 0}; Did you mean 'bounds'
            {'distribution': 'norm', 'bounds': {'min': 0}}; Did you mean 'lower'
            {'distribution': 'norm', 'mean': 5}; A parameter of the target goes under
            {'table': {'breaks': [0, 1], 'counts': [1]}}; Did you mean 'edges'
            """)
    void anotherLibrarysWordLeadsToTheField(String request, String advice) {
        service.refusal(request, "invalid-request", advice);
    }

    @Test
    void aFieldOfAnotherRouteIsSentThereButNeverSuggested() {
        assertThat(Client.text(service.post("/samples", Client.bytes("{'distribution': 'norm', 'sets': [{}]}"))))
                .contains("belongs to POST /samples/batch");
        assertThat(service.refusal("{'distribution': 'norm', 'sests': 1}", "invalid-request", "Known here")
                        .get("detail")
                        .asString())
                .doesNotContain("sets");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'density': 'pi^7*(1 - pi)^3'; invalid-density
            'density': 'dbeta(pi, 2, 3)'; no-mass
            'logDensity': 'sum(dbinom(y, 1, pi, log = TRUE))', 'data': {'y': [0, 1]}; no-mass
            """)
    void aConstantThatWasMeantAsTheVariableIsToldOf(String target, String code) {
        service.refusal("{" + target + ", 'bounds': [0, 1]}", code, "has no variable");
    }

    /** A sound chain is warned of about once in 1e7 runs, if its effective size is right. */
    @Test
    void aChainThatMissesAModeIsWarnedOfByItsFit() {
        String chain =
                "{'sampler': 'ARMS', 'options': {'initialPoints': [-1, 0, 1]}, 'n': 2000, 'seed': 1, 'include': ['fit'], 'density': 'dnorm(x)";
        assertThat(service.answer(chain + " + dnorm(x, 40, 0.1)'}")
                        .at("/diagnostics/warnings")
                        .toString())
                .contains("off by 0.5", "missed a mode");
        assertThat(service.answer(chain + "'}").at("/diagnostics/warnings").toString())
                .doesNotContain("missed a mode");
    }

    @Test
    void boundsAreNotTheOnlyAdviceForAnInfiniteIntegral() {
        service.refusal("{'logDensity': 'exp(-x^2/2)'}", "not-integrable", "is a logarithm");
        service.refusal(
                "{'logDensity': '-sum((y - m)^2)', 'data': {'y': [1, 2], 'm': [3, 4]}}", "not-integrable", "hides");
    }

    @Test
    void aColumnNamedThroughItsFrameIsToldToStandAlone() {
        service.refusal("{'logDensity': '-sum((df.y - m)^2)', 'data': {'y': [1, 2]}}", "invalid-request", "frame.y");
    }
}

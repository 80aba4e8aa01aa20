package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.support.Client;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Plain rejection under a formula. Each test of a law or a share has a false-alarm rate of 1e-6. */
class FormulaProposalTest {
    private final Service service = Service.shared();

    private static String normalUnder(String proposal) {
        return "{'density': 'exp(-x^2/2)', 'n': 20000, 'seed': 1, 'sampler': 'REJECTION', 'options': {'proposal': "
                + proposal + "}}";
    }

    /** exp(-x^2/2 + |x|) is greatest at 1, and the two integrals are sqrt(2 pi) and 2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "{'density': 'exp(-abs(x))'}; 1",
                "{'logDensity': '-abs(t)/s', 'parameters': {'s': 1}}; 1",
                "{'density': '1e12*exp(-abs(x))'}; 1e12",
                "{'density': '1e-12*exp(-abs(x))'}; 1e-12"
            })
    void theCeilingMultipliesTheFormulaAsItIsWritten(String proposal, double factor) {
        JsonNode answer = service.answer(normalUnder(proposal));
        double ceiling = answer.at("/diagnostics/ceiling").asDouble() * factor;
        assertThat(ceiling).isBetween(Math.exp(0.5), 1.001 * Math.exp(0.5));
        assertThat(answer.at("/diagnostics/guarantee").asString()).isEqualTo("proved");
        Laws.assertShare(20000, answer.at("/diagnostics/proposals").asDouble(), Math.sqrt(2 * Math.PI) / (2 * ceiling));
        Laws.assertFollows(Client.numbers(answer.get("samples")), new NormalDistribution());
    }

    /** x(1 - x) has the integral 1/6. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "{'density': '1'}; 0.25; 0.25",
                "{'density': '1', 'bounds': {'lower': -1, 'upper': 3}}; 0.25; 1",
                "{'density': 'x'}; 1; 0.5"
            })
    void theProposalHasItsOwnBoundsOrElseTheRequests(String proposal, double ceiling, double area) {
        JsonNode answer = service.answer(
                "{'density': 'x*(1 - x)', 'bounds': [0, 1], 'n': 20000, 'seed': 1, 'sampler': 'REJECTION', 'options': {'ceiling': "
                        + ceiling + ", 'proposal': " + proposal + "}}");
        Laws.assertShare(20000, answer.at("/diagnostics/proposals").asDouble(), 1 / (6 * area));
        Laws.assertFollows(Client.numbers(answer.get("samples")), new BetaDistribution(2, 2));
    }

    @Test
    void theProposalMayVanishWhereTheTargetDoes() {
        JsonNode answer = service.answer(
                "{'density': 'dnorm(x)*(abs(x) > 1)', 'n': 20000, 'seed': 1, 'sampler': 'REJECTION', 'options': {'proposal': {'density': 'sqrt(x^2 - 1/4)*exp(-abs(x))'}}}");
        NormalDistribution normal = new NormalDistribution();
        Laws.assertShare(
                (double) Arrays.stream(Client.numbers(answer.get("samples")))
                        .filter(x -> x < -2)
                        .count(),
                20000,
                normal.cumulativeProbability(-2) / normal.cumulativeProbability(-1) / 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "{'density': 'exp(-abs(x))*(abs(x) > 1)'}; envelope-violated; options.proposal",
                "{'density': 'exp(-abs(x))*(1 + sqrt(x^2 - 1))'}; envelope-violated; options.proposal",
                "{'density': 'exp(-abs(x))*(1 + 0*log(abs(x - 0.3) - 1e-9))'}; envelope-violated; options.proposal",
                "{'density': 'exp(-x^2/2)*(x > 0)'}; envelope-violated; options.proposal",
                "{'density': 'exp(-x^2/2)*ifelse(x > 0, 1, sqrt(x))'}; envelope-violated; options.proposal",
                "{'density': 'exp(-abs(x))', 'bounds': [-3, 3]}; envelope-violated; options.proposal",
                "{'density': 'exp(-x^2)'}; envelope-violated; options.ceiling",
                "{'density': '1'}; not-integrable; options.proposal",
                "{'density': 'cos(x)*exp(-abs(x))'}; invalid-density; options.proposal",
                "{'density': '2x'}; invalid-expression; options.proposal.density",
                "{'density': 'dpois(x, 3)'}; invalid-request; options.proposal.density",
                "{'density': 'dcauchy(x)', 'parameters': {'s': 1}}; invalid-request; options.proposal.parameters.s",
                "{'density': '1', 'bounds': [1, 0]}; invalid-request; options.proposal.bounds",
                "{'distribution': 'cauchy', 'bounds': [0, 1]}; invalid-request; options.proposal.bounds",
                "{'distribution': 'cauchy', 'density': '1'}; invalid-request; options.proposal.density"
            })
    void aProposalThatCannotServeIsRefused(String proposal, String code, String field) {
        JsonNode problem = service.ask(normalUnder(proposal));
        assertThat(problem.path("code").asString() + " " + problem.path("field").asString())
                .as(problem.path("detail").asString())
                .isEqualTo(code + " " + field);
    }

    @Test
    void theTraceGivesTheUniformAndTheRatioThatDecidedEachProposal() {
        JsonNode answer = service.answer(
                normalUnder("{'density': 'exp(-abs(x))'}, 'ceiling': 2").replace("'n'", "'include': ['trace'], 'n'"));
        assertThat(answer.at("/trace/steps")).hasSize(200).allSatisfy(step -> {
            double x = step.get("x").asDouble();
            double ratio = Math.exp(Math.abs(x) - x * x / 2) / 2;
            assertThat(step.get("densityRatio").asDouble()).isCloseTo(ratio, within(1e-12));
            assertThat(step.get("outcome").asString())
                    .isEqualTo(step.get("uniform").asDouble() <= ratio ? "accepted" : "rejected");
        });
    }
}

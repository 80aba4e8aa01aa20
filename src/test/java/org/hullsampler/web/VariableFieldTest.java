package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariableFieldTest {
    private final Service service = Service.shared();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'density': 'exp(-r^2)'; r
            'density': 'exp(-pi^2)', 'variable': 'pi'; pi
            'density': 'exp(-theta^2)', 'Variable': ['θ']; theta
            'logDensity': '-(t - x)^2', 'parameters': {'x': 0}, 'variable': 't'; t
            'distribution': 'normal'; x
            """)
    void theDiagnosticsNameWhatWasDrawn(String target, String name) {
        assertThat(service.answer("{" + target + "}")
                        .at("/diagnostics/variable")
                        .asString())
                .isEqualTo(name);
    }

    @Test
    void theNameDoesNotChangeTheDrawsInABatchOrUnderAProposal() {
        for (String rest : List.of(
                "'sets': [{}]", "'sampler': 'REJECTION', 'options': {'proposal': {'distribution': 'cauchy'}}")) {
            assertThat(service.answer("{'density': 'exp(-pi^2)', 'variable': 'pi', 'seed': 1, " + rest + "}")
                            .findValue("samples"))
                    .isNotEmpty()
                    .isEqualTo(service.answer("{'density': 'exp(-x^2)', 'seed': 1, " + rest + "}")
                            .findValue("samples"));
        }
    }

    @Test
    void aVariableThatCannotBeDrawnIsRefused() {
        service.refusal("{'distribution': 'normal', 'variable': 't'}", "invalid-request", "formula");
        service.refusal(
                "{'density': 'exp(-t^2)', 'variable': 't', 'parameters': {'t': 1}}", "invalid-request", "variable");
        service.refusal("{'density': 'exp(-a*b^2)'}", "invalid-expression", "variable");
    }
}

package org.hullsampler.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.hullsampler.support.Client;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the fuzzer's entry points working, on inputs of the kinds that it makes. */
class FuzzTargetsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "(",
                "x(",
                "f(=",
                "dnorm(x=",
                "0/0",
                "Inf-Inf",
                "x^Inf",
                "0^x",
                "sum(sum(x))",
                "√",
                "x⁻",
                "\u0000",
                "1e-400",
                "gamma(-x)",
                "ifelse(0/0, 1, x)"
            })
    void aHostileFormulaGetsAnAnswerOrACodedRefusal(String formula) throws IOException {
        assertThat(FuzzTargets.formula(formula.getBytes(StandardCharsets.UTF_8)))
                .matches("[a-z-]+|\\{.*\"guarantee\".*");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'sets': [{'parameters': [[[[",
                "{'density': '\\ud800'}",
                "{'n': '1e9999999999'}",
                "{'bounds': [[], {}], 'include': [[]]}",
                "\u0000\u0000\u0000{",
                "{'': {'': 1}}"
            })
    void aHostileBodyIsRefused(String body) throws IOException {
        assertThat(FuzzTargets.request(Client.bytes(body))).startsWith("invalid-");
    }
}

package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.hullsampler.job.Settings;
import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static Service service;

    @BeforeAll
    static void start() {
        service = Service.with(
                "--hullsampler.max-body=100KB",
                "--hullsampler.max-array-length=10",
                "--hullsampler.max-sets=3",
                "--hullsampler.max-formula-length=20000");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    static Stream<Arguments> pastLimits() {
        return Stream.of(
                Arguments.of("max-formula-length", "{'density': '" + "x+".repeat(10_000) + "x'}"),
                Arguments.of("max-nesting", "{'density': '" + "exp(".repeat(101) + "x" + ")".repeat(101) + "'}"),
                Arguments.of("max-nesting", "{'density': '" + "-".repeat(9000) + "x'}"),
                Arguments.of("max-nesting", "{'density': '" + "x^".repeat(9000) + "x'}"),
                Arguments.of(
                        "max-array-length",
                        "{'density': 'sum(y*x)', 'parameters': {'y': " + Arrays.toString(new int[11]) + "}}"),
                Arguments.of("max-sets", "{'distribution': 'normal', 'sets': [{}, {}, {}, {}]}"),
                Arguments.of("max-set-draws", "{'distribution': 'normal', 'n': 100001, 'sets': [{}]}"),
                Arguments.of("max-draws", "{'distribution': 'normal', 'n': 1000000001}"),
                Arguments.of("max-draws", "{'distribution': 'normal', 'n': 1e999999999}"),
                Arguments.of(
                        "max-nodes", "{'distribution': 'normal', 'sampler': 'ARS', 'options': {'maxNodes': 100001}}"),
                Arguments.of("max-body", " ".repeat(200_000) + "{}"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastLimits")
    void eachLimitNamesItsSetting(String setting, String request) {
        service.refusal(request, "limit-exceeded", "hullsampler." + setting + " raises");
    }

    @Test
    void aChunkedBodyIsHeldToTheSameLimit() {
        HttpRequest.BodyPublisher chunked = HttpRequest.BodyPublishers.ofInputStream(
                () -> new ByteArrayInputStream(Client.bytes("{" + " ".repeat(200_000))));
        assertThat(Client.send(service.to("/samples").POST(chunked)).statusCode())
                .isEqualTo(413);
    }

    @Test
    void aLongFlatSumIsNotDeepAndTheDeepestNestingWorks() {
        assertThat(service.draws("{'logDensity': '" + "-x^2".repeat(4000) + "', 'n': 5}"))
                .hasSize(5);
        assertThat(service.draws("{'density': '" + "pnorm(".repeat(99) + "x" + ")".repeat(99)
                        + "', 'bounds': [0.5, 0.6], 'n': 5}"))
                .hasSize(5);
    }

    @Test
    void theDocsListEverySetting() throws IOException {
        String docs = Files.readString(Path.of("docs/limits.md"));
        assertThat(Settings.class.getRecordComponents())
                .allSatisfy(setting -> assertThat(docs)
                        .contains("`"
                                + setting.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT) + "`"));
    }
}

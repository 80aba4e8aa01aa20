package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.support.Client;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class FormatsTest {
    private final Service service = Service.shared();

    private static String request(String sampler, int n, String more) {
        return "{'density': 'x^1.4*exp(-x^2)', 'bounds': [0, null], 'seed': 5, 'sampler': '" + sampler + "', 'n': " + n
                + more + "}";
    }

    @ParameterizedTest
    @CsvSource({"AUTO, 1", "AUTO, 16385", "AUTO, 250000", "ARS, 250000", "PARS, 40000", "ARMS, 40000"})
    void drawsDependOnNeitherFormatNorIncludeNorThreads(String sampler, int n) {
        String request = request(sampler, n, "");
        double[] onOneThread = Engine.draws(Engine.job(request), n, 0);
        assertThat(service.draws(request)).isEqualTo(onOneThread);
        assertThat(service.draws(request(sampler, n, ", 'include': ['samples', 'trace', 'hull', 'fit', 'histogram']")))
                .isEqualTo(onOneThread);
        assertThat(Client.doubles(service.as(Client.BINARY, request).body(), 0)).isEqualTo(onOneThread);
        List<String> csv = Client.text(service.as("text/csv", request)).lines().toList();
        assertThat(csv.get(0)).isEqualTo("x");
        assertThat(csv.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
                .isEqualTo(onOneThread);
        assertThat(fromNpy(service.as("application/x-npy", request).body())).isEqualTo(onOneThread);
    }

    private static double[] fromNpy(byte[] file) {
        assertThat(new String(file, 0, 8, StandardCharsets.ISO_8859_1)).isEqualTo("\u0093NUMPY\1\0");
        int start = 10 + ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getShort(8);
        double[] values = Client.doubles(file, start);
        assertThat(start % 64).isZero();
        assertThat(new String(file, 10, start - 10, StandardCharsets.US_ASCII))
                .contains("'descr': '<f8'", "'shape': (" + values.length + ",)")
                .endsWith("\n");
        return values;
    }

    @Test
    void aFixedNumberOfTriesIsCountedInEveryFormat() {
        String request =
                "{'distribution': 'normal', 'sampler': 'REJECTION', 'options': {'proposal': {'distribution': 'cauchy'}, 'proposals': 150000}, 'seed': 1}";
        JsonNode answer = service.answer(request);
        assertThat(fromNpy(service.as("application/x-npy", request).body()))
                .isEqualTo(Client.numbers(answer.get("samples")))
                .hasSize(answer.get("n").intValue());
        JsonNode none = service.answer(request.replace("'proposals': 150000", "'proposals': 3, 'ceiling': 1e12")
                .replace("'seed'", "'include': ['samples', 'fit', 'histogram'], 'seed'"));
        assertThat(none.get("samples").values()).isEmpty();
        assertThat(none.at("/summary/mean").isNull()).isTrue();
    }

    @Test
    void seedsReplayAndStreamsAndBlocksDiffer() {
        JsonNode picked = service.answer("{'distribution': 'normal'}");
        assertThat(picked.get("seed").longValue()).isBetween(0L, (1L << 53) - 1);
        assertThat(service.draws("{'distribution': 'normal', 'seed': " + picked.get("seed") + "}"))
                .isEqualTo(Client.numbers(picked.get("samples")))
                .hasSize(1000);
        Stream<String> others = Stream.of("0", "1", "0, 'stream': 1", "1, 'stream': 1", Long.toString(Long.MIN_VALUE));
        assertThat(others.flatMapToDouble(seed -> Arrays.stream(
                                service.draws("{'distribution': 'normal', 'n': 40000, 'seed': " + seed + "}")))
                        .distinct()
                        .count())
                .isEqualTo(200_000);
    }

    @Test
    void bareFormatsCarryTheirHeaders() {
        HttpResponse<byte[]> response = service.as("text/csv", "{'density': 'sqrt(1 - x^2)', 'n': 5, 'seed': -3}");
        assertThat(response.headers().map())
                .containsEntry("sampler", List.of("ARS"))
                .containsEntry("seed", List.of("-3"))
                .containsEntry("guarantee", List.of("proved"));
        assertThat(response.headers().allValues("Sampler-Warning"))
                .singleElement()
                .asString()
                .contains("[-1.0, 1.0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text/html, */*;q=0.8 | application/json
            text/csv, */* | text/csv
            application/json;q=0.5, application/x-npy | application/x-npy
            application/json, text/csv | application/json
            application/problem+json, */*             | application/json
            text/*                                    | text/csv
            text/html | application/problem+json
            nonsense | application/problem+json
            """)
    void theAcceptHeaderPicksTheFormat(String accept, String chosen) {
        assertThat(service.as(accept, "{'distribution': 'normal'}").headers().firstValue("Content-Type"))
                .hasValue(chosen);
    }
}

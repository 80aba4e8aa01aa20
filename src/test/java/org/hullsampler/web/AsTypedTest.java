package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsTypedTest {
    private static final String CLEAN =
            "{'distribution': 'gamma', 'parameters': {'shape': 2, 'rate': 3}, 'bounds': {'lower': 0.5}, 'n': 100, 'seed': 7}";

    private final Service service = Service.shared();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'gamma'; ' GAMMA '
            'gamma'; ['rgamma']
            'distribution'; 'Distribution'
            'shape': 2; 'a': '2.0'
            'rate': 3; 'Rate': [3]
            {'lower': 0.5}; [0.5, Infinity]
            {'lower': 0.5}; ['0.5', 'Inf']
            {'lower': 0.5}; {'LOWER': [0.5], 'upper': {}}
            'n': 100; 'n': 1e2
            'n': 100; 'N': '100.0'
            'seed': 7; 'seed': ['7'], 'sampler': 'auto', 'options': [], 'include': 'samples', 'stream': null, 'density': null
            """)
    void anOrdinaryFormGivesTheDrawsOfTheCleanOne(String clean, String typed) {
        assertThat(CLEAN).contains(clean);
        assertThat(service.draws(CLEAN.replace(clean, typed))).isEqualTo(service.draws(CLEAN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "np.exp(-(x - mu)**2/2)",
                "Math.exp(-Math.pow(x - mu, 2)/2)",
                "math.exp(-(x - mu)^2/2)",
                "EXP(−(X − μ)²÷2)",
                "exp(-(x\u00a0-\u00a0mu)^2/2)\\r\\n"
            })
    void aPastedFormulaGivesTheDrawsOfTheCleanOne(String typed) {
        assertThat(service.draws("{'density': '" + typed + "', 'parameters': {'μ': 2}, 'seed': 1}"))
                .isEqualTo(service.draws("{'density': 'exp(-(x - mu)^2/2)', 'parameters': {'mu': 2}, 'seed': 1}"));
    }

    @Test
    void anAccentMayBeComposedOrNot() {
        assertThat(service.draws("{'density': 'dnorm(x, de\u0301but)', 'parameters': {'d\u00e9but': 2}}"))
                .hasSize(1000);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, application/json",
        "UTF-16LE, true, text/plain",
        "UTF-16BE, false, application/json; charset=utf-16",
        "UTF-8, false, application/x-www-form-urlencoded",
        "UTF-8, false, multipart/form-data"
    })
    void anyEncodingAndContentTypeIsRead(String charset, boolean withMark, String contentType) {
        byte[] body = ((withMark ? "\uFEFF" : "") + CLEAN.replace('\'', '"')).getBytes(Charset.forName(charset));
        assertThat(Client.numbers(Client.json(service.post("/samples", body, "Content-Type", contentType))
                        .get("samples")))
                .isEqualTo(service.draws(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'rate': 3; 'beta': 3; parameters.beta; rate, scale
            'rate': 3; 'rate': 3, 'RATE': 3; parameters.RATE; twice
            'rate': 3; 'rate': '1,5'; parameters.rate; point
            'rate': 3; 'rate': NaN; parameters.rate; NaN
            'rate': 3; 'rate': true; parameters.rate; true
            'rate': 3; 'rate': [3, 4]; parameters.rate; array
            {'lower': 0.5}; [0.5]; bounds; either end
            {'lower': 0.5}; {'lowr': 0.5}; bounds.lowr; Did you mean
            {'shape': 2, 'rate': 3}; [2, 3]; parameters; object
            {'shape': 2, 'rate': 3}; [{'shape': 2}]; parameters; object
            'n': 100; 'n': 100, 'N': 100; n; twice
            'n': 100; 'n': 0; n; 1 or more
            'seed': 7; 'seed': 9223372036854775808; seed; or less
            'seed': 7; 'stream': -1; stream; 0 or more
            'seed': 7; 'sampler': 'PASR'; sampler; PARS
            'seed': 7; 'include': ['histgram']; include; histogram
            'seed': 7; 'options': {'delta': 0.5}; options.delta; PARS
            'seed': 7; 'sampler': 'ARS', 'options': {'initialPoints': [1, 2], 'initialPointCount': 2}; options.initialPointCount; not both
            'seed': 7; 'sampler': 'ARMS', 'options': {'start': 0.1}; options.start; support
            'seed': 7; 'sampler': 'REJECTION'; options.proposal; needs a proposal
            'seed': 7; 'sampler': 'REJECTION', 'options': {'proposals': 5}; options.proposals; not both
            """)
    void anAmbiguousOrWrongFormIsRefusedByFieldAndCause(String clean, String typed, String field, String cause) {
        assertThat(service.refusal(CLEAN.replace(clean, typed), "invalid-request", cause)
                        .get("field")
                        .asString())
                .isEqualTo(field);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{",
                "[]",
                "'{}'",
                "{'n': 1,}",
                "{n: 1}",
                "distribution=normal",
                "{'distribution': 'normal'} {}",
                "{'n': 1 /* one */}",
                "{'n': 01}",
                "{'n': +1}",
                "{'bounds': [1, 2}"
            })
    void aBodyThatIsNoRequestIsRefusedInPlainWords(String body) {
        assertThat(service.refusal(body, "invalid-request", "body")
                        .get("detail")
                        .asString())
                .doesNotContain("jackson", "Feature", "REDACTED", "`");
    }
}

package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullsampler.job.Job;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests of shares have a false-alarm rate of 1e-6 each. */
class RejectionSamplerTest {
    private static final String WAVE = "'density': 'sin(pi*x)^2', 'bounds': [0, 1]";
    private static final String BETA = "'proposal': {'distribution': 'beta', 'parameters': {'alpha': 2, 'beta': 2}}";

    private static Diagnostics run(String target, String options) {
        return Engine.diagnostics(
                Engine.job("{" + target + ", 'sampler': 'REJECTION', 'options': {" + options + "}, 'seed': 1}"),
                20_000,
                0);
    }

    private static Refusal refusal(String target, String options) {
        return catchThrowableOfType(Refusal.class, () -> run(target, options));
    }

    /** The least ceilings are closed forms, and each target's integral is 1. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'density': '2*sin(pi*x)^2', 'bounds': [0, 1]; 'beta', 'parameters': {'alpha': 2, 'beta': 2}; 1.3333333333333333
            'distribution': 'normal'; 'cauchy'; 1.520346901066281
            'distribution': 'normal'; 'laplace'; 1.315489246958914
            'distribution': 'normal'; 'normal'; 1
            'distribution': 'normal'; 'normal', 'parameters': {'sd': 2}; 2
            'density': '2*dnorm(x)', 'bounds': {'lower': 0}; 'exponential'; 1.315489246958914
            'distribution': 'cauchy'; 'cauchy', 'parameters': {'scale': 0.5}; 2
            'distribution': 'gamma', 'parameters': {'shape': 0.5}; 'gamma', 'parameters': {'shape': 0.5, 'rate': 0.25}; 2
            'distribution': 'beta', 'parameters': {'alpha': 1.2, 'beta': 0.2}; 'beta', 'parameters': {'alpha': 0.2, 'beta': 0.2}; 2
            'density': '0.5*dnorm(x) + 0.5*dnorm(x, 0, 0.01)'; 'normal'; 50.5
            """)
    void theLeastCeilingIsFoundAndAnEnvelopeMayJustTouch(String target, String proposal, double least) {
        String options = "'proposal': {'distribution': " + proposal + "}";
        Diagnostics found = run(target, options);
        assertThat(found.ceiling().value()).isBetween(least * (1 - 1e-12), least * 1.001);
        assertThat(found.guarantee()).isEqualTo(Guarantee.PROVED);
        assertThat(found.acceptanceRate())
                .isCloseTo(
                        1 / found.ceiling().value(),
                        within(1e-9 + Laws.ALARM_Z * Math.sqrt((1 - 1 / least) / least / found.proposals())));
        assertThat(run(target, options + ", 'ceiling': " + least).guarantee()).isEqualTo(Guarantee.PROVED);
        assertThat(refusal(target, options + ", 'ceiling': " + least * 0.999_999)
                        .code())
                .isEqualTo(Code.ENVELOPE_VIOLATED);
    }

    @Test
    void aLowCeilingIsRefusedWithAPointAndOneThatWorks() {
        Matcher advice = Pattern.compile("x = (\\S+)\\. A ceiling of (\\S+) works")
                .matcher(refusal(WAVE, BETA + ", 'ceiling': 0.6").detail());
        assertThat(advice.find()).isTrue();
        double x = Double.parseDouble(advice.group(1));
        assertThat(Math.pow(Math.sin(Math.PI * x), 2)).isGreaterThan(0.6 * 6 * x * (1 - x));
        assertThat(run(WAVE, BETA + ", 'ceiling': " + advice.group(2)).guarantee())
                .isEqualTo(Guarantee.PROVED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'density': 'dnorm(x) + 1e-4*dnorm(x, 1.2345, 1e-7)'; 'cauchy'}, 'ceiling': 2
            'distribution': 'laplace'; 'normal'}, 'ceiling': 1e6
            'distribution': 'normal', 'parameters': {'mean': 0.001}; 'normal'}
            'distribution': 'gamma', 'parameters': {'shape': 0.5}; 'exponential'}
            'distribution': 'normal'; 'exponential'}
            """)
    void spikesHeavierTailsPolesAndWiderSupportsViolateTheEnvelope(String target, String options) {
        Refusal refusal = refusal(target, "'proposal': {'distribution': " + options);
        assertThat(refusal.code()).isEqualTo(Code.ENVELOPE_VIOLATED);
        assertThat(refusal.detail()).containsPattern("x = -?\\d");
    }

    @Test
    void aHopelessRateIsRefusedWithItsEstimate() {
        assertThat(refusal(WAVE, BETA + ", 'ceiling': 1e9").detail()).containsPattern("about 5\\.\\de-10");
    }

    @Test
    void proposalsFixesTheNumberOfTries() {
        Job job = Engine.job("{" + WAVE + ", 'sampler': 'REJECTION', 'options': {" + BETA
                + ", 'ceiling': 1, 'proposals': 100000}, 'seed': 1}");
        assertThat(Engine.diagnostics(job, 100_000, 0).proposals()).isEqualTo(100_000);
        Laws.assertShare(Engine.draws(job, 100_000, 0).length, 100_000, 0.5);
    }
}

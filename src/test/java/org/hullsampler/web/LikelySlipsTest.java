package org.hullsampler.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.hullsampler.support.Client;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A formula that is valid, but seldom meant, is drawn with a warning. */
class LikelySlipsTest {
    private final Service service = Service.shared();

    private String warnings(String fields) {
        return service.answer("{" + fields + ", 'bounds': [0, 9], 'n': 1}")
                .requiredAt("/diagnostics/warnings")
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            sum(dnorm(y, x, 2)) + dnorm(x, 0, 10, log = TRUE) IS true
            sum(dnorm(y, x, 2, log = TRUE)) + dnorm(x, 0, 10) IS true
            fit = sum(stats.norm.pdf(y, x)); total = fit - x; total IS true
            function(m) ifelse(m > 1, prod(dpois(y, m)), -Inf) IS true
            sum(dnorm(y, x, 2, TRUE)) + norm.logpdf(x) IS false
            sum(log(dnorm(y, x) + dnorm(y, -x))) IS false
            f = dnorm(x, sum(y)); log(f) IS false
            sum(y)*dnorm(x) - dnorm(x, 1) IS false
            """)
    void aDensityThatALogDensityAdds(String formula, boolean warns) {
        assertThat(warnings("'logDensity': '" + formula + "', 'data': {'y': [1, 2, 3]}")
                        .contains("not its logarithm"))
                .isEqualTo(warns);
    }

    @Test
    void aJointModelIsToldToo() {
        String request = "{'logDensity': 'dnorm(a, b) - a^2 - b^2', 'variables': {'a': {}, 'b': {}}, 'seed': 1}";
        assertThat(Client.text(service.post("/samples/gibbs", Client.bytes(request))))
                .contains("adds the density 'dnorm'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'density': '4^k/k!'; true
            'logDensity': 'lchoose(9, x) - x'; true
            'density': '4^k/k!', 'discrete': true; false
            'density': 'x^3*exp(-x)/3!'; false
            """)
    void aCountThatIsDrawnFromTheReals(String fields, boolean warns) {
        assertThat(warnings(fields).contains("as a count")).isEqualTo(warns);
    }
}

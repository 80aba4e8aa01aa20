package org.hullsampler.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.hullsampler.engine.Chains;
import org.hullsampler.engine.JointSpec;
import org.hullsampler.engine.Workers;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.ChainSummary;
import org.hullsampler.support.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whole chains on models with known answers. A mean must be within 5.5 of its standard errors: a false alarm in 1e6
 * seeds for all.
 */
class GibbsSamplerTest {
    private static final double MOST_ERRORS = 5.5;

    private static Chains run(String logDensity, String variables, String parameters) {
        return Models.run(
                Models.of(logDensity.replace("LOG", "log = TRUE"), variables, parameters == null ? "" : parameters),
                2,
                1500,
                1);
    }

    private static ChainSummary summary(Chains chains, String label) {
        return chains.scalars().stream()
                .filter(scalar -> scalar.label.equals(label))
                .findFirst()
                .orElseThrow()
                .summary;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Neal's funnel | dnorm(v, 0, 3, LOG) + sum(dnorm(x, 0, exp(v/2), LOG)) | 'v': {}, 'x': {'length': 9} | | v | 0 | 3
            a sum's domain in a test | ifelse(sum(sqrt(y - a)) >= 0, -b, 0) | 'a': {'lower': -1, 'upper': 3}, 'b': {'lower': 0} | 'y': [0.5, 2] | a | -0.25 | 0.4330127
            a sum's domain times zero | z*sum(log(y - a)) - 50*z | 'a': {'lower': -1, 'upper': 3}, 'z': {'lower': 0, 'upper': 1, 'discrete': true} | 'y': [0.5, 2] | a | -0.25 | 0.4330127
            a slope on years | sum(dnorm(y, a + b*t, 1, LOG)) | 'a': {}, 'b': {} | 'y': [1, 2, 6], 't': [2019, 2020, 2021] | b | 2.5 | 0.7071
            a mean far from zero | sum(dnorm(y, m, 0.01, LOG)) | 'm': {} | 'y': [1000000000, 1000000000.02, 1000000000.02, 1000000000.04] | m | 1000000000.02 | 0.005
            order statistics | i = seq(2, 9); sum(ifelse(t[i - 1] < t[i], 0, -Inf)) | 't': {'length': 9, 'lower': 0, 'upper': 1} | | t[3] | 0.3 | 0.1382
            Dirichlet shares | ifelse(sum(p) < 1, sum(y*log(p)) + log(1 - sum(p)), -Inf) | 'p': {'length': 3, 'lower': 0} | 'y': [0, 2, 3] | p[2] | 0.3 | 0.1382
            a narrow window far away | sum(dunif(y, m - 0.5, m + 0.5, LOG)) | 'm': {} | 'y': [1000.1, 1000.9, 1000.4] | m | 1000.5 | 0.05774
            a sign for each element | sum(dnorm(z, LOG) + ifelse(ifelse(y, z > 0, z < 0), 0, -Inf)) | 'z': {'length': 12} | 'y': [1, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1] | z[2] | -0.7979 | 0.6028
            an unknown size | dpois(n, 100, LOG) + dbinom(70, n, 0.5, LOG) | 'n': {'discrete': true} | | n | 120 | 7.071
            a far mode of integers | log(dpois(k, 3) + dpois(k, 5000)) | 'k': {'lower': 0, 'discrete': true} | | k | 2501.5 | 2499
            a far mode for each element | sum(log(dnorm(u) + dnorm(u, m, 0.01))) | 'u': {'length': 3} | 'm': [100, 200, 300] | u[3] | 150 | 150
            only differences observed | sum(dnorm(y, q[h] - q[a], 0.01, LOG)) + sum(dnorm(q, LOG)) | 'q': {'length': 3} | 'y': [1, 1], 'h': [2, 3], 'a': [1, 2] | q[3] | 1 | 0.5774
            an index into a definition | r = exp(b); sum(dpois(y, r[g], LOG)) | 'b': {'length': 2} | 'y': [1, 4, 2], 'g': [1, 2, 1] | b[1] | 0.22964 | 0.6284
            a convex quadratic within bounds | a^2 | 'a': {'lower': -10, 'upper': 10.05} | | a | 4.6246 | 8.851
            a rising gamma form within bounds | a - 30*log(a) | 'a': {'lower': 1, 'upper': 151} | | a | 142.93 | 31.12
            a class that is certain | log(0.5*p^z*(1 - p)^(1 - z) + 0.25) | 'z': {'lower': 0, 'upper': 1, 'discrete': true} | 'p': 1 | z | 0.75 | 0.433
            a switch between far sizes | log(z*1e-20 + (1 - z)) + 46*z | 'z': {'lower': 0, 'upper': 1, 'discrete': true} | | z | 0.48708 | 0.4998
            a power of a zero in the data | sum(dnorm(y, exp(c + (1 - a)*log(x)), LOG)) | 'a': {'lower': 0, 'upper': 1} | 'y': [1, 3], 'x': [0, 4], 'c': [3, 0.693147] | a | 0.70224 | 0.1684
            a vector of one | dnorm(b[1], 2, LOG) | 'b': {'length': 1} | | b[1] | 2 | 1
            """)
    void findsTheLawWithoutHelp(
            String name, String logDensity, String variables, String parameters, String label, double mean, double sd) {
        ChainSummary summary = summary(run(logDensity, variables, parameters), label);
        assertThat(summary.ess()).isGreaterThan(300);
        assertThat(summary.mean()).isCloseTo(mean, within(MOST_ERRORS * sd / Math.sqrt(summary.ess())));
        assertThat(summary.sd()).isCloseTo(sd, within(0.25 * sd));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sum(dnorm(y, a, LOG)) | 'a': {'length': 3} | 'y': [1, 2] | INVALID_REQUEST | 'y' has 2 elements and 'a' has 3
            sum(dnorm(y, a[g], LOG)) | 'a': {'length': 2} | 'y': [1, 2], 'g': [1, 0] | INVALID_EXPRESSION | in row 2 is 0, but indices count from 1
            sum(dnorm(y, a[g], LOG)) | 'a': {'length': 2} | 'y': [1, 2], 'g': [3, 1] | INVALID_EXPRESSION | in row 1 is 3, and must be from 1 to 2
            -a[2]^2 | 'a': {} | | INVALID_EXPRESSION | must be from 1 to 1
            -a[z]^2 | 'a': {'length': 2}, 'z': {'lower': 0, 'upper': 1, 'discrete': true} | | INVALID_EXPRESSION | the index of 'a' is drawn
            dnorm(a, LOG) | 'a': {'length': 2} | | INVALID_EXPRESSION | stands outside sum
            dnorm(a, mu, LOG) | 'a': {} | | INVALID_EXPRESSION | declare it under "variables"
            dnorm(a, LOG) | 'a': {}, 'b': {} | | INVALID_REQUEST | does not use the variable 'b'
            b2 = b^2; -a^2 | 'a': {}, 'b': {'lower': 0, 'upper': 1} | | INVALID_REQUEST | does not use the variable 'b'
            dnorm(a, LOG) | 'a': {} | 'c': 1 | INVALID_REQUEST | does not use the parameter 'c'
            dnorm(a, LOG) | 'a': {} | 'a': 1 | INVALID_REQUEST | given twice
            dpois(k, 3, LOG) | 'k': {'lower': 0} | | INVALID_REQUEST | Declare it with "discrete": true
            -a^2 | 'a': {'lower': 1, 'upper': 1} | | INVALID_REQUEST | are empty
            -a^2 | 'a': {'lower': 0.2, 'upper': 0.8, 'discrete': true} | | INVALID_REQUEST | hold no integer
            dexp(a, LOG) | 'a': {'start': -1} | | INVALID_REQUEST | The start of a is -1.0
            -sum(a^2) | 'a': {'length': 3, 'start': [1, 2]} | | INVALID_REQUEST | has 2 values
            log(a) | 'a': {'upper': -1} | | NO_MASS | everywhere within the variables' bounds
            dunif(a, 0, 1, LOG) + dunif(a, 2, 3, LOG) | 'a': {} | | NO_MASS | every value of a
            sum(dpois(y, l, LOG)) | 'l': {'lower': 0} | 'y': [1, 2, 2.5] | NO_MASS | row 3 of a sum in l
            ifelse(a < b, -a^2 - b^2, -Inf) | 'a': {'start': 1}, 'b': {'start': 0} | | NO_MASS | the values under "start"
            -a^2 - log(b) | 'a': {}, 'b': {'lower': 0} | | NOT_INTEGRABLE | conditional of b is improper
            b^2 + a*b*1e-300 | 'b': {}, 'a': {'lower': 1e60, 'upper': 2e60} | | NOT_INTEGRABLE | E60
            a^2 - b^2 | 'a': {}, 'b': {} | | NOT_INTEGRABLE | conditional of a is improper
            -a^2 - log(1 + a^2 + b^2)/2 | 'a': {}, 'b': {} | | NOT_INTEGRABLE | conditional of b is improper at a =
            sum(dbinom(y, 1, plogis(b*x), LOG)) | 'b': {} | 'y': [0, 0, 1, 1], 'x': [-2, -1, 1, 2] | NOT_INTEGRABLE | toward the upper end
            sum(dnorm(y, a[g], LOG)) | 'a': {'length': 3} | 'y': [1, 2], 'g': [1, 3] | NOT_INTEGRABLE | conditional of a[2] is improper
            sum(dnorm(y, a + b[g], LOG)) | 'a': {}, 'b': {'length': 2} | 'y': [1, 2, 3], 'g': [1, 2, 2] | NOT_INTEGRABLE | a shift of a and b
            -log(k) | 'k': {'lower': 0, 'upper': 5, 'discrete': true} | | NOT_INTEGRABLE | infinite at k = 0
            dgamma(k, 0.5, LOG) | 'k': {'upper': 50, 'discrete': true} | | NOT_INTEGRABLE | infinite at k = 0
            -log(k) | 'k': {'lower': 1, 'discrete': true} | | NOT_INTEGRABLE | conditional of k is improper
            """)
    void refusesAWrongModelInItsOwnTerms(
            String logDensity, String variables, String parameters, Code code, String mentioned) {
        assertThatThrownBy(() -> run(logDensity, variables, parameters))
                .isInstanceOfSatisfying(Refusal.class, refusal -> {
                    assertThat(refusal.detail()).contains(mentioned);
                    assertThat(refusal.code()).isEqualTo(code);
                });
    }

    @Test
    void warnsOfChainsThatDisagreeAndOfMassThatDoublesCannotHold() {
        assertThat(run("-(a + b)^2 - (a^2 + b^2)/1e40", "'a': {}, 'b': {}", "").warnings())
                .anyMatch(warning -> warning.contains(" of a is "));
        assertThat(run("dgamma(g, 0.001, 0.001, LOG)", "'g': {}", "").warnings())
                .anyMatch(warning -> warning.contains("mass of g"));
        assertThat(run("dgamma(g, 2, LOG)", "'g': {}", "").warnings()).isEmpty();
    }

    @Test
    void warnsOfADiscreteVariableThatNoChainChanges() {
        String counts = "'n': {'length': 3, 'lower': 0, 'upper': 6, 'discrete': true, 'start': 2}";
        assertThat(run("sum(dpois(n, l, LOG)) + ifelse(sum(n) == 6, 0, -Inf)", counts, "'l': [1, 2, 9]")
                        .warnings())
                .anyMatch(warning -> warning.contains("No chain changed n"));
        assertThat(run("sum(dpois(n, l, LOG))", counts, "'l': [1e-30, 2, 9]").warnings())
                .isEmpty();
    }

    @Test
    void aSweepTakesStepsInProportionToTheRows() {
        assertThat(stepsOfSweeps(2000)).isBetween(8 * stepsOfSweeps(200), 11 * stepsOfSweeps(200));
    }

    private static long stepsOfSweeps(int effects) {
        String data = "'y': "
                + IntStream.range(0, 2 * effects).mapToObj(row -> row * row % 7).toList() + ", 'g': "
                + IntStream.range(0, 2 * effects).mapToObj(row -> row / 2 + 1).toList();
        JointSpec spec = Models.of(
                "sum(dpois(y, exp(a + b[g]), log = TRUE)) + sum(dnorm(b, 0, s, log = TRUE)) - s",
                "'a': {}, 'b': {'length': " + effects + "}, 's': {'lower': 0}",
                data);
        Meter meter = new Meter();
        Models.ENGINE.run(spec, new ChainPlan(1, 50, 0, 1, List.of("a"), 1, 0), new Workers.Serial(meter));
        return meter.steps();
    }
}

package org.hullsampler.sampler;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.hullsampler.support.Client;
import org.hullsampler.support.Laws;
import org.hullsampler.support.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Laws that change within a few doubles of a bound at 1. Each test of draws raises a false alarm at 1e-6. */
class BesideAPoleTest {
    private static final double ULP = Math.ulp(1.0);
    private static final double REACH = 0.5;
    private static final int DRAWS = 100_000;

    private final Service service = Service.shared();

    /** {@code massWithin} is the integral, in closed form, from 1 to a distance on the given side of it. */
    record Law(String density, int side, DoubleUnaryOperator massWithin) {
        String fields() {
            return "'density': '" + density + "', 'bounds': " + (side > 0 ? "[1, 1.5]" : "[0.5, 1]");
        }

        double gap() {
            return side > 0 ? ULP : ULP / 2;
        }

        double shareWithin(double gaps) {
            return massWithin.applyAsDouble(gaps * gap()) / massWithin.applyAsDouble(REACH);
        }

        @Override
        public String toString() {
            return density;
        }
    }

    static Stream<Law> laws() {
        double joint = 2 * ULP;
        DoubleUnaryOperator withLog = d -> pow(d, 0.2) * (5 - log(d));
        DoubleUnaryOperator shifted = d -> pow(d + 1e-16, 0.1) - pow(1e-16, 0.1);
        return Stream.of(
                new Law(
                        "(x-1)^-0.85*ifelse(x < 1.0000000000000004, 0.2, 1)",
                        1,
                        d -> pow(d, 0.15) - 0.8 * pow(Math.min(d, joint), 0.15)),
                new Law("(x-1)^-0.9*(x > 1.0000000000000004)", 1, d -> pow(d, 0.1) - pow(Math.min(d, joint), 0.1)),
                new Law(
                        "(x-1)^-0.5*(x-0.9999999999999996)^-0.5 + 300",
                        1,
                        d -> 2 * log(pow(d, 0.5) + pow(d + joint, 0.5)) - log(joint) + 300 * d),
                new Law(
                        "(x-0.9999999999999998)^-0.9 + (1.5-x)^-0.5",
                        1,
                        d -> 10 * (pow(d + ULP, 0.1) - pow(ULP, 0.1)) + 2 * (pow(REACH, 0.5) - pow(REACH - d, 0.5))),
                new Law(
                        "abs(x-1.0000000000000002)^-0.8",
                        1,
                        d -> pow(ULP, 0.2) + Math.copySign(pow(Math.abs(d - ULP), 0.2), d - ULP)),
                new Law(
                        "(x-1)^-0.85*(2 + sin(log(x-1)))",
                        1,
                        d -> pow(d, 0.15) * (2 / 0.15 + (0.15 * Math.sin(log(d)) - Math.cos(log(d))) / 1.0225)),
                new Law("-log(x-1)*(x-1)^-0.8", 1, withLog),
                new Law("-log(1-x)*(1-x)^-0.8", -1, withLog),
                new Law("max(x-1, 1e-17)^-0.85", 1, d -> pow(d, 0.15) - 0.85 * pow(1e-17, 0.15)),
                new Law("(x-1+1e-16)^-0.9", 1, shifted),
                new Law("(1-x+1e-16)^-0.9", -1, shifted),
                new Law("(x-1)^0.01*exp(-1e13*(x-1))", 1, d -> Gamma.regularizedGammaP(1.01, Math.min(100, 1e13 * d))));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theDrawsAreTheRealsRounded(Law law) {
        double[] draws = Client.doubles(
                service.as(Client.BINARY, "{" + law.fields() + ", 'n': " + DRAWS + ", 'seed': 1}")
                        .body(),
                0);
        assertThat(draws).hasSize(DRAWS);
        Laws.assertFollows(
                Arrays.stream(draws).map(x -> Math.abs(x - 1) / law.gap()).toArray(),
                DoubleStream.of(0.5, 1.5, 2.5, 8.5, 300.5)
                        .mapToObj(gaps -> new double[] {gaps, law.shareWithin(gaps)})
                        .toArray(double[][]::new));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theCdfKeepsItsPromise(Law law) {
        double[] gaps = {1, 2, 3, 40, 300, 1e12};
        double[] points =
                Arrays.stream(gaps).map(k -> 1 + law.side * k * law.gap()).toArray();
        assertThat(cdf(law.fields() + ", 'lowerTail': " + (law.side > 0), points))
                .containsExactly(Arrays.stream(gaps).map(law::shareWithin).toArray(), within(1e-10));
    }

    /** Near 0 a gamma's CDF is x^shape / Gamma(shape + 1). Draws under half of the least double become 0. */
    @Test
    void massUnderTheLeastDoubleIsWeighedInMoreDigits() {
        double logHalf = log(Double.MIN_VALUE) - log(2);
        assertShareOfZeros(
                "'dgamma(x, 0.007) + dgamma(x, 0.01)'",
                DoubleStream.of(0.007, 0.01)
                        .map(shape -> Math.exp(shape * logHalf - Gamma.logGamma(shape + 1)) / 2)
                        .sum());
        double cutOff = 0.99 * Math.exp(-800 * 0.007);
        assertShareOfZeros(
                "'x^-0.993*ifelse(log(x) < -800, 0.01, 1)', 'bounds': [0, 1]",
                (Math.exp(0.007 * logHalf) - cutOff) / (1 - cutOff));
    }

    private void assertShareOfZeros(String target, double share) {
        double[] draws = service.draws("{'density': " + target + ", 'n': " + DRAWS + ", 'seed': 1}");
        Laws.assertShare((double) Arrays.stream(draws).filter(x -> x == 0).count(), DRAWS, share);
    }

    /** With b the double nearest to pi, the law is symmetric only if the pole at pi counts as being at b. */
    @Test
    void aPoleBetweenDoublesIsStillMovedOntoTheBound() {
        assertThat(cdf("'density': 'sin(x)^-0.9', 'bounds': [0, " + Math.PI + "]", Math.PI / 2))
                .containsExactly(new double[] {0.5}, within(1e-10));
    }

    /** Each is a multiple of |x - pole|^-0.8, written so that rounding blurs the pole over several doubles. */
    @ParameterizedTest
    @CsvSource({"abs(x/0.3-1)^-0.8, 0.3", "abs((x+10)-11)^-0.8, 1", "abs(x/7-1)^-0.8, 7"})
    void aPoleThatRoundingBlursIsFoundOnItsOwnDouble(String density, double pole) {
        double lower = 0.87 * pole;
        double upper = 1.1 * pole;
        DoubleUnaryOperator integral = x -> Math.copySign(pow(Math.abs(x - pole), 0.2), x - pole);
        double[] points = {Math.nextDown(pole), pole, pole + 3 * Math.ulp(pole)};
        double start = integral.applyAsDouble(lower);
        assertThat(cdf("'density': '" + density + "', 'bounds': [" + lower + ", " + upper + "]", points))
                .containsExactly(
                        Arrays.stream(points)
                                .map(x -> (integral.applyAsDouble(x) - start) / (integral.applyAsDouble(upper) - start))
                                .toArray(),
                        within(1e-10));
    }

    /** Math.exp gives one of the two doubles around each pole. Over 1% of the mass rounds to one of them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 100})
    void aSupportThatStartsAtABlurredPoleStartsThere(int shift) {
        double[] draws = service.draws("{'density': 'dgamma(log(x) - " + shift + ", 0.1)/x', 'n': 2000, 'seed': 1}");
        double pole = Math.exp(shift);
        assertThat(Arrays.stream(draws).min().orElseThrow()).isBetween(Math.nextDown(pole), Math.nextUp(pole));
    }

    /** 29 pi/2 lies within 1e-4 ulps of a double. The law is symmetric about 50 pi. */
    @Test
    void manyHeavyPolesAreEachPlaced() {
        assertThat(cdf("'density': 'abs(tan(x))^0.8', 'bounds': [0, " + 100 * Math.PI + "]", 50 * Math.PI))
                .containsExactly(new double[] {0.5}, within(1e-6));
    }

    private double[] cdf(String target, double... points) {
        return Client.numbers(cdfAnswer(target, points).get("probabilities"));
    }

    private JsonNode cdfAnswer(String target, double... points) {
        return Client.json(
                service.post("/cdf", Client.bytes("{" + target + ", 'points': " + Arrays.toString(points) + "}")));
    }

    /** The posterior is normal about the data's mean, with 60 doubles to a standard deviation. */
    @ParameterizedTest
    @ValueSource(strings = {"PARS", "CERTIFIED"})
    void aPosteriorOfATimeStampIsDrawnWithinItsDeadline(String sampler) {
        double ulp = Math.ulp(1.7e9);
        double[] y = IntStream.rangeClosed(-200, 200)
                .mapToDouble(i -> 1.7e9 + 8 * i * ulp)
                .toArray();
        double[] draws = service.draws("{'logDensity': 'sum(dnorm(y, x, s, log = TRUE))', 'parameters': {'s': "
                + 60 * ulp * Math.sqrt(y.length) + ", 'y': " + Arrays.toString(y) + "}, 'sampler': '" + sampler
                + "', 'n': 10000, 'seed': 1}");
        Laws.assertFollows(
                Arrays.stream(draws).map(x -> (x - 1.7e9) / ulp).toArray(),
                IntStream.range(-15, 15)
                        .mapToObj(i -> new double[] {
                            10 * i + 0.5, new NormalDistribution(0, 60).cumulativeProbability(10 * i + 0.5)
                        })
                        .toArray(double[][]::new));
    }

    /** The Bessel factor is flat here, but slow in more digits. The CDF of a linear density is a square. */
    @Test
    void aSlowFormulaOnFewDoublesIsAsCloseAsItsWarningSays() {
        double ulp = Math.ulp(1.7e9);
        JsonNode answer = cdfAnswer(
                "'density': '(x-1.7e9)*besselK(x/1.7e9, 0)', 'bounds': [1.7e9, " + (1.7e9 + 280 * ulp) + "]",
                1.7e9 + 9 * ulp);
        assertThat(answer.toString()).containsPattern("leaves the probabilities uncertain by about \\de-05");
        assertThat(answer.at("/probabilities/0").doubleValue()).isCloseTo(pow(9.0 / 280, 2), within(1e-4));
    }

    /** Kinks leave no Taylor bound, so the panels have one node each. */
    @Test
    void aSlowFormulaWithKinksOnFewDoublesGetsNoCdf() {
        double[] y = IntStream.rangeClosed(-1000, 1000)
                .mapToDouble(i -> 1.7e9 + i * 1e-6)
                .toArray();
        String request = "{'logDensity': '-sum(abs(y - x))/0.001', 'points': [1.7e9], 'data': {'y': "
                + Arrays.toString(y) + "}}";
        assertThat(Client.text(service.post("/cdf", Client.bytes(request))))
                .contains("unresolvable", "leaves the probabilities uncertain");
    }

    @Test
    void theIntegralOfANormalOnFewDoublesIsBracketed() {
        JsonNode bracket = cdfAnswer("'density': 'dnorm(x, 1e9, 1e-5)'", 1e9).at("/diagnostics/logNormalizingConstant");
        assertThat(0.0)
                .isBetween(
                        bracket.get("lower").doubleValue(), bracket.get("upper").doubleValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x-1)^-1.2*(x-0.9999999999999996)^0.5   | [1, 1.5] | not-integrable | toward x = 1.0
            (x-1)^-0.85*exp(-1e-16/(x-1))           | [1, 1.5] | unresolvable   | single double 1.0
            abs(sin(pi*x))^-0.8                     | [0.5, 1.0000000000000004] | unresolvable | pole at 1.0,
            abs(sin(pi*x))^-0.8                     | [1.0000000000000002, 1.5] | unresolvable | pole at 1.0,
            abs(x/0.3-1)^-0.8                       | [0.2, 0.30000000000000004] | unresolvable | pole at 0.3,
            abs(sin(pi*x))^-0.95                    | [1.000000000000001, 1.5] | unresolvable | pole at 1.0,
            abs(sin(pi*x))^-0.8                     | [0.5, 0.999999999999999] | unresolvable | pole at 1.0,
            abs(sin(x))^-0.95                       | [2, 3.141592653589794] | unresolvable | pole at 3.141592653589793,
            abs(x/1e-300-1)^-0.8                    | [1.0000000000000004e-300, 2e-300] | unresolvable | pole at 1.0E-300,
            (x-1)^-0.8*besselK(x-1, 0)              | [1, 1.5] | unresolvable   | single double 1.0
            """)
    void whatCannotBeWeighedIsRefused(String density, String bounds, String code, String cause) {
        service.refusal("{'density': '" + density + "', 'bounds': " + bounds + "}", code, cause);
    }
}

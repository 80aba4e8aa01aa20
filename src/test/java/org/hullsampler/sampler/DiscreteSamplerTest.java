package org.hullsampler.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.hullsampler.engine.CdfAnswer;
import org.hullsampler.engine.DrawPlan;
import org.hullsampler.engine.TargetSpec;
import org.hullsampler.report.Part;
import org.hullsampler.report.Report;
import org.hullsampler.support.Draws;
import org.hullsampler.support.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** About 20 statistical tests, each with a false-alarm rate of 1e-6. The laws are those of commons-math3. */
class DiscreteSamplerTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private record Case(String formula, IntegerDistribution law) {
        TargetSpec target() {
            return Draws.masses(formula, -INF, INF);
        }

        double[][] cdf() {
            return IntStream.range(1, 40)
                    .map(i -> law.inverseCumulativeProbability(i / 40.0))
                    .distinct()
                    .mapToObj(k -> new double[] {k, law.cumulativeProbability(k)})
                    .toArray(double[][]::new);
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case("3.5^k/factorial(k)", new PoissonDistribution(3.5)),
                new Case("dpois(k, 1e4)", new PoissonDistribution(1e4)),
                new Case("choose(1000, k)*0.3^k*0.7^(1000 - k)", new BinomialDistribution(1000, 0.3)),
                new Case("dgeom(k, 1e-6)", new GeometricDistribution(1e-6)),
                new Case("abs(k) <= 1e9", new UniformIntegerDistribution(-1_000_000_000, 1_000_000_000)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void manyDrawsFollowTheLaw(Case each) {
        Draws draws = Draws.of(each.target(), 200_000, 1, Part.FIT);
        Laws.assertFollows(draws.values(), each.cdf());
        assertThat(Objects.requireNonNull(draws.report().fit()).pValue()).isGreaterThan(Laws.ALARM);
    }

    /** A tight hull would hide a wrong rejection test. */
    @ParameterizedTest
    @MethodSource("cases")
    void soDoThoseUnderTheLoosestHull(Case each) {
        DrawPlan plan =
                new DrawPlan(Method.CERTIFIED, Options.NONE.with(Option.MAX_NODES, 2), 50_000, 2, 0, 0, Set.of());
        Laws.assertFollows(Draws.of(each.target(), plan).values(), each.cdf());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theCdfAndTheQuantilesAreThoseOfTheLaw(Case each) {
        double[] points = Laws.column(each.cdf(), 0);
        CdfAnswer below = Draws.cdf(each.target(), true, points);
        assertThat(below.values()).containsExactly(Laws.column(each.cdf(), 1), within(1e-10));
        assertThat(below.warnings()).isEmpty();
        assertThat(Draws.quantiles(each.target(), true, below.values()).values())
                .containsExactly(points);
        assertThat(Draws.quantiles(
                                each.target(),
                                false,
                                Draws.cdf(each.target(), false, points).values())
                        .values())
                .containsExactly(points);
    }

    @Test
    void tiesOnTheIntegersAreDecidedExactly() {
        CdfAnswer even = Draws.cdf(Draws.masses("(1 + (-1)^k)*0.8^k", 0, INF), true, 0, 1, 2);
        assertThat(even.values()).containsExactly(new double[] {0.36, 0.36, 1 - 0.64 * 0.64}, within(1e-12));
        assertThat(even.warnings()).isEmpty();
        assertThat(Draws.quantiles(Draws.masses("k/3 == 7/3", 0, 100), true, 0, 1)
                        .values())
                .containsExactly(7, 7);
        assertThat(Draws.cdf(Draws.masses("sin(pi*k/3)", 0, 3), true, 0, 1, 2).values())
                .containsExactly(new double[] {0, 0.5, 1}, within(1e-12));
    }

    @Test
    void anIntegerThatLosesItsMassToZeroOverZeroIsNamed() {
        for (String formula : List.of("(sin(k - 8)/(k - 8))^2", "(k - 8)/(exp(k - 8) - 1)")) {
            assertThat(Draws.cdf(Draws.masses(formula, 1, 1000), true, 8).warnings())
                    .singleElement()
                    .asString()
                    .contains("undefined at 8");
        }
    }

    /** None of these ties holds of the doubles nearest to the decimals. */
    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            k/10 <= 0.3 IS 3
            k/10 == 0.3 IS 3
            k <= 0.7*10 IS 7
            k < 0.1*30 IS 2
            k*0.1 == 1 IS 10
            k <= floor(0.3*10) IS 3
            floor(0.3*k) < 3 IS 9
            k <= sum(seq(1, 5)/10 <= 0.3) IS 3
            k <= sum(0.3 + 0*seq(1, 10)) IS 3
            k/3 <= 0.7*10/3 IS 7
            k <= 6 - floor(log10(1e-6)) IS 12
            k < 0.3*10 + 1e-15 IS 3
            1 + sqrt(0.3*10 - k) IS 3
            """)
    void aTieInTheDecimalsAsTypedIsATie(String formula, double greatest) {
        assertThat(Draws.quantiles(Draws.masses(formula, 0, 20), true, 1).values())
                .containsExactly(greatest);
    }

    @Test
    void farTailsKeepTheirDigits() {
        // The tail of 1/(k (k + 1)) beyond m is 1/(m + 1), and that of 0.5^k is 0.5^m.
        double[] heavy = Draws.cdf(Draws.masses("1/(k*(k + 1))", 1, INF), false, 1e3 - 1, 1e9 - 1)
                .values();
        assertThat(heavy[0]).isCloseTo(1e-3, within(1e-10));
        assertThat(heavy[1]).isCloseTo(1e-9, within(1e-15));
        assertThat(Draws.cdf(Draws.masses("0.5^k", 1, INF), false, 39.5).values()[0])
                .isCloseTo(0x1p-39, within(1e-18));
    }

    @Test
    void aTraceDoesNotChangeTheDraws() {
        TargetSpec wide = Draws.masses("dpois(k, 1e6)", 0, INF);
        TargetSpec narrow = Draws.masses("dpois(k, 3)", 0, INF);
        assertThat(Draws.of(narrow, 20_000, 3, Part.TRACE).values())
                .isEqualTo(Draws.of(narrow, 20_000, 3).values());
        Draws traced = Draws.of(wide, 300, 3, Part.TRACE, Part.HULL);
        Draws plain = Draws.of(wide, 300, 3);
        assertThat(traced.values()).containsExactly(plain.values());
        assertThat(traced.report().diagnostics().proposals())
                .isEqualTo(plain.report().diagnostics().proposals());
        assertThat(Objects.requireNonNull(traced.report().trace()).steps())
                .extracting(Trace.Step::outcome)
                .contains(Trace.Outcome.SQUEEZED, Trace.Outcome.ACCEPTED, Trace.Outcome.REJECTED);
    }

    @Test
    void theHistogramHasABarOnEachInteger() {
        Report.Plot plot =
                Objects.requireNonNull(Draws.of(Draws.masses("choose(3, k)", -INF, INF), 100, 4, Part.HISTOGRAM)
                        .report()
                        .plot());
        assertThat(plot.histogram().edges()).containsExactly(-0.5, 0.5, 1.5, 2.5, 3.5);
        assertThat(Arrays.stream(plot.target().log()).map(Math::exp).toArray())
                .containsExactly(new double[] {1, 3, 3, 1}, within(1e-9));
        assertThat(plot.quantiles().values()).containsExactly(0.0, 1.0, 1.0, 2.0, 3.0);
    }

    @Test
    void thePValuesOfTheFitAreUniformInSpiteOfTies() {
        TargetSpec coin = Draws.masses("1 + k", 0, 1);
        double[] pValues = IntStream.range(0, 300)
                .mapToDouble(seed -> Objects.requireNonNull(
                                Draws.of(coin, 30, seed, Part.FIT).report().fit())
                        .pValue())
                .toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), pValues))
                .isGreaterThan(Laws.ALARM);
    }

    @Test
    void aCountNeedsADiscreteTargetAndThatNeedsTheCertifiedSampler() {
        assertThatThrownBy(() -> Draws.of(Draws.density("dnorm(x) + dpois(x, 3)", 0, INF), 1, 1))
                .hasMessageContaining("discrete");
        assertThat(Draws.cdf(Draws.density("dpois(floor(x), 3)", 0, INF), true, 0.5)
                        .values()[0])
                .isCloseTo(Math.exp(-3) / 2, within(1e-10));
        assertThatThrownBy(() -> Draws.of(
                        Draws.masses("0.5^k", 0, INF), new DrawPlan(Method.ARS, Options.NONE, 1, 1, 0, 0, Set.of())))
                .hasMessageContaining("AUTO or CERTIFIED");
    }
}

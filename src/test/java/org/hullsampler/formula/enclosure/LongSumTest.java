package org.hullsampler.formula.enclosure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.hullsampler.cdf.Accuracy;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.cdf.ContinuousCdf;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.reference.Reference;
import org.hullsampler.refusal.Meter;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.EndpointApproach;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sums over many rows against the reference: point values from blocks of rows, and enclosures from groups and secants.
 * The properties hold for every seed. The tests of laws have a false-alarm rate of 1e-6 each.
 */
class LongSumTest {
    private static final int ROWS = 260;

    private final SplittableRandom random = new SplittableRandom(1);

    /** Multiples of 1/64, so that the reference reads the same numbers; y has ties, and k only a few values. */
    private Map<String, double[]> dataFor(String formula) {
        Map<String, double[]> data = new HashMap<>();
        data.put(
                "y",
                random.doubles(ROWS)
                        .map(u -> Math.rint(64 * Math.tan(3 * (u - 0.5))) / 64)
                        .toArray());
        data.put("z", random.ints(ROWS, -640, 640).mapToDouble(k -> k / 64.0).toArray());
        data.put("k", random.ints(ROWS, 0, 7).asDoubleStream().toArray());
        data.keySet().removeIf(name -> !formula.matches(".*\\b" + name + "\\b.*"));
        return data;
    }

    private static Target target(String formula, Map<String, double[]> data) {
        Parameters parameters = Parameters.of(data);
        return new Target(
                new FormulaCompiler(50_000, 50).compile(Source.of(formula, true, parameters)),
                parameters,
                Bounds.LINE,
                null,
                new Meter());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-sum(log(1 + (y - x)^2))",
                "sum(k*z*x - log(1 + exp(z*x)))",
                "log(sum(exp(-(x - y)^2/0.125)))",
                "-sum(abs(y - z*x)^1.5)",
                "sum(ifelse(y < x, z*x, -z/(1 + x^2)))",
                "sum((y == x) + log(abs(x - z)))",
                "sum(k*log(x^2) - x/(k + 1))",
                "sum(sqrt(x + 14 - z) - log(k + 0.5)*x)",
                "log(sum(max(0, 1 - (x - z)^2)) + 1)*sum(cos(x*y)/(1 + z^2))"
            })
    void pointsAndEnclosuresHoldTheReference(String formula) {
        Map<String, double[]> data = dataFor(formula);
        Reference reference = new Reference(formula, data);
        Target target = target(formula, data);
        int checked = 0;
        for (int trial = 0; trial < 2; trial++) {
            double x = random.nextDouble(-3, 3);
            double exact = reference.at(x).toDouble() - target.offset();
            double rounding = 2 * Math.ulp(Math.abs(exact) + Math.abs(target.offset()));
            Node node = target.at(x);
            assertThat(node.error()).isLessThan(1e-8);
            assertThat(node.logDensity()).as("at %s", x).isCloseTo(exact, within(node.error() + rounding));
            double step = 0x1p-40;
            double slope = reference.at(x + step).minus(reference.at(x - step)).toDouble() / ((x + step) - (x - step));
            assertThat(node.slope()).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
            // Halved again and again, as a hull does it, so that secants are made, lent and reused.
            for (Interval range = new Interval(-4, 4); range.width() > 1e-9; checked++) {
                double middle = range.middle();
                Target.Centred centred = target.around(range, middle);
                String place = x + " in " + range;
                Jet over = centred.over().log();
                Jet centre = centred.centre().log();
                Interval distance = Interval.of(x).plus(-middle);
                assertThat(exact)
                        .as(place)
                        .isBetween(over.value().lo() - rounding, over.value().hi() + rounding);
                assertThat(node.slope())
                        .as(place)
                        .isBetween(over.slope().lo() - 1e-7, over.slope().hi() + 1e-7);
                if (over.defined() == Defined.EVERYWHERE && centre.value().isBounded()) {
                    Interval taylor = centre.value()
                            .plus(centre.slope().times(distance))
                            .plus(over.curvature().times(distance.square()).times(0.5));
                    assertThat(exact).as(place).isBetween(taylor.lo() - rounding, taylor.hi() + rounding);
                }
                range = x < middle ? new Interval(range.lo(), middle) : new Interval(middle, range.hi());
            }
            if (x > 0) {
                Interval series = target.along(EndpointApproach.tail(x / 2), 2).logDensityAt(Math.log(2));
                assertThat(exact).isBetween(series.lo() - 1e-9, series.hi() + 1e-9);
            }
        }
        assertThat(checked).isGreaterThan(60);
    }

    @Test
    void oneRowOutsideItsDomainUndefinesTheSum() {
        double[] y = random.doubles(5000).toArray();
        y[1234] = 2;
        Target target = target("sum(log(x - y)) - 10000*x", Map.of("y", y));
        assertThat(target.at(1.5).logDensity()).isEqualTo(LogScale.ZERO);
        assertThat(target.over(new Interval(1.25, 1.75)).isZero()).isTrue();
        assertThat(target.over(new Interval(1.75, 2.25)).isSolid()).isFalse();
        target.survey();
        assertThat(target.support().lower()).isEqualTo(2);
    }

    @Test
    void equalRowsCostAsOne() {
        double[] k = random.ints(100_000, 0, 10).asDoubleStream().toArray();
        Target target = target("sum(k*log(x) - x)", Map.of("k", k));
        assertThat(target.cost()).isLessThan(100);
        assertThat(target.at(2).logDensity() + target.offset())
                .isCloseTo(Arrays.stream(k).sum() * Math.log(2) - 200_000, within(1e-8));
    }

    private static void assertIsNormalMixture(double[] draws, double[] means, double sd) {
        NormalDistribution normal = new NormalDistribution(0, sd);
        double[] sorted = Arrays.stream(means).sorted().toArray();
        Laws.assertFollows(
                draws,
                IntStream.range(0, 50)
                        .mapToDouble(i -> sorted[(2 * i + 1) * sorted.length / 100] + sd * (i % 3 - 1) / 4)
                        .sorted()
                        .mapToObj(x -> new double[] {
                            x,
                            Arrays.stream(means)
                                    .map(mean -> normal.cumulativeProbability(x - mean))
                                    .average()
                                    .orElseThrow()
                        })
                        .toArray(double[][]::new));
    }

    @Test
    void aKernelEstimateHasTheLawOfItsMixture() {
        double[] y =
                random.doubles(6000).map(u -> u < 0.999 ? 4 * u * u : 1000 * u).toArray();
        String request =
                "{'density': 'sum(dnorm(x, y, 0.05))', 'seed': 1, 'parameters': {'y': " + Arrays.toString(y) + "}}";
        assertIsNormalMixture(Engine.draws(Engine.job(request), 100_000, 0), y, 0.05);
    }

    @Test
    void thePlotOfALongSumTakesFewPassesAndShowsItsValues() {
        double[] y = random.doubles(20_000).toArray();
        Target target = target("-sum((y - x)^2)", Map.of("y", y));
        ContinuousCdf cdf = (ContinuousCdf) Cdf.of(target, Accuracy.ofReportOn(target));
        long passes = target.evaluations();
        for (double share = 0.01; share < 1; share += 0.01) {
            double x = cdf.quantile(share, true);
            assertThat(cdf.logDensity(x))
                    .isCloseTo(
                            -Arrays.stream(y)
                                    .map(each -> (each - x) * (each - x))
                                    .sum(),
                            within(1e-4));
        }
        assertThat(cdf.accuracyWarnings()).isEmpty();
        assertThat(target.evaluations()).isEqualTo(passes).isLessThan(300);
    }

    /** From 400 on, all terms but the last are under e^-100 of it, and it falls at a rate of 100. */
    @Test
    void aTypedSumHoldsWhereAllOfItsTermsUnderflow() {
        String formula = IntStream.rangeClosed(1, 300)
                .mapToObj(k -> "exp(-x*(400 - " + k + "))")
                .collect(Collectors.joining(" + "));
        double[] draws = Engine.draws(
                Engine.job("{'seed': 1, 'bounds': {'lower': 400}, 'density': '" + formula + "'}"), 5000, 0);
        Laws.assertFollows(Arrays.stream(draws).map(x -> x - 400).toArray(), new ExponentialDistribution(0.01));
    }

    @Test
    void likeTermsOfATypedSumAreDrawnAsTyped() {
        double[] means = IntStream.range(0, 400)
                .mapToDouble(k -> k % 7 == 0 ? -k : k * k / 100.0)
                .toArray();
        String formula = Arrays.stream(means)
                .mapToObj(mean -> "dnorm(x, " + mean + ", 0.5)")
                .collect(Collectors.joining(" + "));
        assertIsNormalMixture(
                Engine.draws(Engine.job("{'seed': 1, 'density': '" + formula + "'}"), 100_000, 0), means, 0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#*x",
                "exp(-x*#)",
                "abs(log(x + #))",
                "(x < #)/#",
                "ifelse(1, x, #)",
                "x^2",
                "sqrt(x + #)",
                "#",
                "sum(k*x/#)",
                "dnorm(x, sd = #, mean = 2)"
            })
    void likeTermsHaveTheValueOfTheTypedSum(String term) {
        String formula = IntStream.rangeClosed(1, 300)
                .mapToObj(k -> (k % 3 == 0 ? " - " : " + ") + term.replace("#", String.valueOf(k / 4.0)))
                .collect(Collectors.joining("", "x", ""));
        Map<String, double[]> data = term.contains("k*") ? Map.of("k", new double[] {1, 2}) : Map.of();
        Target target = target(formula, data);
        assertThat(target.at(1.375).logDensity() + target.offset())
                .isCloseTo(new Reference(formula, data).at(1.375).toDouble(), within(1e-9));
    }
}

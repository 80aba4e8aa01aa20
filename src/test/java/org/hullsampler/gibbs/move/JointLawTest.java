package org.hullsampler.gibbs.move;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.hullsampler.gibbs.model.JointModel;
import org.hullsampler.gibbs.model.Path;
import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Streams;
import org.hullsampler.support.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Geweke's (2004) test of the joint law, in independent replicates. Commons Math draws the parameters from their prior
 * and the data given them; the move then updates the parameters. If it keeps the law, each scalar's CDF given those
 * before it is still uniform. Each case makes at most six chi-square tests at 1e-6, so all give a false alarm in 10,000
 * seeds.
 *
 * <p>Each planted fault is the density that a slip in the move's code would draw from, and must be caught at that
 * level.
 */
class JointLawTest {
    private static final double ALARM = 1e-6;
    private static final int REPLICATES = 6000;
    private static final int TUNING_SWEEPS = 100;
    private static final int BINS = 20;
    private static final RandomGenerator RANDOM = new Well19937c();

    /** The law of one scalar given those before it: a Commons Math distribution, real or integer. */
    private interface Law {
        Object given(double[] state);
    }

    /** Makes the move, tuned by the runs that {@code tune} does of whatever it is given. */
    private interface Move {
        Runnable of(ChainState chain, Consumer<Runnable> tune);
    }

    private record Case(
            String name,
            String logDensity,
            String variables,
            List<Law> laws,
            Move move,
            String fault,
            String faultyTerm,
            int replicates) {
        Case(
                String name,
                String logDensity,
                String variables,
                List<Law> laws,
                Move move,
                String fault,
                String faultyTerm) {
            this(name, logDensity, variables, laws, move, fault, faultyTerm, REPLICATES);
        }

        @Override
        public String toString() {
            return name + "; fault: " + fault;
        }
    }

    private static Object normal(double mean, double sd) {
        return new NormalDistribution(RANDOM, mean, sd);
    }

    private static Object gamma(double shape, double rate) {
        return new GammaDistribution(RANDOM, shape, 1 / rate);
    }

    private static Object poisson(double mean) {
        return new PoissonDistribution(RANDOM, mean, 1e-12, 10_000);
    }

    private static Object uniform(double lower, double upper) {
        return new UniformRealDistribution(RANDOM, lower, upper);
    }

    private static Object integers(int lower, int upper) {
        return new UniformIntegerDistribution(RANDOM, lower, upper);
    }

    private static VariableUpdate update(ChainState chain, int variable, String description) {
        UpdatePlan plan = UpdatePlan.of(chain.model, chain.model.variables().get(variable), chain.meter);
        assertThat(plan.description(true)).isEqualTo(description);
        return new VariableUpdate(plan, chain);
    }

    private static Move sweep(int variable, String description) {
        return (chain, tune) -> {
            VariableUpdate update = update(chain, variable, description);
            tune.accept(update::sweep);
            return update::sweep;
        };
    }

    private static Move survey(String description) {
        return (chain, tune) -> {
            VariableUpdate update = update(chain, 0, description);
            return () -> update.survey(false);
        };
    }

    private static Move jumps() {
        return (chain, tune) -> {
            VariableUpdate update = update(chain, 0, "slice and proved hull");
            int[] sweeps = {0};
            tune.accept(() -> {
                update.sweep();
                if (sweeps[0]++ % 20 == 0) {
                    update.survey(true);
                }
            });
            return update::sweep;
        };
    }

    private static Move along(Function<JointModel, Path> choice) {
        return (chain, tune) -> {
            Path path = choice.apply(chain.model);
            PathUpdate update = PathUpdate.of(path, path.conditional(chain.model, chain.meter), chain);
            tune.accept(update::move);
            return update::move;
        };
    }

    private static Move found(Class<? extends Path> kind) {
        return along(model -> model.paths(new Meter()).stream()
                .filter(kind::isInstance)
                .findFirst()
                .orElseThrow());
    }

    static List<Case> cases() {
        String cauchy = "dcauchy(m, log = TRUE) + dnorm(y, m^2, 1, log = TRUE)";
        List<Law> twoModes = List.of(s -> new CauchyDistribution(RANDOM, 0, 1), s -> normal(s[0] * s[0], 1));
        String binomial = "dpois(k, 30, log = TRUE) + dbinom(y, k, 0.4, log = TRUE)";
        List<Law> thinned = List.of(s -> poisson(30), s -> new BinomialDistribution(RANDOM, (int) s[0], 0.4));
        return List.of(
                new Case(
                        "normal",
                        "dnorm(m, 1, 2, log = TRUE) + dnorm(y, 3*m, 4, log = TRUE)",
                        "'m': {}, 'y': {}",
                        List.of(s -> normal(1, 2), s -> normal(3 * s[0], 4)),
                        sweep(0, "normal"),
                        "the prior counted twice",
                        "- (m - 1)^2/8"),
                new Case(
                        "normal between bounds",
                        "dunif(m, 0, 1, log = TRUE) + dnorm(y, m, 2, log = TRUE)",
                        "'m': {}, 'y': {}",
                        List.of(s -> uniform(0, 1), s -> normal(s[0], 2)),
                        sweep(0, "normal"),
                        "a shifted mean",
                        "+ m/2"),
                new Case(
                        "gamma",
                        "dgamma(l, 2, 1, log = TRUE) + dpois(y, 2*l, log = TRUE)",
                        "'l': {'lower': 0}, 'y': {'discrete': true}",
                        List.of(s -> gamma(2, 1), s -> poisson(2 * s[0])),
                        sweep(0, "gamma"),
                        "the shape off by one",
                        "+ log(l)"),
                new Case(
                        "gamma of a power",
                        "-7*log(s) - 1/s^2 + dnorm(y, 0, s, log = TRUE)",
                        "'s': {'lower': 0}, 'y': {}",
                        List.of(s -> new InverseRoot(new GammaDistribution(RANDOM, 3, 1)), s -> normal(0, s[0])),
                        sweep(0, "gamma"),
                        "the power's Jacobian left out",
                        "- log(s)"),
                new Case(
                        "beta",
                        "dbeta(p, 0.5, 2, log = TRUE) + dbinom(y, 4, p, log = TRUE)",
                        "'p': {}, 'y': {'discrete': true}",
                        List.of(
                                s -> new BetaDistribution(RANDOM, 0.5, 2),
                                s -> new BinomialDistribution(RANDOM, 4, s[0])),
                        sweep(0, "beta"),
                        "a shape off by one",
                        "+ log(1 - p)"),
                new Case(
                        "ARS",
                        "dlogis(m, log = TRUE) + dpois(y, exp(m/2), log = TRUE)",
                        "'m': {}, 'y': {'discrete': true}",
                        List.of(s -> new LogisticDistribution(RANDOM, 0, 1), s -> poisson(Math.exp(s[0] / 2))),
                        sweep(0, "ARS"),
                        "tails too light",
                        "- abs(m)/4"),
                new Case(
                        "ARS in the logarithm",
                        "dgamma(s, 0.7, 1, log = TRUE) + dnorm(y, 0, s, log = TRUE)",
                        "'s': {'lower': 0}, 'y': {}",
                        List.of(s -> gamma(0.7, 1), s -> normal(0, s[0])),
                        sweep(0, "ARS"),
                        "the Jacobian left out",
                        "- log(s)"),
                new Case(
                        "ARS under a constraint",
                        "dnorm(m, log = TRUE) + ifelse(y > m, m - y, -Inf)",
                        "'m': {}, 'y': {}",
                        List.of(s -> normal(0, 1), s -> new Shifted(new GammaDistribution(RANDOM, 1, 1), s[0])),
                        sweep(0, "ARS"),
                        "a tilted envelope",
                        "+ m/3"),
                new Case(
                        "elements that share rows",
                        "dnorm(b[1], log = TRUE) + sum(dnorm(b[seq(2, 4)], 0.9*b[seq(1, 3)], 0.5, log = TRUE))",
                        "'b': {'length': 4}",
                        List.of(
                                s -> normal(0, 1),
                                s -> normal(0.9 * s[0], 0.5),
                                s -> normal(0.9 * s[1], 0.5),
                                s -> normal(0.9 * s[2], 0.5)),
                        sweep(0, "normal"),
                        "a row missed",
                        "- dnorm(b[3], 0.9*b[2], 0.5, log = TRUE)"),
                new Case(
                        "an index that is drawn",
                        "sum(dnorm(b, log = TRUE)) + dnorm(y, b[z], 0.5, log = TRUE)",
                        "'b': {'length': 2}, 'z': {'lower': 1, 'upper': 2, 'discrete': true}, 'y': {}",
                        List.of(
                                s -> normal(0, 1),
                                s -> normal(0, 1),
                                s -> integers(1, 2),
                                s -> normal(s[(int) s[2] - 1], 0.5)),
                        sweep(0, "normal"),
                        "the row given to the other element",
                        "+ dnorm(y, b[3 - z], 0.5, log = TRUE) - dnorm(y, b[z], 0.5, log = TRUE)"),
                new Case(
                        "enumeration",
                        "dnorm(y, k, 2, log = TRUE)",
                        "'k': {'lower': -1, 'upper': 4, 'discrete': true}, 'y': {}",
                        List.of(s -> integers(-1, 4), s -> normal(s[0], 2)),
                        sweep(0, "enumeration"),
                        "the last value left out",
                        "+ ifelse(k^3 == 64, -50, 0)"),
                new Case(
                        "slice",
                        cauchy,
                        "'m': {}, 'y': {}",
                        twoModes,
                        sweep(0, "slice and proved hull"),
                        "the level drawn at half depth",
                        "+ " + cauchy),
                new Case(
                        "slice in the logit",
                        "dbeta(p, 0.5, 0.5, log = TRUE) + dcauchy(y, p, 0.3, log = TRUE)",
                        "'p': {}, 'y': {}",
                        List.of(
                                s -> new BetaDistribution(RANDOM, 0.5, 0.5),
                                s -> new CauchyDistribution(RANDOM, s[0], 0.3)),
                        sweep(0, "slice and proved hull"),
                        "the Jacobian counted twice",
                        "+ log(p) + log(1 - p)"),
                new Case(
                        "slice in the logarithm",
                        "dgamma(s, 2, 1, log = TRUE) + dcauchy(y, s, log = TRUE)",
                        "'s': {}, 'y': {}",
                        List.of(s -> gamma(2, 1), s -> new CauchyDistribution(RANDOM, s[0], 1)),
                        sweep(0, "slice and proved hull"),
                        "the Jacobian left out",
                        "- log(s)"),
                new Case(
                        "slice of integers",
                        binomial,
                        "'k': {'lower': 0, 'discrete': true}, 'y': {'discrete': true}",
                        thinned,
                        sweep(0, "slice and proved hull"),
                        "the mass of the next integer",
                        "+ log(18/(k + 1 - y))*2"),
                new Case("jumps", cauchy, "'m': {}, 'y': {}", twoModes, jumps(), "one mode favoured", "+ (m > 0)"),
                new Case(
                        "survey by enumeration",
                        "dcauchy(y, k, 9, log = TRUE)",
                        "'k': {'lower': 1, 'upper': 40, 'discrete': true}, 'y': {}",
                        List.of(s -> integers(1, 40), s -> new CauchyDistribution(RANDOM, s[0], 9)),
                        survey("slice and enumeration"),
                        "a tilt",
                        "+ k/40"),
                new Case(
                        "survey by proved hull",
                        cauchy,
                        "'m': {}, 'y': {}",
                        twoModes,
                        survey("slice and proved hull"),
                        "one mode favoured",
                        "+ 2*(m > 0)",
                        600),
                new Case(
                        "survey of integers",
                        binomial,
                        "'k': {'lower': 0, 'discrete': true}, 'y': {'discrete': true}",
                        thinned,
                        survey("slice and proved hull"),
                        "a tilt",
                        "+ k/6",
                        600),
                new Case(
                        "shift",
                        "dnorm(a, log = TRUE) + sum(dnorm(b, log = TRUE) + dnorm(y, a + b, 0.2, log = TRUE))",
                        "'a': {}, 'b': {'length': 2}, 'y': {'length': 2}",
                        List.of(
                                s -> normal(0, 1),
                                s -> normal(0, 1),
                                s -> normal(0, 1),
                                s -> normal(s[0] + s[1], 0.2),
                                s -> normal(s[0] + s[2], 0.2)),
                        along(model -> model.paths(new Meter()).stream()
                                .filter(path -> path.variables()
                                        .equals(model.variables().subList(0, 2)))
                                .findFirst()
                                .orElseThrow()),
                        "the leader's prior left out",
                        "+ a^2/2"),
                new Case(
                        "direction between bounds",
                        "dgamma(s, 2, 1, log = TRUE) + dlogis(m, s, log = TRUE)",
                        "'s': {'lower': 0}, 'm': {}",
                        List.of(s -> gamma(2, 1), s -> new LogisticDistribution(RANDOM, s[0], 1)),
                        along(model -> new Path.Line(
                                model.variables().stream()
                                        .collect(Collectors.toMap(
                                                variable -> variable,
                                                variable -> new double[] {0.3 * variable.id() - 1},
                                                (first, second) -> first,
                                                LinkedHashMap::new)),
                                0)),
                        "a Jacobian where there is none",
                        "+ log(s)"),
                new Case(
                        "rescaling",
                        "dgamma(t, 2, 1, log = TRUE) + sum(dnorm(b, 1, 1/sqrt(t), log = TRUE)) + dnorm(y, b[1], 1, log = TRUE)",
                        "'t': {'lower': 0}, 'b': {'length': 2}, 'y': {}",
                        List.of(
                                s -> gamma(2, 1),
                                s -> normal(1, 1 / Math.sqrt(s[0])),
                                s -> normal(1, 1 / Math.sqrt(s[0])),
                                s -> normal(s[1], 1)),
                        found(Path.Stretch.class),
                        "one effect missing from the Jacobian",
                        "+ log(t)/2"),
                new Case(
                        "rescaling by a logarithm",
                        "dnorm(v, log = TRUE) + sum(dnorm(b, 0, exp(v/2), log = TRUE)) + dnorm(y, b[1], 1, log = TRUE)",
                        "'v': {}, 'b': {'length': 2}, 'y': {}",
                        List.of(
                                s -> normal(0, 1),
                                s -> normal(0, Math.exp(s[0] / 2)),
                                s -> normal(0, Math.exp(s[0] / 2)),
                                s -> normal(s[1], 1)),
                        found(Path.Stretch.class),
                        "the scale counted in the Jacobian",
                        "+ v"));
    }

    /** The law of 1/sqrt(x). */
    private record InverseRoot(RealDistribution of) {}

    private record Shifted(RealDistribution of, double by) {}

    private static double draw(Object law) {
        if (law instanceof InverseRoot root) {
            return 1 / Math.sqrt(root.of.sample());
        }
        if (law instanceof Shifted shifted) {
            return shifted.by + shifted.of.sample();
        }
        return law instanceof RealDistribution real ? real.sample() : ((IntegerDistribution) law).sample();
    }

    /** An integer's is spread evenly over its step. */
    private static double cdf(Object law, double x) {
        if (law instanceof InverseRoot root) {
            return 1 - root.of.cumulativeProbability(1 / (x * x));
        }
        if (law instanceof Shifted shifted) {
            return shifted.of.cumulativeProbability(x - shifted.by);
        }
        return law instanceof IntegerDistribution whole
                ? whole.cumulativeProbability((int) x) - RANDOM.nextDouble() * whole.probability((int) x)
                : ((RealDistribution) law).cumulativeProbability(x);
    }

    /** The least p-value over the scalars. */
    private static double leastPValue(Case test, String logDensity, Move kernel) {
        RANDOM.setSeed(1);
        JointModel model = Models.model(Models.of(logDensity, test.variables, ""));
        double[] state = model.newState();
        ChainState chain = new ChainState(model, state, new Streams(1, 0, 0).substream(0), new Meter());
        Runnable simulate = () -> IntStream.range(0, test.laws.size())
                .forEach(k -> state[k] = draw(test.laws.get(k).given(state)));
        simulate.run();
        Runnable move = kernel.of(
                chain,
                tuned -> IntStream.range(0, TUNING_SWEEPS).forEach(sweep -> {
                    simulate.run();
                    tuned.run();
                }));
        chain.freeze();
        long[][] counts = new long[test.laws.size()][BINS];
        int moved = 0;
        for (int replicate = 0; replicate < test.replicates; replicate++) {
            simulate.run();
            double before = state[0];
            for (int step = 0; step < (test.replicates == REPLICATES ? 3 : 1); step++) {
                move.run();
            }
            moved += state[0] != before ? 1 : 0;
            for (int k = 0; k < counts.length; k++) {
                counts[k][Math.min(BINS - 1, (int) (BINS * cdf(test.laws.get(k).given(state), state[k])))]++;
            }
        }
        // Standing still would keep any law.
        assertThat(moved).isGreaterThan(test.replicates / 2);
        double[] even = DoubleStream.generate(() -> 1).limit(BINS).toArray();
        return Arrays.stream(counts)
                .mapToDouble(observed -> new ChiSquareTest().chiSquareTest(even, observed))
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theMoveKeepsTheJointLawAndItsFaultDoesNot(Case test) {
        assertThat(leastPValue(test, test.logDensity, test.move)).isGreaterThan(ALARM);
        assertThat(leastPValue(test, test.logDensity + " " + test.faultyTerm, test.move))
                .isLessThan(ALARM);
    }

    private static final Case CAUCHY = new Case(
            "",
            "dcauchy(m, log = TRUE)",
            "'m': {}",
            List.of(s -> new CauchyDistribution(RANDOM, 0, 1)),
            sweep(0, ""),
            "",
            "");

    private static Move byKernel(Function<ChainState, BiFunction<LogDensity, Double, Double>> kernel) {
        return (chain, tune) -> {
            double[] state = chain.values;
            BiFunction<LogDensity, Double, Double> next = kernel.apply(chain);
            return () -> state[0] = next.apply(m -> -Math.log1p(m * m), state[0]);
        };
    }

    @Test
    void aSliceWhoseWidthFollowsTheCurrentPointIsCaught() {
        Move faulty = byKernel(
                chain -> (density, m) -> new SliceSampler(chain).next(density, m, density.at(m), m > 0 ? 10 : 0.1));
        assertThat(leastPValue(CAUCHY, CAUCHY.logDensity, faulty)).isLessThan(ALARM);
    }

    @Test
    void secantsOverADensityThatIsNotConcaveAreCaught() {
        Axis line = new Axis(Axis.Kind.PLAIN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
        Move faulty =
                byKernel(chain -> (density, m) -> new SecantSampler(chain, density).draw(line, m, density.at(m), 1));
        assertThat(leastPValue(CAUCHY, CAUCHY.logDensity, faulty)).isLessThan(ALARM);
    }
}

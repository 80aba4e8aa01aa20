package org.hullsampler.benchmark;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.RejectionInversionZipfSampler;
import org.hullsampler.engine.CdfAnswer;
import org.hullsampler.job.Job;
import org.hullsampler.sampler.Block;
import org.hullsampler.support.Draws;
import org.hullsampler.support.Engine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A million draws from discrete laws and tables, and a million quantiles, on one thread, set-up included. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 15, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@State(Scope.Thread)
public class TablesBenchmark {
    private static final int MILLION = 1_000_000;
    private static final double[] VALUES =
            IntStream.range(0, 100_000).mapToDouble(i -> i / 8.0).toArray();
    private static final double[] WEIGHTS =
            new SplittableRandom(1).doubles(VALUES.length).toArray();
    private static final double[] UNIFORMS =
            new SplittableRandom(2).doubles(MILLION).toArray();
    private static final Job LINEAR =
            job("'table': {'x': " + Arrays.toString(VALUES) + ", 'y': " + Arrays.toString(WEIGHTS) + "}");
    private static final Job WEIGHTED =
            job("'table': {'values': " + Arrays.toString(VALUES) + ", 'weights': " + Arrays.toString(WEIGHTS) + "}");
    private static final Job NAKAGAMI = job(
            "'density': 'x^(2*m-1) * exp(-m/omega * x^2)', 'parameters': {'m': 1.2, 'omega': 2}, 'bounds': {'lower': 0}");

    private long run;

    /** One of the discrete laws, by formula and by Commons RNG's sampler for it. */
    @State(Scope.Thread)
    public static class Law {
        @Param({"poisson", "widePoisson", "binomial", "zipf"})
        public String name;

        Job job;

        @Setup
        public void read() {
            job = job("'discrete': true, "
                    + switch (name) {
                        case "poisson" -> "'density': 'dpois(k, 3.5)', 'bounds': {'lower': 0}";
                        case "widePoisson" -> "'density': 'dpois(k, 1e4)', 'bounds': {'lower': 0}";
                        case "binomial" -> "'density': 'dbinom(k, 1000, 0.3)', 'bounds': [0, 1000]";
                        default -> "'density': 'k^-0.8', 'bounds': [1, 1e6]";
                    });
        }

        DiscreteSampler peer(UniformRandomProvider random) {
            return switch (name) {
                case "poisson" -> PoissonSampler.of(random, 3.5);
                case "widePoisson" -> PoissonSampler.of(random, 1e4);
                case "binomial" -> MarsagliaTsangWangDiscreteSampler.Binomial.of(random, 1000, 0.3);
                default -> RejectionInversionZipfSampler.of(random, MILLION, 0.8);
            };
        }
    }

    private static Job job(String target) {
        return Engine.job("{" + target + ", 'seed': 1}");
    }

    private UniformRandomProvider random() {
        return new XoShiRo256PlusPlus(++run, 0x9E3779B97F4A7C15L, 0xBF58476D1CE4E5B9L, 0x94D049BB133111EBL);
    }

    private static void drawMillion(DoubleSupplier sampler, Blackhole sink) {
        double[] block = new double[Block.SIZE];
        for (int left = MILLION; left > 0; left -= block.length) {
            fill(sampler, block, Math.min(left, block.length));
            sink.consume(block);
        }
    }

    private static void fill(DoubleSupplier sampler, double[] block, int count) {
        for (int i = 0; i < count; i++) {
            block[i] = sampler.getAsDouble();
        }
    }

    @Benchmark
    public void discrete(Law law, Blackhole sink) {
        Engine.run(law.job, MILLION, run++, sink::consume);
    }

    @Benchmark
    public void discreteByCommons(Law law, Blackhole sink) {
        drawMillion(law.peer(random())::sample, sink);
    }

    /** Commons RNG's table method, which serves a Poisson mean of up to 1024, and is faster than its PoissonSampler. */
    @Benchmark
    public void poissonByCommonsTable(Blackhole sink) {
        drawMillion(MarsagliaTsangWangDiscreteSampler.Poisson.of(random(), 3.5)::sample, sink);
    }

    @Benchmark
    public void weighted(Blackhole sink) {
        Engine.run(WEIGHTED, MILLION, run++, sink::consume);
    }

    @Benchmark
    public void weightedByCommons(Blackhole sink) {
        DiscreteSampler rows = AliasMethodDiscreteSampler.of(random(), WEIGHTS);
        drawMillion(() -> VALUES[rows.sample()], sink);
    }

    @Benchmark
    public void linear(Blackhole sink) {
        Engine.run(LINEAR, MILLION, run++, sink::consume);
    }

    @Benchmark
    public CdfAnswer quantiles() {
        return Draws.quantiles(NAKAGAMI.target(), true, UNIFORMS);
    }
}

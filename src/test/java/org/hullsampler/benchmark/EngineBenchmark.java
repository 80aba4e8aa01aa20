package org.hullsampler.benchmark;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hullsampler.job.Job;
import org.hullsampler.sampler.Block;
import org.hullsampler.support.Client;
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

/** The engine on one thread, set-up included. benchmarks/run runs it beside its peers. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 15, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@State(Scope.Thread)
public class EngineBenchmark {
    private static final String NAKAGAMI =
            "'density': 'x^(2*m-1) * exp(-m/omega * x^2)', 'parameters': {'m': 1.2, 'omega': 2}, 'bounds': {'lower': 0}";
    private static final Map<String, String> TARGETS = Map.of(
            "nakagami", NAKAGAMI,
            "tail", "'distribution': 'normal', 'bounds': {'lower': 2}",
            "gamma", "'distribution': 'gamma', 'parameters': {'shape': 4, 'rate': 5}");
    private static final Job MIXTURE = Engine.job("{'density': '0.4*dnorm(x, -1) + 0.6*dnorm(x, 4)', 'seed': 1}");
    private static final int TEN_MILLION = 10_000_000;

    private long run;

    /** Many draws from one of the targets. */
    @State(Scope.Thread)
    public static class Bulk {
        @Param({"nakagami", "tail", "gamma"})
        public String target;

        @Param({"AUTO", "ARS", "PARS"})
        public String sampler;

        Job job;

        @Setup
        public void read() {
            job = Engine.job("{" + TARGETS.get(target) + ", 'sampler': '" + sampler + "', 'seed': 1}");
        }
    }

    /** One draw each time, with parameters that change. */
    @State(Scope.Thread)
    public static class Single {
        static final int VARIANTS = 1024;

        @Param({"nakagami", "tail", "gamma"})
        public String target;

        final Job[] jobs = new Job[VARIANTS];

        @Setup
        public void read() {
            Arrays.setAll(jobs, i -> {
                double shift = (double) i / VARIANTS;
                String fields = switch (target) {
                    case "nakagami" -> NAKAGAMI.replace("1.2", Double.toString(1.2 + shift));
                    case "gamma" -> TARGETS.get(target).replace("4", Double.toString(4 + shift));
                    default -> TARGETS.get(target) + ", 'parameters': {'mean': " + shift + "}";
                };
                return Engine.job("{" + fields + ", 'seed': 1}");
            });
        }
    }

    /** Martino's comparison; a delta of "ARS" stands for ARS. */
    @State(Scope.Thread)
    public static class Parsimony {
        @Param({"ARS", "0.5", "0.8", "0.999", "0.9999"})
        public String delta;

        @Param({"1000", "50000", "1000000"})
        public int n;

        Job job;

        @Setup
        public void read() {
            String sampler =
                    delta.equals("ARS") ? "'ARS', 'options': {" : "'PARS', 'options': {'delta': " + delta + ", ";
            job = Engine.job("{" + NAKAGAMI + ", 'seed': 1, 'sampler': " + sampler + "'initialPoints': [0.5, 1, 2]}}");
        }
    }

    /** A logistic posterior, as the bytes of its request. */
    @State(Scope.Thread)
    public static class Data {
        @Param({"100000", "1000000"})
        public int rows;

        byte[] request;

        @Setup
        public void make() {
            Random random = new Random(1);
            double[] z = random.doubles(rows, -2, 2)
                    .map(each -> Math.rint(1000 * each) / 1000)
                    .toArray();
            int[] y = Arrays.stream(z)
                    .mapToInt(each -> random.nextDouble() < 1 / (1 + Math.exp(-0.8 * each)) ? 1 : 0)
                    .toArray();
            request = Client.bytes("{'logDensity': 'sum(y*z*x - log1p(exp(z*x))) - x^2/2', 'parameters': {'y': "
                    + Arrays.toString(y) + ", 'z': " + Arrays.toString(z) + "}}");
        }
    }

    @Benchmark
    @Measurement(iterations = 5, time = 1)
    public void posterior(Data data, Blackhole sink) {
        Engine.run(Engine.job(data.request), 1, run++, sink::consume);
    }

    @Benchmark
    public void million(Bulk bulk, Blackhole sink) {
        Engine.run(bulk.job, 1_000_000, run++, sink::consume);
    }

    /** Set-up is much code, which the JIT needs longer to compile than a drawing loop. */
    @Benchmark
    @Warmup(iterations = 8, time = 1)
    public void single(Single single, Blackhole sink) {
        Engine.run(single.jobs[(int) (run % Single.VARIANTS)], 1, run++, sink::consume);
    }

    @Benchmark
    public void parsimony(Parsimony setting, Blackhole sink) {
        Engine.run(setting.job, setting.n, run++, sink::consume);
    }

    @Benchmark
    public void mixture(Blackhole sink) {
        Engine.run(MIXTURE, TEN_MILLION, run++, sink::consume);
    }

    @Benchmark
    public void ziggurat(Blackhole sink) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(
                new XoShiRo256PlusPlus(++run, 0x9E3779B97F4A7C15L, 0xBF58476D1CE4E5B9L, 0x94D049BB133111EBL));
        double[] block = new double[Block.SIZE];
        for (int left = TEN_MILLION; left > 0; left -= block.length) {
            fill(normal, block, Math.min(left, block.length));
            sink.consume(block);
        }
    }

    private static void fill(ZigguratSampler.NormalizedGaussian normal, double[] block, int count) {
        for (int i = 0; i < count; i++) {
            block[i] = normal.sample();
        }
    }
}

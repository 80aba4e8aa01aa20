package org.hullsampler.support;

import java.io.ByteArrayInputStream;
import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.function.Consumer;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.job.Job;
import org.hullsampler.job.Pool;
import org.hullsampler.job.SamplerFactory;
import org.hullsampler.job.Settings;
import org.hullsampler.job.Ticket;
import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Diagnostics;
import org.hullsampler.sampler.Sampler;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;
import org.hullsampler.web.in.RequestReader;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** The samplers without HTTP, for tests and benchmarks. Requests are written as JSON with ' for ". */
public final class Engine {
    public static final Settings DEFAULTS = settings(Map.of());
    public static final SamplerFactory FACTORY = new SamplerFactory(DEFAULTS);

    private static final Pool POOL = new Pool(DEFAULTS);
    private static final RequestReader READER = new RequestReader(DEFAULTS);

    private Engine() {}

    public static Settings settings(Map<String, String> overrides) {
        return new Binder(new MapConfigurationPropertySource(overrides)).bindOrCreate("hullsampler", Settings.class);
    }

    public static Job job(String request) {
        return job(Client.bytes(request));
    }

    public static Job job(byte[] body) {
        try (Ticket ticket = POOL.admit()) {
            return READER.read(new ByteArrayInputStream(body), body.length, ticket, false)
                    .job();
        }
    }

    /** Gives each block to the consumer, and returns the sampler. Each {@code set} is an independent run. */
    public static Sampler run(Job job, long n, long set, Consumer<Block> consumer) {
        Meter meter = new Meter();
        Sampler sampler = FACTORY.start(job, n, set, meter);
        Block block = new Block(n);
        for (long index = 0; index < Block.countFor(n); index++) {
            sampler.draw(block.reset(index, n), meter);
            sampler.count(block);
            consumer.accept(block);
        }
        return sampler;
    }

    public static double[] draws(Job job, int n, long set) {
        DoubleBuffer draws = DoubleBuffer.allocate(n);
        run(job, n, set, block -> draws.put(block.draws(), 0, block.size()));
        double[] taken = new double[draws.position()];
        draws.get(0, taken);
        return taken;
    }

    public static Diagnostics diagnostics(Job job, long n, long set) {
        return run(job, n, set, block -> {}).diagnostics();
    }

    public static Target target(String formula, boolean isLog, Bounds bounds) {
        Program program = new FormulaCompiler(DEFAULTS.maxFormulaLength(), DEFAULTS.maxNesting())
                .compile(Source.of(formula, isLog, Parameters.NONE));
        return new Target(program, Parameters.NONE, bounds, null, new Meter());
    }
}

package org.hullsampler.support;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.ByteArrayInputStream;
import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.function.Consumer;
import org.hullsampler.engine.DrawPlan;
import org.hullsampler.engine.SamplerAccess;
import org.hullsampler.engine.SamplingEngine;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.job.EngineConfiguration;
import org.hullsampler.job.Job;
import org.hullsampler.job.Settings;
import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Diagnostics;
import org.hullsampler.sampler.Sampler;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;
import org.hullsampler.web.in.RequestReader;
import org.hullsampler.web.in.Violations;
import org.hullsampler.web.request.SampleRequest;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.http.HttpHeaders;

/** The samplers without HTTP, for tests and benchmarks. Requests are written as JSON with ' for ". */
public final class Engine {
    public static final Settings DEFAULTS = settings(Map.of());
    public static final SamplingEngine ENGINE = new EngineConfiguration().samplingEngine(DEFAULTS);
    public static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();
    private static final RequestReader READER = new RequestReader(DEFAULTS, VALIDATOR);

    private Engine() {}

    public static Settings settings(Map<String, String> overrides) {
        return new Binder(new MapConfigurationPropertySource(overrides)).bindOrCreate("hullsampler", Settings.class);
    }

    public static Job job(String request) {
        return job(Client.bytes(request));
    }

    public static Job job(byte[] body) {
        return read(READER, SampleRequest.class, body).toJob();
    }

    /** Binds and validates a body, as a controller's argument is. */
    public static <T> T read(RequestReader reader, Class<T> type, byte[] body) {
        T request = reader.read(type, new ByteArrayInputStream(body), HttpHeaders.EMPTY, bytes -> {});
        var violations = VALIDATOR.validate(request);
        if (!violations.isEmpty()) {
            throw Violations.refusal(violations.stream());
        }
        return request;
    }

    /** Gives each block to the consumer, and returns the sampler. Each {@code set} is an independent run. */
    public static Sampler run(Job job, long n, long set, Consumer<Block> consumer) {
        Meter meter = new Meter();
        DrawPlan plan = job.plan();
        Sampler sampler = SamplerAccess.setUp(
                ENGINE,
                job.target(),
                new DrawPlan(plan.sampler(), plan.options(), n, plan.seed(), plan.stream(), set, plan.include()),
                meter);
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

package org.hullsampler.job;

import org.hullsampler.catalog.Distribution;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Part;
import org.hullsampler.sampler.Plan;
import org.hullsampler.sampler.Sampler;
import org.hullsampler.sampler.Samplers;
import org.hullsampler.sampler.Streams;
import org.hullsampler.target.Target;
import org.springframework.stereotype.Component;

/** Turns a job into a target, and sets up its sampler. */
@Component
public final class SamplerFactory {
    /** Compiling holds about this much for each character, when the formula is all calls of densities. */
    private static final long BYTES_PER_CHARACTER = 600;

    private static final int SHORT_FORMULA = 200;

    private final Settings settings;
    private final FormulaCompiler compiler;

    public SamplerFactory(Settings settings) {
        this.settings = settings;
        compiler = new FormulaCompiler(settings.maxFormulaLength(), settings.maxNesting());
    }

    /** {@code set} is the job's place in its batch, from 1; or 0. */
    public Sampler start(Job job, long n, long set, Meter meter) {
        job.requireConsistent();
        Plan plan = new Plan(
                job.sampler(),
                job.options(),
                n,
                new Streams(job.seed(), job.stream(), set),
                settings.maxNodes(),
                job.include().contains(Part.TRACE) ? settings.maxTraceSteps() : 0);
        if (job.model() instanceof Model.Named named) {
            Distribution.Law law = named.distribution().with(job.parameters(), "parameters");
            Target target = law.target(job.bounds(), meter);
            return Samplers.start(target, plan, proposal -> ratio(target, law.source(), law.parameters(), proposal));
        }
        Model.Formula formula = (Model.Formula) job.model();
        Source source = Source.of(formula.text(), formula.isLog(), job.parameters());
        Target target = new Target(compile(formula, source, meter), job.parameters(), job.bounds(), null, meter);
        return Samplers.start(target, plan, proposal -> ratio(target, source, job.parameters(), proposal));
    }

    Program compile(Model.Formula formula, Source source, Meter meter) {
        if (formula.text().length() > SHORT_FORMULA) {
            meter.reserve(BYTES_PER_CHARACTER * Math.min(formula.text().length(), settings.maxFormulaLength()));
        }
        try {
            return compiler.compile(source);
        } catch (Refusal refusal) {
            throw refusal.field() == null ? refusal.in(formula.field()) : refusal;
        }
    }

    private Target ratio(Target target, Source source, Parameters parameters, Distribution.Law proposal) {
        return new Target(
                compiler.compileRatio(source, proposal.source()),
                parameters.followedBy(proposal.parameters()),
                target.support(),
                null,
                target.meter());
    }
}

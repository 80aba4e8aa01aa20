package org.hullsampler.engine;

import java.util.function.Function;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** Makes targets from their descriptions. */
final class Targets {
    /** A target, and the way to divide it by a proposal's density, which plain rejection needs. */
    record Built(Target target, Function<Distribution.Law, Target> ratioTo) {}

    /** Compiling holds about this much for each character, when the formula is all calls of densities. */
    private static final long BYTES_PER_CHARACTER = 600;
    /** Up to this length the memory for compiling is not worth counting. */
    private static final int SHORT_FORMULA = 200;

    private final SamplingEngine.Limits limits;
    private final FormulaCompiler compiler;

    Targets(SamplingEngine.Limits limits) {
        this.limits = limits;
        compiler = new FormulaCompiler(limits.maxFormulaLength(), limits.maxNesting());
    }

    static void requireRange(Bounds bounds) {
        if (!(bounds.lower() < bounds.upper())) {
            throw Refusal.invalid("bounds", "The bounds " + bounds + " are empty: lower must be below upper.");
        }
    }

    Built build(TargetSpec spec, Meter meter) {
        if (spec.model() instanceof Model.Named named) {
            Distribution.Law law = named.distribution().with(spec.parameters(), "parameters");
            Target target = law.target(spec.bounds(), meter);
            return new Built(target, proposal -> ratio(target, law.source(), law.parameters(), proposal));
        }
        Model.Formula formula = (Model.Formula) spec.model();
        Source source = source(formula, spec.parameters());
        Target target = new Target(compile(formula, source, meter), spec.parameters(), spec.bounds(), null, meter);
        return new Built(target, proposal -> ratio(target, source, spec.parameters(), proposal));
    }

    static Source source(Model.Formula formula, Parameters parameters) {
        return Source.of(formula.text(), formula.isLog(), parameters);
    }

    Program compile(Model.Formula formula, Source source, Meter meter) {
        meter.reserve(bytesToCompile(formula));
        try {
            return compiler.compile(source);
        } catch (Refusal refusal) {
            throw refusal.field() == null ? refusal.in(formula.field()) : refusal;
        }
    }

    long bytesToCompile(Model model) {
        int length = model.text().length();
        return length <= SHORT_FORMULA ? 0 : BYTES_PER_CHARACTER * Math.min(length, limits.maxFormulaLength());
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

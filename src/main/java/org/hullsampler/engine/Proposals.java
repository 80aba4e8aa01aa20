package org.hullsampler.engine;

import java.util.Objects;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.sampler.Option;
import org.hullsampler.sampler.ProposalDensity;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** Builds plain rejection's proposals for one target, which is given with the source and values that it came from. */
record Proposals(Targets targets, Target target, Source source, Parameters parameters, Bounds bounds) {
    private static final String FIELD = "options.proposal";

    ProposalDensity build(Option.Proposal proposal) {
        return proposal instanceof Option.Proposal.Named named
                ? ofLaw(named)
                : ofFormula((Option.Proposal.Formula) proposal);
    }

    private ProposalDensity ofLaw(Option.Proposal.Named named) {
        Distribution.Law law = named.distribution().with(named.parameters(), FIELD + ".parameters");
        if (law.isDiscrete()) {
            throw notADensity(named.distribution().name());
        }
        return new ProposalDensity(
                law.target(Bounds.LINE, target.meter()), () -> ratioTo(law.source(), law.parameters()), true);
    }

    private ProposalDensity ofFormula(Option.Proposal.Formula formula) {
        Model.Formula model = new Model.Formula(formula.text(), formula.isLog());
        Source own = Source.of(formula.text(), formula.isLog(), formula.parameters());
        Bounds within = Objects.requireNonNullElse(formula.bounds(), bounds);
        Target density;
        try {
            Targets.requireRange(within, false);
            Program program = targets.compile(model, own, target.meter());
            if (program.countsVariable) {
                throw Refusal.invalid(model.field(), notADensity("this formula").detail());
            }
            density = new Target(program, formula.parameters(), within, null, target.meter());
        } catch (Refusal refusal) {
            throw refusal.in(FIELD + "." + Objects.requireNonNullElse(refusal.field(), model.field()));
        }
        return new ProposalDensity(density, () -> ratioTo(own, formula.parameters()), false);
    }

    private static Refusal notADensity(String what) {
        return Option.PROPOSAL.invalid("REJECTION needs a proposal with a density, but " + what + " is discrete.");
    }

    private Target ratioTo(Source divisor, Parameters values) {
        return new Target(
                targets.compileRatio(source, divisor),
                parameters.followedBy(values),
                target.support(),
                null,
                target.meter());
    }
}

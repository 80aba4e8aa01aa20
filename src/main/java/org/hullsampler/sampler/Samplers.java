package org.hullsampler.sampler;

import java.util.Arrays;
import java.util.function.Function;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.TangentHull;
import org.hullsampler.hull.proof.IntervalHull;
import org.hullsampler.hull.proof.StepLimit;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.tabulated.Table;
import org.hullsampler.target.Concavity;
import org.hullsampler.target.Probes;
import org.hullsampler.target.Target;

/** Sets up the sampler that a plan names, or the best one for its target. */
public final class Samplers {
    private static final double DEFAULT_DELTA = 0.8;
    private static final int MOST_PROBES = 4000;

    /** The cuts close in on any feature with this share of the mass, as far as the work allows. */
    private static final double LEAST_MASS_PROBED = 1e-6;

    private Samplers() {}

    /** {@code proposals} builds a proposal for the target, which only plain rejection needs. */
    public static Sampler start(Target target, Plan plan, Function<Option.Proposal, ProposalDensity> proposals) {
        if (target.isDiscrete()) {
            requireCertified(plan, "a discrete target");
            return DiscreteSampler.start(target, plan);
        }
        return switch (plan.method()) {
            case AUTO -> automatic(target, plan);
            case ARS ->
                adaptive(target, plan, NodeRule.ars(plan.options().get(Option.ADD_NODES, Option.AddNodes.EVALUATED)));
            case PARS -> adaptive(target, plan, NodeRule.pars(plan.options().get(Option.DELTA, DEFAULT_DELTA)));
            case CERTIFIED -> new CertifiedSampler(ProvedHulls.of(target, plan.maxNodes()), plan);
            case REJECTION -> RejectionSampler.start(target, plan, proposals);
            case ARMS -> new ArmsSampler(ArmsStart.of(target, plan), plan);
        };
    }

    public static Sampler start(Table table, Plan plan, Meter meter) {
        requireCertified(plan, "a table");
        return new TableSampler(table, plan, meter);
    }

    private static void requireCertified(Plan plan, String kind) {
        if (plan.method() != Method.AUTO && plan.method() != Method.CERTIFIED) {
            throw Refusal.invalid(
                    "sampler",
                    "The sampler " + plan.method() + " cannot draw from " + kind
                            + ". Use AUTO or CERTIFIED, which serve any shape.");
        }
    }

    private static Sampler automatic(Target target, Plan plan) {
        if (!Concavity.isConcaveAtOnce(target)) {
            return new CertifiedSampler(IntervalHull.of(target, plan.maxNodes()), plan);
        }
        Hull hull = ProvedHulls.tangents(target, plan.maxNodes());
        // A node at an accepted point pays only if more draws follow.
        Option.AddNodes addNodes = plan.n() == 1 ? Option.AddNodes.REJECTED : Option.AddNodes.EVALUATED;
        return !CertifiedSampler.repaysATable(hull, plan.n())
                ? new AdaptiveSampler(Method.ARS, Guarantee.PROVED, hull, NodeRule.ars(addNodes), plan)
                : new CertifiedSampler(hull, plan);
    }

    private static Sampler adaptive(Target target, Plan plan, NodeRule rule) {
        Guarantee guarantee = Concavity.isConcaveAtOnce(target) || new Concavity(target).prove()
                ? Guarantee.PROVED
                : probeAllMass(target);
        TangentHull hull = InitialNodes.hull(target, plan, rule);
        return plan.n() < 2 * TabledSampler.DRAWS_BEFORE_A_TABLE
                ? new AdaptiveSampler(plan.method(), guarantee, hull, rule, plan)
                : new TabledSampler(plan.method(), guarantee, hull, rule, plan);
    }

    /** Looks for a breach of log-concavity at the cuts of a proved hull, which gather around every spike. */
    private static Guarantee probeAllMass(Target target) {
        Hull hull = IntervalHull.of(target, MOST_PROBES);
        hull.tighten(1 - LEAST_MASS_PROBED, MOST_PROBES, StepLimit.CONCAVITY_PROBES.from(target));
        Probes probes = new Probes(target);
        hull.quantiles(MOST_PROBES / 100).forEach(place -> probes.add(place.x()));
        Arrays.stream(hull.nodes()).forEach(probes::add);
        probes.compare();
        target.warn(
                "Log-concavity could be neither proved nor disproved; it held at every point that was evaluated. The sampler CERTIFIED (or AUTO) needs no such proof.");
        return Guarantee.CHECKED;
    }
}

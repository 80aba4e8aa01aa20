package org.hullsampler.sampler;

import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.proof.SingleDoubles;
import org.hullsampler.hull.proof.StepLimit;
import org.hullsampler.hull.table.BoxTable;
import org.hullsampler.hull.table.FrozenAcceptanceTest;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.BetweenDoubles;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;

/**
 * Plain rejection (von Neumann 1951; Devroye 1986, Non-Uniform Random Variate Generation, II.3) under a ceiling times
 * the density of a catalog distribution or a formula. Proposals come from a proved hull of that density, because
 * commons-math3 lacks many of the catalog's laws and draws others by an approximate inversion.
 */
final class RejectionSampler extends FormulaSampler {
    /** An acceptance rate under this is refused if the job would need more proposals than the next constant. */
    private static final double LOW_RATE = 0.01;

    private static final double MOST_PROPOSALS_AT_A_LOW_RATE = 1e8;
    private static final double LEAST_RATE = 3e-6;
    /** At {@link #LEAST_RATE}, a run of rejections this long has a probability of exp(-300). */
    private static final long LONGEST_RUN_OF_REJECTIONS = 100_000_000;

    private static final int STEPS_PER_PROPOSAL = 5;

    private static final String LOW_RATE_ADVICE =
            "Choose a proposal nearer to the density, a lower ceiling, or the sampler AUTO.";

    private final Hull proved;
    private final Target ratio;
    private final Target proposal;
    private final BoxTable.Drawer proposer;
    private final Ceiling ceiling;
    private final boolean fixedTries;
    private final double[] one = new double[1];
    private DoubleConsumer rejectedWatcher = x -> {};

    private RejectionSampler(Hull proved, Target ratio, Hull proposed, Ceiling ceiling, Plan plan) {
        super(Method.REJECTION, ceiling.guarantee(), proved.target(), plan, null);
        this.proved = proved;
        this.ratio = ratio;
        proposal = proposed.target();
        this.ceiling = ceiling;
        fixedTries = plan.options().has(Option.PROPOSALS);
        BoxTable table = blamingTheProposal(() -> {
            SingleDoubles.requireLightEnds(proposed, "REJECTION");
            return ProvedHulls.freeze(proposed, plan.n(), plan.nodeLimit());
        });
        proposer = table.new Drawer(random, new FrozenAcceptanceTest(proposal));
    }

    private static <T> T blamingTheProposal(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw switch (refusal.code()) {
                case UNRESOLVABLE, NOT_INTEGRABLE, NO_MASS, INVALID_DENSITY ->
                    refusal.code()
                            .because("In the proposal: " + refusal.detail())
                            .in("options.proposal");
                default -> refusal;
            };
        }
    }

    static Sampler start(Target target, Plan plan, Function<Option.Proposal, ProposalDensity> builder) {
        Option.Proposal given = plan.options().get(Option.PROPOSAL);
        if (given == null) {
            throw Option.PROPOSAL.invalid(
                    "REJECTION needs a proposal, such as \"options\": {\"proposal\": {\"distribution\": \"cauchy\"}}.");
        }
        ProposalDensity proposal = builder.apply(given);
        Hull hull = ProvedHulls.of(target, plan.nodeLimit());
        SingleDoubles.requireLightEnds(hull, "REJECTION");
        requireSupportWithin(proposal.density().support(), hull);
        hull.tighten(0.9, 1000, StepLimit.ACCEPTANCE_RATE.from(target));
        Hull proposed = blamingTheProposal(() -> ProvedHulls.of(proposal.density(), plan.nodeLimit()));
        // The target's mass in units of the proposal's.
        double logMass = hull.areas().envelope() + target.offset();
        if (!proposal.fromCatalog()) {
            ProposalCover.require(target, proposal.density(), hull.areas().envelope());
            logMass -= blamingTheProposal(() -> roughLogMass(proposed));
        }
        Target ratio = proposal.ratio().get();
        Ceiling ceiling = Ceiling.of(target, ratio, plan.options().get(Option.CEILING), logMass);
        double rate = Math.exp(logMass - ceiling.log());
        if (!plan.options().has(Option.PROPOSALS)
                && (rate < LEAST_RATE || (rate < LOW_RATE && plan.n() / rate > MOST_PROPOSALS_AT_A_LOW_RATE))) {
            String estimate = rate > 0
                    ? String.format(Locale.ROOT, "%.2g", rate)
                    : String.format(Locale.ROOT, "exp(%.4g)", logMass - ceiling.log());
            throw Code.DEADLINE_EXCEEDED
                    .because("The acceptance rate would be about " + estimate + ", too low for " + plan.n() + " draws. "
                            + LOW_RATE_ADVICE)
                    .in("options.proposal");
        }
        return new RejectionSampler(hull, ratio, proposed, ceiling, plan);
    }

    private static double roughLogMass(Hull hull) {
        hull.tighten(0.9, 1000, StepLimit.ACCEPTANCE_RATE.from(hull.target()));
        return hull.areas().envelope() + hull.target().offset();
    }

    private static void requireSupportWithin(Bounds covered, Hull hull) {
        Bounds support = hull.target().support();
        if (covered.contains(support.lower()) && covered.contains(support.upper())) {
            return;
        }
        double edge = covered.contains(support.lower()) ? Math.nextUp(covered.upper()) : Math.nextDown(covered.lower());
        double x = hull.quantiles(64).stream()
                .mapToDouble(Hull.Place::x)
                .filter(point ->
                        !covered.contains(point) && hull.target().at(point).logDensity() > LogScale.ZERO)
                .findFirst()
                .orElse(support.clamp(edge));
        throw Ceiling.violated(
                        x,
                        "No ceiling works: the proposal's support " + covered + " does not cover the density's, "
                                + support + ".")
                .in("options.proposal");
    }

    @Override
    public void draw(Block block, Meter meter) {
        int size = 0;
        long rejectedInARow = 0;
        for (long tries = 0; (fixedTries ? tries : size) < block.wanted; tries++) {
            proposer.fill(one, 0, 1);
            double x = one[0];
            double logUniform = -exponential.sample();
            double logShare = logShareOfCeiling(x, logUniform);
            boolean accepts = logUniform <= logShare;
            meter.spend(STEPS_PER_PROPOSAL);
            if (accepts) {
                block.draws[size++] = x;
                accepted++;
                rejectedInARow = 0;
            } else if (++rejectedInARow > LONGEST_RUN_OF_REJECTIONS) {
                throw Code.UNRESOLVABLE
                        .because(LONGEST_RUN_OF_REJECTIONS + " proposals in a row were rejected. " + LOW_RATE_ADVICE)
                        .in("options.proposal");
            }
            if (!accepts) {
                rejectedWatcher.accept(x);
            }
            if (++proposals >= nextMark) {
                watch(
                        x,
                        logEnvelope(x) + logUniform - target.offset(),
                        new Trace.Tests(logUniform, Double.NaN, logShare),
                        accepts ? Trace.Outcome.ACCEPTED : Trace.Outcome.REJECTED,
                        accepts ? x : Double.NaN,
                        null);
            }
        }
        block.size = size;
    }

    boolean accepts(double x, double logUniform) {
        return logUniform <= logShareOfCeiling(x, logUniform);
    }

    /** As precise as its comparison with the log of the uniform needs. */
    private double logShareOfCeiling(double x, double logUniform) {
        if (!target.support().contains(x)) {
            return LogScale.ZERO;
        }
        // On an end of the support both densities may have a pole, so the ratio is taken just inside.
        Bounds support = target.support();
        double inside = x == support.lower() ? Math.nextUp(x) : x == support.upper() ? Math.nextDown(x) : x;
        Node node = ratio.at(inside);
        double shift = ratio.offset() - ceiling.log();
        Thresholds level = Thresholds.at(logUniform - shift, target.tolerance());
        BetweenDoubles between = ratio.betweenDoubles();
        Interval swing = inside == x ? between.swingAround(node, level) : null;
        double share = swing == null
                ? Double.NaN
                : between.logDensity(x, BetweenDoubles.nudge(x, logUniform), swing, level) + shift;
        if (Double.isNaN(share)) {
            share = level.areSettledBy(node) ? node.logDensity() + shift : resolvedShare(inside, logUniform);
        }
        if (share > 1e-9
                && ratio.over(Doubles.around(inside, 1)).value().lo() + ratio.offset() - ceiling.log() > 1e-9) {
            throw Ceiling.violated(x, "Raise the ceiling, or leave it out to have the least one found.");
        }
        return share;
    }

    /** Where rounding has blurred the ratio, the density is taken by itself, with the help of its hull. */
    private double resolvedShare(double x, double logUniform) {
        Node proposed = proposal.at(x);
        Thresholds any = Thresholds.near(-Double.MAX_VALUE, proposal.tolerance());
        double logProposal = any.areSettledBy(proposed) ? proposed.logDensity() : proposal.resolve(x, any);
        double top = ceiling.log() + logProposal + proposal.offset() - target.offset();
        return proved.resolve(target.at(x), Thresholds.at(top + logUniform, target.tolerance())) - top;
    }

    private double logEnvelope(double x) {
        return proposal.support().contains(x)
                ? ceiling.log() + proposal.at(x).logDensity() + proposal.offset()
                : LogScale.ZERO;
    }

    @Override
    public Diagnostics diagnostics() {
        return new Diagnostics(
                guarantee(),
                target.support(),
                proposals,
                acceptanceRate(),
                target.evaluations() + ratio.evaluations(),
                target.enclosures() + ratio.enclosures(),
                0,
                null,
                ceiling,
                null,
                target.warnings());
    }

    @Override
    public HullSnapshot snapshot() {
        return HullSnapshot.EMPTY;
    }

    @Override
    public DoubleUnaryOperator envelopeCurve() {
        return this::logEnvelope;
    }

    @Override
    public boolean reportRejectedTo(DoubleConsumer watcher) {
        rejectedWatcher = watcher;
        return true;
    }

    @Override
    int nodeCount() {
        return 0;
    }
}

package org.hullsampler.sampler;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.proof.SingleDoubles;
import org.hullsampler.hull.proof.StepLimit;
import org.hullsampler.hull.table.BoxTable;
import org.hullsampler.hull.table.FrozenAcceptanceTest;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;

/**
 * Plain rejection (von Neumann 1951; Devroye 1986, Non-Uniform Random Variate Generation, II.3) under a ceiling times
 * the density of a catalog distribution. Proposals come from a proved hull of that density, because commons-math3 lacks
 * many of the catalog's laws and draws others by an approximate inversion.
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

    private RejectionSampler(Hull proved, Target ratio, Target proposal, Ceiling ceiling, Plan plan) {
        super(Method.REJECTION, ceiling.guarantee(), proved.target(), plan, null);
        this.proved = proved;
        this.ratio = ratio;
        this.proposal = proposal;
        this.ceiling = ceiling;
        fixedTries = plan.options().has(Option.PROPOSALS);
        try {
            Hull hull = ProvedHulls.of(proposal, plan.nodeLimit());
            SingleDoubles.requireLightEnds(hull, "REJECTION");
            proposer = ProvedHulls.freeze(hull, plan.n(), plan.nodeLimit())
            .new Drawer(random, new FrozenAcceptanceTest(proposal));
        } catch (Refusal refusal) {
            throw refusal.code() == Code.UNRESOLVABLE ? refusal.in("options.proposal") : refusal;
        }
    }

    static Sampler start(Target target, Plan plan, Function<Distribution.Law, Target> ratioTo) {
        Option.Proposal named = plan.options().get(Option.PROPOSAL);
        if (named == null) {
            throw Option.PROPOSAL.invalid(
                    "REJECTION needs a proposal, such as \"options\": {\"proposal\": {\"distribution\": \"cauchy\"}}.");
        }
        Distribution.Law law = named.distribution().with(named.parameters(), "options.proposal.parameters");
        if (law.isDiscrete()) {
            throw Option.PROPOSAL.invalid("REJECTION needs a proposal with a density, but "
                    + named.distribution().name() + " is discrete.");
        }
        Hull hull = ProvedHulls.of(target, plan.nodeLimit());
        SingleDoubles.requireLightEnds(hull, "REJECTION");
        requireSupportWithin(law.support(), hull);
        hull.tighten(0.9, 1000, StepLimit.ACCEPTANCE_RATE.from(target));
        double logMass = hull.areas().envelope() + target.offset();
        Target ratio = ratioTo.apply(law);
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
        return new RejectionSampler(hull, ratio, law.target(Bounds.LINE, target.meter()), ceiling, plan);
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
            boolean accepts = accepts(x, logUniform);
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
            if (++proposals >= nextMark) {
                watch(
                        x,
                        logEnvelope(x) + logUniform - target.offset(),
                        accepts ? Trace.Outcome.ACCEPTED : Trace.Outcome.REJECTED,
                        accepts ? x : Double.NaN,
                        null);
            }
        }
        block.size = size;
    }

    boolean accepts(double x, double logUniform) {
        return target.support().contains(x) && logUniform <= logShareOfCeiling(x, logUniform);
    }

    /** As precise as its comparison with the log of the uniform needs. */
    private double logShareOfCeiling(double x, double logUniform) {
        // On an end of the support both densities may have a pole, so the ratio is taken just inside.
        Bounds support = target.support();
        double inside = x == support.lower() ? Math.nextUp(x) : x == support.upper() ? Math.nextDown(x) : x;
        Node node = ratio.at(inside);
        double shift = ratio.offset() - ceiling.log();
        double share = Thresholds.at(logUniform - shift, target.tolerance()).areSettledBy(node)
                ? node.logDensity() + shift
                : resolvedShare(inside, logUniform);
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
    int nodeCount() {
        return 0;
    }
}

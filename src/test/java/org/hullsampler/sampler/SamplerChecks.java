package org.hullsampler.sampler;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.PowerPiece;
import org.hullsampler.hull.envelope.TangentHull;
import org.hullsampler.numeric.Interval;
import org.hullsampler.property.Density;
import org.hullsampler.property.PropertyRun;
import org.hullsampler.reference.Real;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** Runs a sampler on one density for a few draws, and holds all that it does to the exact values. */
final class SamplerChecks {
    static final List<Method> METHODS =
            List.of(Method.CERTIFIED, Method.ARS, Method.PARS, Method.REJECTION, Method.ARMS);
    private static final List<Method> OF_ANY_SHAPE = List.of(Method.CERTIFIED, Method.REJECTION, Method.ARMS);
    static final String DECISION = " decides rightly";
    static final String PIECE = "a piece holds the density";

    /**
     * A decision may be wrong only this near to the threshold, on the log scale, unless the answer warns of rounding.
     */
    private static final double TOLERANCE = 1e-6;

    /** A density this far under the integral, on the log scale, has no mass on any range of doubles. */
    private static final double NEGLIGIBLE = 800;

    private static final int DRAWS = 4;
    private static final int TRACED = 4;
    private static final long MOST_STEPS = 300_000;

    /** One density in so many gets so many times the steps, which reaches the later stages of set-up. */
    private static final int PATIENCE = 50;

    /** Stops the runs that would go on to the work limit, which would take most of the time. */
    private final class ShortMeter extends Meter {
        @Override
        protected void checkpoint() {
            if (steps() > mostSteps) {
                throw Code.DEADLINE_EXCEEDED.because("Cut short.");
            }
        }
    }

    private final PropertyRun run;
    private final Density density;
    private final SplittableRandom random;
    private final long mostSteps;

    SamplerChecks(PropertyRun run, Density density, SplittableRandom random) {
        this.run = run;
        this.density = density;
        this.random = random;
        mostSteps = random.nextInt(PATIENCE) == 0 ? PATIENCE * MOST_STEPS : MOST_STEPS;
    }

    /** A density that ARS or PARS refuses goes to one of the samplers that take any shape. */
    void checkSome() {
        Method method = METHODS.get(random.nextInt(METHODS.size()));
        if (!draws(method) && !OF_ANY_SHAPE.contains(method)) {
            draws(OF_ANY_SHAPE.get(random.nextInt(OF_ANY_SHAPE.size())));
        }
    }

    private boolean draws(Method method) {
        try {
            check(method);
            run.count(method + " draws");
            return true;
        } catch (Refusal refusal) {
            run.count(method + " " + refusal.code().label());
            checkRefusal(refusal);
            return false;
        }
    }

    private void check(Method method) {
        Target target = density.target(density.bounds(), new ShortMeter());
        Plan plan = new Plan(method, options(method), DRAWS, new Streams(random.nextLong(), 0, 0), 1000, TRACED);
        FormulaSampler sampler = (FormulaSampler)
                Samplers.start(target, plan, proposal -> built((Option.Proposal.Named) proposal, target));
        sampler.draw(new Block(DRAWS).reset(0, DRAWS), target.meter());
        if (sampler.diagnostics().warnings().stream().anyMatch(warning -> warning.startsWith("Rounding"))) {
            run.count(method + " warns of rounding");
            return;
        }
        if (sampler instanceof AdaptiveSampler adaptive) {
            checkPieces(adaptive.hull);
            checkCloseDecisions(adaptive);
        } else {
            for (Trace.Step step : Objects.requireNonNull(sampler.trace()).steps()) {
                checkStep(sampler, step);
            }
        }
    }

    private Options options(Method method) {
        if (method == Method.REJECTION) {
            Bounds bounds = density.bounds();
            Option.Proposal proposal = Double.isFinite(bounds.upper() - bounds.lower()) && random.nextBoolean()
                    ? proposal("uniform", List.of("min", "max"), bounds.lower(), bounds.upper())
                    : proposal("cauchy", List.of("location"), bounds.clamp(density.joint(random)));
            return Options.NONE.with(Option.PROPOSAL, proposal).with(Option.PROPOSALS, (long) DRAWS);
        }
        Options options = method == Method.ARMS ? Options.NONE.with(Option.BURN_IN, 0L) : Options.NONE;
        double[] joints = DoubleStream.generate(() -> density.bounds().clamp(density.joint(random)))
                .limit(3)
                .toArray();
        return method != Method.CERTIFIED && random.nextInt(3) == 0
                ? options.with(Option.INITIAL_POINTS, joints)
                : options;
    }

    private ProposalDensity built(Option.Proposal.Named proposal, Target target) {
        Distribution.Law law = proposal.distribution().with(proposal.parameters(), "proposal");
        return new ProposalDensity(law.target(Bounds.LINE, target.meter()), () -> density.over(law, target), true);
    }

    private static Option.Proposal proposal(String name, List<String> names, double... values) {
        return new Option.Proposal.Named(Catalog.named(name, "proposal"), Parameters.ofNumbers(names, values));
    }

    /** A refusal that says something of the density must be true. */
    private void checkRefusal(Refusal refusal) {
        Code code = refusal.code();
        if (density.isLogConcave()) {
            run.require(
                    code != Code.NOT_LOG_CONCAVE && code != Code.INVALID_DENSITY && code != Code.NOT_INTEGRABLE,
                    "a log-concave density is not called anything else",
                    refusal.detail());
        }
        for (int k = 0; k < 3 && code == Code.NO_MASS; k++) {
            checkOutsideTheSupport(density.point(random), refusal.detail());
        }
        run.require(
                code != Code.INVALID_EXPRESSION && code != Code.INVALID_REQUEST,
                "a well-formed request is read",
                refusal.detail());
    }

    private void checkOutsideTheSupport(double x, Object finding) {
        Density.Value exact = density.bounds().contains(x) ? density.at(x) : null;
        if (exact != null) {
            run.require(!exact.isFinite(), "what is left out has no mass", x, exact, finding);
        }
    }

    private void checkPieces(Hull hull) {
        Target target = hull.target();
        double negligible = hull instanceof TangentHull ? hull.areas().envelope() - NEGLIGIBLE : -Double.MAX_VALUE;
        for (int k = 0; k < 4; k++) {
            double x = k == 0 ? anywhereInAPiece(hull) : density.point(random);
            if (!target.support().contains(x)) {
                checkOutsideTheSupport(x, target.support());
                continue;
            }
            Piece piece = hull.find(x);
            Density.Value exact = x > piece.lower() && x < piece.upper() ? density.at(x) : null;
            if (exact != null) {
                double r = piece.coordinate(x);
                Interval between =
                        Interval.of(piece.squeezeAt(r)).hull(Interval.of(Math.max(negligible, piece.envelopeAt(r))));
                Real value = exact.log().plus(-target.offset());
                double slack = TOLERANCE
                        + target.offsetError()
                        + (value.isInfinite() ? 0 : 1e-12 * Math.min(Math.abs(value.toDouble()), 1e300));
                boolean holds = value.mayLieIn(between.plus(new Interval(-slack, slack)))
                        || (!value.exceeds(negligible) && between.lo() < negligible);
                run.require(
                        holds,
                        PIECE,
                        x,
                        between,
                        value,
                        piece.getClass().getSimpleName(),
                        piece.lower(),
                        piece.upper());
            }
        }
    }

    private double anywhereInAPiece(Hull hull) {
        List<Piece> pieces = hull.pieces();
        Piece piece = pieces.get(random.nextInt(pieces.size()));
        double x = piece.position(piece.invert(random.nextDouble()));
        return Double.isFinite(x) ? x : density.point(random);
    }

    /** Random heights seldom fall near the density, so this one is put just above it or just under it. */
    private void checkBeside(double threshold, double margin, DoublePredicate accepts, Sampler sampler, double x) {
        double logUniform = threshold < -40 ? -30 : random.nextBoolean() ? threshold - margin : threshold + margin;
        // A constant term that is too large to know says nothing of where the threshold is.
        if (logUniform <= 0 && margin < 1) {
            run.require(
                    accepts.test(logUniform) == (logUniform < threshold),
                    sampler.method() + DECISION,
                    x,
                    logUniform,
                    threshold);
        }
    }

    private void checkCloseDecisions(AdaptiveSampler sampler) {
        for (int k = 0; k < 3; k++) {
            Piece drawn = sampler.hull.pick(sampler.random);
            double x = drawn.position(drawn.invert(random.nextDouble()));
            Density.Value exact = isPlain(drawn, x) ? density.at(x) : null;
            if (exact == null) {
                continue;
            }
            double r = drawn.coordinate(x);
            double threshold = exact.log()
                    .plus(-sampler.target().offset())
                    .plus(-drawn.envelopeAt(r))
                    .toDouble();
            checkBeside(
                    threshold,
                    TOLERANCE + sampler.target().offsetError(),
                    logUniform -> sampler.decide(drawn, r, x, logUniform),
                    sampler,
                    x);
        }
    }

    /** Not an end of the piece, nor so near to a pole that a double cannot stand for the proposal. */
    private static boolean isPlain(Piece piece, double x) {
        return x > piece.lower()
                && x < piece.upper()
                && !(piece instanceof PowerPiece power
                        && Math.abs(x - power.approach().pole()) <= Math.max(1e-9 * Math.abs(x), 1e-290));
    }

    /** A decision that the sampler took, and a close one at the same point. */
    private void checkStep(FormulaSampler sampler, Trace.Step step) {
        double x = step.x();
        Density.Value exact =
                x > density.bounds().lower() && x < density.bounds().upper() ? density.at(x) : null;
        if (exact == null || !Double.isFinite(step.logHeight())) {
            return;
        }
        // The trace adds the offset, and rounds.
        Target target = sampler.target();
        double margin =
                TOLERANCE + target.offsetError() + 8 * Math.ulp(Math.abs(step.logHeight()) + Math.abs(target.offset()));
        double excess = exact.log().plus(-step.logHeight()).toDouble();
        run.require(
                step.outcome() == Trace.Outcome.REJECTED ? excess <= margin : excess >= -margin,
                sampler.method() + DECISION,
                step,
                exact);
        if (sampler instanceof RejectionSampler rejection) {
            double threshold = exact.log()
                    .plus(-rejection.envelopeCurve().applyAsDouble(x))
                    .toDouble();
            run.require(threshold <= margin, "the ceiling holds", x, threshold);
            checkBeside(threshold, margin, logUniform -> rejection.accepts(x, logUniform), sampler, x);
        } else if (excess > -30) {
            // The Metropolis step uses the value itself.
            double used = ((ArmsSampler) sampler)
                    .at(x, step.logHeight() - target.offset())
                    .logDensity();
            Interval allowed = Interval.within(used, margin + Math.ulp(used));
            run.require(
                    exact.log().plus(-target.offset()).mayLieIn(allowed), sampler.method() + DECISION, x, used, exact);
        }
    }
}

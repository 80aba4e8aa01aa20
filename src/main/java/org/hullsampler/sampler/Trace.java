package org.hullsampler.sampler;

import java.util.ArrayList;
import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.proof.IntervalHull;
import org.jspecify.annotations.Nullable;

/** The first proposals of a run, and its progress to the end. It only watches, so it never changes the draws. */
public final class Trace {
    /** SQUEEZED is accepted without an evaluation. STAYED is a proposal that the Metropolis step turned down. */
    public enum Outcome {
        SQUEEZED,
        ACCEPTED,
        REJECTED,
        STAYED
    }

    /** The hull between {@code lower} and {@code upper} was replaced by the snapshot, whose one node is new. */
    public record Change(double lower, double upper, HullSnapshot snapshot) {}

    /**
     * What decided a proposal, as logs: the uniform, the squeeze and the density over the envelope, and in ARMS the
     * probability of moving. What the step did not use is NaN.
     */
    public record Tests(double logUniform, double logSqueezeRatio, double logDensityRatio, double logMove) {
        static final Tests NONE = new Tests(Double.NaN, Double.NaN, Double.NaN);

        Tests(double logUniform, double logSqueezeRatio, double logDensityRatio) {
            this(logUniform, logSqueezeRatio, logDensityRatio, Double.NaN);
        }

        Tests withMove(double logProbability) {
            return new Tests(logUniform, logSqueezeRatio, logDensityRatio, logProbability);
        }
    }

    /** {@code draw} is NaN if the step gave none. */
    public record Step(
            double x,
            double logHeight,
            Tests tests,
            Outcome outcome,
            double draw,
            @Nullable Change change) {}

    public record Progress(long proposals, double acceptanceRate, int nodes) {}

    private static final double PROGRESS_GROWTH = 1.15;

    private final int mostSteps;
    private final HullSnapshot initialHull;
    private final List<Step> steps = new ArrayList<>();
    private final List<Progress> progress = new ArrayList<>();

    Trace(int mostSteps, HullSnapshot initialHull) {
        this.mostSteps = mostSteps;
        this.initialHull = initialHull;
    }

    boolean wantsSteps() {
        return steps.size() < mostSteps;
    }

    void add(Step step) {
        steps.add(step);
    }

    /** Returns the number of proposals at which the next mark is due. */
    long mark(long proposals, long accepted, int nodes) {
        if (progress.isEmpty() || progress.get(progress.size() - 1).proposals < proposals) {
            progress.add(new Progress(proposals, (double) accepted / proposals, nodes));
        }
        return wantsSteps() ? proposals + 1 : (long) Math.ceil(proposals * PROGRESS_GROWTH);
    }

    static @Nullable Change change(Hull hull, List<Piece> fresh, double x) {
        if (fresh.isEmpty()) {
            return null;
        }
        double node = hull instanceof IntervalHull ? fresh.get(0).upper() : x;
        return new Change(
                fresh.get(0).lower(),
                fresh.get(fresh.size() - 1).upper(),
                new HullSnapshot(List.of(node), hull.envelope(fresh), hull.squeeze(fresh)));
    }

    public HullSnapshot initialHull() {
        return initialHull;
    }

    public List<Step> steps() {
        return steps;
    }

    public List<Progress> progress() {
        return progress;
    }
}

package org.hullsampler.cdf;

import java.util.function.LongToDoubleFunction;
import org.hullsampler.hull.proof.IntegerHull;
import org.hullsampler.hull.proof.IntegerRun;
import org.hullsampler.hull.proof.IntegerRunProver;
import org.hullsampler.numeric.ChebyshevSeries;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Node;

/** A run of integers with the partial sums of a mass function over it. */
final class SummedRun implements Refinement.Part {
    /** In a longer run, the Chebyshev points round to different integers. */
    private static final int LONGEST_LIST = 256;
    /** The Euler-Maclaurin coefficients that turn a midpoint sum into an integral, for the derivatives 2, 4 and 6. */
    private static final double[] MIDPOINT_CORRECTIONS = {-1.0 / 24, 7.0 / 5760, -31.0 / 967_680};
    /** The relative error that the arithmetic of a series itself leaves. */
    private static final double ROUNDING = 1e-15;

    private final IntegerRun run;
    /** The mass of the run's first so many integers. */
    private final LongToDoubleFunction massOfFirst;

    private final double mass;
    private final double error;
    private final double noise;
    private final double doubt;

    private SummedRun(
            IntegerRun run, LongToDoubleFunction massOfFirst, double error, double relativeNoise, double doubt) {
        this.run = run;
        this.massOfFirst = massOfFirst;
        this.error = error;
        this.doubt = doubt;
        mass = Math.max(0, massOfFirst.applyAsDouble(run.count()));
        noise = mass * relativeNoise;
    }

    static SummedRun of(IntegerRun run, IntegerHull hull, double logUnit) {
        if (run instanceof IntegerRun.Listed listed) {
            return listed(listed, logUnit);
        }
        return run.count() <= LONGEST_LIST
                ? listed(hull.prover().list(run.first(), run.last()), logUnit)
                : interpolated(run, hull, logUnit);
    }

    private static SummedRun listed(IntegerRun.Listed run, double logUnit) {
        double[] sums = new double[run.logMasses().length + 1];
        for (int i = 1; i < sums.length; i++) {
            sums[i] = sums[i - 1] + Math.exp(run.logMasses()[i - 1] - logUnit);
        }
        return new SummedRun(run, count -> sums[(int) count], run.error() * sums[sums.length - 1], run.error(), 0);
    }

    /** Sums the polynomial through the masses at a few integers. Each integer is the middle of a cell of width 1. */
    private static SummedRun interpolated(IntegerRun run, IntegerHull hull, double logUnit) {
        double count = (double) run.count();
        double[] nodes = ChebyshevSeries.points(ChebyshevSeries.DEGREE);
        double[] values = new double[nodes.length];
        double noise = 0;
        for (int j = 0; j < nodes.length; j++) {
            long index = Math.min(run.count() - 1, (long) (nodes[j] * count));
            nodes[j] = (index + 0.5) / count;
            Node node = hull.prover().at(run.first() + index);
            values[j] = count * Math.exp(node.logDensity() - logUnit);
            noise = node.error() < 1 ? Math.max(noise, node.error()) : noise;
        }
        ChebyshevSeries masses = ChebyshevSeries.through(nodes, values);
        ChebyshevSeries corrected = masses;
        ChebyshevSeries derivative = masses;
        for (int k = 0; k < MIDPOINT_CORRECTIONS.length; k++) {
            derivative = derivative.derivative().derivative();
            corrected = corrected.plus(MIDPOINT_CORRECTIONS[k] / Math.pow(count, 2 * k + 2), derivative);
        }
        ChebyshevSeries sums = corrected.integral();
        Bounds reals = IntegerRunProver.around((double) run.first(), (double) run.last());
        double gap = run.logEnvelope() - run.logSqueeze();
        boolean smooth = gap <= SmoothPieces.SHARP
                || (gap <= Smoothness.WIDEST_GAP && Smoothness.holdsOn(hull.target(), reals.lower(), reals.upper()));

        return new SummedRun(
                run,
                taken -> sums.at(taken / count),
                masses.truncationError(),
                noise,
                smooth ? 0 : -Math.exp(run.logEnvelope() - logUnit) * Math.expm1(-gap));
    }

    IntegerRun run() {
        return run;
    }

    @Override
    public double mass() {
        return mass;
    }

    /** A list needs no splitting for its rounding: {@link #share} sums it from either end. */
    @Override
    public double reducibleError() {
        return run instanceof IntegerRun.Listed ? 0 : doubt + (isNoisy() ? 0 : error) + ROUNDING * mass;
    }

    @Override
    public boolean errsInProportion() {
        return run instanceof IntegerRun.Listed;
    }

    double error() {
        return error;
    }

    boolean isNoisy() {
        return error <= noise;
    }

    double noise() {
        return noise;
    }

    double doubt() {
        return doubt;
    }

    @Override
    public Bounds range() {
        return new Bounds((double) run.first(), (double) run.last());
    }

    /** The share of the run's mass at or below k, or above it. Rounding may put it outside [0, 1]. */
    double share(long k, boolean lowerTail) {
        if (!lowerTail && run instanceof IntegerRun.Listed listed) {
            double above = 0;
            for (int i = listed.logMasses().length - 1; i > k - run.first(); i--) {
                above += Math.exp(listed.logMasses()[i] - listed.logEnvelope());
            }
            return above;
        }
        double below = massOfFirst.applyAsDouble(k - run.first() + 1) / mass;
        return lowerTail ? below : 1 - below;
    }
}

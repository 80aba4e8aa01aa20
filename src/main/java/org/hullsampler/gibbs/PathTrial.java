package org.hullsampler.gibbs;

import org.hullsampler.gibbs.model.Path;
import org.hullsampler.gibbs.move.PathUpdate;

/** Compares, in burn-in, how far a path moves its leading scalar with how far that scalar's own update does. */
final class PathTrial {
    /** A path is worth its cost from this share of the other's squared jumps. */
    private static final double LEAST_SHARE = 0.3;

    private static final int FEWEST_SWEEPS = 20;

    final PathUpdate update;
    private final double[] state;
    private final boolean onLogScale;
    private double last;
    private double ownSquares;
    private double pathSquares;
    private int sweeps;

    PathTrial(PathUpdate update, double[] state) {
        this.update = update;
        this.state = state;
        onLogScale = update.path() instanceof Path.Stretch stretch && !stretch.isLogScale();
    }

    void beforeOwnUpdate() {
        squaredJump();
    }

    void afterOwnUpdate() {
        ownSquares += squaredJump();
        sweeps++;
    }

    void move() {
        squaredJump();
        update.move();
        pathSquares += squaredJump();
    }

    /** Since the last call. */
    private double squaredJump() {
        double before = last;
        last = onLogScale
                ? Math.log(state[update.path().lead()])
                : state[update.path().lead()];
        return (last - before) * (last - before);
    }

    void forget() {
        ownSquares = 0;
        pathSquares = 0;
        sweeps = 0;
    }

    boolean hasFailed() {
        return sweeps >= FEWEST_SWEEPS && pathSquares < LEAST_SHARE * ownSquares;
    }
}

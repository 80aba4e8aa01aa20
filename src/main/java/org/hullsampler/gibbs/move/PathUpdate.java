package org.hullsampler.gibbs.move;

import org.hullsampler.gibbs.model.Conditional;
import org.hullsampler.gibbs.model.ConditionalDensity;
import org.hullsampler.gibbs.model.Path;

/** Moves several variables at once along a path. For one chain. */
public abstract sealed class PathUpdate permits LineUpdate, StretchUpdate {
    final ChainState chain;
    final ConditionalDensity density;
    private final Path path;
    private final SliceSampler slices;
    private final Widths width;

    PathUpdate(Path path, Conditional conditional, ChainState chain) {
        this.path = path;
        this.chain = chain;
        density = new ConditionalDensity(conditional, chain.values, chain.meter);
        slices = new SliceSampler(chain);
        width = new Widths(chain, 1, Axis.TINY);
    }

    /** {@code conditional} is the path's own. */
    public static PathUpdate of(Path path, Conditional conditional, ChainState chain) {
        return path instanceof Path.Line line
                ? new LineUpdate(line, conditional, chain)
                : new StretchUpdate((Path.Stretch) path, conditional, chain);
    }

    public abstract void move();

    public final Path path() {
        return path;
    }

    /** A step from 0. The width is the same all along the path, as a move of its group must have it. */
    final double sliceStep(LogDensity alongPath) {
        double step = slices.next(alongPath, 0, alongPath.at(0), Widths.FOR_SLICES * width.meanJump(0));
        width.observe(0, step);
        return step;
    }
}

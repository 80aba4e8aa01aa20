package org.hullsampler.target;

import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Line;
import org.hullsampler.numeric.Series;

/** What is proved of a density along an {@link EndpointApproach}. */
public record AsymptoticEnclosure(Asymptote log, Asymptote sign) {
    private static final Asymptote ANYTHING = new Asymptote(Series.UNKNOWN, Defined.PERHAPS);
    static final AsymptoticEnclosure UNKNOWN = new AsymptoticEnclosure(ANYTHING, ANYTHING);

    public boolean isUndefined() {
        return log.defined() == Defined.NOWHERE || sign.defined() == Defined.NOWHERE;
    }

    public boolean isZero() {
        return isUndefined()
                || (log.series().isInfinity() && log.series().lead().isLogZero());
    }

    /** The density counts as zero where the formula is undefined or negative. */
    public Interval logDensityAt(double r) {
        return isZero()
                ? Interval.LOG_ZERO
                : isSolid() ? log.series().at(r) : log.series().at(r).hull(Interval.LOG_ZERO);
    }

    public Line ceiling() {
        return isZero() ? Line.LOG_ZERO : log.series().ceiling();
    }

    public Line floor() {
        return isSolid() && !isZero() ? log.series().floor() : Line.LOG_ZERO;
    }

    /** How far apart the ceiling and the floor are, at the start and in their slopes; infinite if either is missing. */
    double looseness() {
        Line ceiling = ceiling();
        Line floor = floor();
        return isZero()
                ? 0
                : ceiling.isFinite() && floor.isFinite()
                        ? ceiling.height() - floor.height() + 100 * (ceiling.slope() - floor.slope())
                        : ceiling.isFinite() ? Double.MAX_VALUE : Double.POSITIVE_INFINITY;
    }

    boolean isSolid() {
        return log.defined() == Defined.EVERYWHERE
                && sign.defined() == Defined.EVERYWHERE
                && sign.series().range().lo() > 0;
    }
}

package org.hullsampler.target;

import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Line;

/** What is proved of a density along an {@link EndpointApproach}. */
public record AsymptoticEnclosure(Asymptote log, Asymptote sign) {
    public boolean isUndefined() {
        return log.defined() == Defined.NOWHERE || sign.defined() == Defined.NOWHERE;
    }

    public boolean isZero() {
        return isUndefined()
                || (log.series().isInfinity() && log.series().lead().isLogZero());
    }

    public Line ceiling() {
        return isZero() ? Line.LOG_ZERO : log.series().ceiling();
    }

    public Line floor() {
        return isSolid() && !isZero() ? log.series().floor() : Line.LOG_ZERO;
    }

    boolean isSolid() {
        return log.defined() == Defined.EVERYWHERE
                && sign.defined() == Defined.EVERYWHERE
                && sign.series().range().lo() > 0;
    }
}

package org.hullsampler.report;

import org.hullsampler.sampler.Diagnostics;
import org.hullsampler.sampler.HullSnapshot;
import org.hullsampler.sampler.Trace;
import org.jspecify.annotations.Nullable;

/** All that an answer says besides the draws. A part that was not asked for is null. */
public record Report(
        Summary summary,
        Diagnostics diagnostics,
        @Nullable Plot plot,
        @Nullable HullSnapshot hull,
        @Nullable Curve envelope,
        @Nullable Trace trace,
        @Nullable Fit fit) {
    /** A histogram with its target's log density, and the log of the integral that normalizes it. */
    public record Plot(Histogram histogram, Curve target, double logIntegral) {}
}

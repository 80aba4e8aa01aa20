package org.hullsampler.web.response;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.hullsampler.report.Overview;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Overview",
        description =
                "The target and the draws at points that resolve all of the mass, far modes and narrow spikes included. The counts are cumulative, so a histogram between any of the points is a difference.")
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record OverviewView(
        @Schema(description = "The points, in order.") double[] x,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "The log of the density as given, or for a law with atoms of the mass at x; null where it is infinite."),
                schema = @Schema(nullable = true))
        double[] logDensity,

        @Schema(description = "The target's probability up to and including x.")
        double[] cumulative,

        @Schema(description = "The draws up to and including x.")
        long[] draws,

        @Schema(description = "REJECTION. The rejected proposals up to and including x.")
        long @Nullable [] rejected,

        @ArraySchema(
                arraySchema = @Schema(description = "REJECTION. The log of ceiling x proposal."),
                schema = @Schema(nullable = true))
        double @Nullable [] logEnvelope,

        @Schema(
                description =
                        "The left end of a range that shows every peak with 0.05% of the mass or more. It cuts a heavy tail short.")
        double lower,

        @Schema(description = "The right end of that range.")
        double upper,

        @Schema(description = "Up to 8 of those peaks, the heaviest, from left to right.")
        List<Peak> peaks,

        @Schema(
                description =
                        "Whether the law has atoms and `x` holds each of them in the range that has a probability of 1e-7 or more.")
        boolean listsEveryValue) {
    @Schema(description = "A peak, as far as it stands clear of its surroundings.")
    record Peak(
            @Schema(description = "Its highest point.") double x,
            @Schema(description = "Its left end.") double lower,
            @Schema(description = "Its right end.") double upper,

            @Schema(description = "The target's mass between the ends.")
            double probability) {}

    static OverviewView of(Overview overview) {
        return new OverviewView(
                overview.x(),
                overview.logDensity(),
                overview.cumulative(),
                overview.drawsUpTo(),
                overview.rejectedUpTo(),
                overview.logEnvelope(),
                overview.range().lower(),
                overview.range().upper(),
                overview.peaks().stream()
                        .map(peak -> new Peak(
                                peak.x(), peak.range().lower(), peak.range().upper(), peak.probability()))
                        .toList(),
                overview.listsEveryValue());
    }
}

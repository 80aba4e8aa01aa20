package org.hullsampler.web.response;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import org.hullsampler.report.Histogram;
import org.hullsampler.report.Report;

@Schema(name = "Histogram", description = "The draws in equal bins, with the target for comparison.")
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record HistogramView(
        @Schema(description = "One more than there are bins.")
        double[] edges,

        @ArraySchema(
                arraySchema = @Schema(description = "Each bin's share of all draws, over its width."),
                schema = @Schema(nullable = true))
        double[] density,

        @Schema(description = "Draws below the first edge.") long below,
        @Schema(description = "Draws above the last edge.") long above,
        TargetCurve target) {

    @Schema(description = "The target between the edges, at points that include its spikes.")
    record TargetCurve(
            @Schema(description = "The points, in order.") double[] x,
            @Schema(description = "The normalized density.") double[] y,

            @ArraySchema(
                    arraySchema =
                            @Schema(
                                    description =
                                            "The log density as given, on the hull's scale; null where it is infinite."),
                    schema = @Schema(nullable = true))
            double[] logDensity,

            @Schema(description = "What normalizes it, by quadrature.")
            double logNormalizingConstant,

            @Schema(
                    description =
                            "Whether the law has atoms. Then `x` holds the middles of the bins, and `y` the target's mass in each over its width. A law on the integers has its edges halfway between them.")
            boolean discrete,

            Quantiles quantiles) {}

    @Schema(description = "The target's own quantiles, by their probabilities.")
    record Quantiles(
            @JsonProperty("0.025") @Schema(description = "The lower end of the central 95%.")
            double lower,

            @JsonProperty("0.25") @Schema(description = "The first quartile.")
            double firstQuartile,

            @JsonProperty("0.5") @Schema(description = "The median.")
            double median,

            @JsonProperty("0.75") @Schema(description = "The third quartile.")
            double thirdQuartile,

            @JsonProperty("0.975") @Schema(description = "The upper end of the central 95%.")
            double upper) {
        static Quantiles of(Collection<Double> ascending) {
            Iterator<Double> values = ascending.iterator();
            return new Quantiles(values.next(), values.next(), values.next(), values.next(), values.next());
        }
    }

    static HistogramView of(Report.Plot plot) {
        Histogram histogram = plot.histogram();
        double[] log = plot.target().log();
        double[] normalized = Arrays.stream(log)
                .map(value -> Math.min(Double.MAX_VALUE, Math.exp(value - plot.logIntegral())))
                .toArray();
        return new HistogramView(
                histogram.edges(),
                histogram.density(),
                histogram.below(),
                histogram.above(),
                new TargetCurve(
                        plot.target().x(),
                        normalized,
                        log,
                        plot.logIntegral(),
                        plot.discrete(),
                        Quantiles.of(plot.quantiles().values())));
    }
}

package org.hullsampler.web.response;

import io.swagger.v3.oas.annotations.media.Schema;
import org.hullsampler.report.Fit;
import org.hullsampler.report.Report;
import org.hullsampler.report.Summary;
import org.jspecify.annotations.Nullable;

/** The fields of an answer that follow the draws. */
public record ReportView(
        SummaryView summary,
        DiagnosticsView diagnostics,
        @Nullable HistogramView histogram,
        @Nullable HullView hull,
        @Nullable TraceView trace,
        @Nullable FitView fit,
        @Nullable OverviewView overview) {

    public static ReportView of(Report report, long elapsedNanos) {
        Summary summary = report.summary();
        return new ReportView(
                new SummaryView(summary.mean(), summary.sd(), summary.min(), summary.max()),
                DiagnosticsView.of(report, elapsedNanos),
                report.plot() == null ? null : HistogramView.of(report.plot()),
                report.hull() == null ? null : HullView.of(report.hull(), report.envelope()),
                report.trace() == null ? null : TraceView.of(report.trace()),
                report.fit() == null ? null : FitView.of(report.fit()),
                report.overview() == null ? null : OverviewView.of(report.overview()));
    }

    @Schema(name = "Summary", description = "Of all the draws. Each figure is null if there are none.")
    record SummaryView(
            @Schema(nullable = true, description = "Their mean.")
            double mean,

            @Schema(nullable = true, description = "Their standard deviation; null for one draw.")
            double sd,

            @Schema(nullable = true, description = "The least.")
            double min,

            @Schema(nullable = true, description = "The greatest.")
            double max) {}

    @Schema(
            name = "Fit",
            description = "A Kolmogorov-Smirnov test of the draws against the target's CDF by quadrature.")
    record FitView(
            @Schema(description = "How many were tested; at most the first 1e6.")
            int draws,

            @Schema(nullable = true, description = "The largest distance between the two CDFs.")
            double statistic,

            @Schema(description = "Absent for a Markov chain.") @Nullable
            Double pValue,

            @Schema(description = "The log of the integral by that quadrature.")
            double logNormalizingConstant) {
        static FitView of(Fit fit) {
            return new FitView(
                    fit.draws(),
                    fit.statistic(),
                    Double.isNaN(fit.pValue()) ? null : fit.pValue(),
                    fit.logNormalizingConstant());
        }
    }
}

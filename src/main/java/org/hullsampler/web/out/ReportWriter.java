package org.hullsampler.web.out;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hullsampler.hull.envelope.PieceView;
import org.hullsampler.numeric.Interval;
import org.hullsampler.report.Curve;
import org.hullsampler.report.Fit;
import org.hullsampler.report.Histogram;
import org.hullsampler.report.Report;
import org.hullsampler.report.Summary;
import org.hullsampler.sampler.Ceiling;
import org.hullsampler.sampler.Diagnostics;
import org.hullsampler.sampler.HullSnapshot;
import org.hullsampler.sampler.Trace;
import org.jspecify.annotations.Nullable;

/** Writes a report as fields of the answer's object. */
final class ReportWriter {
    private final JsonOut out;

    ReportWriter(JsonOut out) {
        this.out = out;
    }

    void write(Report report, long elapsedNanos) {
        Summary summary = report.summary();
        out.open("summary")
                .number("mean", summary.mean())
                .number("sd", summary.sd())
                .number("min", summary.min())
                .number("max", summary.max())
                .end();
        diagnostics(report.diagnostics(), elapsedNanos);
        if (report.plot() != null) {
            histogram(report.plot());
        }
        if (report.hull() != null) {
            out.open("hull");
            outline(report.hull(), report.envelope());
            out.end();
        }
        if (report.trace() != null) {
            trace(report.trace());
        }
        if (report.fit() != null) {
            fit(report.fit());
        }
    }

    private void diagnostics(Diagnostics run, long elapsedNanos) {
        out.open("diagnostics")
                .text("guarantee", run.guarantee().label())
                .open("support")
                .ends(run.support().lower(), run.support().upper())
                .end()
                .count("proposals", run.proposals())
                .number("acceptanceRate", run.acceptanceRate())
                .count("densityEvaluations", run.densityEvaluations())
                .count("intervalEvaluations", run.intervalEvaluations())
                .count("nodes", run.nodes());
        Interval bracket = run.logNormalizingConstant();
        if (bracket != null) {
            out.open("logNormalizingConstant").ends(bracket.lo(), bracket.hi()).end();
        }
        Ceiling ceiling = run.ceiling();
        if (ceiling != null) {
            out.number("ceiling", ceiling.value()).number("logCeiling", ceiling.log());
        }
        Diagnostics.Chain chain = run.chain();
        if (chain != null) {
            out.number("metropolisAcceptanceRate", chain.metropolisAcceptanceRate())
                    .number("lag1Autocorrelation", chain.lag1Autocorrelation())
                    .number("effectiveSampleSize", chain.effectiveSampleSize());
        }
        out.number("elapsedMillis", Math.rint(elapsedNanos / 1e3) / 1e3)
                .list("warnings", run.warnings(), out.generator::writeString)
                .end();
    }

    private void histogram(Report.Plot plot) {
        Histogram histogram = plot.histogram();
        double[] log = plot.target().log();
        out.open("histogram")
                .numbers("edges", histogram.edges())
                .numbers("density", histogram.density())
                .count("below", histogram.below())
                .count("above", histogram.above())
                .open("target")
                .numbers("x", plot.target().x())
                .numbers(
                        "y",
                        Arrays.stream(log)
                                .map(value -> Math.min(Double.MAX_VALUE, Math.exp(value - plot.logIntegral())))
                                .toArray())
                .numbers("logDensity", log)
                .number("logNormalizingConstant", plot.logIntegral())
                .end()
                .end();
    }

    private void outline(HullSnapshot outline, @Nullable Curve envelope) {
        out.list("nodes", outline.nodes(), out::number);
        if (envelope == null) {
            out.list("envelope", outline.envelope(), this::piece);
        } else {
            double[] x = envelope.x();
            out.list(
                    "envelope",
                    List.of(envelope),
                    curve -> out.open()
                            .text("kind", "curve")
                            .ends(x[0], x[x.length - 1])
                            .numbers("x", x)
                            .numbers("logHeights", curve.log())
                            .end());
        }
        out.list("squeeze", outline.squeeze(), this::piece);
    }

    private void piece(PieceView shape) {
        Double pole = shape.pole();
        out.open()
                .text("kind", pole == null ? "exponential" : "power")
                .ends(shape.lower(), shape.upper())
                .number("origin", shape.origin())
                .number("logHeight", shape.logHeight());
        if (pole == null) {
            out.number("slope", shape.slope());
        } else {
            out.number("exponent", shape.slope()).number("pole", pole);
        }
        out.end();
    }

    private void trace(Trace trace) {
        out.open("trace").open("initialHull");
        outline(trace.initialHull(), null);
        out.end()
                .list("steps", trace.steps(), this::step)
                .list(
                        "progress",
                        trace.progress(),
                        mark -> out.open()
                                .count("proposals", mark.proposals())
                                .number("acceptanceRate", mark.acceptanceRate())
                                .count("nodes", mark.nodes())
                                .end())
                .end();
    }

    private void step(Trace.Step step) {
        Trace.Change change = step.change();
        out.open()
                .number("x", step.x())
                .number("logHeight", step.logHeight())
                .text("outcome", step.outcome().name().toLowerCase(Locale.ROOT))
                .number("draw", step.draw());
        out.generator.writeBooleanProperty(
                "becameNode", change != null && change.snapshot().nodes().contains(step.x()));
        if (change != null) {
            out.open("change").ends(change.lower(), change.upper());
            outline(change.snapshot(), null);
            out.end();
        }
        out.end();
    }

    private void fit(Fit fit) {
        out.open("fit").count("draws", fit.draws()).number("statistic", fit.statistic());
        if (!Double.isNaN(fit.pValue())) {
            out.number("pValue", fit.pValue());
        }
        out.number("logNormalizingConstant", fit.logNormalizingConstant()).end();
    }
}

package org.hullsampler.report;

import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.hullsampler.cdf.Accuracy;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.cdf.ContinuousCdf;
import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Diagnostics;
import org.hullsampler.sampler.FormulaSampler;
import org.hullsampler.sampler.Guarantee;
import org.hullsampler.sampler.HullSnapshot;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Sampler;
import org.hullsampler.sampler.TableSampler;
import org.jspecify.annotations.Nullable;

/** Watches a sampler's blocks go by and reports on them at the end. */
public final class Reporter {
    /** What one block adds to the report. */
    public static final class Digest {
        private final Summary summary;
        private final int[] bins;
        private final int[] cells;

        private Digest(Summary summary, int[] bins, int[] cells) {
            this.summary = summary;
            this.bins = bins;
            this.cells = cells;
        }
    }

    private static final int[] NO_BINS = {};
    private static final double[] NO_DRAWS = {};

    private final Sampler sampler;
    private final Set<Part> parts;
    private final @Nullable Cdf law;
    private final @Nullable Histogram histogram;
    private final @Nullable Overview overview;
    private final double[] kept;
    private int keptCount;
    private Summary summary = Summary.EMPTY;

    public Reporter(Sampler sampler, Set<Part> parts, long n) {
        this.sampler = sampler;
        this.parts = parts;
        Meter meter = sampler.meter();
        law = needsCdf(parts, sampler.envelopeCurve() != null) ? cdfOf(sampler) : null;
        histogram = law != null && parts.contains(Part.HISTOGRAM) ? new Histogram(law, n) : null;
        overview = law != null && parts.contains(Part.OVERVIEW) ? new Overview(law, sampler) : null;
        int tested = drawsTested(parts, n);
        meter.reserve((long) Double.BYTES * tested);
        kept = tested == 0 ? NO_DRAWS : new double[tested];
    }

    /** A formula gets a target of its own, so that the sampler's counts stay as they are. */
    private static Cdf cdfOf(Sampler sampler) {
        return sampler instanceof FormulaSampler formula
                ? Cdf.of(formula.target().fork(sampler.meter()), Accuracy.ofReportOn(formula.target()))
                : Cdf.of(((TableSampler) sampler).table());
    }

    /** The memory that a report of these parts reserves. */
    public static long bytesFor(Method method, Set<Part> parts, long n) {
        return (needsCdf(parts, method == Method.REJECTION) ? Accuracy.REPORT.usualBytes() : 0)
                + (long) Double.BYTES * drawsTested(parts, n);
    }

    /** An envelope that is a curve, as plain rejection's is, is plotted over the range of the target's mass. */
    private static boolean needsCdf(Set<Part> parts, boolean envelopeIsACurve) {
        return parts.contains(Part.HISTOGRAM)
                || parts.contains(Part.FIT)
                || parts.contains(Part.OVERVIEW)
                || (envelopeIsACurve && parts.contains(Part.HULL));
    }

    private static int drawsTested(Set<Part> parts, long n) {
        return parts.contains(Part.FIT) ? (int) Math.min(n, Fit.MOST_DRAWS) : 0;
    }

    /** Any thread may call it. */
    public Digest digest(Block block) {
        return new Digest(
                Summary.of(block.draws(), block.size()),
                histogram != null ? histogram.count(block.draws(), block.size()) : NO_BINS,
                overview != null ? overview.count(block.draws(), block.size()) : NO_BINS);
    }

    /** Called for each block, in order, by one thread. */
    public void add(Block block, Digest digest) {
        summary = summary.plus(digest.summary);
        if (histogram != null) {
            histogram.add(digest.bins);
        }
        if (overview != null) {
            overview.add(digest.cells);
        }
        int taken = Math.min(block.size(), kept.length - keptCount);
        System.arraycopy(block.draws(), 0, kept, keptCount, taken);
        keptCount += taken;
    }

    public Report report() {
        String variable =
                sampler instanceof FormulaSampler formula ? formula.target().variable() : "x";
        HullSnapshot hull = parts.contains(Part.HULL) ? sampler.snapshot() : null;
        if (law == null) {
            return new Report(variable, summary, sampler.diagnostics(), null, hull, null, sampler.trace(), null, null);
        }
        DoubleUnaryOperator envelope = hull == null ? null : sampler.envelopeCurve();
        Curve target = histogram != null || envelope != null ? curveOf(law) : null;
        Fit fit = parts.contains(Part.FIT)
                ? Fit.of(
                        kept,
                        keptCount,
                        law,
                        sampler.guarantee() != Guarantee.MARKOV_CHAIN,
                        sampler.spareRandom(),
                        sampler.meter())
                : null;
        Diagnostics diagnostics = sampler.diagnostics().withWarnings(law.accuracyWarnings());
        Diagnostics.Chain chain = diagnostics.chain();
        return new Report(
                variable,
                summary,
                fit != null && chain != null
                        ? diagnostics.withWarnings(fit.warningsOfAChain(chain.effectiveSampleSize()))
                        : diagnostics,
                target != null && histogram != null ? Report.Plot.of(histogram, target, law) : null,
                hull,
                target != null && envelope != null ? target.along(envelope) : null,
                sampler.trace(),
                fit,
                overview);
    }

    private Curve curveOf(Cdf cdf) {
        return cdf instanceof ContinuousCdf density
                ? Curve.ofDensity(density, histogram != null ? histogram.range() : Histogram.range(cdf))
                : Curve.ofBars(cdf, Objects.requireNonNull(histogram).edges());
    }
}

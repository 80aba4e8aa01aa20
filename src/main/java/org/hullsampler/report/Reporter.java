package org.hullsampler.report;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Guarantee;
import org.hullsampler.sampler.HullSnapshot;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Sampler;
import org.jspecify.annotations.Nullable;

/** Watches a sampler's blocks go by and reports on them at the end. */
public final class Reporter {
    /** What one block adds to the report. */
    public static final class Digest {
        private final Summary summary;
        private final int[] bins;

        private Digest(Summary summary, int[] bins) {
            this.summary = summary;
            this.bins = bins;
        }
    }

    /** The law by quadrature, and the bins that it gives. */
    private record Reference(Quadrature law, Histogram histogram) {}

    private static final int[] NO_BINS = {};
    private static final double[] NO_DRAWS = {};

    private final Sampler sampler;
    private final Set<Part> parts;
    private final @Nullable Reference reference;
    private final double[] kept;
    private int keptCount;
    private Summary summary = Summary.EMPTY;

    public Reporter(Sampler sampler, Set<Part> parts, long n) {
        this.sampler = sampler;
        this.parts = parts;
        Meter meter = sampler.target().meter();
        boolean plotsEnvelope = sampler.method() == Method.REJECTION && parts.contains(Part.HULL);
        Quadrature law = plotsEnvelope || parts.contains(Part.HISTOGRAM) || parts.contains(Part.FIT)
                ? new Quadrature(sampler.target().fork(meter))
                : null;
        reference = law == null ? null : new Reference(law, new Histogram(law, n));
        int tested = parts.contains(Part.FIT) ? (int) Math.min(n, Fit.MOST_DRAWS) : 0;
        meter.reserve((long) Double.BYTES * tested);
        kept = tested == 0 ? NO_DRAWS : new double[tested];
    }

    /** Any thread may call it. */
    public Digest digest(Block block) {
        return new Digest(
                Summary.of(block.draws(), block.size()),
                reference != null && parts.contains(Part.HISTOGRAM)
                        ? reference.histogram.count(block.draws(), block.size())
                        : NO_BINS);
    }

    /** Called for each block, in order, by one thread. */
    public void add(Block block, Digest digest) {
        summary = summary.plus(digest.summary);
        if (reference != null) {
            reference.histogram.add(digest.bins);
        }
        int taken = Math.min(block.size(), kept.length - keptCount);
        System.arraycopy(block.draws(), 0, kept, keptCount, taken);
        keptCount += taken;
    }

    public Report report() {
        HullSnapshot hull = parts.contains(Part.HULL) ? sampler.snapshot() : null;
        if (reference == null) {
            return new Report(summary, sampler.diagnostics(), null, hull, null, sampler.trace(), null);
        }
        DoubleUnaryOperator envelope = hull == null ? null : sampler.envelopeCurve();
        Curve target = parts.contains(Part.HISTOGRAM) || envelope != null
                ? Curve.ofTarget(reference.law, reference.histogram.range())
                : null;
        return new Report(
                summary,
                sampler.diagnostics(),
                target != null && parts.contains(Part.HISTOGRAM)
                        ? new Report.Plot(reference.histogram, target, reference.law.logIntegral())
                        : null,
                hull,
                target != null && envelope != null ? target.along(envelope) : null,
                sampler.trace(),
                parts.contains(Part.FIT)
                        ? Fit.of(kept, keptCount, reference.law, sampler.guarantee() != Guarantee.MARKOV_CHAIN)
                        : null);
    }
}

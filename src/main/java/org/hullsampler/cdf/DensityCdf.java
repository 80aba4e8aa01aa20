package org.hullsampler.cdf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.numeric.Interval;
import org.hullsampler.refusal.Code;
import org.hullsampler.sampler.ProvedHulls;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** The CDF of a formula's density, by adaptive quadrature over the pieces of a proved hull of its own. */
final class DensityCdf extends ContinuousCdf {
    private static final int PANELS_RESERVED_AT_ONCE = 256;
    private static final long BYTES_PER_PANEL = 360;

    private final Hull hull;
    private final Target target;
    private final double logUnit;
    private final List<Panel> panels;
    private final TailInverse[] tails = new TailInverse[2];
    private final ErrorEstimate estimate;
    private int made;

    /** Refuses what the samplers refuse. The target's counts of evaluations grow. */
    DensityCdf(Target target, Accuracy accuracy) {
        this.target = target;
        hull = ProvedHulls.of(target, accuracy.mostParts());
        SmoothPieces smooth = new SmoothPieces(hull, accuracy);
        logUnit = smooth.logUnit();
        List<SmoothPieces.Checked> pieces = smooth.refined(accuracy);
        double logLeast = hull.areas().envelope() + accuracy.logNegligible();
        List<Panel> first = pieces.stream()
                .map(SmoothPieces.Checked::piece)
                .filter(piece -> piece.logArea() > logLeast && piece.length() > 0)
                .map(piece -> counted(Panel.of(piece, logLeast, target, logUnit)))
                .toList();
        panels = Refinement.of(first, panel -> counted(panel).halves(target, logUnit), target, accuracy).stream()
                .filter(panel -> panel.mass() > 0)
                .toList();
        if (panels.isEmpty()) {
            throw Code.UNRESOLVABLE.because("Quadrature found no mass on " + target.support() + ". Narrow the bounds.");
        }
        ErrorEstimate.Errors<Panel> errors = new ErrorEstimate.Errors<>(panels, Panel::error);
        estimate = ErrorEstimate.of(
                errors,
                new ErrorEstimate.Errors<>(pieces, SmoothPieces.Checked::doubt),
                errors.worst().isNoisy(),
                accuracy);
        CumulativeShares shares =
                new CumulativeShares(panels.stream().mapToDouble(Panel::mass).toArray());
        tails[LOWER] = new TailInverse(panels, shares, true, accuracy, target.meter());
        tails[UPPER] = new TailInverse(panels, shares, false, accuracy, target.meter());
    }

    private Panel counted(Panel panel) {
        if (++made % PANELS_RESERVED_AT_ONCE == 0) {
            target.meter().reserve(PANELS_RESERVED_AT_ONCE * BYTES_PER_PANEL);
        }
        return panel;
    }

    @Override
    double tailShare(double x, boolean lowerTail) {
        return tailShare(x, 0, lowerTail);
    }

    /** At the real number x + nudge ulp(x). */
    private double tailShare(double x, double nudge, boolean lowerTail) {
        int panel = panelAt(x, nudge);
        return tails[lowerTail ? LOWER : UPPER].share(panel, panels.get(panel).coordinate(x, nudge));
    }

    /** The last panel that starts at or below the point; or the first. */
    private int panelAt(double x, double nudge) {
        int low = 0;
        for (int high = panels.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (panels.get(middle).coordinate(x, nudge) >= 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    @Override
    public double shareOfDrawsBelow(double x) {
        return Double.isFinite(x) ? tailShare(x, (Math.nextDown(x) - x) / Math.ulp(x) / 2, true) : probability(x, true);
    }

    @Override
    double tailQuantile(double p, int side) {
        return tails[side].quantile(p);
    }

    /** At a pole or a 0/0, the density a little to one side. */
    @Override
    public double logDensity(double x) {
        if (target.isCostly()) {
            // A plot has hundreds of points, and each would be a pass over the data.
            Panel panel = panels.get(panelAt(x, 0));
            double s = panel.coordinate(x, 0);
            double density = s >= 0 && s <= 1 ? panel.density(s) : Double.NaN;
            if (density > 0) {
                return Math.log(density) + logUnit + target.offset();
            }
        }
        double log = target.at(x).logDensity();
        if (!Double.isFinite(log) && !target.over(Interval.of(x)).isZero()) {
            double step = Math.max(4 * Math.ulp(x), 1e-30);
            log = target.at(support().clamp(x < support().upper() ? x + step : x - step))
                    .logDensity();
        }
        return log + target.offset();
    }

    @Override
    public DoubleStream breakpoints() {
        return Arrays.stream(hull.nodes());
    }

    @Override
    public Bounds support() {
        return target.support();
    }

    @Override
    public Interval logTotal() {
        double total = panels.stream().mapToDouble(Panel::mass).sum();
        double noise = panels.stream().mapToDouble(Panel::noise).sum() / total;
        return estimate.around(logUnit + Math.log(total) + target.offset(), noise + target.offsetError());
    }

    @Override
    public List<String> accuracyWarnings() {
        return estimate.warnings();
    }
}

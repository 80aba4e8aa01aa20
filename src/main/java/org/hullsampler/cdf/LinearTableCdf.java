package org.hullsampler.cdf;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hullsampler.numeric.Interval;
import org.hullsampler.tabulated.LinearTable;
import org.hullsampler.target.Bounds;

/**
 * The CDF of a piecewise linear density, in closed form. Within a segment, t is the distance from the tail's side as a
 * share of the width, and w the height at that side as a share of both ends' heights. The formulas are arranged so
 * that each operation is monotone, and therefore rounding cannot reverse an order.
 */
final class LinearTableCdf extends ContinuousCdf {
    private final LinearTable table;
    private final CumulativeShares shares;

    LinearTableCdf(LinearTable table) {
        this.table = table;
        shares = new CumulativeShares(table.masses());
    }

    @Override
    double tailShare(double x, boolean lowerTail) {
        double inside = support().clamp(x);
        int i = table.segmentAt(inside);
        double lower = table.edges()[i];
        double upper = table.edges()[i + 1];
        double t = (lowerTail ? inside - lower : upper - inside) / (upper - lower);
        double w = nearShare(i, lowerTail);
        double within = w == 0.5 ? t : (1 - w) * (t * t) - w * Math.expm1(2 * Math.log1p(-t));
        double near = shares.near(i, lowerTail);
        double far = shares.far(i, lowerTail);
        return t == 1 ? far : Math.min(far, near + within * (far - near));
    }

    @Override
    double tailQuantile(double p, int side) {
        boolean lowerTail = side == LOWER;
        int i = shares.partAt(p, lowerTail);
        double near = shares.near(i, lowerTail);
        double u = (p - near) / (shares.far(i, lowerTail) - near);
        double lower = table.edges()[i];
        double upper = table.edges()[i + 1];
        if (!(u > 0 && u < 1)) {
            return (u >= 1) == lowerTail ? upper : lower;
        }
        double w = nearShare(i, lowerTail);
        double t = w >= 0.5
                ? u / (w + Math.sqrt(Math.max(0, w * w - u * (2 * w - 1))))
                : 1 / (w / u + Math.hypot(w / u, Math.sqrt((1 - 2 * w) / u)));
        return lowerTail ? Math.min(upper, lower + t * (upper - lower)) : Math.max(lower, upper - t * (upper - lower));
    }

    private double nearShare(int segment, boolean lowerTail) {
        return lowerTail ? table.leftShare(segment) : 1 - table.leftShare(segment);
    }

    @Override
    public double logDensity(double x) {
        return table.logDensity(x);
    }

    @Override
    public DoubleStream breakpoints() {
        // The double before each edge shows a jump as upright.
        return Arrays.stream(table.edges()).flatMap(edge -> DoubleStream.of(Math.nextDown(edge), edge));
    }

    @Override
    public boolean isInClosedForm() {
        return true;
    }

    @Override
    public Bounds support() {
        return table.support();
    }

    @Override
    public Interval logTotal() {
        return table.logTotal();
    }
}

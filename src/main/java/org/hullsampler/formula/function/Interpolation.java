package org.hullsampler.formula.function;

import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.RangeExtremes;
import org.hullsampler.numeric.SortedArrays;
import org.jspecify.annotations.Nullable;

/**
 * NumPy's interp for one table: linear between the knots and constant beyond them. A repeated knot is a jump, where the
 * later value holds. Segment i lies between knots i - 1 and i, so the first and the last are unbounded. commons-math3's
 * LinearInterpolator has no jumps, no values beyond the ends and no bounds over an interval.
 */
public final class Interpolation implements UnaryPrimitive {
    /** A value or a slope takes at most four roundings; this allows eight. */
    private static final double ROUNDING = 0x1p-50;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final double[] xs;
    private final double[] ys;
    private final RangeExtremes heights;
    private final RangeExtremes slopes;

    /** Of 1 at each knot where the slope may rise, and 0 at the others; and of -1 where it may fall. */
    private final RangeExtremes rises;

    private final RangeExtremes falls;

    /** The columns are finite and of one length, and {@code xs} ascends. They are kept, and never changed. */
    public Interpolation(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        heights = new RangeExtremes(ys.length, knot -> ys[knot]);
        slopes = new RangeExtremes(xs.length + 1, this::slopeOf);
        rises = new RangeExtremes(xs.length, knot -> mayBend(knot, 1) ? 1 : 0);
        falls = new RangeExtremes(xs.length, knot -> mayBend(knot, -1) ? -1 : 0);
    }

    private boolean isLevel(int segment) {
        return segment == 0 || segment == xs.length || ys[segment - 1] == ys[segment];
    }

    /** Infinite at a jump, and zero only if the segment is level. */
    private double slopeOf(int segment) {
        if (isLevel(segment)) {
            return 0;
        }
        double slope = (ys[segment] - ys[segment - 1]) / (xs[segment] - xs[segment - 1]);
        return slope == 0 ? Math.copySign(Double.MIN_VALUE, slope) : slope;
    }

    private boolean mayBend(int knot, int direction) {
        double before = slopeOf(knot);
        double after = slopeOf(knot + 1);
        return (before != 0 || after != 0)
                && !(direction * (after - before) < -errorOf(Math.abs(before) + Math.abs(after)));
    }

    private static double errorOf(double size) {
        return size == 0 ? 0 : ROUNDING * size + 4 * Double.MIN_VALUE;
    }

    @Override
    public String name() {
        return "interp";
    }

    @Override
    public double[] knots() {
        return xs;
    }

    @Override
    public double value(double u) {
        return weighted(SortedArrays.countUpTo(xs, u), u, false);
    }

    /** Both weights are computed from their own ends, so a value near a zero of the table keeps its digits. */
    private double weighted(int segment, double u, boolean ofSizes) {
        if (isLevel(segment)) {
            return ys[Math.max(0, segment - 1)];
        }
        double width = xs[segment] - xs[segment - 1];
        double left = ys[segment - 1] * ((xs[segment] - u) / width);
        double right = ys[segment] * ((u - xs[segment - 1]) / width);
        return ofSizes ? Math.abs(left) + Math.abs(right) : left + right;
    }

    @Override
    public double error(double u, double value) {
        return errorIn(SortedArrays.countUpTo(xs, u), u);
    }

    private double errorIn(int segment, double u) {
        if (isLevel(segment) || u == xs[segment - 1] || u == xs[segment]) {
            return 0;
        }
        // A weight may underflow.
        return errorOf(weighted(segment, u, true))
                + Double.MIN_VALUE * (1 + Math.abs(ys[segment - 1]) + Math.abs(ys[segment]));
    }

    @Override
    public double slope(double u, double value) {
        int segment = SortedArrays.countUpTo(xs, u);
        return segment > 0 && u == xs[segment - 1] ? Double.NaN : slopeOf(segment);
    }

    @Override
    public Derivatives over(Interval u) {
        int first = u.isPoint() ? SortedArrays.countBelow(xs, u.lo()) : SortedArrays.countUpTo(xs, u.lo());
        int last = SortedArrays.countBelow(xs, u.hi());
        int holdingUpper = SortedArrays.countUpTo(xs, u.hi());
        // A kink at an end changes nothing inside, but a jump at the upper end changes the value there.
        last = u.isPoint() || holdingUpper > last + 1 ? holdingUpper : last;
        Interval value = at(u.lo()).hull(at(u.hi()));
        Interval slope = slopes.of(first, last + 1);
        value = first == last || u.isPoint() ? value : value.hull(heights.of(first, last));
        if (!slope.isBounded()) {
            return Derivatives.broken(value);
        }
        return new Derivatives(
                value,
                new Interval(slope.lo() - errorOf(Math.abs(slope.lo())), slope.hi() + errorOf(Math.abs(slope.hi()))),
                first == last
                        ? Interval.ZERO
                        : new Interval(
                                falls.of(first, last).lo() < 0 ? -INFINITY : 0,
                                rises.of(first, last).hi() > 0 ? INFINITY : 0));
    }

    /** Held between the segment's ends, so that rounding gives no negative value beside a zero. */
    private Interval at(double u) {
        int segment = SortedArrays.countUpTo(xs, u);
        Interval value = Interval.within(weighted(segment, u, false), errorIn(segment, u));
        return isLevel(segment)
                ? value
                : value.meet(Interval.of(ys[segment - 1]).hull(Interval.of(ys[segment])));
    }

    @Override
    public @Nullable Ball precisely(Ball u) {
        Interval range = Interval.within(u.value(), u.error());
        int segment = SortedArrays.countUpTo(xs, range.lo());
        if (segment != SortedArrays.countUpTo(xs, range.hi())) {
            return null;
        }
        if (isLevel(segment)) {
            return u.constant(ys[Math.max(0, segment - 1)]);
        }
        Ball left = u.negate().plus(xs[segment]).times(ys[segment - 1]);
        Ball right = u.plus(-xs[segment - 1]).times(ys[segment]);
        return left.plus(right).over(u.constant(xs[segment]).plus(-xs[segment - 1]));
    }
}

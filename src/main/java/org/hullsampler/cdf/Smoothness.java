package org.hullsampler.cdf;

import org.hullsampler.numeric.Interval;
import org.hullsampler.target.Enclosure;
import org.hullsampler.target.Target;

/** The proof that quadrature's nodes cannot step over a feature of the density. */
final class Smoothness {
    /** The most by which the log of a part's envelope may exceed its squeeze's, so that it hides no peak. */
    static final double WIDEST_GAP = 1.5;

    private Smoothness() {}

    /**
     * A spike, a dip and a jump all bend the log density upward somewhere. So where its curvature is proved to be
     * under 1/width^2, it has no feature much narrower than the range.
     */
    static boolean holdsOn(Target target, double lower, double upper) {
        Interval x = new Interval(lower, upper);
        double width = upper - lower;
        if (!(Double.isFinite(width) && x.middle() > lower && x.middle() < upper)) {
            return false;
        }
        Enclosure over = target.around(x, x.middle()).over();
        return over.isSolid() && over.log().curvature().hi() * width * width <= 1;
    }
}

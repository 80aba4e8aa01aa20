package org.hullsampler.formula.enclosure;

import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Ranges;

/** The jet of log |e^a + sign e^b|, written so that the signs of its derivatives are plain to intervals. */
final class LogSumJets {
    private LogSumJets() {}

    static Jet of(Jet a, Jet b, Interval sign) {
        if (a.value().isLogZero() || b.value().isLogZero()) {
            return a.value().isLogZero() ? b : a;
        }
        if (sign.lo() > 0) {
            return added(a, b);
        }
        Jet difference = subtracted(a, b);
        return sign.hi() < 0
                ? difference
                : Jet.stepwise(difference.value().hull(added(a, b).value()));
    }

    private static Jet added(Jet a, Jet b) {
        Interval excess = a.value().minus(b.value());
        Interval shareOfA = logistic(excess);
        Interval shareOfB = logistic(excess.negate());
        Interval mixing = shareOfA.times(shareOfB).meet(new Interval(0, 0.25));
        Interval slope = shareOfA.times(a.slope())
                .plus(shareOfB.times(b.slope()))
                .meet(a.slope().hull(b.slope()));
        Interval curvature = shareOfA.times(a.curvature())
                .plus(shareOfB.times(b.curvature()))
                .meet(a.curvature().hull(b.curvature()))
                .plus(mixing.times(a.slope().minus(b.slope()).square()));
        Interval value = new Interval(
                sumOf(a.value().lo(), b.value().lo()).lo(),
                sumOf(a.value().hi(), b.value().hi()).hi());
        return new Jet(value, slope, curvature, Defined.EVERYWHERE);
    }

    private static Interval logistic(Interval u) {
        return u.negate().exp().plus(1).reciprocal();
    }

    private static Interval sumOf(double a, double b) {
        Interval larger = Interval.of(Math.max(a, b));
        return larger.isInfinity()
                ? larger
                : larger.plus(Interval.of(Math.min(a, b)).minus(larger).exp().log1p());
    }

    private static Jet subtracted(Jet a, Jet b) {
        Jet excess = a.plus(b.negate());
        Interval gap = excess.value().abs();
        // f(gap) = log(1 - e^-gap) rises and is concave.
        Interval rest = Ranges.expm1(gap.negate()).negate().nonNegativePart();
        Interval value = gap.lo() > 1 ? gap.negate().exp().negate().log1p() : rest.log();
        if (excess.value().straddlesZero()) {
            return Jet.stepwise(new Interval(
                    LogScale.ZERO, a.value().hull(b.value()).plus(value).hi()));
        }
        Interval first = Ranges.expm1(gap).reciprocal().nonNegativePart();
        Derivatives f = new Derivatives(value, first, first.plus(first.square()).negate());
        return excess.value().lo() >= 0
                ? a.plus(excess.through(f))
                : b.plus(excess.negate().through(f));
    }
}

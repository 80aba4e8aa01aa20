package org.hullsampler.target;

import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;

/** Finds the outermost ends of a density's support, by cutting away what is proved to be zero or undefined. */
final class SupportSearch {
    private static final long STEPS_PER_END = 2_000_000;
    private static final int LEAST_RUNS = 150;

    private final Target target;
    private long stepLimit;

    SupportSearch(Target target) {
        this.target = target;
    }

    Bounds find() {
        Bounds bounds = target.support();
        double lower = end(bounds, true);
        double upper = Double.isNaN(lower) ? lower : end(new Bounds(lower, bounds.upper()), false);
        if (!(lower < upper)) {
            throw Code.NO_MASS.because("The density is zero or undefined everywhere on " + bounds + ".");
        }
        return new Bounds(lower + 0.0, upper + 0.0);
    }

    private double end(Bounds bounds, boolean lowest) {
        stepLimit = target.stepLimit(STEPS_PER_END, LEAST_RUNS);
        double end = outermost(bounds, lowest);
        return bounds.hasInside(end) && end != 0 && !target.isDiscrete() ? ontoPole(end, bounds, lowest) : end;
    }

    /** Rounding leaves a few doubles outside a pole undecided, and the pole must not be moved across them. */
    private double ontoPole(double end, Bounds bounds, boolean lowest) {
        double pole = target.isUnboundedOn(Doubles.around(end, 1))
                ? target.poleSearch().nearestTo(end)
                : end;
        boolean endsThere = (lowest ? pole > end : pole < end)
                && bounds.hasInside(pole)
                && target.poleSearch().isZeroUpTo(end, pole);
        return endsThere ? pole : end;
    }

    /** NaN if the whole range is zero. What is left undecided stays in the support. */
    private double outermost(Bounds range, boolean lowest) {
        double edge = lowest ? range.lower() : range.upper();
        Enclosure over = target.within(range);
        if (over.isZero()) {
            return nothing(over.isUndefined());
        }
        if (over.isDefined() && (!target.isPiecewise() || over.value().lo() > LogScale.ZERO)) {
            return edge;
        }
        if (range.isTailLike()) {
            AsymptoticEnclosure limit = target.along(range.outward(), 2);
            if (limit.isZero()) {
                return nothing(limit.isUndefined());
            }
            if (limit.isSolid() && limit.log().series().lead().isBounded()) {
                return edge;
            }
        }
        double cut = Doubles.cut(range.lower(), range.upper());
        if (!range.hasInside(cut) || target.meter().steps() > stepLimit) {
            return edge;
        }
        Bounds left = new Bounds(range.lower(), cut);
        Bounds right = new Bounds(cut, range.upper());
        double found = outermost(lowest ? left : right, lowest);
        return Double.isNaN(found) ? outermost(lowest ? right : left, lowest) : found;
    }

    private double nothing(boolean undefined) {
        if (undefined) {
            target.noteUndefined();
        }
        return Double.NaN;
    }
}

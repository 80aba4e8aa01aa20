package org.hullsampler.target;

import org.hullsampler.formula.enclosure.Encloser;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.LogScale;

/** What is proved of a density over an interval: the log of its size, and its sign. */
public record Enclosure(Jet log, Jet sign) {
    static Enclosure of(Encloser.Signed<Jet> signed) {
        return new Enclosure(signed.logAbs(), signed.sign());
    }

    public Interval value() {
        return log.value();
    }

    public boolean isUndefined() {
        return log.defined() == Defined.NOWHERE || sign.defined() == Defined.NOWHERE;
    }

    public boolean isZero() {
        return isUndefined() || value().isLogZero();
    }

    /** Whether the density is defined and not negative all over, so that a lower bound on its size is one on itself. */
    public boolean isSolid() {
        return isDefined() && sign.value().lo() > 0;
    }

    /** The log of the density itself, which counts as zero where the formula is undefined or negative. */
    Interval logDensity() {
        return isZero() ? Interval.LOG_ZERO : isSolid() ? value() : value().hull(Interval.LOG_ZERO);
    }

    public boolean isUnbounded() {
        return !isZero() && value().hi() == Double.POSITIVE_INFINITY;
    }

    boolean hasTangents() {
        return isSolid() && value().isBounded() && log.slope().isBounded();
    }

    boolean isNegative() {
        return isDefined() && sign.value().hi() < 0 && value().lo() > LogScale.ZERO;
    }

    boolean isDefined() {
        return log.defined() == Defined.EVERYWHERE && sign.defined() == Defined.EVERYWHERE;
    }
}

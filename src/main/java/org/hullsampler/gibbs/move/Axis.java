package org.hullsampler.gibbs.move;

import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.Conditional;
import org.hullsampler.numeric.LogScale;

/**
 * The coordinate u in which a kernel moves a variable x. A pole or a heavy tail in x is an ordinary tail in its
 * logarithm or its logit. An integer is the floor of its coordinate. A logarithm is of x - origin.
 */
record Axis(Kind kind, double lower, double upper, double origin) {
    enum Kind {
        PLAIN,
        LOG,
        LOGIT,
        FLOOR
    }

    /** Nothing larger is drawn, and nothing smaller in place of zero, so that sums and reciprocals stay finite. */
    static final double HUGE = 1e300;

    static final double TINY = 1 / HUGE;
    private static final double LOG_HUGE = Math.log(HUGE);

    /** Measured from a bound farther below zero, a value near zero would lose its digits. */
    private static final double LEAST_ORIGIN = -1000;

    static Axis forSlices(ModelVariable variable) {
        boolean bounded = variable.upper() < Double.POSITIVE_INFINITY;
        Kind kind = variable.discrete()
                ? Kind.FLOOR
                : variable.lower() < LEAST_ORIGIN ? Kind.PLAIN : bounded ? Kind.LOGIT : Kind.LOG;
        return new Axis(kind, variable.lower(), variable.upper(), variable.lower());
    }

    /** The axis along which a conditional of that shape is concave. */
    static Axis forSecants(ModelVariable variable, Conditional.Shape shape) {
        return new Axis(
                shape == Conditional.Shape.CONCAVE ? Kind.PLAIN : Kind.LOG, variable.lower(), variable.upper(), 0);
    }

    double value(double u) {
        return switch (kind) {
            case PLAIN -> u;
            case LOG -> Math.exp(u) + origin;
            case LOGIT -> lower + (upper - lower) / (1 + Math.exp(-u));
            case FLOOR -> Math.floor(u);
        };
    }

    /** For an integer, the start of its stretch. */
    double coordinate(double x) {
        return switch (kind) {
            case PLAIN, FLOOR -> x;
            case LOG -> Math.log(x - origin);
            case LOGIT -> Math.log(x - lower) - Math.log(upper - x);
        };
    }

    /** log dx/du, up to a constant. */
    double logJacobian(double u) {
        return switch (kind) {
            case PLAIN, FLOOR -> 0;
            case LOG -> u;
            case LOGIT -> -Math.abs(u) - 2 * LogScale.log1p(Math.exp(-Math.abs(u)));
        };
    }

    /** The ends of an axis for secants. An open one is where doubles give out, and not where the variable does. */
    double least() {
        return kind == Kind.LOG ? (isOpenBelow() ? -LOG_HUGE : Math.log(lower)) : Math.max(lower, -HUGE);
    }

    double most() {
        return kind == Kind.LOG ? (isOpenAbove() ? LOG_HUGE : Math.log(upper)) : Math.min(upper, HUGE);
    }

    boolean isOpenBelow() {
        return kind == Kind.LOG ? lower < TINY : lower == Double.NEGATIVE_INFINITY;
    }

    boolean isOpenAbove() {
        return upper == Double.POSITIVE_INFINITY;
    }
}

package org.hullsampler.cdf;

import org.hullsampler.target.Target;

/** How closely a CDF is to follow its target, and how much work it may spend on that. */
public enum Accuracy {
    /**
     * For the CDF and quantiles that a client asks for. The promise is 1e-10, and 1e-6 of a tail down to 1e-12; each
     * part is held to far less, since the errors of parts add. A stage may take a second or two.
     */
    FULL(1e-13, 1e-9, 150_000_000, 4000, 60_000),
    /** For a histogram or a fit, which a million draws cannot tell from the truth at 1e-5, and which must be quick. */
    REPORT(1e-10, 1, 15_000_000, 30, 8000),
    /** The same over a long sum, where each point of the quadrature is a pass over the data. */
    COSTLY_REPORT(1e-6, 1e6, 15_000_000, 10, 8000);

    /** The error in probability that is promised. */
    static final double PROMISED = 1e-10;
    /** The least tail in which a relative error is promised. */
    public static final double LEAST_TAIL = 1e-12;

    private static final int USUAL_BYTES_PER_PART = 100;

    private final double absolute;
    private final double relative;
    private final long steps;
    private final long leastEnclosures;
    private final int mostParts;

    Accuracy(double absolute, double relative, long steps, long leastEnclosures, int mostParts) {
        this.absolute = absolute;
        this.relative = relative;
        this.steps = steps;
        this.leastEnclosures = leastEnclosures;
        this.mostParts = mostParts;
    }

    public static Accuracy ofReportOn(Target target) {
        return target.isCostly() ? COSTLY_REPORT : REPORT;
    }

    /** The error allowed to a part, given the share of the smaller of the tails on its two sides. */
    double tolerance(double tail) {
        return Math.min(absolute, relative * Math.max(tail, LEAST_TAIL));
    }

    /** The log of a share of the mass that may be left out altogether. */
    double logNegligible() {
        return Math.log(tolerance(0) / 1000);
    }

    long stepLimit(Target target) {
        return target.stepLimit(steps, leastEnclosures);
    }

    /** The memory that most targets stay within. One that needs more reserves it as it goes. */
    public long usualBytes() {
        return (long) USUAL_BYTES_PER_PART * mostParts;
    }

    int mostParts() {
        return mostParts;
    }
}

package org.hullsampler.numeric;

/**
 * A way to grow or vanish as r runs from 0 to infinity: exp(fast (e^r - 1)) e^(power r) (1 + r)^slow. Each is 1 at
 * r = 0. With x = e^r these are the exponentials, powers and logarithms of x. The faster growth sorts first.
 */
record Growth(double fast, double power, double slow) implements Comparable<Growth> {
    static final Growth CONSTANT = new Growth(0, 0, 0);
    static final Growth LOGARITHM = new Growth(0, 0, 1);
    static final Growth LINEAR = new Growth(0, 1, 0);

    Growth {
        // Adding zero turns -0.0 into 0.0, which equals and compareTo tell apart.
        fast += 0.0;
        power += 0.0;
        slow += 0.0;
    }

    @Override
    public int compareTo(Growth other) {
        if (fast != other.fast) {
            return Double.compare(other.fast, fast);
        }
        return power != other.power ? Double.compare(other.power, power) : Double.compare(other.slow, slow);
    }

    boolean outgrows(Growth other) {
        return compareTo(other) < 0;
    }

    boolean isFinite() {
        return Double.isFinite(fast + power + slow);
    }

    Growth times(Growth other) {
        return new Growth(fast + other.fast, power + other.power, slow + other.slow);
    }

    Growth over(Growth other) {
        return times(other.pow(-1));
    }

    Growth pow(double exponent) {
        return new Growth(fast * exponent, power * exponent, slow * exponent);
    }

    Interval range() {
        if (equals(CONSTANT)) {
            return Interval.ONE;
        }
        return outgrows(CONSTANT)
                ? new Interval(Rounding.divideDown(1, pow(-1).peak()), Double.POSITIVE_INFINITY)
                : new Interval(0, peak());
    }

    Interval at(double r) {
        Interval log = Interval.of(r).times(power).plus(Interval.of(r).log1p().times(slow));
        return (fast == 0 ? log : log.plus(Interval.near(Math.expm1(r)).times(fast))).exp();
    }

    /** A slope m with growth(r) at least 1 + m r, for a growth that is faster than the logarithm. */
    double leastSlope() {
        double rate = fast + power;
        return Rounding.libraryDown(slow < 0 || (slow >= 1 && rate >= 0) ? rate + slow : rate);
    }

    /** The largest value of a vanishing growth, which has the form exp(-decay (y - 1)) y^lift for y from 1 on. */
    private double peak() {
        double decay = fast < 0 ? -fast : -power;
        double lift = fast < 0 ? power + Math.max(slow, 0) : slow;
        return lift <= decay ? 1 : Rounding.padUp(Math.exp(decay - lift + lift * Math.log(lift / decay)), 1e-10);
    }
}

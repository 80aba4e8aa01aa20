package org.hullsampler.report;

/**
 * The moments and the range of some draws. {@code spread} is the standard deviation with the count as divisor. Commons
 * Math's SummaryStatistics is not used, because its squares overflow for draws past 1e154, which heavy tails give.
 */
public record Summary(long count, double mean, double spread, double min, double max) {
    public static final Summary EMPTY = new Summary(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    public static Summary of(double[] draws, int size) {
        if (size == 0) {
            return EMPTY;
        }
        double min = draws[0];
        double max = draws[0];
        for (int i = 1; i < size; i++) {
            double x = draws[i];
            if (x < min) {
                min = x;
            } else if (x > max) {
                max = x;
            }
        }
        // A power of two, so that scaling loses nothing.
        double scale = Math.scalb(
                1.0,
                -Math.max(
                        Double.MIN_EXPONENT, Math.min(Double.MAX_EXPONENT - 1, Math.getExponent(Math.max(-min, max)))));
        double origin = draws[0] * scale;
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += draws[i] * scale - origin;
        }
        double mean = origin + sum / size;
        double squares = 0;
        for (int i = 0; i < size; i++) {
            double deviation = draws[i] * scale - mean;
            squares += deviation * deviation;
        }
        return new Summary(size, mean / scale, Math.sqrt(squares / size) / scale, min, max);
    }

    /** The summary of both sets of draws: the variance within them plus that between their means. */
    public Summary plus(Summary other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        double share = (double) other.count / (count + other.count);
        double halfStep = other.mean / 2 - mean / 2;
        double within = Math.hypot(Math.sqrt(1 - share) * spread, Math.sqrt(share) * other.spread);
        return new Summary(
                count + other.count,
                mean + share * halfStep * 2,
                Math.hypot(within, 2 * Math.sqrt(share * (1 - share)) * halfStep),
                Math.min(min, other.min),
                Math.max(max, other.max));
    }

    /** The sample standard deviation; NaN for fewer than two draws. */
    public double sd() {
        return count < 2 ? Double.NaN : spread * Math.sqrt(count / (count - 1.0));
    }
}

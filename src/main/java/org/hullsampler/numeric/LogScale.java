package org.hullsampler.numeric;

/** Sums and differences of numbers that are held as their logarithms. */
public final class LogScale {
    public static final double ZERO = Double.NEGATIVE_INFINITY;
    public static final double LOG_2 = Math.log(2);

    private LogScale() {}

    /** log(e^a + e^b). */
    public static double add(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + log1p(Math.exp(-Math.abs(a - b)));
    }

    /** log |e^a - e^b|. */
    public static double difference(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + oneMinusExp(-Math.abs(a - b));
    }

    /** log(1 - e^d), for d at most 0. */
    public static double oneMinusExp(double d) {
        return d > -LOG_2 ? Math.log(-Math.expm1(d)) : log1p(-Math.exp(d));
    }

    /** Within 2 ulps, on the log intrinsic: Java 17's own log1p is a native call, several times slower. */
    public static double log1p(double x) {
        double sum = 1 + x;
        return sum > 0 && sum < 0x1p53 ? Math.log(sum) - ((sum - 1) - x) / sum : Math.log(sum);
    }

    /** On the exp intrinsic wherever that loses no digit, for the same reason. */
    public static double expm1(double x) {
        return Math.abs(x) > 0.5 ? Math.exp(x) - 1 : Math.expm1(x);
    }
}

package org.hullsampler.numeric;

/** The doubles as an ordered set, for searches that must work at any location and scale. */
public final class Doubles {
    private static final double WIDE_RATIO = 8;

    private Doubles() {}

    /** How many doubles one passes from a to b; good to a double's precision. */
    public static double between(double a, double b) {
        long from = rank(a);
        long to = rank(b);
        return (from < 0) == (to < 0) ? (double) (to - from) : (double) to - (double) from;
    }

    /** The double with as many doubles on one side, back to a, as on the other, up to b. */
    public static double median(double a, double b) {
        if (a < 0 && b > 0) {
            return 0;
        }
        long rank = rank(a) + (rank(b) - rank(a)) / 2;
        return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
    }

    /**
     * Where to cut [a, b]: at 0 and 1 first, then outward from 1 by squaring, then in the exponent, and last in the
     * mantissa. The result is strictly inside unless no double is.
     */
    public static double cut(double a, double b) {
        if (a < 0) {
            return b > 0 ? 0 : -cut(Math.abs(b), -a) + 0.0;
        }
        if (b <= WIDE_RATIO * a && b < Double.POSITIVE_INFINITY) {
            return a + (b - a) / 2;
        }
        if (a < 1 && b > 1) {
            return a == 0 && b <= WIDE_RATIO ? b / 2 : 1;
        }
        double geometric = Math.sqrt(a) * Math.sqrt(b);
        double cut = a >= 1 ? Math.min(geometric, a * Math.max(4, a)) : Math.max(geometric, b * Math.min(0.25, b));
        return cut > a && cut < b ? cut : median(a, b);
    }

    /** The reals within {@code ulps} units in the last place of x. */
    public static Interval around(double x, int ulps) {
        return new Interval(x - ulps * Math.ulp(x), x + ulps * Math.ulp(x));
    }

    private static long rank(double x) {
        long size = Double.doubleToRawLongBits(Math.abs(x));
        return x < 0 ? -size : size;
    }
}

package org.hullsampler.target;

import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Series;

/** The way from pole + reach out to infinity, or in to the pole, as r runs from 0: x = pole + reach e^(±r). */
public record EndpointApproach(double pole, double reach, boolean outward) {
    private static final double LARGEST_SAFE_EXPONENT = 700;

    public static EndpointApproach tail(double start) {
        return new EndpointApproach(0, start, true);
    }

    public double position(double r) {
        double exponent = outward ? r : -r;
        return pole
                + (Math.abs(r) < LARGEST_SAFE_EXPONENT
                        ? reach * Math.exp(exponent)
                        : Math.copySign(Math.exp(Math.log(Math.abs(reach)) + exponent), reach));
    }

    /** The r at which x is the given distance from the pole. */
    public double coordinate(double distance) {
        double ratio = distance / Math.abs(reach);
        double log = ratio >= Double.MIN_NORMAL && ratio < Double.POSITIVE_INFINITY
                ? Math.log(ratio)
                : Math.log(distance) - Math.log(Math.abs(reach));
        return outward ? log : -log;
    }

    /** x as a series, with the pole anywhere within so many ulps. */
    Series x(int ulps) {
        return Series.exponential(reach, outward ? 1 : -1).plus(Series.of(Doubles.around(pole, ulps)));
    }
}

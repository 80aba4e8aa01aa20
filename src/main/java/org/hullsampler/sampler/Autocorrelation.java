package org.hullsampler.sampler;

import java.util.Arrays;

/**
 * Estimates a chain's autocorrelation and effective sample size. Each block's autocovariances, about the mean so far,
 * are summed by the initial positive sequence of Geyer (1992, doi:10.1214/ss/1177011137, section 3.3). No draws are
 * stored, which the correlations of commons-math3 would need.
 */
final class Autocorrelation {
    private static final int MOST_LAGS = 2000;
    private static final double FARTHEST = 1e100;

    private double origin;
    private double unit;
    private long count;
    private double sum;
    private double lagZero;
    private double lagOne;
    private double allLags;

    void add(double[] draws, int size) {
        if (unit == 0) {
            origin = draws[0];
            unit = Arrays.stream(draws, 0, size)
                    .map(x -> Math.abs(x / 2 - origin / 2))
                    .max()
                    .orElse(0);
        }
        double[] centred = Arrays.stream(draws, 0, size)
                .map(x -> unit == 0 ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, (x / 2 - origin / 2) / unit)))
                .toArray();
        count += size;
        sum += Arrays.stream(centred).sum();
        double mean = sum / count;
        Arrays.setAll(centred, i -> centred[i] - mean);
        double variance = products(centred, 0);
        lagZero += variance;
        double neighbours = products(centred, 1);
        lagOne += neighbours;
        allLags -= variance;
        for (int lag = 0; lag < MOST_LAGS; lag += 2) {
            double pair = lag == 0 ? variance + neighbours : products(centred, lag) + products(centred, lag + 1);
            if (pair <= 0) {
                break;
            }
            allLags += 2 * pair;
        }
    }

    private static double products(double[] values, int lag) {
        double total = 0;
        for (int i = lag; i < values.length; i++) {
            total += values[i] * values[i - lag];
        }
        return total;
    }

    double atLagOne() {
        return lagOne / lagZero;
    }

    /** At most the number of draws; 1 for a chain that never moved. */
    double effectiveSampleSize() {
        return lagZero == 0 ? 1 : count / Math.max(1, allLags / lagZero);
    }
}

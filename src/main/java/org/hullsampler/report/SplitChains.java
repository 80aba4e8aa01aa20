package org.hullsampler.report;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * The halves of some chains, each taken as a chain: their R-hat and effective size (Vehtari and others 2021, section
 * 3).
 */
final class SplitChains {
    /** Past this lag one Fourier transform is cheaper than more sums of products. */
    private static final int MOST_DIRECT_LAGS = 200;

    private final double[][] centred;
    private final int length;
    private final double within;

    /** The paper's var+, which overstates the variance until the chains agree. */
    private final double pooled;

    private double @Nullable [] allAutocovariances;

    /** Centres the arrays in place. */
    SplitChains(double[][] chains) {
        centred = chains;
        length = chains[0].length;
        double[] means = new double[chains.length];
        for (int k = 0; k < chains.length; k++) {
            double[] chain = chains[k];
            // About the first draw, so that a chain that never moves has no variance at all.
            double first = chain[0];
            double sum = 0;
            for (double draw : chain) {
                sum += draw - first;
            }
            means[k] = first + sum / length;
            for (int i = 0; i < length; i++) {
                chain[i] -= means[k];
            }
        }
        double variance = directAutocovariance(0);
        within = variance * length / (length - 1);
        pooled = variance + StatUtils.variance(means);
    }

    double rhat() {
        return Math.sqrt(pooled / within);
    }

    /** By Geyer's (1992) initial monotone sequence, which ends as in Stan and in R's posterior package. */
    double effectiveSize(Meter meter) {
        if (length < 3 || pooled == 0) {
            return Double.NaN;
        }
        double even = 1;
        double pair = even + autocorrelation(1, meter);
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        int lag = 0;
        while (lag < length - 5 && pair > 0) {
            least = Math.min(least, pair);
            sum += least;
            lag += 2;
            even = autocorrelation(lag, meter);
            pair = even + autocorrelation(lag + 1, meter);
        }
        double time = lag == 0 ? 2 : 2 * sum - 1 + (pair >= 0 || even > 0 ? even : 0);
        double draws = (double) centred.length * length;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }

    private double autocorrelation(int lag, Meter meter) {
        if (lag <= MOST_DIRECT_LAGS) {
            meter.spend((long) centred.length * length);
            return 1 - (within - directAutocovariance(lag)) / pooled;
        }
        if (allAutocovariances == null) {
            allAutocovariances = transformedAutocovariances(meter);
        }
        return 1 - (within - allAutocovariances[lag]) / pooled;
    }

    private double directAutocovariance(int lag) {
        double sum = 0;
        for (double[] chain : centred) {
            for (int i = lag; i < length; i++) {
                sum += chain[i] * chain[i - lag];
            }
        }
        return sum / length / centred.length;
    }

    /** The inverse transform of the chains' mean power spectrum. The padding keeps the ends from wrapping around. */
    private double[] transformedAutocovariances(Meter meter) {
        int size = 2 * Integer.highestOneBit(2 * length - 1);
        double[] power = new double[size];
        for (double[] chain : centred) {
            meter.spend((long) size * Integer.numberOfTrailingZeros(size));
            double[][] spectrum = {Arrays.copyOf(chain, size), new double[size]};
            FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int i = 0; i < size; i++) {
                power[i] +=
                        (spectrum[0][i] * spectrum[0][i] + spectrum[1][i] * spectrum[1][i]) / length / centred.length;
            }
        }
        FastFourierTransformer.transformInPlace(
                new double[][] {power, new double[size]}, DftNormalization.STANDARD, TransformType.INVERSE);
        return power;
    }
}

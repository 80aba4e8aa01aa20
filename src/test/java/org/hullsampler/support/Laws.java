package org.hullsampler.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.special.Gamma;

/** Tests of draws against a law. Each raises a false alarm with probability {@link #ALARM}. */
public final class Laws {
    public static final double ALARM = 1e-6;
    /** The normal quantile with that two-sided tail. */
    public static final double ALARM_Z = 4.9;

    private static final int LEAST_EXPECTED = 40;

    private Laws() {}

    /** {@code counts} has one bin more than there are levels, which are the CDF at the cuts between bins. */
    public static void assertCounts(long[] counts, double[] levels) {
        double n = Arrays.stream(counts).sum();
        double statistic = 0;
        for (int i = 0; i < counts.length; i++) {
            double expected = n * ((i < levels.length ? levels[i] : 1) - (i == 0 ? 0 : levels[i - 1]));
            statistic += Math.pow(counts[i] - expected, 2) / expected;
        }
        assertThat(levels).isNotEmpty();
        assertThat(Gamma.regularizedGammaQ(levels.length / 2.0, statistic / 2))
                .as("p-value of chi-square %.1f on %d degrees", statistic, levels.length)
                .isGreaterThan(ALARM);
    }

    /** Of rows {x, CDF at x} in order, those that leave each bin enough of n draws. */
    public static double[][] usable(double[][] cdf, long n) {
        List<double[]> kept = new ArrayList<>();
        double level = 0;
        for (double[] row : cdf) {
            if (Math.min(row[1] - level, 1 - row[1]) * n >= LEAST_EXPECTED) {
                kept.add(row);
                level = row[1];
            }
        }
        return kept.toArray(double[][]::new);
    }

    public static double[] column(double[][] rows, int index) {
        return Stream.of(rows).mapToDouble(row -> row[index]).toArray();
    }

    public static int bin(double[] cuts, double x) {
        int place = Arrays.binarySearch(cuts, x);
        return place >= 0 ? place : -place - 1;
    }

    public static void assertFollows(double[] draws, double[][] cdf) {
        double[][] rows = usable(cdf, draws.length);
        double[] cuts = column(rows, 0);
        long[] counts = new long[cuts.length + 1];
        Arrays.stream(draws).forEach(x -> counts[bin(cuts, x)]++);
        assertCounts(counts, column(rows, 1));
    }

    public static void assertFollows(double[] draws, RealDistribution law) {
        assertFollows(
                draws,
                IntStream.range(1, 50)
                        .mapToObj(i -> new double[] {law.inverseCumulativeProbability(i / 50.0), i / 50.0})
                        .toArray(double[][]::new));
    }

    /**
     * By the correlation of neighbours' sides of the median. Where draws tie, the sides are not halves; and if one side
     * is so rare that few pairs fall on it, z is not normal and nothing is tested.
     */
    public static void assertUncorrelated(double[] draws) {
        double median =
                Arrays.stream(draws).sorted().skip(draws.length / 2).findFirst().orElseThrow();
        double below = (double) Arrays.stream(draws).filter(x -> x < median).count() / draws.length;
        double above = (double) Arrays.stream(draws).filter(x -> x > median).count() / draws.length;
        double share = Math.max(below, above);
        double[] sides = Arrays.stream(draws)
                .map(x -> ((below >= above ? x < median : x > median) ? 1 : 0) - share)
                .toArray();
        if (share * share * draws.length < LEAST_EXPECTED) {
            return;
        }
        double covariance = IntStream.range(1, draws.length)
                        .mapToDouble(i -> sides[i] * sides[i - 1])
                        .sum()
                / draws.length;
        assertThat(Math.abs(covariance) / (share * (1 - share)) * Math.sqrt(draws.length))
                .as("z of serial correlation")
                .isLessThan(ALARM_Z);
    }

    public static void assertShare(double hits, double tries, double probability) {
        assertThat(hits / tries)
                .isCloseTo(probability, within(ALARM_Z * Math.sqrt(probability * (1 - probability) / tries)));
    }
}

package org.hullsampler.numeric.special;

import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Polygamma;

/** log(mean^count e^-mean / count!), for any count and mean that are not negative. It is concave in each. */
public record PoissonMass(Interval count, Interval mean) implements Partials {
    public static double value(double count, double mean) {
        if (Double.isInfinite(count) || Double.isInfinite(mean)) {
            return LogScale.ZERO;
        }
        return -SaddlePoint.deviance(count, mean - count, SaddlePoint.logRatio(mean, count))
                - SaddlePoint.stirlingRest(count);
    }

    public static double error(double count, double mean, double value) {
        return count == 0 || mean == 0 || Double.isInfinite(count) || Double.isInfinite(mean)
                ? 0
                : Margin.ofLog(value, 0);
    }

    public static double slopeInCount(double count, double mean) {
        double excess = (mean - count - 1) / (count + 1);
        return (excess > -0.5 && excess < 1 ? LogScale.log1p(excess) : SaddlePoint.logRatio(mean, count + 1))
                - Polygamma.digammaLessLog(count + 1);
    }

    public static double slopeInMean(double count, double mean) {
        return count == 0 ? -1 : (count - mean) / mean;
    }

    @Override
    public Interval value() {
        // The mass rises with the count up to mean - 1, and is nowhere above its value at a mean equal to the count.
        double peakFrom =
                Math.min(count.hi(), Math.max(count.lo(), mean.plus(-1).lo()));
        Interval underPeak =
                new Interval(LogScale.ZERO, Math.min(0, at(peakFrom, peakFrom).hi()));
        Interval range = Boxes.byGradient(point -> at(point[0], point[1]), this::first, count, mean);
        return range.meet(underPeak);
    }

    @Override
    public Interval first(int argument) {
        if (argument == 1) {
            return count.over(mean).plus(-1);
        }
        Interval next = count.plus(1);
        return mean.over(next).log().minus(PolygammaRanges.lessLeading(0, next));
    }

    @Override
    public Interval second(int i, int j) {
        return i != j
                ? mean.reciprocal()
                : (i == 0
                                ? PolygammaRanges.of(1, count.plus(1))
                                : count.over(mean).over(mean))
                        .negate();
    }

    private static Interval at(double count, double mean) {
        double value = value(count, mean);
        return Double.isInfinite(count) && Double.isInfinite(mean)
                ? Interval.ENTIRE
                : Margin.around(value, error(count, mean, value));
    }
}

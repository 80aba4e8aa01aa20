package org.hullsampler.numeric.special;

import java.util.Arrays;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;

/**
 * The log mass of the negative binomial law, for any count, size and mean that are not negative. The value and each
 * derivative are written in terms that vanish as fast as they do when the size grows and the law tends to Poisson's.
 */
public record NegativeBinomialMass(Interval count, Interval size, Interval mean) implements Partials {
    /** A binomial mass in saddle-point form, with count + size trials. */
    public static double value(double count, double size, double mean) {
        if (size == 0 || mean == 0) {
            return count == 0 ? 0 : LogScale.ZERO;
        }
        if (Double.isInfinite(size) || Double.isInfinite(count) || Double.isInfinite(mean)) {
            return PoissonMass.value(count, mean);
        }
        if (count == 0) {
            return mean / size < 0x1p-60 ? -mean : -size * SaddlePoint.log1pRatio(mean, size);
        }
        double probability = size / (size + mean);
        double excess = probability < Double.MIN_NORMAL ? count * size / mean - size : (count - mean) * probability;
        double logTotals = SaddlePoint.logRatio(size + count, size + mean);
        double logShares = size < Math.max(count, mean)
                ? SaddlePoint.log1pRatio(size, count) - SaddlePoint.log1pRatio(size, mean)
                : SaddlePoint.logRatio(mean, count) + logTotals;
        return SaddlePoint.stirlingRest(size + count)
                - SaddlePoint.stirlingRest(size)
                - SaddlePoint.stirlingRest(count)
                - SaddlePoint.log1pRatio(count, size)
                - SaddlePoint.deviance(size, excess, logTotals)
                - SaddlePoint.deviance(count, -excess, logShares);
    }

    public static double error(double count, double size, double mean, double value) {
        if (size == 0 || mean == 0 || Double.isInfinite(size) || Double.isInfinite(count) || Double.isInfinite(mean)) {
            return PoissonMass.error(count, size == 0 ? 0 : mean, value);
        }
        return Double.isInfinite(count + size + mean)
                ? Double.POSITIVE_INFINITY
                : Margin.ofLog(value, SaddlePoint.stirlingRest(size + count));
    }

    @Override
    public Interval value() {
        Interval range = Boxes.byGradient(NegativeBinomialMass::at, this::first, count, size, mean);
        return range.meet(Interval.NON_NEGATIVE.negate());
    }

    @Override
    public Interval first(int argument) {
        return switch (argument) {
            case 0 -> changeFromFactorial(0).minus(size.over(mean).log1p());
            case 1 -> PolygammaRanges.changeLessLeading(0, size, count).plus(log1pLessLinear());
            default -> count.over(mean).plus(-1).times(probability());
        };
    }

    @Override
    public Interval second(int i, int j) {
        if (j == 2) {
            return switch (i) {
                case 0 -> probability().over(mean);
                case 1 -> residual().over(size.plus(mean));
                default ->
                    count.over(mean)
                            .over(mean)
                            .times(probability())
                            .plus(first(2).over(size.plus(mean)))
                            .negate();
            };
        }
        Interval trials = size.plus(count);
        if (i != j) {
            return PolygammaRanges.lessLeading(1, trials).minus(residual().over(trials));
        }
        return i == 0
                ? changeFromFactorial(1)
                : PolygammaRanges.changeLessLeading(1, size, count)
                        .plus(residual().square().over(trials));
    }

    private Interval probability() {
        return mean.over(size).plus(1).reciprocal().meet(Interval.UNIT);
    }

    private Interval residual() {
        return count.minus(mean).over(size.plus(mean));
    }

    /** log(1 + u) - u of the residual u, which has its peak at 0. Near -1 the totals give the logarithm better. */
    private Interval log1pLessLinear() {
        Interval u = residual().meet(new Interval(-1, Double.POSITIVE_INFINITY));
        Interval range = Boxes.byEnds(end -> Margin.relative(SaddlePoint.log1pLessLinear(end), 1), u);
        return new Interval(range.lo(), u.contains(0) ? 0 : Math.min(0, range.hi()))
                .meet(size.plus(count).over(size.plus(mean)).log().minus(u));
    }

    /** A polygamma function at count + size, less the same at count + 1. */
    private Interval changeFromFactorial(int order) {
        Interval above = size.plus(-1).nonNegativePart();
        Interval below = Interval.ONE.minus(size).nonNegativePart();
        return (above.isZero() ? above : PolygammaRanges.change(order, count.plus(1), above))
                .minus(below.isZero() ? below : PolygammaRanges.change(order, count.plus(size), below));
    }

    /** Where two arguments are at the edge of the domain, the limit depends on the way there. */
    private static Interval at(double[] point) {
        double value = value(point[0], point[1], point[2]);
        boolean hasNoLimit = Double.isInfinite(point[2]) && (Double.isInfinite(point[0]) || point[1] == 0);
        boolean overflows =
                Arrays.stream(point).allMatch(Double::isFinite) && Double.isInfinite(point[0] + point[1] + point[2]);
        return hasNoLimit || overflows
                ? Interval.ENTIRE
                : Margin.around(value, error(point[0], point[1], point[2], value));
    }
}

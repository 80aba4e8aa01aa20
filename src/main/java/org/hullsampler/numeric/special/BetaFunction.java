package org.hullsampler.numeric.special;

import org.apache.commons.numbers.gamma.LogBeta;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Polygamma;

/** log B(a, b) over a box of arguments that are not negative. It falls with each of them. */
public record BetaFunction(Interval a, Interval b) implements Partials {
    /** Commons Numbers' does not cancel when an argument is large. */
    public static double value(double a, double b) {
        if (a == 0 || b == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return Double.isInfinite(Math.max(a, b)) ? LogScale.ZERO : LogBeta.value(a, b);
    }

    /** The derivative in a. */
    public static double slope(double a, double b) {
        return -SaddlePoint.log1pRatio(b, a) + (Polygamma.digammaLessLog(a) - Polygamma.digammaLessLog(a + b));
    }

    public static double error(double a, double b, double value) {
        double small = Math.min(a, b);
        return small == 0 || Double.isInfinite(Math.max(a, b))
                ? 0
                : Margin.ofLog(value, Math.abs(Math.log(small)) + Math.log1p(Math.max(a, b)));
    }

    /** log(x^a (1 - x)^b / B(a, b)) at x = a/(a + b). */
    static double logAtMean(double a, double b) {
        double small = Math.min(a, b);
        double large = Math.max(a, b);
        double restOfSum = Double.isInfinite(a + b)
                ? SaddlePoint.stirlingRest(large) + LogScale.log1p(small / large) / 2
                : SaddlePoint.stirlingRest(a + b);
        return Math.log(small)
                - LogScale.log1p(small / large)
                - SaddlePoint.stirlingRest(small)
                + (restOfSum - SaddlePoint.stirlingRest(large));
    }

    @Override
    public Interval value() {
        Interval least = at(a.hi(), b.hi());
        return a.isPoint() && b.isPoint() ? least : least.hull(at(a.lo(), b.lo()));
    }

    @Override
    public Interval first(int argument) {
        return change(0, argument).negate();
    }

    @Override
    public Interval second(int i, int j) {
        return (i == j ? change(1, i) : PolygammaRanges.of(1, a.plus(b))).negate();
    }

    private Interval change(int order, int argument) {
        return argument == 0 ? PolygammaRanges.change(order, a, b) : PolygammaRanges.change(order, b, a);
    }

    private static Interval at(double a, double b) {
        double value = value(a, b);
        return Margin.around(value, error(a, b, value));
    }
}

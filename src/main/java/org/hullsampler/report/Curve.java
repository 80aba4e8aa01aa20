package org.hullsampler.report;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.cdf.ContinuousCdf;
import org.hullsampler.target.Bounds;

/** A function at enough points to plot it. */
public final class Curve {
    private static final int EVEN_POINTS = 240;
    private static final int QUANTILES = 160;
    private static final int MOST_BREAKPOINTS = 600;

    private final double[] x;
    private final double[] log;

    private Curve(double[] x, double[] log) {
        this.x = x;
        this.log = log;
    }

    /** The log density as given. The points include the law's breakpoints, so that every spike shows. */
    static Curve ofDensity(ContinuousCdf law, Bounds range) {
        double[] breaks = law.breakpoints().filter(range::contains).toArray();
        int stride = 1 + breaks.length / MOST_BREAKPOINTS;
        double[] x = Stream.of(
                        evenly(range, EVEN_POINTS),
                        IntStream.range(0, QUANTILES).mapToDouble(i -> law.quantile((i + 0.5) / QUANTILES, true)),
                        IntStream.range(0, breaks.length)
                                .filter(i -> i % stride == 0)
                                .mapToDouble(i -> breaks[i]))
                .flatMapToDouble(points -> points)
                .map(point -> point + 0.0)
                .filter(range::contains)
                .sorted()
                .distinct()
                .toArray();
        return new Curve(x, Arrays.stream(x).map(law::logDensity).toArray());
    }

    /** For a law with atoms: at the middle of each bar, the log of the bar's mass as given, over its width. */
    static Curve ofBars(Cdf law, double[] edges) {
        double logTotal = law.logTotal().middle();
        double[] x = new double[edges.length - 1];
        double[] log = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double upTo = i == x.length - 1 ? law.probability(edges[i + 1], true) : law.shareOfDrawsBelow(edges[i + 1]);
            x[i] = edges[i] / 2 + edges[i + 1] / 2;
            log[i] = logTotal + Math.log(upTo - law.shareOfDrawsBelow(edges[i])) - Math.log(edges[i + 1] - edges[i]);
        }
        return new Curve(x, log);
    }

    /** Another function at the same points. */
    public Curve along(DoubleUnaryOperator logOf) {
        return new Curve(x, Arrays.stream(x).map(logOf).toArray());
    }

    static DoubleStream evenly(Bounds range, int steps) {
        double step = range.upper() / steps - range.lower() / steps;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i ->
                        range.clamp(2 * i < steps ? range.lower() + i * step : range.upper() - (steps - i) * step));
    }

    public double[] x() {
        return x.clone();
    }

    public double[] log() {
        return log.clone();
    }
}

package org.hullsampler.report;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.numeric.Interval;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** A function at enough points to plot it. */
public final class Curve {
    private static final int EVEN_POINTS = 240;
    private static final int QUANTILES = 160;
    private static final int MOST_NODES = 600;

    private final double[] x;
    private final double[] log;

    private Curve(double[] x, DoubleUnaryOperator logOf) {
        this.x = x;
        this.log = Arrays.stream(x).map(logOf).toArray();
    }

    /** The log density as given. The points include the nodes of the proved hull, so that every spike shows. */
    public static Curve ofTarget(Quadrature law, Bounds range) {
        Hull hull = law.hull();
        Target target = hull.target();
        double[] nodes = Arrays.stream(hull.nodes()).filter(range::contains).toArray();
        int stride = 1 + nodes.length / MOST_NODES;
        double[] x = Stream.of(
                        evenly(range, EVEN_POINTS),
                        hull.quantiles(QUANTILES).stream().mapToDouble(Hull.Place::x),
                        IntStream.range(0, nodes.length)
                                .filter(i -> i % stride == 0)
                                .mapToDouble(i -> nodes[i]))
                .flatMapToDouble(points -> points)
                .map(point -> point + 0.0)
                .filter(range::contains)
                .sorted()
                .distinct()
                .toArray();
        return new Curve(x, point -> logDensityBeside(target, point) + target.offset());
    }

    /** At a pole or a 0/0 the plot takes the density a little to one side. */
    private static double logDensityBeside(Target target, double x) {
        double log = target.at(x).logDensity();
        if (Double.isFinite(log) || target.over(Interval.of(x)).isZero()) {
            return log;
        }
        double step = Math.max(4 * Math.ulp(x), 1e-30);
        return target.at(target.support().clamp(x < target.support().upper() ? x + step : x - step))
                .logDensity();
    }

    /** Another function at the same points. */
    public Curve along(DoubleUnaryOperator logOf) {
        return new Curve(x, logOf);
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

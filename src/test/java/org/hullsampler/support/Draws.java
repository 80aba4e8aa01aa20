package org.hullsampler.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hullsampler.engine.CdfAnswer;
import org.hullsampler.engine.CdfQuery;
import org.hullsampler.engine.DrawFormat;
import org.hullsampler.engine.DrawPlan;
import org.hullsampler.engine.DrawSink;
import org.hullsampler.engine.Model;
import org.hullsampler.engine.SamplingEngine;
import org.hullsampler.engine.TargetSpec;
import org.hullsampler.engine.Workers;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.refusal.Meter;
import org.hullsampler.report.Part;
import org.hullsampler.report.Report;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Options;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/** Calls of the engine for tests below the web layer. */
public final class Draws implements DrawFormat, DrawSink {
    public static final SamplingEngine ENGINE =
            new SamplingEngine(new SamplingEngine.Limits(100_000, 200, 10_000, 200));

    private final DoubleBuffer values;
    private @Nullable Report report;

    private Draws(int n) {
        values = DoubleBuffer.allocate(n);
    }

    public static Draws of(TargetSpec target, int n, long seed, Part... parts) {
        return of(target, new DrawPlan(Method.AUTO, Options.NONE, n, seed, 0, 0, Set.of(parts)));
    }

    public static Draws of(TargetSpec target, DrawPlan plan) {
        Draws draws = new Draws((int) plan.n());
        try {
            ENGINE.draw(target, plan, draws, draws, new Workers.Serial(new Meter()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return draws;
    }

    public static TargetSpec density(String formula, double lower, double upper) {
        return new TargetSpec(new Model.Formula(formula, false), Parameters.NONE, new Bounds(lower, upper));
    }

    public static TargetSpec masses(String formula, double lower, double upper) {
        return new TargetSpec(new Model.Formula(formula, false), Parameters.NONE, new Bounds(lower, upper), true);
    }

    public static TargetSpec table(Map<String, double[]> columns, Bounds bounds) {
        return new TargetSpec(new Model.Tabulated(columns), Parameters.NONE, bounds);
    }

    public static CdfAnswer cdf(TargetSpec target, boolean lowerTail, double... points) {
        return ENGINE.evaluate(target, new CdfQuery(CdfQuery.Function.CDF, points, lowerTail), new Meter());
    }

    public static CdfAnswer quantiles(TargetSpec target, boolean lowerTail, double... probabilities) {
        return ENGINE.evaluate(target, new CdfQuery(CdfQuery.Function.QUANTILE, probabilities, lowerTail), new Meter());
    }

    public double[] values() {
        return values.array();
    }

    public Report report() {
        return Objects.requireNonNull(report);
    }

    @Override
    public int bytesPerDraw() {
        return Double.BYTES;
    }

    @Override
    public boolean reports() {
        return true;
    }

    @Override
    public int encode(double[] draws, int size, byte[] bytes) {
        ByteBuffer.wrap(bytes).asDoubleBuffer().put(draws, 0, size);
        return size * Double.BYTES;
    }

    @Override
    public void begin(Heading heading) {}

    @Override
    public void write(byte[] bytes, int length, int draws) {
        values.put(ByteBuffer.wrap(bytes, 0, length).asDoubleBuffer());
    }

    @Override
    public void end(@Nullable Report given, long elapsedNanos) {
        report = given;
    }
}

package org.hullsampler.property;

import static org.hullsampler.reference.NoValue.UNDEFINED;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.reference.Differences;
import org.hullsampler.reference.Elementary;
import org.hullsampler.reference.NoValue;
import org.hullsampler.reference.Real;
import org.hullsampler.reference.Reference;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.EndpointApproach;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/**
 * A formula on bounds, with its exact values, and the points at which it is likely to have a joint, a root or a pole.
 */
public final class Density {
    /** {@code sign} is NaN where the formula is undefined. There, and at a zero, {@code logAbs} is minus infinity. */
    public record Value(double sign, Real logAbs) {
        /** The law counts an undefined or a negative density as zero. */
        public Real log() {
            return sign > 0 ? logAbs : Real.INFINITY.negate();
        }

        public boolean isFinite() {
            return sign > 0 && !logAbs.isInfinite();
        }
    }

    private static final int[] PRECISIONS = {Real.LEAST_BITS, 1280};
    private static final int WANTED_BITS = 70;

    private final String text;
    private final boolean isLog;
    private final Map<String, double[]> parameters;
    private final Bounds bounds;
    private final double[] joints;
    private final boolean logConcave;
    private final Reference reference;

    /** Its own, since a shared cache would hide the faults that a mutation run plants in the compiler. */
    private final FormulaCompiler compiler = new FormulaCompiler(100_000, 200);

    /** {@code logConcave} promises a log-concave density, apart from isolated points. */
    Density(
            String text,
            boolean isLog,
            Map<String, double[]> parameters,
            Bounds bounds,
            double[] joints,
            boolean logConcave) {
        this.text = text;
        this.isLog = isLog;
        this.parameters = parameters;
        this.bounds = bounds;
        this.joints = joints;
        this.logConcave = logConcave;
        reference = new Reference(text, parameters);
    }

    public static Density of(String text, Bounds bounds) {
        return of(text, Map.of(), bounds);
    }

    /** A text that starts with "log:" is a log density. The joints are 0, 1 and the finite bounds. */
    static Density of(String text, Map<String, double[]> parameters, Bounds bounds) {
        double[] joints = DoubleStream.of(0, 1, bounds.lower(), bounds.upper())
                .filter(Double::isFinite)
                .toArray();
        return new Density(text.replace("log:", ""), text.startsWith("log:"), parameters, bounds, joints, false);
    }

    public Bounds bounds() {
        return bounds;
    }

    public boolean isLogConcave() {
        return logConcave;
    }

    public Parameters parameters() {
        return Parameters.of(parameters);
    }

    public Program compile() {
        return compiler.compile(Source.of(text, isLog, parameters()));
    }

    /** A target holds only within the range that it is made for. */
    public Target target(Bounds range, Meter meter) {
        return new Target(compile(), parameters(), range, null, meter);
    }

    /** This density over a proposal's, for plain rejection. */
    public Target over(Distribution.Law proposal, Target target) {
        Program ratio = compiler.compileRatio(Source.of(text, isLog, parameters()), proposal.source());
        return new Target(
                ratio, parameters().followedBy(proposal.parameters()), target.support(), null, target.meter());
    }

    public double joint(SplittableRandom random) {
        return joints[random.nextInt(joints.length)];
    }

    /** From one double to a million away from a joint. Its digits are random, so it is no isolated point. */
    public double point(SplittableRandom random) {
        double joint = joint(random);
        double logDistance = random.nextInt(3) > 0 ? random.nextDouble(-1.5, 1) : random.nextDouble(-18, 6);
        double distance = Math.max(Math.pow(10, logDistance), random.nextInt(3, 50) * Math.ulp(joint));
        return random.nextBoolean() ? joint + distance : joint - distance;
    }

    /** Null if the reference cannot tell. */
    public @Nullable Value at(double x) {
        return at(bits -> Real.of(x).withBits(bits));
    }

    /** At the real number that the approach reaches at r, which need not be a double. */
    public @Nullable Value at(EndpointApproach approach, double r) {
        return at(bits -> Elementary.exp(Real.of(approach.outward() ? r : -r).withBits(bits))
                .times(approach.reach())
                .plus(approach.pole()));
    }

    private @Nullable Value at(IntFunction<Real> x) {
        for (int bits : PRECISIONS) {
            try {
                Value value = inOnePass(x.apply(bits));
                // A huge constant term must not hide the rest, while there are more digits to be had.
                if (value.logAbs.errsLessThan(-WANTED_BITS)
                        || (bits > Real.LEAST_BITS && value.logAbs.isGoodTo(bits / 2))) {
                    return value;
                }
            } catch (NoValue none) {
                if (!none.equals(NoValue.UNSETTLED)) {
                    return none.equals(UNDEFINED) ? new Value(Double.NaN, Real.INFINITY.negate()) : null;
                }
            }
        }
        return null;
    }

    /** Requires the differences of the log of the size to pass the test, if the reference has them. */
    void requireOfDifferences(PropertyRun run, double x, Predicate<Differences> test, String claim, Object evidence) {
        UnaryOperator<Real> logAbs = u -> inOnePass(u).logAbs;
        try {
            Differences usual = Differences.of(logAbs, x);
            run.require(
                    test.test(usual) || test.test(Differences.finest(logAbs, x)),
                    claim,
                    x,
                    evidence,
                    usual.leftSlope(),
                    usual.rightSlope());
        } catch (NoValue none) {
            run.count("the reference has no differences");
        }
    }

    /** At the precision of x. Throws {@link NoValue} if there is none. */
    private Value inOnePass(Real x) {
        Real value = reference.at(x);
        return isLog ? new Value(1, value) : new Value(value.signum(), Elementary.log(value.abs()));
    }

    /** As the fields of a request. */
    @Override
    public String toString() {
        String values = parameters.entrySet().stream()
                .map(entry -> "\"%s\": %s".formatted(entry.getKey(), Arrays.toString(entry.getValue())))
                .collect(Collectors.joining(", ", ", \"parameters\": {", "}"));
        return "\"%s\": \"%s\"%s on %s"
                .formatted(isLog ? "logDensity" : "density", text, parameters.isEmpty() ? "" : values, bounds);
    }
}

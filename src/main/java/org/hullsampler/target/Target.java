package org.hullsampler.target;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.enclosure.Encloser;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * A formula with values for its parameters, on bounds. Every log density that it gives leaves out {@link #offset}.
 * For one thread; {@link #fork} gives another thread its own.
 */
public final class Target {
    /** The enclosures over an interval, and at a point inside it. */
    public record Centred(Enclosure over, Enclosure centre) {}

    private static final int STEPS_PER_ENCLOSED_STEP = 30;
    private static final int ROUNDING_ULPS = 4;

    private final Evaluator evaluator;
    private final Encloser encloser;
    private final @Nullable Hint hint;
    private final Meter meter;
    private Bounds support;
    private boolean surveyed;
    private boolean partlyUndefined;
    private List<String> warnings = List.of();
    private long evaluations;
    private long enclosures;

    public Target(Program program, Parameters parameters, Bounds bounds, @Nullable Hint hint, Meter meter) {
        this(new Evaluator(program, parameters, meter), bounds, hint, meter);
        if (!(offset() > LogScale.ZERO)) {
            throw Code.NO_MASS.because("The density is " + (Double.isNaN(offset()) ? "undefined" : "zero")
                    + " everywhere with these parameters.");
        }
        if (offset() == Double.POSITIVE_INFINITY) {
            throw Code.NOT_INTEGRABLE.because("A constant factor of the density is infinite with these parameters.");
        }
    }

    private Target(Evaluator evaluator, Bounds bounds, @Nullable Hint hint, Meter meter) {
        this.evaluator = evaluator;
        this.encloser = new Encloser(evaluator);
        this.support = bounds;
        this.hint = hint;
        this.meter = meter;
    }

    /** The same density with its own counts, on the support found so far. */
    public Target fork(Meter otherMeter) {
        Target fork = new Target(new Evaluator(evaluator, otherMeter), support, hint, otherMeter);
        fork.surveyed = surveyed;
        return fork;
    }

    /** The density counts as zero where it is undefined, or negative by no more than rounding. */
    public Node at(double x) {
        evaluations++;
        double logDensity = evaluator.evaluate(x);
        if (evaluator.sign() < 0 && logDensity > LogScale.ZERO) {
            refuseIfNegativeAt(x);
            return new Node(x, LogScale.ZERO, Double.NaN);
        }
        return Double.isNaN(logDensity)
                ? new Node(x, LogScale.ZERO, Double.NaN)
                : new Node(x, logDensity, evaluator.slope());
    }

    /** Nodes in order at the distinct, finite points that lie in the support. */
    public Stream<Node> atEach(DoubleStream points) {
        return points.map(x -> x + 0.0)
                .filter(x -> Double.isFinite(x) && support.contains(x))
                .sorted()
                .distinct()
                .mapToObj(this::at);
    }

    private void refuseIfNegativeAt(double x) {
        if (over(Doubles.around(x, ROUNDING_ULPS)).isNegative()) {
            throw Code.INVALID_DENSITY.because(
                    "The density is negative at x = " + x + ". Set bounds that leave that part out, write max(0, ...),"
                            + " or send the formula as logDensity if it is a logarithm.");
        }
    }

    /** The size of the numbers whose rounding shows in the node, which is the last one evaluated. */
    public double roundingScale(Node node) {
        return Math.abs(node.logDensity()) + evaluator.largestAddend();
    }

    public Enclosure over(Interval x) {
        enclosures++;
        return Enclosure.of(encloser.over(x));
    }

    /** Tighter than {@link #over}, for a bounded interval and a point strictly inside it. */
    public Centred around(Interval x, double point) {
        enclosures++;
        Encloser.Centred centred = encloser.around(x, point);
        return new Centred(Enclosure.of(centred.over()), Enclosure.of(centred.centre()));
    }

    /** The tightest enclosure that the range allows. */
    Enclosure within(Bounds range) {
        Interval x = range.interval();
        return x.isBounded() && range.hasInside(x.middle())
                ? around(x, x.middle()).over()
                : over(x);
    }

    public AsymptoticEnclosure along(EndpointApproach approach, int order) {
        enclosures++;
        Encloser.Signed<Asymptote> signed = encloser.along(approach.x(), order);
        return new AsymptoticEnclosure(signed.logAbs(), signed.sign());
    }

    /** Whether the catalog, or the rules of convexity, say so without a search. */
    public boolean isPlainlyLogConcave() {
        return hint != null ? hint.logConcave() : encloser.isConcaveByRules(support.lower(), support.upper());
    }

    /** Narrows the bounds to the support, and refuses a density that is negative or has no mass. */
    public void survey() {
        if (!surveyed && hint == null) {
            support = new SupportSearch(this).find();
            SignSearch.refuseIfNegative(this);
        }
        surveyed = true;
    }

    public Bounds support() {
        return support;
    }

    /** The constant that is left out of every log density. */
    public double offset() {
        return evaluator.offset();
    }

    @Nullable
    Hint hint() {
        return hint;
    }

    boolean isPiecewise() {
        return evaluator.isPiecewise();
    }

    public Meter meter() {
        return meter;
    }

    /** The steps in one evaluation. */
    public long cost() {
        return evaluator.cost();
    }

    /** The meter's reading after so many steps more, or after {@code leastRuns} enclosures if those take longer. */
    public long stepLimit(long steps, long leastRuns) {
        return meter.steps() + Math.max(steps, leastRuns * STEPS_PER_ENCLOSED_STEP * cost());
    }

    public long evaluations() {
        return evaluations;
    }

    public long enclosures() {
        return enclosures;
    }

    public void noteUndefined() {
        partlyUndefined = hint == null;
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        }
    }

    public List<String> warnings() {
        if (!partlyUndefined) {
            return warnings;
        }
        String undefined =
                "The formula is undefined on part of the bounds, where the density counts as zero. The support found is "
                        + support + ".";
        return Stream.concat(Stream.of(undefined), warnings.stream()).toList();
    }
}

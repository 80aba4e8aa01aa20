package org.hullsampler.target;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hullsampler.formula.compile.KnownSigns;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.enclosure.Encloser;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.SortedArrays;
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
    static final int ROUNDING_ULPS = 4;
    private static final int MOST_STEPS_IN_AN_IDENTITY = 200;
    private static final int COSTLY_STEPS = 20_000;

    /** The relative error in a density that an acceptance test may have, unless the answer warns of a larger one. */
    public static final double TOLERANCE = 1e-6;

    /** A negative mass whose relative error is under this is no zero that rounding has moved. */
    private static final double PLAINLY_NEGATIVE = 1e-3;

    /** A series at a pole whose bounds are this close needs no second try. */
    private static final double TIGHT_SERIES = 2;

    /** Beyond this size of x, the slope of a part of the formula can underflow though its value is far from that. */
    private static final double SLOPES_UNDERFLOW = 1e15;

    private final Evaluator evaluator;
    private final Encloser encloser;
    private final @Nullable Hint hint;
    private final boolean discrete;
    private final Meter meter;
    private Bounds support;
    private boolean surveyed;
    private boolean partlyUndefined;

    /** The first that was met; NaN if none. The proofs pass over a lone 0/0, which on the integers takes mass away. */
    private double undefinedInteger = Double.NaN;

    private boolean enclosesSlopes;
    private double tolerance = TOLERANCE;
    private List<String> warnings = List.of();
    private long evaluations;
    private long enclosures;
    private @Nullable Map<Expansion, AsymptoticEnclosure> keptSeries;
    private @Nullable PoleSearch poleSearch;

    private record Expansion(EndpointApproach approach, int order) {}

    public Target(Program program, Parameters parameters, Bounds bounds, @Nullable Hint hint, Meter meter) {
        this(
                Evaluator.of(program.given(KnownSigns.of(parameters, bounds.lower())), parameters, meter),
                bounds,
                hint,
                false,
                meter);
        warnings = hint == null ? program.variable.warnings() : warnings;
        if (offsetError() == Double.POSITIVE_INFINITY) {
            throw Code.UNRESOLVABLE.because(
                    "A constant part of the formula cannot be computed with these parameters: it overflows, or its terms cancel. Leave out factors that are free of the variable; the law stays the same.");
        }
        if (!(offset() > LogScale.ZERO)) {
            throw Code.NO_MASS.because("The density is " + (Double.isNaN(offset()) ? "undefined" : "zero")
                    + " everywhere with these parameters.");
        }
        if (offset() == Double.POSITIVE_INFINITY) {
            throw Code.NOT_INTEGRABLE.because("A constant factor of the density is infinite with these parameters.");
        }
    }

    private Target(Evaluator evaluator, Bounds bounds, @Nullable Hint hint, boolean discrete, Meter meter) {
        this.discrete = discrete;
        if (discrete) {
            evaluator.findExactResults();
        }
        this.evaluator = evaluator;
        this.encloser = new Encloser(evaluator, discrete);
        this.support = bounds;
        this.hint = hint;
        this.meter = meter;
    }

    /** The same formula as a mass function on the integers within the bounds. It takes this target's place. */
    public Target onIntegers() {
        Target masses = new Target(evaluator, support, hint, true, meter);
        masses.warnings = warnings;
        return masses;
    }

    public boolean isDiscrete() {
        return discrete;
    }

    /** For a discrete target, whose support its hull finds. */
    public void narrowTo(Bounds found) {
        support = found;
    }

    /** The same density with its own counts, on the support found so far. */
    public Target fork(Meter otherMeter) {
        Target fork = new Target(new Evaluator(evaluator, otherMeter), support, hint, discrete, otherMeter);
        fork.surveyed = surveyed;
        fork.enclosesSlopes = enclosesSlopes;
        fork.tolerance = tolerance;
        return fork;
    }

    /**
     * Equal for targets that are the same in all that a hull depends on; null for one with data, which would be a large
     * key.
     */
    public @Nullable List<Object> identity() {
        List<Object> formula = cost() <= MOST_STEPS_IN_AN_IDENTITY ? evaluator.identity() : null;
        return formula == null
                ? null
                : List.of(formula, support, Optional.ofNullable(hint), discrete, surveyed, enclosesSlopes, tolerance);
    }

    /** The density counts as zero where it is undefined, or negative by no more than rounding. */
    public Node at(double x) {
        evaluations++;
        double logDensity = evaluator.evaluate(x);
        double error = evaluator.error();
        boolean negative = evaluator.sign() < 0 && logDensity > LogScale.ZERO;
        if (negative) {
            refuseIfNegativeAt(x, error);
        } else if (discrete && Double.isNaN(logDensity) && error < Double.POSITIVE_INFINITY) {
            undefinedInteger = Double.isNaN(undefinedInteger) ? x : undefinedInteger;
        }
        return negative || Double.isNaN(logDensity)
                ? new Node(x, LogScale.ZERO, Double.NaN, error < Double.POSITIVE_INFINITY ? 0 : error, 0)
                : new Node(x, logDensity, evaluator.slope(), error, 0);
    }

    /**
     * The log density at x, for a point where {@link #at} is not precise enough: by intervals, and then in more digits.
     */
    public double resolve(double x, Thresholds thresholds) {
        return thresholds.valueIn(enclose(x, thresholds));
    }

    /** The same as a range, which settles the thresholds. */
    public Interval enclose(double x, Thresholds thresholds) {
        // An enclosure on the integers holds only strictly inside its interval.
        Interval range = over(discrete ? Doubles.around(x, 1) : Interval.of(x)).logDensity();
        range = thresholds.areSettledBy(range) ? range : evaluator.precisely(x, thresholds::areSettledBy);
        if (range == null) {
            throw Code.UNRESOLVABLE.because("The formula overflows or cancels to nothing at x = " + x
                    + ", where the density may have mass. Rewrite it, for example as a logDensity.");
        }
        return range;
    }

    /** What an acceptance test needs where the density may swing within the reals that round to one double. */
    public BetweenDoubles betweenDoubles() {
        return new BetweenDoubles(this, evaluator);
    }

    /**
     * The node as a point of a concave curve. At a kink, a joint or an isolated point, the value and the slope are
     * those of the limit from one side. The result has no tangent if there is no such limit.
     */
    public Node withTangent(Node node) {
        double x = node.x();
        boolean doubtsSlope = enclosesSlopes || (hint == null && Math.abs(x) > SLOPES_UNDERFLOW);
        if (!Double.isFinite(node.logDensity()) || (node.hasTangent() && !doubtsSlope)) {
            return node;
        }
        Enclosure limit = limitAt(x);
        if (limit == null) {
            return new Node(x, node.logDensity(), node.hasTangent() ? Double.NaN : node.slope(), node.error(), 0);
        }
        Interval slope = limit.log().slope();
        return node.hasTangent()
                ? new Node(x, node.logDensity(), slope.middle(), node.error(), slope.width())
                : new Node(
                        x, limit.value().middle(), slope.middle(), limit.value().width(), slope.width());
    }

    private @Nullable Enclosure limitAt(double x) {
        for (double neighbour : new double[] {Math.nextUp(x), Math.nextDown(x)}) {
            Enclosure side = support.contains(neighbour) ? over(Interval.of(x).hull(Interval.of(neighbour))) : null;
            if (side != null && side.hasTangents()) {
                return side;
            }
        }
        Enclosure near = near(x);
        return near.hasTangents() ? near : null;
    }

    /**
     * From the double before x to the one after it. The point alone might be an isolated one, which says nothing of the
     * law.
     */
    Enclosure near(double x) {
        Interval range = Doubles.around(x, 1);
        Enclosure plain = over(range);
        // A term that cancels to zero blurs even the narrowest interval, but not its centred form.
        return plain.hasTangents() || !range.isBounded()
                ? plain
                : around(range, x).over();
    }

    /**
     * For a formula that the rules of convexity do not cover, and whose slopes may therefore be differences that
     * cancel.
     */
    void encloseSlopes() {
        enclosesSlopes = true;
        encloser.takeRowsOneByOne();
    }

    /** Whether an evaluation is a pass over so many rows that it costs about as much as an enclosure. */
    public boolean isCostly() {
        return cost() > COSTLY_STEPS && evaluator.program.sums.length > 0;
    }

    /**
     * The log density at x, as wide as rounding leaves it, that of the constants included; null unless the formula is
     * defined and not negative there.
     */
    public @Nullable Interval roundedAt(double x) {
        Node node = at(x);
        if (Double.isFinite(node.logDensity() + node.error())) {
            return Interval.within(node.logDensity(), node.error() / 2);
        }
        Enclosure at = over(Interval.of(x));
        return at.isSolid() ? at.value() : null;
    }

    public double noiseAt(double x) {
        Interval rounded = roundedAt(x);
        return rounded == null ? Double.POSITIVE_INFINITY : rounded.width();
    }

    public double tolerance() {
        return tolerance;
    }

    /** Once the answer warns of this much noise, acceptance tests need not be more precise. */
    public void tolerate(double error) {
        tolerance = Math.max(tolerance, error);
    }

    /** Nodes in order at the distinct, finite points that lie in the support. */
    public Stream<Node> atEach(DoubleStream points) {
        return points.map(x -> x + 0.0)
                .filter(x -> Double.isFinite(x) && support.contains(x))
                .sorted()
                .distinct()
                .mapToObj(this::at);
    }

    private void refuseIfNegativeAt(double x, double error) {
        if (discrete
                ? error < PLAINLY_NEGATIVE
                : over(Doubles.around(x, ROUNDING_ULPS)).isNegative()) {
            throw Code.INVALID_DENSITY.because(
                    "The density is negative at x = " + x + ". Set bounds that leave that part out, write max(0, ...),"
                            + " or send the formula as logDensity if it is a logarithm.");
        }
    }

    public Enclosure over(Interval x) {
        enclosures++;
        return Enclosure.of(encloser.over(x));
    }

    /** Whether the density may have a pole in the range. */
    public boolean isUnboundedOn(Interval x) {
        enclosures++;
        return Enclosure.of(encloser.roughlyOver(x)).isUnbounded();
    }

    /** Tighter than {@link #over}, for a bounded interval and a point strictly inside it. */
    public Centred around(Interval x, double point) {
        enclosures++;
        Encloser.Centred centred = encloser.around(x, point);
        return new Centred(Enclosure.of(centred.over()), Enclosure.of(centred.centre()));
    }

    /** The tightest enclosure that the range allows at a bearable cost. */
    Enclosure within(Bounds range) {
        Interval x = range.interval();
        if (isCostly() && !enclosesSlopes) {
            // The searches for the support and the sign lose nothing by a rough answer: what stays undecided is looked
            // at later.
            enclosures++;
            return Enclosure.of(encloser.roughlyOver(x));
        }
        return x.isBounded() && range.hasInside(x.middle())
                ? around(x, x.middle()).over()
                : over(x);
    }

    /** For the whole of the way. */
    public AsymptoticEnclosure along(EndpointApproach approach, int order) {
        AsymptoticEnclosure series = startingAlong(approach, order);
        return new SeriesCheck(evaluator, discrete).passesWhereTheMassEnds(series, approach)
                ? series
                : AsymptoticEnclosure.UNKNOWN;
    }

    /** Checked less far, for a single value on a way whose series has been checked already. */
    public AsymptoticEnclosure startingAlong(EndpointApproach approach, int order) {
        AsymptoticEnclosure series = expand(approach, order);
        return new SeriesCheck(evaluator, discrete).passes(series, approach) ? series : AsymptoticEnclosure.UNKNOWN;
    }

    /** The same, kept for later calls, which must ask for only a few hundred ways. */
    public AsymptoticEnclosure keptAlong(EndpointApproach approach, int order) {
        if (keptSeries == null) {
            keptSeries = new HashMap<>();
        }
        return keptSeries.computeIfAbsent(new Expansion(approach, order), key -> startingAlong(approach, order));
    }

    /** Whether a series needs no move to reach the pole. A move would also pull in any joint or other pole nearby. */
    public boolean leavesPoleInPlace(EndpointApproach approach) {
        return approach.pole() == 0 || poleSearch().isExactlyAtEndOf(approach);
    }

    public PoleSearch poleSearch() {
        if (poleSearch == null) {
            poleSearch = new PoleSearch(this, evaluator);
        }
        return poleSearch;
    }

    /**
     * A pole that lies between two doubles, as that of tan does, is moved onto the double that the approach leads to.
     */
    private AsymptoticEnclosure expand(EndpointApproach approach, int order) {
        if (leavesPoleInPlace(approach)) {
            return along(approach.x(0), order);
        }
        AsymptoticEnclosure moved = along(approach.x(ROUNDING_ULPS), order);
        if (moved.looseness() <= TIGHT_SERIES) {
            return moved;
        }
        AsymptoticEnclosure exact = along(approach.x(0), order);
        return exact.looseness() < moved.looseness() / 2 ? exact : moved;
    }

    AsymptoticEnclosure along(Series x, int order) {
        enclosures++;
        Encloser.Signed<Asymptote> signed = encloser.along(x, order);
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

    public double offsetError() {
        return evaluator.offsetError();
    }

    /** The name that the formula draws. */
    public String variable() {
        return evaluator.program.variable.name();
    }

    @Nullable
    Hint hint() {
        return hint;
    }

    /** Where to cut a range: at the knot of a table that is nearest to the proposed point, if any lies inside. */
    public double cutAtKnot(double lower, double upper, double proposed) {
        double cut = proposed;
        double distance = Double.POSITIVE_INFINITY;
        for (double[] knots : evaluator.program.knots) {
            int next = SortedArrays.countUpTo(knots, proposed);
            for (int i = Math.max(0, next - 1); i <= next && i < knots.length; i++) {
                if (knots[i] > lower && knots[i] < upper && Math.abs(knots[i] - proposed) < distance) {
                    cut = knots[i];
                    distance = Math.abs(cut - proposed);
                }
            }
        }
        return cut;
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
        if (!partlyUndefined && (hint != null || Double.isNaN(undefinedInteger))) {
            return warnings;
        }
        String undefined = partlyUndefined
                ? "The formula is undefined on part of the bounds, where the density counts as zero. The support found is "
                        + support + "."
                : "The formula is undefined at " + (long) undefinedInteger
                        + ", which therefore has no mass. If a limit such as that of 0/0 is meant, give its value with ifelse.";
        return Stream.concat(Stream.of(undefined), warnings.stream()).toList();
    }
}

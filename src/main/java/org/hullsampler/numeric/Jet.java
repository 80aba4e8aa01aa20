package org.hullsampler.numeric;

/**
 * Enclosures of a function and its first two derivatives over an interval of x, wherever it is defined there, at all
 * but isolated points. A kink shows as a curvature without bound on one side, and a jump as a slope without bounds,
 * so Taylor's theorem holds across both. The DerivativeStructure of commons-math3 gives derivatives at a point only.
 */
public record Jet(Interval value, Interval slope, Interval curvature, Defined defined) {
    public static final Jet UNDEFINED = new Jet(Interval.ENTIRE, Interval.ENTIRE, Interval.ENTIRE, Defined.NOWHERE);

    public static Jet constant(double value) {
        return Double.isNaN(value) ? UNDEFINED : constant(Interval.of(value));
    }

    public static Jet constant(Interval value) {
        return new Jet(value, Interval.ZERO, Interval.ZERO, Defined.EVERYWHERE);
    }

    public static Jet variable(Interval x) {
        return new Jet(x, Interval.ONE, Interval.ZERO, Defined.EVERYWHERE);
    }

    /** Something that is constant between its jumps. */
    public static Jet stepwise(Interval value) {
        return value.isPoint() ? constant(value) : new Jet(value, Interval.ENTIRE, Interval.ENTIRE, Defined.EVERYWHERE);
    }

    public boolean isConstant() {
        return slope.isZero() && curvature.isZero();
    }

    /** Whether it takes each value at one x at most. */
    public boolean isStrictlyMonotone() {
        return slope.lo() > 0 || slope.hi() < 0;
    }

    public boolean isPositive() {
        return value.lo() > 0 || (value.lo() == 0 && value.hi() > 0 && isStrictlyMonotone());
    }

    public boolean isNegative() {
        return value.hi() < 0 || (value.hi() == 0 && value.lo() < 0 && isStrictlyMonotone());
    }

    /**
     * Whether it may have the given value, which may be infinite, on a whole stretch. A function that is not constant
     * can reach such a stretch only through a kink or a jump, which leaves its curvature without a bound; on the way to
     * an infinity, without either.
     */
    public boolean mayStayAt(double level) {
        if (!value.contains(level) || value.isPoint() || isConstant()) {
            return value.contains(level) && (Double.isInfinite(level) || !isStrictlyMonotone());
        }
        return Double.isInfinite(level)
                ? curvature.equals(Interval.ENTIRE)
                : !curvature.isBounded() && !isStrictlyMonotone();
    }

    public boolean mayStayInfinite() {
        return mayStayAt(Double.POSITIVE_INFINITY) || mayStayAt(Double.NEGATIVE_INFINITY);
    }

    public Jet where(Defined alsoDefined) {
        Defined both = defined.and(alsoDefined);
        return both == defined ? this : both == Defined.NOWHERE ? UNDEFINED : new Jet(value, slope, curvature, both);
    }

    /**
     * Where a function with the given domain is defined. A monotone argument that only touches the domain is outside it
     * at all but one point.
     */
    public Defined definedWithin(Interval domain) {
        Defined within = Defined.within(domain, value);
        return within == Defined.PERHAPS && value.meet(domain).isPoint() && isStrictlyMonotone()
                ? Defined.NOWHERE
                : within;
    }

    public Jet abs() {
        if (!value.straddlesZero()) {
            return value.lo() >= 0 ? this : negate();
        }
        return through(new Derivatives(value.abs(), Interval.SIGNED_UNIT, Interval.NON_NEGATIVE));
    }

    /** What two enclosures of one function have in common. */
    public Jet meet(Jet other) {
        return new Jet(value.meet(other.value), slope.meet(other.slope), curvature.meet(other.curvature), defined);
    }

    public Jet negate() {
        return new Jet(value.negate(), slope.negate(), curvature.negate(), defined);
    }

    public Jet plus(Jet other) {
        Interval sum = value.plus(other.value);
        if (value.isInfinity() && other.value.isInfinity() && !sum.isInfinity()) {
            return UNDEFINED;
        }
        return new Jet(sum, slope.plus(other.slope), curvature.plus(other.curvature), defined.and(other.defined));
    }

    public Jet times(Jet other) {
        return new Jet(
                value.times(other.value),
                slope.times(other.value).plus(value.times(other.slope)),
                curvature
                        .times(other.value)
                        .plus(slope.times(other.slope).times(2))
                        .plus(value.times(other.curvature)),
                defined.and(other.defined));
    }

    /** The chain rule. */
    public Jet through(Derivatives f) {
        if (isConstant()) {
            return new Jet(f.value(), Interval.ZERO, Interval.ZERO, defined);
        }
        return new Jet(
                f.value(),
                f.first().times(slope),
                f.second().times(slope.square()).plus(f.first().times(curvature)),
                defined);
    }

    /** Narrows the value and the slope by the mean value theorem, from their enclosures at a point inside. */
    public Jet centredOn(Jet centre, Interval distance) {
        if (defined != Defined.EVERYWHERE || centre.defined != Defined.EVERYWHERE || !centre.value.isBounded()) {
            return this;
        }
        Interval slopes = centre.slope.isBounded() ? slope.meet(centre.slope.plus(curvature.times(distance))) : slope;
        Interval values = value.meet(centre.value.plus(slopes.times(distance)));
        return new Jet(values, slopes, curvature, defined);
    }
}

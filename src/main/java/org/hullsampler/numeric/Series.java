package org.hullsampler.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Encloses a function of r on [0, infinity) as a short sum of {@link Growth growths} with interval coefficients: at
 * each r, some choice of coefficients gives the function's value. This bounds what plain intervals cannot: a tail
 * whose terms overflow, a pole, or 0/0, with r the log of how near the point is.
 *
 * <p>Two coefficients that are each one number and its rounding error, and whose sum may be zero, count as cancelling
 * exactly.
 */
public final class Series {
    record Term(Growth growth, Interval coefficient) {}

    private static final double NARROW = 0x1p-44;
    private static final Interval NO_LONGER_NARROW = new Interval(1 - NARROW, 1 + NARROW);
    private static final int MOST_TERMS = 8;
    public static final Series UNKNOWN = of(Interval.ENTIRE);

    /** The fastest growth first; no coefficient is zero. */
    private final List<Term> terms;

    private Series(List<Term> terms) {
        this.terms = terms;
    }

    public static Series of(Interval constant) {
        return of(Growth.CONSTANT, constant);
    }

    public static Series of(double constant) {
        return of(Interval.of(constant));
    }

    /** scale e^(power r). */
    public static Series exponential(double scale, double power) {
        return of(new Growth(0, power, 0), Interval.of(scale));
    }

    static Series of(Growth growth, Interval coefficient) {
        return collect(List.of(new Term(growth, coefficient)));
    }

    private static Series collect(List<Term> unordered) {
        List<Term> terms = new ArrayList<>(unordered.size());
        for (Term term : unordered) {
            if (!term.growth.isFinite()) {
                return new Series(List.of(new Term(Growth.CONSTANT, Interval.ENTIRE)));
            }
            insert(terms, term);
        }
        while (terms.size() > MOST_TERMS) {
            Term last = terms.remove(terms.size() - 1);
            Term kept = terms.remove(terms.size() - 1);
            terms.add(new Term(kept.growth, kept.coefficient.plus(inUnitsOf(kept.growth, last))));
        }
        return new Series(terms);
    }

    private static void insert(List<Term> terms, Term term) {
        if (term.coefficient.isZero()) {
            return;
        }
        int place = 0;
        while (place < terms.size() && terms.get(place).growth.outgrows(term.growth)) {
            place++;
        }
        if (place == terms.size() || term.growth.outgrows(terms.get(place).growth)) {
            terms.add(place, term);
            return;
        }
        Interval other = terms.get(place).coefficient;
        Interval sum = other.plus(term.coefficient);
        if (isNarrow(other) && isNarrow(term.coefficient) && sum.contains(0)) {
            terms.remove(place);
        } else {
            boolean hidesATerm = absorbs(other, term.coefficient) || absorbs(term.coefficient, other);
            terms.set(place, new Term(term.growth, hidesATerm ? sum.times(NO_LONGER_NARROW) : sum));
        }
    }

    /** Whether the sum would pass for the larger term and its rounding error, and so might cancel against it. */
    private static boolean absorbs(Interval larger, Interval smaller) {
        return smaller.magnitude() <= NARROW * larger.magnitude() && isNarrow(larger);
    }

    /** Whether an interval is one number and its rounding error. */
    static boolean isNarrow(Interval coefficient) {
        return coefficient.isBounded() && coefficient.width() <= NARROW * coefficient.magnitude();
    }

    private static Interval inUnitsOf(Growth unit, Term term) {
        return term.coefficient.times(term.growth.over(unit).range());
    }

    public Series plus(Series other) {
        if (isInfinity() || other.isInfinity()) {
            return isInfinity() && other.isInfinity() ? of(range().plus(other.range())) : isInfinity() ? this : other;
        }
        List<Term> both = new ArrayList<>(terms);
        both.addAll(other.terms);
        return collect(both);
    }

    public Series plus(double constant) {
        return plus(of(constant));
    }

    public Series minus(Series other) {
        return plus(other.negate());
    }

    public Series negate() {
        return times(-1);
    }

    public Series times(double factor) {
        return times(of(factor));
    }

    public Series times(Series other) {
        if (isInfinity() || other.isInfinity()) {
            return of(lead().times(other.lead()));
        }
        List<Term> products = new ArrayList<>(terms.size() * other.terms.size());
        for (Term left : terms) {
            for (Term right : other.terms) {
                products.add(new Term(left.growth.times(right.growth), left.coefficient.times(right.coefficient)));
            }
        }
        return collect(products);
    }

    /** One series that holds either of two. */
    public Series hull(Series other) {
        if (isInfinity() != other.isInfinity()) {
            double infinity = (isInfinity() ? this : other).lead().lo();
            return (isInfinity() ? other : this).plus(of(Interval.of(infinity).hull(Interval.ZERO)));
        }
        List<Term> either = new ArrayList<>();
        for (Term term : terms) {
            either.add(new Term(term.growth, term.coefficient.hull(other.coefficient(term.growth))));
        }
        for (Term term : other.terms) {
            if (coefficient(term.growth).isZero()) {
                either.add(new Term(term.growth, term.coefficient.hull(Interval.ZERO)));
            }
        }
        return collect(either);
    }

    /** Where a function with the given domain is defined, on this argument. */
    public Defined definedWithin(Interval domain) {
        Defined above = domain.lo() == Double.NEGATIVE_INFINITY
                ? Defined.EVERYWHERE
                : Defined.within(Interval.NON_NEGATIVE, plus(-domain.lo()).lead());
        return domain.hi() == Double.POSITIVE_INFINITY
                ? above
                : above.and(Defined.within(
                        Interval.NON_NEGATIVE, negate().plus(domain.hi()).lead()));
    }

    public boolean isInfinity() {
        return terms.size() == 1 && terms.get(0).coefficient.isInfinity();
    }

    /** Whether every coefficient is known, so that the series is one smooth function and no band of them. */
    public boolean isExact() {
        return terms.stream().allMatch(term -> isNarrow(term.coefficient));
    }

    public boolean isConstant() {
        return terms.stream().allMatch(term -> term.growth.equals(Growth.CONSTANT));
    }

    public boolean hasBoundedCoefficients() {
        for (Term term : terms) {
            if (!term.coefficient.isBounded()) {
                return false;
            }
        }
        return true;
    }

    /** Whether the series may grow without end. */
    public boolean grows() {
        return growth().outgrows(Growth.CONSTANT);
    }

    Growth growth() {
        return terms.isEmpty() ? Growth.CONSTANT : terms.get(0).growth;
    }

    /** Encloses the series divided by its fastest growth, and so has its sign. */
    public Interval lead() {
        Interval sum = Interval.ZERO;
        for (Term term : terms) {
            sum = sum.plus(inUnitsOf(growth(), term));
        }
        return sum;
    }

    public Interval range() {
        return lead().times(growth().range());
    }

    /** Knows what {@link #range} forgets: that a constant remains where the faster terms may vanish. */
    Interval rangeByTerms() {
        Interval sum = Interval.ZERO;
        for (Term term : terms) {
            sum = sum.plus(term.coefficient.times(term.growth.range()));
        }
        return sum;
    }

    public Interval at(double r) {
        Interval sum = Interval.ZERO;
        for (Term term : terms) {
            sum = sum.plus(term.coefficient.times(term.growth.at(r)));
        }
        return sum;
    }

    Interval coefficient(Growth growth) {
        for (Term term : terms) {
            if (term.growth.equals(growth)) {
                return term.coefficient;
            }
        }
        return Interval.ZERO;
    }

    Series keep(Predicate<Growth> wanted) {
        List<Term> kept = new ArrayList<>(terms);
        kept.removeIf(term -> !wanted.test(term.growth));
        return new Series(kept);
    }

    /** A line in r that is nowhere below the series, or {@link Line#UNBOUNDED}. */
    public Line ceiling() {
        Interval height = Interval.ZERO;
        Interval slope = Interval.ZERO;
        Series steep = keep(growth -> growth.outgrows(Growth.LOGARITHM));
        if (!steep.terms.isEmpty()) {
            double lead = steep.lead().hi();
            if (lead > 0) {
                return Line.UNBOUNDED;
            }
            height = Interval.of(lead);
            slope = height.times(steep.growth().leastSlope());
        }
        for (Term term : terms.subList(steep.terms.size(), terms.size())) {
            double most = term.coefficient.hi();
            if (most == Double.POSITIVE_INFINITY) {
                return Line.UNBOUNDED;
            }
            if (term.growth.outgrows(Growth.CONSTANT)) {
                // (1 + r)^k, for k in (0, 1], lies between 1 and its tangent at 0.
                height = height.plus(most);
                slope = most > 0 || term.growth.slow() == 1
                        ? slope.plus(Interval.of(most).times(term.growth.slow()))
                        : slope;
            } else {
                height = height.plus(term.coefficient.times(term.growth.range()));
            }
        }
        Line line = new Line(height.hi(), slope.hi());
        return height.isLogZero() ? Line.LOG_ZERO : line.isFinite() ? line : Line.UNBOUNDED;
    }

    /** A line in r that is nowhere above the series, or {@link Line#LOG_ZERO}. */
    public Line floor() {
        return negate().ceiling().negate();
    }
}

package org.hullsampler.numeric;

/** Where on an interval a subexpression has a value. */
public enum Defined {
    EVERYWHERE,
    PERHAPS,
    NOWHERE;

    public Defined and(Defined other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Of something that is one or the other. */
    public Defined or(Defined other) {
        return this == other ? this : PERHAPS;
    }

    /** Of a function with the given domain, on an argument with the given range. */
    public static Defined within(Interval domain, Interval range) {
        if (range.lo() >= domain.lo() && range.hi() <= domain.hi()) {
            return EVERYWHERE;
        }
        return range.hi() < domain.lo() || range.lo() > domain.hi() ? NOWHERE : PERHAPS;
    }
}

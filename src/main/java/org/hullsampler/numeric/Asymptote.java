package org.hullsampler.numeric;

/** A subexpression on the way to a pole or an infinite end: its series, wherever it is defined on that way. */
public record Asymptote(Series series, Defined defined) {
    public static final Asymptote UNDEFINED = new Asymptote(Series.UNKNOWN, Defined.NOWHERE);

    public static Asymptote of(Series series) {
        return new Asymptote(series, Defined.EVERYWHERE);
    }

    public Asymptote where(Defined alsoDefined) {
        return new Asymptote(series, defined.and(alsoDefined));
    }
}

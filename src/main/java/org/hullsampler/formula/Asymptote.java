package org.hullsampler.formula;

import org.hullsampler.numeric.Series;

/** A subexpression on the way to a pole or an infinite end: its series, wherever it is defined on that way. */
public record Asymptote(Series series, Defined defined) {
    static final Asymptote UNDEFINED = new Asymptote(Series.UNKNOWN, Defined.NOWHERE);

    static Asymptote of(Series series) {
        return new Asymptote(series, Defined.EVERYWHERE);
    }

    Asymptote where(Defined alsoDefined) {
        return new Asymptote(series, defined.and(alsoDefined));
    }
}

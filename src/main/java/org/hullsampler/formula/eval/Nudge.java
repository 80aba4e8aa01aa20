package org.hullsampler.formula.eval;

/** A move from a double to a real number near it, by {@code share} e^-{@code depth} ulps, which may be under any double. */
public record Nudge(double share, double depth) {
    public static final Nudge NONE = of(0);

    public static Nudge of(double share) {
        return new Nudge(share, 0);
    }
}

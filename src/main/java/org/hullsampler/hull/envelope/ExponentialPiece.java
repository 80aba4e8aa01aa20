package org.hullsampler.hull.envelope;

import org.hullsampler.numeric.Line;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;

/**
 * A piece that is linear on the log scale. Its coordinate is the distance from the end where the envelope is higher.
 */
public final class ExponentialPiece extends Piece {
    private static final Line NO_STRETCH = new Line(0, 0);

    /** A double with less of its piece's area than this cannot move the law by a relative 1e-6. */
    private static final double LIGHT_DOUBLE = 1e-7;

    private final boolean fromLower;

    public ExponentialPiece(double lower, double upper, boolean fromLower, Line envelope, Line squeeze) {
        super(lower, upper, upper - lower, NO_STRETCH, envelope, squeeze);
        this.fromLower = fromLower;
    }

    public static Piece flat(double lower, double upper, double logHeight) {
        return new ExponentialPiece(lower, upper, Double.isFinite(lower), new Line(logHeight, 0), Line.LOG_ZERO);
    }

    static boolean startsAtLower(double lower, double upper, double slope) {
        return Double.isInfinite(upper) || (slope <= 0 && Double.isFinite(lower));
    }

    @Override
    public double position(double r) {
        double x = fromLower ? lower + r : upper - r;
        return x > upper ? upper : x < lower ? lower : x;
    }

    @Override
    public double coordinate(double x, double nudge) {
        double shift = nudge == 0 ? 0 : nudge * Math.ulp(x);
        return fromLower ? x - lower + shift : upper - x - shift;
    }

    @Override
    boolean isSteepAround(Target target, double x) {
        return Math.ulp(x) > LIGHT_DOUBLE * Math.min(length, 1 / Math.abs(envelope.slope()))
                && target.betweenDoubles().isSteepAround(x, new Bounds(lower, upper));
    }

    @Override
    public double logRatioBeforeRounding(Target target, double r, Thresholds thresholds) {
        double x = position(r);
        double nudge = (r - coordinate(x)) / Math.ulp(x);
        double top = envelope.at(r);
        return Math.min(
                0, target.betweenDoubles().logDensity(x, fromLower ? nudge : -nudge, thresholds.plus(top)) - top);
    }

    @Override
    public boolean ascends() {
        return fromLower;
    }

    @Override
    public Piece part(double from, double to) {
        double start = coordinate(fromLower ? from : to);
        return new ExponentialPiece(from, to, fromLower, envelope.from(start), squeeze.from(start));
    }

    @Override
    PieceView view(Line line, double offset) {
        return new PieceView(
                lower,
                upper,
                fromLower ? lower : upper,
                line.height() + offset,
                (fromLower ? line.slope() : -line.slope()) + 0.0,
                null);
    }

    @Override
    public double squeezeSlope(double x) {
        return fromLower ? squeeze.slope() : -squeeze.slope();
    }
}

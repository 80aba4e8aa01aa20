package org.hullsampler.cdf;

import java.util.List;
import org.hullsampler.hull.envelope.ExponentialPiece;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.PowerPiece;
import org.hullsampler.numeric.ChebyshevSeries;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;

/**
 * A part of a hull's piece on which one polynomial stands for the density (Clenshaw-Curtis quadrature). Its coordinate
 * s runs from 0 to 1 as x ascends. It is linear in x, or in a power piece linear in the log of the distance from the
 * pole, where a power is smooth. commons-math3's integrators give one number, and not the integral up to each point.
 */
final class Panel implements Refinement.Part {
    /** Fewer doubles than this cannot keep the nodes of the full degree apart. */
    private static final double DOUBLES_FOR_FULL_DEGREE = 512;

    private static final double DOUBLES_FOR_LOW_DEGREE = 32;
    private static final int LOW_DEGREE = 4;
    /** The end nodes lie this far inside, since the density at the very end of a piece may be any value. */
    private static final double INSET = 0x1p-50;
    /** The relative error that the arithmetic of the series itself leaves. */
    private static final double ROUNDING = 1e-15;

    /** Over this range of the log of the distance from a pole, a power is smooth in x itself. */
    private static final double SHORT_LOG_RANGE = 0.5;

    /**
     * Nearer to a pole than this share of its size, or than {@link #TINY}, rounding x would move a panel's end too far.
     */
    private static final double CLEAR_OF_POLE = 0.01;

    private static final double TINY = 1e-280;

    /** The widest Taylor bound whose middle may stand for a slow formula. The middle errs far less than the bound. */
    private static final double TAYLOR_TOLERANCE = 1e-3;

    private static final int STEPS_PER_SERIES = 300;

    private final Piece piece;
    private final boolean inPieceCoordinate;
    /** Values of x, or of the piece's coordinate r. */
    private final double start;

    private final double end;
    private final ChebyshevSeries massBelow;
    private final double mass;
    private final double truncation;
    private final double noise;
    private final boolean isFinal;

    private Panel(Piece piece, boolean inPieceCoordinate, double start, double end, Target target, double logUnit) {
        this.piece = piece;
        this.start = start;
        this.end = end;
        this.inPieceCoordinate = inPieceCoordinate;
        double doubles = doubles();
        double[] nodes = ChebyshevSeries.points(
                doubles >= DOUBLES_FOR_FULL_DEGREE
                        ? ChebyshevSeries.DEGREE
                        : doubles >= DOUBLES_FOR_LOW_DEGREE ? LOW_DEGREE : 0);
        double[] values = new double[nodes.length];
        double inset = Math.min(
                0.5, Math.max(INSET, Math.ulp(Math.max(Math.abs(start), Math.abs(end))) / Math.abs(end - start)));
        for (int j = 0; j < nodes.length; j++) {
            // The polynomial goes through the points as they were rounded, so that rounding x adds no error.
            double at = start + Math.max(inset, Math.min(1 - inset, nodes[j])) * (end - start);
            nodes[j] = (at - start) / (end - start);
            values[j] = Math.exp(logIntegrand(at, target) - logUnit + Math.log(Math.abs(end - start)));
        }
        ChebyshevSeries density = ChebyshevSeries.through(nodes, values);
        massBelow = density.integral();
        mass = Math.max(0, massBelow.at(1));
        truncation = nodes.length > 1 ? density.truncationError() : mass * errorOfOneNode();
        noise = mass * relativeNoise(target);
        isFinal = doubles < 2 * DOUBLES_FOR_FULL_DEGREE
                || (hasRealNodes() && !target.betweenDoubles().isQuick());
        target.meter().spend(STEPS_PER_SERIES);
    }

    /** The piece without what lies so far out that the envelope there has less than exp({@code logLeast}) of area. */
    static Panel of(Piece piece, double logLeast, Target target, double logUnit) {
        double reach = piece.length();
        if (piece instanceof PowerPiece power) {
            if (reach == Double.POSITIVE_INFINITY) {
                reach = (logLeast - piece.logArea()) / (piece.logAreaBeyond(piece.envelope(), 1) - piece.logArea());
            }
            return ofPower(power, piece.ascends() ? 0 : reach, piece.ascends() ? reach : 0, target, logUnit);
        }
        double rate = piece.envelope().slope();
        reach = rate < 0 ? Math.min(reach, (logLeast - piece.logArea()) / rate) : reach;
        if (isFinerThanDoubles(piece, target)) {
            return new Panel(piece, true, piece.ascends() ? 0 : reach, piece.ascends() ? reach : 0, target, logUnit);
        }
        double far = finite(piece.position(reach));
        boolean whole = reach == piece.length() || far == piece.position(0);
        return new Panel(
                piece,
                false,
                piece.ascends() || (whole && Double.isFinite(piece.lower()))
                        ? piece.lower()
                        : Math.min(far, Math.nextDown(piece.upper())),
                !piece.ascends() || (whole && Double.isFinite(piece.upper()))
                        ? piece.upper()
                        : Math.max(far, Math.nextUp(piece.lower())),
                target,
                logUnit);
    }

    /** Whether the piece has too few doubles to be halved. Its nodes can instead be reals, between doubles. */
    private static boolean isFinerThanDoubles(Piece piece, Target target) {
        return Doubles.between(piece.lower(), piece.upper()) < 2 * DOUBLES_FOR_FULL_DEGREE
                && piece.length() > TINY
                && !Double.isNaN(
                        piece.logRatioBeforeRounding(target, piece.length() / 3, precisionOfRealNodes(target)));
    }

    private static Thresholds precisionOfRealNodes(Target target) {
        return Thresholds.near(0, target.betweenDoubles().isQuick() ? SmoothPieces.SHARP : TAYLOR_TOLERANCE);
    }

    /** A short panel is made linear in x, since a logarithm would lose the digits of a point near its end. */
    private static Panel ofPower(PowerPiece piece, double start, double end, Target target, double logUnit) {
        double pole = piece.approach().pole();
        double lower = exactPosition(piece, start);
        double upper = exactPosition(piece, end);
        double distance = Math.abs(lower - pole);
        boolean linear = Math.abs(end - start) <= SHORT_LOG_RANGE
                && distance > Math.max(TINY, CLEAR_OF_POLE * Math.abs(pole))
                && distance < 1 / TINY
                && lower < upper;
        return linear
                ? new Panel(piece, false, lower, upper, target, logUnit)
                : new Panel(piece, true, start, end, target, logUnit);
    }

    private static double exactPosition(Piece piece, double r) {
        return r != 0 && r != piece.length()
                ? piece.position(r)
                : (r == 0) == piece.ascends() ? piece.lower() : piece.upper();
    }

    private static double finite(double x) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
    }

    private double logIntegrand(double at, Target target) {
        double r = inPieceCoordinate ? at : piece.coordinate(at);
        double x = inPieceCoordinate ? piece.position(r) : at;
        double top = piece.envelopeAt(r);
        double gap = top - piece.squeezeAt(r);
        double logRatio = gap <= SmoothPieces.SHARP || !Double.isFinite(x)
                ? Math.log((1 + Math.exp(-gap)) / 2)
                : logRatio(r, x, target);
        return top + logRatio + (inPieceCoordinate ? piece.logStretchAt(r) : 0);
    }

    private boolean hasRealNodes() {
        return inPieceCoordinate && piece instanceof ExponentialPiece;
    }

    private double logRatio(double r, double x, Target target) {
        double real =
                hasRealNodes() ? piece.logRatioBeforeRounding(target, r, precisionOfRealNodes(target)) : Double.NaN;
        return Double.isNaN(real) ? piece.logRatio(target, r, target.at(x)) : real;
    }

    /** Relative to the mass. The node is up to an ulp off the middle, and the density may lie anywhere in the hull. */
    private double errorOfOneNode() {
        double from = inPieceCoordinate ? start : piece.coordinate(start);
        double to = inPieceCoordinate ? end : piece.coordinate(end);
        double rise = Math.abs(piece.envelopeAt(to) - piece.envelopeAt(from));
        double gap =
                Math.max(piece.envelopeAt(from) - piece.squeezeAt(from), piece.envelopeAt(to) - piece.squeezeAt(to));
        double error = gap + rise / Math.max(1, doubles()) / 2 + rise * rise / 24;
        return error < 1 ? Math.max(0, error) : 1;
    }

    /** The formula's own rounding error in the middle of the panel. */
    private double relativeNoise(Target target) {
        double x = position(0.5);
        if (!Double.isFinite(x) || mass == 0) {
            return 0;
        }
        double r = piece.coordinate(x);
        double width = Math.min(piece.envelopeAt(r) - piece.squeezeAt(r), target.noiseAt(x));
        return width < 1 ? Math.max(0, width) : 0;
    }

    private double doubles() {
        return Math.abs(Doubles.between(start, end));
    }

    List<Panel> halves(Target target, double logUnit) {
        double middle = start + (end - start) / 2;
        middle = inPieceCoordinate ? middle : target.cutAtKnot(start, end, middle);
        return List.of(part(start, middle, target, logUnit), part(middle, end, target, logUnit));
    }

    private Panel part(double from, double to, Target target, double logUnit) {
        return inPieceCoordinate && piece instanceof PowerPiece power
                ? ofPower(power, from, to, target, logUnit)
                : new Panel(piece, inPieceCoordinate, from, to, target, logUnit);
    }

    @Override
    public double mass() {
        return mass;
    }

    /** Halving also shrinks the series' own rounding, which a tail beside a heavy panel could not bear. */
    @Override
    public double reducibleError() {
        return isFinal ? 0 : (isNoisy() ? 0 : truncation) + ROUNDING * mass;
    }

    double error() {
        return truncation;
    }

    /** Whether the formula's rounding explains all of the error. */
    boolean isNoisy() {
        return truncation <= noise;
    }

    double noise() {
        return noise;
    }

    @Override
    public Bounds range() {
        return new Bounds(position(0), position(1));
    }

    /** The share of the panel's mass between s and its lower or upper end. Rounding may put it outside [0, 1]. */
    double share(double s, boolean fromLower) {
        double below = massBelow.at(s) / mass;
        return fromLower ? below : 1 - below;
    }

    /** The density per unit of x, from the polynomial; NaN in a panel in the piece's coordinate. */
    double density(double s) {
        return inPieceCoordinate ? Double.NaN : massBelow.derivative().at(s) / (end - start);
    }

    /** Monotone in s. */
    double position(double s) {
        double at = s >= 1 ? end : Math.fma(s, end - start, start);
        if (!inPieceCoordinate) {
            return at < end ? at : end;
        }
        return finite(piece.position(start < end ? Math.min(at, end) : Math.max(at, end)));
    }

    /** The coordinate of the real number x + nudge ulp(x); outside [0, 1] if that is outside the panel. */
    double coordinate(double x, double nudge) {
        if (x < piece.lower() || x > piece.upper()) {
            return x < piece.lower() ? -1 : 2;
        }
        return (inPieceCoordinate ? piece.coordinate(x, nudge) - start : x - start + nudge * Math.ulp(x))
                / (end - start);
    }
}

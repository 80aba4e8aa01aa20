package org.hullsampler.hull.envelope;

import java.util.stream.DoubleStream;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Line;
import org.hullsampler.target.EndpointApproach;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;

/** A piece that is a power of the distance from a pole: for a tail, a pole, or a point where the formula is 0/0. */
public final class PowerPiece extends Piece {
    /** Within this relative distance of a pole, rounding x to a double changes the density too much. */
    private static final double BLURRED = 0x1p-30;

    /** Within this many doubles of a pole, the density at a double is not its mean over the reals that round to it. */
    private static final double STEEP_DOUBLES = 512;

    /** The widest enclosure of a log density whose middle may stand for its value. */
    private static final double SHARP_ENOUGH = 1e-7;
    /** Distances (or their inverses, toward a pole) at which a series can start without overflow. */
    private static final double[] SAFE_REACHES = {1e30, 1e8};

    /** Two distances, since at one a pole twice as far off would give the same density. */
    private static final double[] DOUBLES_TO_PLACE_A_POLE = {6, 24};

    private static final double ALMOST_ONE = 0.999;

    public static final int HIGHEST_ORDER = 6;

    private final EndpointApproach approach;

    public PowerPiece(double lower, double upper, EndpointApproach approach, Line envelope, Line squeeze) {
        super(
                lower,
                upper,
                lengthOf(lower, upper, approach),
                new Line(Math.log(Math.abs(approach.reach())), approach.outward() ? 1 : -1),
                envelope,
                squeeze);
        this.approach = approach;
    }

    public EndpointApproach approach() {
        return approach;
    }

    private static double lengthOf(double lower, double upper, EndpointApproach approach) {
        double end = (approach.reach() > 0) == approach.outward() ? upper : lower;
        return Math.max(0, approach.coordinate(Math.abs(end - approach.pole())));
    }

    @Override
    public double position(double r) {
        return Math.max(lower, Math.min(upper, approach.position(r)));
    }

    @Override
    public double coordinate(double x, double nudge) {
        double side = Math.signum(approach.reach());
        if (nudge != 0 && Math.abs(x - approach.pole()) < Double.MIN_NORMAL && Math.ulp(x) == Double.MIN_VALUE) {
            // Half of the smallest double cannot be represented, so the distance is counted in units of it.
            double units = Math.max(0, side * ((x - approach.pole()) / Double.MIN_VALUE + nudge));
            return approach.coordinate(Double.MIN_VALUE) + (approach.outward() ? 1 : -1) * Math.log(units);
        }
        return approach.coordinate(Math.max(0, side * (x - approach.pole() + (nudge == 0 ? 0 : nudge * Math.ulp(x)))));
    }

    @Override
    public boolean ascends() {
        return (approach.reach() > 0) == approach.outward();
    }

    @Override
    public Piece part(double from, double to) {
        double start = ascends() ? from : to;
        double r = coordinate(start);
        return new PowerPiece(
                from,
                to,
                new EndpointApproach(approach.pole(), start - approach.pole(), approach.outward()),
                envelope.from(r),
                squeeze.from(r));
    }

    @Override
    PieceView view(Line line, double offset) {
        return new PieceView(
                lower, upper, ascends() ? lower : upper, line.height() + offset, exponent(line) + 0.0, approach.pole());
    }

    @Override
    public double squeezeSlope(double x) {
        return exponent(squeeze) / (x - approach.pole());
    }

    private double exponent(Line line) {
        return approach.outward() ? line.slope() : -line.slope();
    }

    /** Very near the pole, where a double x is too coarse, the series or more digits give the density at r itself. */
    @Override
    public double logRatio(Target target, double r, Node node, Thresholds thresholds) {
        double distance = Math.abs(node.x() - approach.pole());
        if (distance <= Math.max(BLURRED * Math.abs(approach.pole()), 1e-290)) {
            Interval value = bySeries(target, r);
            if (value.width() < SHARP_ENOUGH) {
                return Math.min(0, value.middle() - envelope.at(r));
            }
            double real = distance <= STEEP_DOUBLES * Math.ulp(approach.pole())
                    ? logRatioBeforeRounding(target, r, thresholds)
                    : Double.NaN;
            if (!Double.isNaN(real)) {
                return real;
            }
        }
        Node inside = distance == 0
                ? target.at(Math.nextAfter(node.x(), Math.copySign(Double.MAX_VALUE, approach.reach())))
                : node;
        return super.logRatio(target, r, inside, thresholds);
    }

    /** More digits would not see a pole that the series has moved. */
    @Override
    public double logRatioBeforeRounding(Target target, double r, Thresholds thresholds) {
        if (approach.outward() || !target.betweenDoubles().isQuick() || !target.leavesPoleInPlace(approach)) {
            return Double.NaN;
        }
        double top = envelope.at(r);
        return Math.min(0, inMoreDigits(target, r, thresholds.plus(top)) - top);
    }

    private double inMoreDigits(Target target, double r, Thresholds levels) {
        double logDistance = Math.log(Math.abs(approach.reach())) - r;
        return target.betweenDoubles().logDensityBeside(approach.pole(), approach.reach(), logDistance, levels);
    }

    /** Whether the series gives the density from r on. */
    public boolean isSharpBeyond(Target target, double r) {
        return trialsBeyond(r).allMatch(at -> isSharpAt(target, at));
    }

    /** Whether the series or more digits do. */
    public boolean isKnownBeyond(Target target, double r) {
        Thresholds thresholds = Thresholds.near(0, target.tolerance());
        return trialsBeyond(r)
                .allMatch(at -> isSharpAt(target, at) || !Double.isNaN(logRatioBeforeRounding(target, at, thresholds)));
    }

    /**
     * Whether the formula's own pole is less than one double away from the piece's. If so, at a given distance the formula
     * lies between what the series gives one double nearer and one further.
     */
    public boolean hasPoleWithinOneDouble(Target target) {
        return DoubleStream.of(DOUBLES_TO_PLACE_A_POLE).allMatch(doubles -> {
            Interval nearer = bySeries(target, coordinateAt(doubles - ALMOST_ONE));
            Interval further = bySeries(target, coordinateAt(doubles + ALMOST_ONE));
            double real = inMoreDigits(target, coordinateAt(doubles), Thresholds.near(0, SHARP_ENOUGH));
            return further.hi() < real && real < nearer.lo();
        });
    }

    /** Below a power of two, doubles are half an ulp apart. */
    public double coordinateAt(double doublesFromPole) {
        double pole = approach.pole();
        double next = Math.nextAfter(pole, Math.copySign(Double.MAX_VALUE, approach.reach()));
        return coordinate(pole, (next - pole) / Math.ulp(pole) * doublesFromPole);
    }

    /** r, and where all but e^-20 of the mass beyond it is passed. */
    private DoubleStream trialsBeyond(double r) {
        return DoubleStream.of(r, r + 20 / (1 - envelope.slope()));
    }

    private boolean isSharpAt(Target target, double r) {
        return bySeries(target, r).width() < SHARP_ENOUGH;
    }

    @Override
    Interval bySeries(Target target, double r) {
        double distance = Math.abs(EndpointApproach.tail(approach.reach()).position(approach.outward() ? r : -r));
        Interval shared = approach.outward() ? Interval.ENTIRE : bySharedSeries(target, distance, r);
        if (shared.width() < SHARP_ENOUGH / 100) {
            return shared;
        }
        Interval value = seriesFrom(target, distance, r);
        for (double reach : SAFE_REACHES) {
            if (!(value.width() < SHARP_ENOUGH)) {
                value = value.meet(seriesFrom(target, approach.outward() ? reach : 1 / reach, r));
            }
        }
        return value;
    }

    /**
     * Checking a series in more digits is slow, so the points near a pole share those that start at
     * powers of 16.
     */
    private Interval bySharedSeries(Target target, double distance, double r) {
        double start = Math.scalb(1.0, 4 * (Math.floorDiv(Math.getExponent(distance), 4) + 1));
        double onward = r - approach.coordinate(start);
        if (!(distance >= Double.MIN_NORMAL && start <= Math.abs(approach.reach()) && onward >= 0)) {
            return Interval.ENTIRE;
        }
        return target.keptAlong(approachFrom(start), HIGHEST_ORDER).logDensityAt(onward);
    }

    /** The log density at r, by the series that starts at the given distance from the pole. */
    private Interval seriesFrom(Target target, double distance, double r) {
        double onward = r - approach.coordinate(distance);
        if (!(distance >= Double.MIN_NORMAL && distance < Double.POSITIVE_INFINITY && onward > -1e-9)) {
            return Interval.ENTIRE;
        }
        return target.startingAlong(approachFrom(distance), HIGHEST_ORDER).logDensityAt(Math.max(0, onward));
    }

    private EndpointApproach approachFrom(double distance) {
        return new EndpointApproach(approach.pole(), Math.copySign(distance, approach.reach()), approach.outward());
    }
}

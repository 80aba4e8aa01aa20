package org.hullsampler.formula.function;

import java.util.List;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.BallFunctions;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.special.PolygammaRanges;

/** The first two derivatives of log Gamma. */
enum Polygammas implements UnaryPrimitive {
    DIGAMMA(0),
    TRIGAMMA(1);

    static final List<Definition> DEFINITIONS =
            List.of(Definition.of("digamma(x)", DIGAMMA).or("psi"), Definition.of("trigamma(x)", TRIGAMMA));

    private final int order;

    Polygammas(int order) {
        this.order = order;
    }

    @Override
    public double value(double u) {
        return PolygammaRanges.value(order, u);
    }

    @Override
    public double error(double u, double value) {
        return PolygammaRanges.error(order, u, value);
    }

    @Override
    public double slope(double u, double value) {
        return PolygammaRanges.value(order + 1, u);
    }

    @Override
    public Derivatives over(Interval u) {
        Interval value = PolygammaRanges.of(order, u);
        boolean holdsPole = u.lo() < 0 && !(u.hi() <= Math.floor(u.lo()) + 1);
        return holdsPole
                ? Derivatives.broken(value)
                : new Derivatives(value, PolygammaRanges.of(order + 1, u), PolygammaRanges.of(order + 2, u));
    }

    /**
     * The Bernoulli series, whose remainder is under its next term (DLMF 5.11.ii); a pole comes out by reflection or
     * recurrence.
     */
    @Override
    public Series along(Expansions expansions, Series u) {
        Interval range = u.range();
        if (range.lo() > 0 && u.grows()) {
            Series inverse = expansions.pow(u, -1);
            Series rest = inverse.times(inverse)
                    .times(Series.of(new Interval(-0.2, 0)))
                    .plus(1);
            return order == 0
                    ? expansions
                            .logAbs(u)
                            .minus(inverse.times(0.5))
                            .minus(inverse.times(inverse)
                                    .times(rest)
                                    .times(Series.of(Interval.of(12).reciprocal())))
                    : inverse.plus(inverse.times(inverse)
                            .times(inverse.times(rest)
                                    .times(Series.of(Interval.of(6).reciprocal()))
                                    .plus(0.5)));
        }
        if (u.grows() || range.lo() > 0 || over(range).value().isBounded()) {
            return UnaryPrimitive.super.along(expansions, u);
        }
        if (range.lo() > -1) {
            return along(expansions, u.plus(1))
                    .plus(expansions.pow(u, -order - 1).times(order == 0 ? -1 : 1));
        }
        Series angle = u.times(Series.of(Interval.near(Math.PI)));
        Series piOverSine = expansions.pow(expansions.wave(angle, 0), -1).times(Series.of(Interval.near(Math.PI)));
        Series mirror = UnaryPrimitive.super.along(expansions, u.negate().plus(1));
        return order == 0
                ? mirror.minus(piOverSine.times(expansions.wave(angle, 1)))
                : expansions.pow(piOverSine, 2).minus(mirror);
    }

    @Override
    public Ball precisely(Ball u) {
        return BallFunctions.polygamma(order, u);
    }
}

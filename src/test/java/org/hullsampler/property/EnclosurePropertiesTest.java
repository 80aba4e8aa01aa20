package org.hullsampler.property;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.hullsampler.hull.envelope.PowerPiece;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Line;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.reference.Differences;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.AsymptoticEnclosure;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Enclosure;
import org.hullsampler.target.EndpointApproach;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every interval and every series holds the formula as typed. */
class EnclosurePropertiesTest {
    private static final String VALUE = "an interval holds the value";
    private static final String DERIVATIVES = "an interval holds both derivatives";
    private static final String SERIES = "a series holds the value";

    private final PropertyRun run = new PropertyRun();

    @Test
    void intervalsHoldTheFormulaAndItsDerivatives() {
        run.forAll(DensityGenerator::any, this::checkIntervals);
        run.assertChecked(VALUE, 2);
        run.assertChecked(DERIVATIVES, 0.3);
    }

    @Test
    void seriesHoldTheFormulaInTailsAndAtPoles() {
        run.forAll(DensityGenerator::any, this::checkSeries);
        run.assertChecked(SERIES, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1e16 + 1)*x - 1e16*x",
                "(1 + 1e-15)*x - x",
                "x^(1 + 1e-20) - x",
                "exp(-x^2)*((x/1.5 - 0.7 + 1e300) - 1e300)",
                "1e20*log(1 + (x + 2)/1e20)",
                "1 + dunif(x, 1, 0)",
                "log: (sqrt((x + 2)/(x + 3)*Inf) + x) - sqrt((x + 2)/(x + 3)*Inf)",
                "2 + cos(dunif(x, log = TRUE))",
                "2 + sin(pexp(x, log.p = TRUE))",
                "log: tan(log(x > 0))",
                "1 + dlnorm(x, 0, x)",
                "1 + sqrt(-plnorm(-x, sdlog = x))"
            })
    void formulasThatWereOnceEnclosedWrongly(String formula) {
        Density density = Density.of(formula, Bounds.LINE);
        run.forFew(10, random -> density, this::checkIntervals);
        run.forFew(10, random -> density, this::checkSeries);
    }

    private @Nullable Target target(Density density) {
        try {
            return density.target(Bounds.LINE, new Meter());
        } catch (Refusal refusal) {
            run.count("refused");
            return null;
        }
    }

    private void checkIntervals(Density density, SplittableRandom random) {
        Target target = target(density);
        for (int k = 0; k < 3 && target != null; k++) {
            double x = density.point(random);
            Density.Value exact = density.at(x);
            if (exact == null) {
                continue;
            }
            Interval range = new Interval(end(density, x, -1, random), end(density, x, 1, random));
            List<Enclosure> enclosures = new ArrayList<>(List.of(target.over(range)));
            if (range.isBounded() && range.lo() < range.middle() && range.middle() < range.hi()) {
                enclosures.add(target.around(range, range.middle()).over());
            }
            for (Enclosure over : enclosures) {
                checkClaims(over.isZero(), over.isSolid(), exact, x, range);
                if (!Double.isNaN(exact.sign()) && !over.isUndefined()) {
                    run.require(
                            exact.logAbs().mayLieIn(withOffset(over.value(), target)),
                            VALUE,
                            x,
                            range,
                            over.value(),
                            target.offset(),
                            exact);
                    run.require(
                            exact.sign() == 0
                                    || exact.logAbs().isInfinite()
                                    || over.sign().value().contains(exact.sign()),
                            "an interval holds the sign",
                            x,
                            range,
                            exact);
                }
            }
            if (k == 0 && exact.isFinite()) {
                checkDerivatives(density, enclosures, x, range);
            }
        }
    }

    /** A joint, an infinity or any point on the given side of x. */
    private static double end(Density density, double x, int side, SplittableRandom random) {
        double joint = density.joint(random);
        return switch (random.nextInt(8)) {
            case 0 -> side * Double.POSITIVE_INFINITY;
            case 1, 2, 3 -> side * (joint - x) > 0 ? joint : x + side * Math.abs(x);
            default -> x + side * Math.max(Math.ulp(x), Math.abs(x) * Math.pow(10, random.nextDouble(-12, 1)));
        };
    }

    private void checkClaims(boolean isZero, boolean isSolid, Density.Value exact, Object... place) {
        if (isZero) {
            run.require(
                    exact.logAbs().toDouble() == LogScale.ZERO,
                    "what is enclosed as zero is so",
                    exact,
                    List.of(place));
        } else if (isSolid) {
            run.require(exact.sign() >= 0, "what is enclosed as defined and not negative is so", exact, List.of(place));
        }
    }

    private void checkDerivatives(Density density, List<Enclosure> enclosures, double x, Interval range) {
        Predicate<Differences> holds = near -> enclosures.stream()
                .map(Enclosure::log)
                .allMatch(jet ->
                        near.slope().mayLieIn(jet.slope()) && near.curvature().mayLieIn(jet.curvature()));
        density.requireOfDifferences(run, x, holds, DERIVATIVES, List.of(range, enclosures));
    }

    private void checkSeries(Density density, SplittableRandom random) {
        Target target = target(density);
        if (target == null) {
            return;
        }
        double reach = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-1, 4));
        EndpointApproach approach = random.nextBoolean()
                ? EndpointApproach.tail(reach)
                : new EndpointApproach(density.joint(random), 1 / reach, false);
        AsymptoticEnclosure along =
                target.along(approach, random.nextInt(4) == 0 ? PowerPiece.HIGHEST_ORDER : random.nextInt(1, 3));
        for (double r : new double[] {random.nextDouble(), random.nextDouble(5), random.nextDouble(60)}) {
            Density.Value exact = isVouchedFor(target, approach, r) ? density.at(approach, r) : null;
            if (exact == null) {
                continue;
            }
            checkClaims(along.isZero(), along.floor().isFinite(), exact, approach, r);
            if (!Double.isNaN(exact.sign()) && !along.isZero()) {
                Interval range = along.log().series().at(r);
                run.require(
                        exact.logAbs().mayLieIn(withOffset(padded(range), target)),
                        SERIES,
                        approach,
                        r,
                        range,
                        target.offset(),
                        exact);
                Interval between = new Interval(
                        at(along.floor(), r).lo(), at(along.ceiling(), r).hi());
                run.require(
                        exact.logAbs().mayLieIn(withOffset(padded(between), target)),
                        "a series lies between its lines",
                        approach,
                        r,
                        between,
                        target.offset(),
                        exact);
            }
        }
    }

    /**
     * A series may move a pole onto a double, and drop a term that is lost in rounding. So it need not hold very near
     * to such a pole; nor, where terms cancel in doubles, beyond the last place at which the service checks it.
     */
    private static boolean isVouchedFor(Target target, EndpointApproach approach, double r) {
        double x = approach.position(r);
        if (Math.abs(x - approach.pole()) < 1e-7 * Math.abs(approach.pole())) {
            return false;
        }
        try {
            return r < 20 || target.at(x).error() < 1e-7;
        } catch (Refusal negative) {
            return true;
        }
    }

    /** By the error that an acceptance test may have. */
    private static Interval padded(Interval range) {
        double size = DoubleStream.of(range.lo(), range.hi())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        return range.plus(Interval.within(0, Target.TOLERANCE * (1 + size)));
    }

    private static Interval at(Line line, double r) {
        return Interval.of(r).times(line.slope()).plus(line.height());
    }

    private static Interval withOffset(Interval range, Target target) {
        return range.plus(Interval.within(target.offset(), target.offsetError()));
    }
}

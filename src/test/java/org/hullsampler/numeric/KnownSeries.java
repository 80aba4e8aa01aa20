package org.hullsampler.numeric;

import static org.hullsampler.reference.Checks.assertHolds;
import static org.hullsampler.reference.Checks.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.hullsampler.reference.NoValue;
import org.hullsampler.reference.Real;

/** A series, with the function of r that it must enclose. */
public record KnownSeries(String name, Series series, DoubleFunction<Real> exact) {
    private static final double[] PLACES = {0, 0.01, 0.4, 1.5, 4, 12, 25};

    static KnownSeries term(double coefficient, double fast, double power, double slow) {
        Growth growth = new Growth(fast, power, slow);
        return new KnownSeries(
                coefficient + " " + growth,
                Series.of(growth, Interval.of(coefficient)),
                r -> GrowthTest.exactly(growth, r).times(coefficient));
    }

    /** limit + reach e^(power r): x on its way to a point or to infinity. */
    public static KnownSeries path(double limit, double reach, double power) {
        return term(limit, 0, 0, 0).plus(term(reach, 0, power, 0));
    }

    /** Ways to 0, to other limits and to infinity, from both sides, at the speeds that formulas give. */
    public static List<KnownSeries> arguments() {
        List<KnownSeries> all = new ArrayList<>();
        for (double sign : new double[] {1, -1}) {
            all.add(term(0.7 * sign, 0, 0, 0));
            for (double limit : new double[] {0, 1, -1, 0.3, 2.5, -4.25}) {
                all.add(path(limit, 0.2 * sign, -1));
            }
            all.add(path(0.5, 3 * sign, -2));
            all.add(path(0, 3 * sign, 1));
            all.add(path(-1, 0.4 * sign, 1));
            all.add(path(2, 5 * sign, 0.5));
            all.add(path(1, 2 * sign, 2).plus(term(-sign, 0, 1, 0)));
            all.add(term(1.5 * sign, 0, 0, 1).plus(path(0.25, 0.1, -1)));
            all.add(term(2 * sign, 0, 1, 0).plus(term(-3, 0, 0, 1)));
            all.add(term(0.5 * sign, 0, 0, 0.5));
            all.add(term(0.5 * sign, 0, 0, 2));
            all.add(term(0.5 * sign, 0, -1, 2));
            all.add(term(2 * sign, 0.5, -1, 0));
            all.add(term(0.5 * sign, -1, 2, 0).plus(term(1, 0, 0, 0)));
        }
        return all;
    }

    KnownSeries plus(KnownSeries other) {
        return new KnownSeries(
                name + " + " + other.name,
                series.plus(other.series),
                r -> exact.apply(r).plus(other.exact.apply(r)));
    }

    KnownSeries times(KnownSeries other) {
        return new KnownSeries(
                "(" + name + ")(" + other.name + ")",
                series.times(other.series),
                r -> exact.apply(r).times(other.exact.apply(r)));
    }

    public KnownSeries map(String function, UnaryOperator<Series> ofSeries, UnaryOperator<Real> ofValue) {
        return new KnownSeries(function + "(" + name + ")", ofSeries.apply(series), r -> ofValue.apply(exact.apply(r)));
    }

    /** Checks each bound that the series gives, and returns at how many places there was a value to check. */
    public int assertEnclosed() {
        return assertEnclosed(Defined.PERHAPS);
    }

    /** Also checks a claim of where the function is defined. Its start, at r = 0, may be an isolated point. */
    public int assertEnclosed(Defined defined) {
        int checked = 0;
        for (double r : PLACES) {
            Real value;
            try {
                value = exact.apply(r);
            } catch (NoValue none) {
                require(
                        r == 0 || defined != Defined.EVERYWHERE || !none.equals(NoValue.UNDEFINED),
                        "%s is undefined at %s",
                        name,
                        r);
                continue;
            }
            require(r == 0 || defined != Defined.NOWHERE, "%s has a value at %s", name, r);
            assertHolds(series.at(r), value, name, r);
            assertHolds(series.range(), value, "range", name, r);
            assertBelow(series.ceiling(), value, r);
            assertBelow(series.floor().negate(), value.negate(), r);
            checked++;
        }
        return checked;
    }

    private void assertBelow(Line line, Real value, double r) {
        Real lowered = value.minus(Real.of(line.slope()).times(r));
        require(!lowered.exceeds(line.height()), "%s crosses %s at %s", name, line, r);
    }

    /** The width of the enclosure at r, as a share of the value. */
    public double relativeWidth(double r) {
        return series.at(r).width() / Math.abs(exact.apply(r).toDouble());
    }
}

package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertHolds;
import static org.hullsampler.reference.Checks.require;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hullsampler.reference.Differences;
import org.hullsampler.reference.NoValue;
import org.hullsampler.reference.Real;

/** Holds a function's enclosures to its exact value, and to exact differences of it. */
public final class Enclosures {
    private static final int TRIALS = 100;

    private Enclosures() {}

    public static void assertHold(Function<Interval, Derivatives> over, UnaryOperator<Real> exact) {
        assertJetsHold(over.andThen(f -> new Jet(f.value(), f.first(), f.second(), Defined.PERHAPS)), exact);
    }

    /** On wide and narrow intervals; and on two narrow ones, the enclosures must be narrow too. */
    public static void assertJetsHold(Function<Interval, Jet> over, UnaryOperator<Real> exact) {
        assertJetsHold(over, exact, true, TRIALS);
    }

    /** Where slopes come from secants, they are narrow only to the secants' step, and the curvature is open. */
    public static void assertJetsHold(
            Function<Interval, Jet> over, UnaryOperator<Real> exact, boolean hasCurvature, int trials) {
        Samples samples = new Samples();
        int checked = 0;
        for (int i = 0; i < trials; i++) {
            double a = samples.moderate();
            double b = i % 3 == 0 ? a : a + Math.abs(samples.moderate());
            Interval range = i % 4 == 0 ? samples.anyInterval() : new Interval(a, b);
            Jet jet = over.apply(range);
            for (double u : samples.pointsOf(range)) {
                checked += assertHoldsAt(jet, exact, u, range) ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThan(trials / 2);
        for (double u : new double[] {0.3, 0.9}) {
            Jet narrow = over.apply(new Interval(u, u + 1e-9));
            for (Interval part : hasCurvature
                    ? List.of(narrow.value(), narrow.slope(), narrow.curvature())
                    : List.of(narrow.value(), narrow.slope().times(0.01))) {
                require(
                        part.width() < 1e-6 * (1 + part.magnitude()) && part.isBounded(),
                        "%s is loose at %s",
                        narrow,
                        u);
            }
        }
    }

    /** Returns whether there were derivatives to check. */
    private static boolean assertHoldsAt(Jet jet, UnaryOperator<Real> exact, double u, Interval range) {
        Real value;
        try {
            value = exact.apply(Real.of(u));
        } catch (NoValue none) {
            require(
                    jet.defined() != Defined.EVERYWHERE || !none.equals(NoValue.UNDEFINED),
                    "undefined at %s in %s",
                    u,
                    range);
            return false;
        }
        require(
                jet.defined() != Defined.NOWHERE || u == range.lo() || u == range.hi(),
                "defined at %s in %s",
                u,
                range);
        assertHolds(jet.value(), value, "value", u, range);
        try {
            Differences differences = Differences.of(exact, u);
            if (!value.isInfinite()) {
                assertHolds(jet.slope(), differences.slope(), "slope", u, range);
                assertHolds(jet.curvature(), differences.curvature(), "curvature", u, range);
            }
            return !value.isInfinite();
        } catch (NoValue none) {
            return false;
        }
    }
}

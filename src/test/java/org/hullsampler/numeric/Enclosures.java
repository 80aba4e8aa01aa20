package org.hullsampler.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertHoldsAny;
import static org.hullsampler.reference.Checks.require;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hullsampler.reference.Differences;
import org.hullsampler.reference.NoValue;
import org.hullsampler.reference.Real;

/** Holds a function's enclosures to its exact value, and to exact differences of it. */
public final class Enclosures {
    private static final int TRIALS = 120;

    private Enclosures() {}

    public static void assertHold(Function<Interval, Derivatives> over, UnaryOperator<Real> exact) {
        Samples samples = new Samples();
        int checked = 0;
        for (int i = 0; i < TRIALS; i++) {
            double a = samples.moderate();
            double b = i % 3 == 0 ? a : a + Math.abs(samples.moderate());
            Interval range = i % 4 == 0 ? samples.anyInterval() : new Interval(a, b);
            Derivatives enclosure = over.apply(range);
            for (double u : samples.pointsOf(range)) {
                assertHoldsAny(enclosure.value(), () -> exact.apply(Real.of(u)), "value", u, range);
                checked += assertDerivativesHold(enclosure, exact, u, range) ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThan(TRIALS / 2);
        for (double u : new double[] {0.3, 0.9}) {
            Derivatives narrow = over.apply(new Interval(u, u + 1e-9));
            for (Interval part : List.of(narrow.value(), narrow.first(), narrow.second())) {
                require(
                        part.width() < 1e-6 * (1 + part.magnitude()) && part.isBounded(),
                        "%s is loose at %s",
                        narrow,
                        u);
            }
        }
    }

    private static boolean assertDerivativesHold(
            Derivatives enclosure, UnaryOperator<Real> exact, double u, Interval range) {
        Differences differences;
        try {
            differences = Differences.of(exact, u);
        } catch (NoValue none) {
            return false;
        }
        return !differences.at().isInfinite()
                && assertHoldsAny(enclosure.first(), differences::slope, "slope", u, range)
                && assertHoldsAny(enclosure.second(), differences::curvature, "curvature", u, range);
    }
}

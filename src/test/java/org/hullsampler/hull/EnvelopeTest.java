package org.hullsampler.hull;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.hull.envelope.TangentHull;
import org.hullsampler.property.PropertyRun;
import org.hullsampler.support.Engine;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.MassSearch;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.junit.jupiter.api.Test;

/** squeeze <= density <= envelope, with the density computed apart from the service. */
class EnvelopeTest {
    private record Kernel(String text, DoubleUnaryOperator log) {}

    private static final List<Kernel> LOG_CONCAVE = List.of(
            new Kernel("-z^2/2", z -> -z * z / 2),
            new Kernel("-abs(z)", z -> -Math.abs(z)),
            new Kernel("z - exp(z)", z -> z - Math.exp(z)),
            new Kernel("2.5*log(z) - z", z -> 2.5 * Math.log(z) - z),
            new Kernel("-z^8", z -> -Math.pow(z, 8)),
            new Kernel("-sqrt(1 + z^2)", z -> -Math.hypot(1, z)),
            new Kernel("log(1 - z^2)", z -> Math.log1p(-z * z)),
            new Kernel("-max(abs(z) - 1, 0)", z -> -Math.max(Math.abs(z) - 1, 0)),
            new Kernel("min(3*z, -z/5)", z -> Math.min(3 * z, -z / 5)));

    private final SplittableRandom random = new SplittableRandom(PropertyRun.SEED);

    /** Returns whether the density could be computed at x. */
    private static boolean assertBetween(Hull hull, double x, double logDensity, double tolerance, String text) {
        Piece piece = hull.find(x);
        if (!Double.isFinite(logDensity) || x == piece.lower() || x == piece.upper()) {
            return false;
        }
        assertThat(hull.target().support().contains(x))
                .as("%s: %s in the support", text, x)
                .isTrue();
        double slack = tolerance * (1 + Math.abs(logDensity));
        double r = piece.coordinate(x);
        assertThat(logDensity - hull.target().offset())
                .as("%s at %s", text, x)
                .isBetween(piece.squeezeAt(r) - slack, piece.envelopeAt(r) + slack);
        return true;
    }

    @Test
    void tangentsAndChordsHoldLogConcaveTargetsAtAnyLocationAndScale() {
        int tried = 0;
        for (int i = 0; i < PropertyRun.COUNT; i++) {
            Kernel kernel = LOG_CONCAVE.get(i % LOG_CONCAVE.size());
            double scale = Math.pow(10, random.nextDouble(-100, 100));
            double location = scale * random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(8));
            Bounds bounds = new Bounds(
                    random.nextBoolean() ? Double.NEGATIVE_INFINITY : location + scale * random.nextDouble(-2, 0.5),
                    random.nextBoolean() ? Double.POSITIVE_INFINITY : location + scale * random.nextDouble(0.6, 30));
            String text = kernel.text().replace("z", "((x - " + location + ")/" + scale + ")");
            Target target = Engine.target(text, true, bounds);
            target.survey();
            List<Node> nodes = new MassSearch(target).find(Double.NaN);
            assertThat(nodes).as("%s on %s", text, bounds).hasSizeGreaterThan(1);
            Hull hull = new TangentHull(target, nodes);
            assertThat(hull.areas().ratio()).as("%s on %s", text, bounds).isGreaterThan(0.02);
            hull.tighten(random.nextDouble(), 1000, Long.MAX_VALUE);
            for (Hull.Place place : hull.quantiles(20)) {
                tried += assertBetween(
                                hull,
                                place.x(),
                                kernel.log().applyAsDouble((place.x() - location) / scale),
                                1e-11,
                                text)
                        ? 1
                        : 0;
            }
        }
        assertThat(tried).isGreaterThan(15 * PropertyRun.COUNT);
    }
}

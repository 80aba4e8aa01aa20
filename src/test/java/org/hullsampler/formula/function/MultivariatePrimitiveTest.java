package org.hullsampler.formula.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertHolds;
import static org.hullsampler.reference.Checks.require;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.Series;
import org.hullsampler.numeric.special.Partials;
import org.hullsampler.reference.Differences;
import org.hullsampler.reference.ReferenceFunctions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@link PrimitivesTest} leaves out: all arguments varying at once, and boxes out to the ends of the doubles. */
class MultivariatePrimitiveTest {
    private static final double[] EDGES = {0, 0.5, 1, 2, 1e-300, 1e300, Double.POSITIVE_INFINITY};

    private final SplittableRandom random = new SplittableRandom(1);

    static Stream<String> names() {
        return ReferenceFunctions.all().stream()
                .map(ReferenceFunctions.Entry::name)
                .filter(name -> Functions.named(name) != null
                        && bodyOf(name) instanceof Definition.Direct direct
                        && direct.primitive() instanceof MultivariatePrimitive);
    }

    private static Definition.Body bodyOf(String name) {
        return Objects.requireNonNull(Functions.named(name)).body();
    }

    private static MultivariatePrimitive primitive(String name) {
        return (MultivariatePrimitive) ((Definition.Direct) bodyOf(name)).primitive();
    }

    @ParameterizedTest
    @MethodSource("names")
    void theJetHoldsTheReferenceAlongALineThroughAllArguments(String name) {
        MultivariatePrimitive primitive = primitive(name);
        int checked = 0;
        for (int trial = 0; trial < 20; trial++) {
            double[] slopes = IntStream.range(0, 3)
                    .mapToDouble(i -> i < primitive.arity() ? Math.pow(8, random.nextDouble(-1, 1)) : 0)
                    .toArray();
            double u = random.nextDouble(0.2, 3);
            Jet x = Jet.variable(new Interval(
                    u - Math.scalb(u, -random.nextInt(20)), u * (1 + Math.scalb(1.0, -random.nextInt(20)))));
            Jet jet = primitive.over(
                    x.times(Jet.constant(slopes[0])),
                    x.times(Jet.constant(slopes[1])),
                    x.times(Jet.constant(slopes[2])));
            Differences exact = Differences.of(
                    at -> ReferenceFunctions.named(name)
                            .call(
                                    Arrays.stream(slopes, 0, primitive.arity())
                                            .mapToObj(at::times)
                                            .toList(),
                                    Map.of(),
                                    at.bits()),
                    u);
            assertHolds(jet.value(), exact.at(), slopes, x);
            assertHolds(jet.slope(), exact.slope(), "slope", slopes, x);
            assertHolds(jet.curvature(), exact.curvature(), "curvature", slopes, x);
            checked += jet.slope().isBounded() && exact.slope().isGoodTo(50) ? 1 : 0;
        }
        assertThat(checked).isGreaterThan(10);
    }

    @ParameterizedTest
    @MethodSource("names")
    void aBoxHoldsWhatIsEnclosedAtItsPoints(String name) {
        MultivariatePrimitive primitive = primitive(name);
        for (int trial = 0; trial < Integer.getInteger("boxes", 2000); trial++) {
            Interval[] box = {Interval.ZERO, Interval.ZERO, Interval.ZERO};
            Interval[] point = box.clone();
            for (int i = 0; i < primitive.arity(); i++) {
                double inside = anyArgument(primitive.domain(i));
                while (inside == 0
                        || Double.isInfinite(inside)
                        || inside == primitive.domain(i).lo()) {
                    inside = anyArgument(primitive.domain(i));
                }
                point[i] = Interval.of(inside);
                box[i] = widened(widened(point[i], inside, primitive.domain(i)), inside, primitive.domain(i));
            }
            Partials whole = primitive.partials(box[0], box[1], box[2]);
            Partials part = primitive.partials(point[0], point[1], point[2]);
            require(
                    !Double.isNaN(primitive.value(point[0].lo(), point[1].lo(), point[2].lo())),
                    "NaN at %s",
                    List.of(point));
            assertMeet(whole.value(), part.value(), "value", box, point);
            for (int j = 0; j < primitive.arity(); j++) {
                assertMeet(whole.first(j), part.first(j), "first " + j, box, point);
                for (int i = 0; i <= j; i++) {
                    assertMeet(whole.second(i, j), part.second(i, j), "second " + i + j, box, point);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void theSeriesHoldsTheValueWhenAllArgumentsMove(String name) {
        MultivariatePrimitive primitive = primitive(name);
        int checked = 0;
        for (int trial = 0; trial < Integer.getInteger("boxes", 2000); trial++) {
            List<Series> paths = IntStream.range(0, 3)
                    .mapToObj(i -> i < primitive.arity() ? anyPath(primitive.domain(i)) : Series.of(0))
                    .toList();
            Series series = primitive
                    .along(new Expansions(2), paths.get(0), paths.get(1), paths.get(2))
                    .series();
            for (double r : new double[] {0, 0.7, 5, 14}) {
                Interval[] point = paths.stream().map(path -> path.at(r)).toArray(Interval[]::new);
                Interval value =
                        primitive.partials(point[0], point[1], point[2]).value();
                assertMeet(
                        series.at(r),
                        value,
                        "at " + r,
                        paths.stream().map(Series::range).toArray(Interval[]::new),
                        point);
                checked += series.at(r).isBounded() && value.isBounded() ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThan(4000);
    }

    @ParameterizedTest
    @MethodSource("names")
    void thereIsNoBallOutsideTheDomain(String name) {
        MultivariatePrimitive primitive = primitive(name);
        Ball inside = Ball.of(0.5, 0, 40);
        Ball outside = Ball.of(-1.5, 0, 40);
        assertThat(primitive.precisely(inside, inside, inside)).isNotNull();
        assertThat(primitive.precisely(inside, outside, inside)).isNull();
    }

    private Series anyPath(Interval domain) {
        double limit = random.nextBoolean() ? 0 : Math.pow(30, random.nextDouble(-1, 1));
        Series path = Series.exponential(
                        Math.pow(30, random.nextDouble(-1, 1)),
                        random.nextInt(-1, 2) * (random.nextBoolean() ? 1 : 0.5))
                .plus(limit);
        return domain.lo() < -1 && random.nextBoolean() ? path.negate() : path;
    }

    private double anyArgument(Interval domain) {
        double size = switch (random.nextInt(6)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1 -> Math.scalb(random.nextDouble(1, 2), random.nextInt(-1074, 1024));
            case 2 -> Math.pow(10, random.nextDouble(-15, 15));
            default -> Math.pow(10, random.nextDouble(-2, 2));
        };
        return domain.contains(-size) && size > 0 && random.nextBoolean() ? -size : size;
    }

    private Interval widened(Interval range, double inside, Interval domain) {
        return switch (random.nextInt(4)) {
            case 0 -> range.hull(Interval.of(anyArgument(domain)));
            case 1 ->
                range.hull(Interval.of(inside * (1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(12)))))
                        .meet(domain);
            default -> range;
        };
    }

    private static void assertMeet(Interval whole, Interval part, String what, Interval[] box, Interval[] point) {
        require(
                whole.lo() <= part.hi() && part.lo() <= whole.hi(),
                "%s: %s on %s misses %s at %s",
                what,
                whole,
                List.of(box),
                part,
                List.of(point));
    }
}

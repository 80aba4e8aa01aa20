package org.hullsampler.formula.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullsampler.reference.Checks.assertHolds;
import static org.hullsampler.reference.Checks.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.numeric.Asymptote;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.Enclosures;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.KnownSeries;
import org.hullsampler.numeric.Samples;
import org.hullsampler.numeric.Series;
import org.hullsampler.reference.Checks;
import org.hullsampler.reference.Differences;
import org.hullsampler.reference.NoValue;
import org.hullsampler.reference.Real;
import org.hullsampler.reference.Reference;
import org.hullsampler.reference.ReferenceFunctions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One set of checks over every primitive, against its entry in {@link ReferenceFunctions}. */
class PrimitivesTest {
    /** -Dtrials=N lengthens the run. */
    private static final int TRIALS = Integer.getInteger("trials", 52);

    private static final int BALL_DIGITS = 40;
    /** Inside every domain, and away from every zero and pole. */
    private static final double[] ORDINARY = {0.3, 0.7, 0.6};

    private final Samples samples = new Samples();

    /** A primitive as a function of one of its arguments, with the others fixed. */
    private record Section(Primitive primitive, ReferenceFunctions.Entry reference, int argument, double scale) {
        double fixed(int index) {
            return index < primitive.arity() ? scale * ORDINARY[index] : 0;
        }

        /** A function of several arguments has a section for each at each scale, and a slower reference. */
        int trials() {
            return primitive.arity() == 1 ? TRIALS : TRIALS / 4;
        }

        double[] at(double u) {
            return IntStream.range(0, 3)
                    .mapToDouble(i -> i == argument ? u : fixed(i))
                    .toArray();
        }

        <T> List<T> with(T varying, DoubleFunction<T> constant) {
            return IntStream.range(0, 3)
                    .mapToObj(i -> i == argument ? varying : constant.apply(fixed(i)))
                    .toList();
        }

        Real exactly(Real u) {
            return reference.call(with(u, Real::of).subList(0, primitive.arity()), Map.of(), u.bits());
        }

        /** Null where the reference has no finite value. */
        @Nullable
        Real finiteAt(double u) {
            try {
                Real value = Reference.settled(bits -> exactly(Real.of(u).withBits(bits)));
                return value.isInfinite() ? null : value;
            } catch (NoValue none) {
                return null;
            }
        }

        /** The shape of a CDF and the order of a Bessel function, in which the derivative has no closed form. */
        boolean isBySecants() {
            return argument > 0
                    && (primitive instanceof BesselFunctions
                            || primitive instanceof GammaTails
                            || primitive instanceof BetaTails);
        }

        /** A difference loses digits as its step shrinks, which it must towards the edge of the domain. */
        double floorOfSlope(double u) {
            return isBySecants()
                    ? 100
                            / Math.min(
                                    1,
                                    u
                                            - ((MultivariatePrimitive) primitive)
                                                    .domain(argument)
                                                    .lo())
                    : 1e-3;
        }

        Jet over(Interval u) {
            List<Jet> jets = with(Jet.variable(u), Jet::constant);
            return primitive.over(jets.get(0), jets.get(1), jets.get(2));
        }

        @Override
        public String toString() {
            return reference.name() + " in argument " + argument + " at scale " + scale;
        }
    }

    static Stream<Section> sections() {
        List<Section> sections = new ArrayList<>();
        for (ReferenceFunctions.Entry reference : ReferenceFunctions.all()) {
            Definition function = Functions.named(reference.name());
            if (function != null && function.body() instanceof Definition.Direct direct) {
                int arity = direct.primitive().arity();
                for (double scale : arity == 1 ? new double[] {1} : new double[] {1, 41}) {

                    for (int argument = 0; argument < arity; argument++) {
                        sections.add(new Section(direct.primitive(), reference, argument, scale));
                    }
                }
            }
        }
        return sections.stream();
    }

    private double anyArgument(int trial) {
        return trial % 3 == 0 ? samples.anyDouble() : samples.moderate();
    }

    @Test
    void everyFunctionHasAReference() {
        assertThat(sections().map(Section::primitive)).isNotEmpty().containsAll(Functions.primitives());
        assertThat(Functions.offered())
                .filteredOn(
                        function -> !function.name().contains(".") && !(function.body() instanceof Definition.Builtin))
                .map(Definition::name)
                .isSubsetOf(ReferenceFunctions.all().stream()
                        .map(ReferenceFunctions.Entry::name)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("sections")
    void theValueIsWithinItsStatedErrorAndUndefinedOnlyOutsideTheDomain(Section section) {
        Primitive primitive = section.primitive;
        int tight = 0;
        for (int i = 0; i < 3 * section.trials(); i++) {
            double u = anyArgument(i);
            double[] at = section.at(u);
            double value = primitive.value(at[0], at[1], at[2]);
            try {
                Real exact =
                        Reference.settled(bits -> section.exactly(Real.of(u).withBits(bits)));
                require(!Double.isNaN(value), "NaN for %s at %s", exact, u);
                double error = primitive.error(at[0], at[1], at[2], value);
                assertHolds(Interval.within(value, error), exact, u);
                require(
                        Double.isFinite(value) || Math.abs(exact.toDouble()) > 1e300,
                        "%s for %s at %s",
                        value,
                        exact,
                        u);
                tight += error < 1e-11 * (1 + Math.abs(value)) ? 1 : 0;
            } catch (NoValue none) {
                require(
                        !none.equals(NoValue.UNDEFINED) || (Double.isNaN(value) && !primitive.isTotal()),
                        "a value at %s",
                        u);
            }
        }
        assertThat(tight).isGreaterThan(section.trials() / 2);
    }

    @ParameterizedTest
    @MethodSource("sections")
    void thePartialIsTheLimitOfDifferences(Section section) {
        int checked = 0;
        for (int i = 0; i < section.trials() / 2; i++) {
            double u = samples.moderate();
            double[] at = section.at(u);
            double value = section.primitive.value(at[0], at[1], at[2]);
            if (section.finiteAt(u) != null) {
                double partial = section.primitive.partial(section.argument, at[0], at[1], at[2], value);
                Checks.assertClose(
                        partial, Differences.of(section::exactly, u).slope(), 1e-11, section.floorOfSlope(u), u);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(section.trials() / 20);
    }

    @ParameterizedTest
    @MethodSource("sections")
    void theRangesHoldTheValueAndTwoDerivatives(Section section) {
        Enclosures.assertJetsHold(section::over, section::exactly, !section.isBySecants(), section.trials());
    }

    @ParameterizedTest
    @MethodSource("sections")
    void theSeriesHoldsTheValueOnEveryWayToALimit(Section section) {
        int checked = 0;
        for (KnownSeries u : KnownSeries.arguments()) {
            List<Series> series = section.with(u.series(), Series::of);
            Asymptote along = section.primitive.along(new Expansions(3), series.get(0), series.get(1), series.get(2));
            checked += u.map(section.toString(), argument -> along.series(), section::exactly)
                    .assertEnclosed(along.defined());
        }
        assertThat(checked).isGreaterThan(KnownSeries.arguments().size());
    }

    /** The ball's middle is off the argument by its radius in every other trial. */
    @ParameterizedTest
    @MethodSource("sections")
    void theBallHoldsTheValueToManyDigits(Section section) {
        int tight = 0;
        for (int i = 0; i < section.trials() / 4; i++) {
            double u = i == 0 ? ORDINARY[0] : anyArgument(i);
            double middle = i % 2 == 0 ? u : Math.nextDown(u);
            Real exact = section.finiteAt(u);
            if (exact == null || !Double.isFinite(middle)) {
                continue;
            }
            List<Ball> balls =
                    section.with(Ball.of(middle, u - middle, BALL_DIGITS), fixed -> Ball.of(fixed, 0, BALL_DIGITS));
            try {
                Ball ball = section.primitive.precisely(balls.get(0), balls.get(1), balls.get(2));
                if (ball == null) {
                    return;
                }
                assertHolds(ball, exact, u);
                tight += ball.radius().doubleValue() < 1e-25 * Math.abs(ball.value()) ? 1 : 0;
            } catch (ArithmeticException outOfReach) {
                require(i > 0, "no ball at %s", u);
            }
        }
        assertThat(tight).isPositive();
    }
}

package org.hullsampler.property;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hullsampler.formula.enclosure.Encloser;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.reference.ReferenceFunctions;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Bounds;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiled program at a point, against the formula as typed. */
class PointPropertiesTest {
    private static final String VALUE = "the value is within its error bound";
    private static final String SLOPE = "the slope is the derivative";
    private static final String TANGENT = "a tangent at a joint touches from both sides";
    private static final String PRECISE = "more digits enclose the value";

    /**
     * A slope has no error bound of its own, so it is checked only where the value has this many digits, and no slopes
     * cancel.
     */
    private static final double SHARP = 1e-10;

    private static final double SLOPE_TOLERANCE = 1e-6;

    private final PropertyRun run = new PropertyRun();

    @Test
    void aProgramAgreesWithTheFormulaAsTyped() {
        run.forAll(
                random -> random.nextInt(5) == 0 ? DensityGenerator.logConcave(random) : DensityGenerator.any(random),
                this::check);
        run.assertChecked(VALUE, 1.5);
        run.assertChecked(SLOPE, 0.2);
        run.assertChecked(TANGENT, 0.1);
        run.assertChecked(PRECISE, 0.1);
    }

    static List<Named<ReferenceFunctions.Entry>> functions() {
        return DensityGenerator.FUNCTIONS.stream()
                .map(function -> Named.of(function.name(), function))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("functions")
    void eachFunctionAgreesWithItsDefinition(ReferenceFunctions.Entry function) {
        run.forFew(
                Math.max(4, PropertyRun.COUNT / 200),
                random -> DensityGenerator.calling(function, random),
                this::check);
    }

    /** A sum tells a zero from an undefined value, which the law alone does not. */
    @Test
    void aLawWithAParameterOfZeroOrLessIsZeroOrUndefinedAsDefined() {
        List<String> calls = new ArrayList<>();
        for (ReferenceFunctions.Entry function : DensityGenerator.FUNCTIONS) {
            boolean isLaw = function.parameters().contains("log")
                    || function.parameters().contains("log.p");
            for (int k = 1;
                    isLaw
                            && !DensityGenerator.isMassFunction(function)
                            && k < function.parameters().size();
                    k++) {
                calls.add(DensityGenerator.callWith(function, k, "0"));
                calls.add(DensityGenerator.callWith(function, k, "-1"));
            }
        }
        assertThat(calls).hasSizeGreaterThan(100);
        Iterator<String> each = calls.iterator();
        run.forFew(calls.size(), random -> Density.of("2 + " + each.next(), Bounds.LINE), (density, random) -> {
            Evaluator evaluator = Evaluator.of(density.compile(), density.parameters(), new Meter());
            for (double x : new double[] {-0.4, 0.4}) {
                Optional.ofNullable(density.at(x)).ifPresent(exact -> checkValue(evaluator, x, exact));
            }
        });
    }

    private void check(Density density, SplittableRandom random) {
        Evaluator evaluator = Evaluator.of(density.compile(), density.parameters(), new Meter());
        for (int k = 0; k < 4; k++) {
            double x = density.point(random);
            Density.Value exact = density.at(x);
            if (exact == null) {
                continue;
            }
            checkValue(evaluator, x, exact);
            if (k == 0 && hasTangent(evaluator, x)) {
                Interval slopes = allowed(evaluator.slope(), x);
                density.requireOfDifferences(run, x, near -> near.slope().mayLieIn(slopes), SLOPE, slopes);
            }
            if (k == 1 && (!(evaluator.error() < SHARP) || random.nextInt(6) == 0)) {
                checkPrecisely(evaluator, x, exact);
            }
        }
        double joint = density.joint(random);
        if (hasTangent(evaluator, joint)) {
            Interval slopes = allowed(evaluator.slope(), joint);
            density.requireOfDifferences(
                    run,
                    joint,
                    near -> near.leftSlope().mayLieIn(slopes)
                            && near.rightSlope().mayLieIn(slopes),
                    TANGENT,
                    slopes);
        }
    }

    private void checkValue(Evaluator evaluator, double x, Density.Value exact) {
        double varying = evaluator.evaluate(x);
        double offset = evaluator.offset();
        double error = evaluator.error() + evaluator.offsetError();
        if (error == Double.POSITIVE_INFINITY) {
            run.count("no bound is stated");
        } else if (!Double.isFinite(varying + offset)) {
            // Zero times infinity is zero, and the law does not tell a zero from an undefined value.
            boolean vanishes = !(varying + offset > 0);
            run.require(
                    exact.logAbs().toDouble() == (vanishes ? LogScale.ZERO : Double.POSITIVE_INFINITY),
                    "a zero, an infinity or no value is so",
                    x,
                    varying,
                    offset,
                    exact);
        } else {
            run.require(!Double.isNaN(exact.sign()), "a value is defined", x, varying, offset);
            run.require(evaluator.sign() == exact.sign(), "the sign is right", x, evaluator.sign(), exact);
            run.require(
                    exact.logAbs().plus(-offset).plus(-varying).mayLieIn(new Interval(-error, error)),
                    VALUE,
                    x,
                    varying,
                    offset,
                    error,
                    exact);
        }
    }

    private void checkPrecisely(Evaluator evaluator, double x, Density.Value exact) {
        Interval range = evaluator.precisely(x, enclosure -> enclosure.width() < SHARP);
        if (range != null && Double.isFinite(evaluator.offset() + evaluator.offsetError())) {
            Interval whole = range.plus(Interval.within(evaluator.offset(), evaluator.offsetError()));
            run.require(exact.log().mayLieIn(whole), PRECISE, x, range, evaluator.offset(), exact);
        }
    }

    private static boolean hasTangent(Evaluator evaluator, double x) {
        Interval enclosed = new Encloser(evaluator, false)
                .over(new Interval(x, Math.nextUp(x)))
                .logAbs()
                .slope();
        boolean cancels = enclosed.isBounded()
                ? enclosed.width() > allowed(enclosed.middle(), x).width() / 2
                : hasNoSharpNeighbour(evaluator, x);
        return Double.isFinite(evaluator.evaluate(x) + evaluator.offset() + evaluator.slope())
                && evaluator.error() < SHARP
                && !cancels;
    }

    private static boolean hasNoSharpNeighbour(Evaluator evaluator, double x) {
        evaluator.evaluate(x + 1e-3 * Math.max(1, Math.abs(x)));
        return !(evaluator.error() < SHARP);
    }

    /** The slopes of factors such as x and 1/x may cancel, which leaves the rounding error of 1/x. */
    private static Interval allowed(double slope, double x) {
        return Interval.within(slope, SLOPE_TOLERANCE * (1 + Math.abs(slope) + (x == 0 ? 0 : 1 / Math.abs(x))));
    }
}

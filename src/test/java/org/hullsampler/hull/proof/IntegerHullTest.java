package org.hullsampler.hull.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Engine;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hull's bounds hold at every integer, the isolated ones above all. */
class IntegerHullTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static Target masses(String formula, double lower, double upper) {
        return Engine.target(formula, false, new Bounds(lower, upper)).onIntegers();
    }

    /** The hull is checked as set up, while its runs are long, and again when it is tight. */
    private static void assertCovers(String formula, int lower, int upper) {
        IntegerHull hull = new IntegerHull(masses(formula, lower, upper));
        Target points = Engine.target(formula, false, Bounds.LINE);
        for (double ratio : new double[] {0, 0.99}) {
            hull.tighten(ratio, StepLimit.FIRST_HULL.from(hull.target()));
            Map<Long, IntegerRun.Bounded> levels = new HashMap<>();
            hull.runs().stream()
                    .flatMap(run -> run.levels().stream())
                    .forEach(level ->
                            LongStream.rangeClosed(level.first(), level.last()).forEach(k -> levels.put(k, level)));
            for (long k = lower; k <= upper; k++) {
                Node node = points.at((double) k);
                IntegerRun.Bounded level =
                        levels.getOrDefault(k, new IntegerRun.Bounded(k, k, LogScale.ZERO, LogScale.ZERO));
                double slack = node.error() + 1e-9;
                if (node.logDensity() - slack > level.logCeiling() || node.logDensity() + slack < level.logFloor()) {
                    throw new AssertionError(formula + ": " + node + " is outside " + level);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + 50*(k == 777)",
                "k != 777",
                "1 + (k/7 == 111)",
                "1 + (sqrt(abs(k)) == 25)",
                "ifelse(k - 777, 1, 9)",
                "1 + (k >= 777 && k <= 777)",
                "1 + ((k - 777)^2 <= 0)",
                "1 + (log(abs(k - 777)) == -Inf)",
                "1 + (1/(k - 777) == Inf)",
                "2 + (-1)^k",
                "2 + (-1)^(k/3)",
                "2 + (-1)^(k*(k + 1)/2)",
                "(-1)^(2*k)",
                "2 + cos(pi*k)",
                "k/3 == floor(k/3)",
                "1 + (floor(k/3) == floor(k/5))",
                "1 + 0^abs(k - 777)",
                "0^((k - 777)^2)",
                "1 + sqrt(-(k - 777)^2)",
                "1 + log(0^abs(k - 777)) > 0",
                "sqrt(-abs(k - 777)*exp(k/999)) + 1",
                "2 + atan((k - 777)/(k - 777))",
                "2 + atan(1/(k - 777) - 1/(k - 777))",
                "1 + sign(k - 777)^2",
                "1/(k - 0.5)^2",
                "3^k/factorial(k)",
                "1/gamma(k - 777)/gamma(1500 - k)",
                "choose(900, k)",
                "abs(choose(-2.5, k))",
                "dpois(k/2, 400)",
                "dpois(k - 777, 0)",
                "dbinom(k, 777, 1)",
                "dbinom(5, k, 0.01)",
                "dnbinom(k, 0.5, 0.01)",
                "dhyper(k, 900, 800, 700)",
                "dgeom(-k, 0.01)"
            })
    void everyIntegerLiesWithinItsBounds(String formula) {
        assertCovers(formula, -1000, 2000);
    }

    @Test
    void soItDoesForRandomFormulas() {
        SplittableRandom random = new SplittableRandom(1);
        int covered = 0;
        for (int i = 0; i < Integer.getInteger("formulas", 60); i++) {
            try {
                assertCovers("1 + abs(" + randomTerm(random, 4) + ")", -100, 300);
                covered++;
            } catch (Refusal refusal) {
                assertThat(refusal.code()).isIn(Code.NO_MASS, Code.NOT_INTEGRABLE, Code.UNRESOLVABLE);
                assertThat(refusal.detail()).doesNotContain("reliably");
            }
        }
        assertThat(covered).isGreaterThan(30);
    }

    /** Small whole constants, so that ties and zeros fall on integers. */
    private static String randomTerm(SplittableRandom random, int depth) {
        List<String> forms = depth == 0
                ? List.of("k", "k", "(k - 50)", "(k/7)", "0", "1", "2", "(-1)", "50", "0.5")
                : List.of(
                        "(# + #)",
                        "(# - #)",
                        "(#*#)",
                        "(#/#)",
                        "(#^#)",
                        "(# == #)",
                        "(# != #)",
                        "(# < #)",
                        "(# <= #)",
                        "floor(#)",
                        "abs(#)",
                        "sqrt(#)",
                        "log(#)",
                        "atan(#)",
                        "min(#, #)",
                        "sign(#)",
                        "ifelse(#, #, #)",
                        "atan(gamma(#))",
                        "((-1)^#)");
        return Pattern.compile("#")
                .matcher(forms.get(random.nextInt(forms.size())))
                .replaceAll(hole -> randomTerm(random, random.nextInt(depth)));
    }

    @Test
    void theWorkDoesNotGrowWithTheWidthOfTheSupport() {
        for (String formula : List.of("dpois(k, 1e14)", "1", "k^-0.8", "dbinom(k, 10, 0.5) + (k == 987654321012345)")) {
            Target target = masses(formula, 1, 1e15);
            new IntegerHull(target).tightenFor(1000, Integer.MAX_VALUE);
            assertThat(target.evaluations() + target.enclosures()).as(formula).isLessThan(3000);
        }
    }

    @Test
    void theSupportIsFound() {
        assertThat(new IntegerHull(masses("dbinom(k - 3, 1000, 0.5)", -INF, INF)).support())
                .isEqualTo(new Bounds(3, 1003));
        assertThat(new IntegerHull(masses("3^k/factorial(k)", -INF, INF)).support())
                .isEqualTo(new Bounds(0, INF));
        assertThat(new IntegerHull(masses("1", 2.5, 3)).support()).isEqualTo(new Bounds(3, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/k            | 1    | Infinity | NOT_INTEGRABLE
            1              | 0    | Infinity | NOT_INTEGRABLE
            1.001^k        | 0    | Infinity | NOT_INTEGRABLE
            k^-2           | 0    | 100      | NOT_INTEGRABLE
            k^-1.5         | 1    | Infinity | UNRESOLVABLE
            dpois(k, 1e17) | 0    | Infinity | UNRESOLVABLE
            1              | 0    | 1e17     | UNRESOLVABLE
            (-0.5)^k       | 0    | Infinity | INVALID_DENSITY
            500 - k        | 0    | 1000     | INVALID_DENSITY
            1              | 0.2  | 0.8      | NO_MASS
            k == 2.5       | 0    | Infinity | NO_MASS
            """)
    void whatIsNoLawOnTheIntegersIsRefused(String formula, double lower, double upper, Code code) {
        assertThatThrownBy(() -> new IntegerHull(masses(formula, lower, upper)))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal ->
                                assertThat(refusal.code()).as(refusal.detail()).isEqualTo(code));
    }
}

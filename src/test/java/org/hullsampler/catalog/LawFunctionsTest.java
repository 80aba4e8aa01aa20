package org.hullsampler.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.formula.function.Functions;
import org.hullsampler.refusal.Meter;
import org.hullsampler.support.Engine;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** SciPy's methods in formulas, against SciPy's values. */
class LawFunctionsTest {
    private static final FormulaCompiler COMPILER = new FormulaCompiler(1000, 20);

    private static final List<KnownLaw> LAWS = KnownLaw.SCIPY.stream()
            .filter(known -> !known.name().equals("nchypergeom_fisher"))
            .toList();

    private static double logOf(String formula, boolean isLog, double x) {
        Program program = COMPILER.compile(Source.of(formula, isLog, Parameters.NONE));
        Target target = new Target(program, Parameters.NONE, Bounds.LINE, null, new Meter());
        return target.at(x).logDensity() + target.offset();
    }

    /** With the shapes in order and, if asked for, loc and scale by name. */
    private static String call(KnownLaw known, String method, String point, boolean placed) {
        StringBuilder call = new StringBuilder(known.name() + "." + method + "(" + point);
        Parameters given = known.parameters();
        for (int place = 0; place < given.names().size(); place++) {
            String name = given.names().get(place);
            if (!name.equals("loc") && !name.equals("scale")) {
                call.append(", ").append(given.number(place));
            } else if (placed) {
                call.append(", ").append(name).append("=").append(given.number(place));
            }
        }
        return call.append(")").toString();
    }

    private static String method(KnownLaw known) {
        return known.discrete() ? "pmf" : "pdf";
    }

    @TestFactory
    Stream<DynamicTest> densitiesAndTailsAreSciPys() {
        return KnownLaw.each(LAWS, known -> {
            // A count that is the variable itself needs a discrete target.
            String point = known.discrete() ? "floor(x)" : "x";
            for (double[] row : known.rows()) {
                assertThat(logOf(call(known, method(known), point, true), false, row[0]))
                        .isCloseTo(row[2], within(known.tolerance()));
                assertThat(logOf(call(known, "log" + method(known), point, true), true, row[0]))
                        .isCloseTo(row[2], within(known.tolerance()));
                if (Functions.named(known.name() + ".cdf") != null) {
                    assertThat(Math.exp(logOf(call(known, "cdf", point, true), false, row[0])))
                            .isCloseTo(row[1], within(known.tolerance()));
                    assertThat(Math.exp(logOf(call(known, "logsf", point, true), true, row[0])))
                            .isCloseTo(1 - row[1], within(known.tolerance()));
                }
            }
        });
    }

    /** The added 1 tells a density of zero from one that is undefined. */
    @TestFactory
    Stream<DynamicTest> atAndBeyondTheEndsTheyAreSciPysToo() {
        List<KnownLaw> laws =
                LAWS.stream().filter(known -> known.edges().length > 0).toList();
        return KnownLaw.each(laws, known -> {
            for (double[] edge : known.edges()) {
                assertThat(logOf("x + " + call(known, method(known), String.valueOf(edge[0]), false), false, 1))
                        .as("at %s", edge[0])
                        .isCloseTo(Math.log1p(Math.exp(edge[1])), within(known.tolerance()));
            }
        });
    }

    /** SciPy's value is NaN there, and an undefined density counts as zero. */
    @Test
    void aParameterOutOfRangeLeavesItUndefined() {
        assertThat(logOf("1 + norm.pdf(0, 0, x)", false, -1)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(logOf("1 + skewcauchy.pdf(0, x)", false, 2)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(logOf("1 + skewcauchy.pdf(0, x)", false, 0.5)).isCloseTo(Math.log1p(1 / Math.PI), within(1e-14));
    }

    @Test
    void labelsThatDifferInCaseAloneAreKeptApart() {
        assertThat(logOf("hypergeom.pmf(floor(x), N=2, M=4, n=1)", false, 1)).isCloseTo(Math.log(0.5), within(1e-14));
    }

    @Test
    void aMassFunctionOfTheVariableNeedsADiscreteTarget() {
        for (String formula : List.of("poisson.pmf(x, 3)", "scipy.stats.zipf.pmf(x, 3, loc=1)")) {
            assertThatThrownBy(() -> Engine.draws(Engine.job("{'density': '" + formula + "'}"), 1, 0))
                    .hasMessageContaining("discrete");
        }
    }

    @Test
    void aMethodThatIsLackingSaysWhatThereIs() {
        assertThatThrownBy(() -> logOf("stats.landau.pdf(x)", false, 0))
                .hasMessageContaining("its density is an integral");
        assertThatThrownBy(() -> logOf("poisson.pdf(3, x)", false, 0)).hasMessageContaining("poisson.pmf(k, mu, loc)");
        assertThatThrownBy(() -> logOf("burr.cdf(x, 1, 2)", false, 0)).hasMessageContaining("there is burr.pdf(");
        assertThatThrownBy(() -> logOf("nchypergeom_fisher.pmf(1, 9, 4, 3, x)", false, 0))
                .hasMessageContaining("write it out: dhyper(k, n, M - n, N)*odds^k/sum(");
    }

    @Test
    void vonMisesRepeatsAlongTheLineAsInSciPy() {
        assertThat(logOf("vonmises.pdf(x, 2)", false, 1 + 4 * Math.PI))
                .isCloseTo(logOf("vonmises_line.pdf(x, 2)", false, 1), within(1e-12));
    }
}

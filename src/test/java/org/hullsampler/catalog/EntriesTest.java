package org.hullsampler.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.stream.Stream;
import org.hullsampler.job.Job;
import org.hullsampler.numeric.Interval;
import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Diagnostics;
import org.hullsampler.sampler.Guarantee;
import org.hullsampler.support.Engine;
import org.hullsampler.support.Laws;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One set of checks over all entries, against SciPy. Under 1,000 chi-square tests, each with a false-alarm rate of
 * 1e-6.
 */
class EntriesTest {
    private static final int DRAWS = 10_000;

    @TestFactory
    Stream<DynamicTest> theDensityIsSciPys() {
        return KnownLaw.each(KnownLaw.ALL, known -> {
            Distribution.Law law = known.law();
            assertThat(law.isDiscrete()).isEqualTo(known.discrete());
            Target target = law.target(Bounds.LINE, new Meter());
            for (double[] row : known.rows()) {
                assertThat(target.at(row[0]).logDensity() + target.offset())
                        .as("at %s", row[0])
                        .isCloseTo(row[2], within(known.tolerance()));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> theDrawsFollowTheLawWholeAndTruncated() {
        return KnownLaw.each(KnownLaw.ALL, known -> {
            double[][] rows = known.rows();
            ObjectNode request = known.request()
                    .deepCopy()
                    .put("seed", known.request().toString().hashCode());
            check(request, rows, 0, 1);
            if (rows.length > 7) {
                double[] from = rows[rows.length / 2];
                double[] to = rows[rows.length - 2];
                request.putObject("bounds")
                        .put("lower", from[0] + (known.discrete() ? 1 : 0))
                        .put("upper", to[0]);
                check(request, rows, from[1], to[1]);
            }
        });
    }

    /** The request's bounds hold the law between these two levels of its CDF. */
    private static void check(JsonNode request, double[][] rows, double from, double to) {
        Job job = Engine.job(request.toString());
        Laws.assertFollows(
                Engine.draws(job, DRAWS, 0),
                Stream.of(rows)
                        .map(row -> new double[] {row[0], (row[1] - from) / (to - from)})
                        .toArray(double[][]::new));
        Diagnostics diagnostics = Engine.diagnostics(job, 100, 0);
        assertThat(diagnostics.guarantee()).isEqualTo(Guarantee.PROVED);
        Interval bracket = Objects.requireNonNull(diagnostics.logNormalizingConstant());
        assertThat(Math.log(to - from)).isBetween(bracket.lo() - 1e-6, bracket.hi() + 1e-6);
    }

    /** ARS takes the catalog's word for it, so SciPy's log density must lie above its chords. */
    @Test
    void whatIsSaidToBeLogConcaveIs() {
        assertThat(KnownLaw.ALL)
                .filteredOn(
                        known -> known.law().target(Bounds.LINE, new Meter()).isPlainlyLogConcave())
                .hasSizeGreaterThan(100)
                .allSatisfy(known -> {
                    double[][] rows = known.rows();
                    for (int i = 1; i + 1 < rows.length; i++) {
                        double share = (rows[i][0] - rows[i - 1][0]) / (rows[i + 1][0] - rows[i - 1][0]);
                        double chord = rows[i - 1][2] + share * (rows[i + 1][2] - rows[i - 1][2]);
                        assertThat(rows[i][2]).isGreaterThan(chord - known.tolerance());
                    }
                });
    }

    @Test
    void everyParameterizationIsAmongTheKnownLaws() {
        assertThat(Catalog.all())
                .isNotEmpty()
                .allSatisfy(entry -> assertThat(entry.parameterizations())
                        .allSatisfy(parameterization -> assertThat(KnownLaw.ALL)
                                .as("%s%s", entry.name(), parameterization.signature())
                                .anyMatch(known -> Catalog.named(known.name(), "")
                                                .name()
                                                .equals(entry.name())
                                        && parameterization.placesOf(
                                                        known.parameters().names(), true)
                                                != null)));
    }
}

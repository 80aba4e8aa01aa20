package org.hullsampler.sampler;

import org.hullsampler.property.DensityGenerator;
import org.hullsampler.property.PropertyRun;
import org.junit.jupiter.api.Test;

/**
 * What each sampler does with a random formula, against the formula as typed: its pieces, its decisions, its refusals.
 */
class SamplerPropertiesTest {
    private final PropertyRun run = new PropertyRun();

    @Test
    void everySamplerDecidesByTheFormulaAsTyped() {
        run.forAll(
                random -> random.nextInt(3) == 0 ? DensityGenerator.logConcave(random) : DensityGenerator.any(random),
                (density, random) -> new SamplerChecks(run, density, random).checkSome());
        for (Method method : SamplerChecks.METHODS) {
            run.assertChecked(method + SamplerChecks.DECISION, 0.1);
        }
        run.assertChecked(SamplerChecks.PIECE, 0.8);
    }
}

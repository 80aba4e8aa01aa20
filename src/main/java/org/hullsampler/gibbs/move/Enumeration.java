package org.hullsampler.gibbs.move;

import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.ConditionalDensity;
import org.hullsampler.numeric.LogScale;

/** Exact draws of a discrete variable, from the list of its probabilities. */
final class Enumeration {
    private final ChainState chain;
    private final ConditionalDensity density;
    private final double lower;
    private final double[] cumulative;

    Enumeration(ChainState chain, ConditionalDensity density, ModelVariable variable) {
        this.chain = chain;
        this.density = density;
        lower = variable.lower();
        cumulative = new double[(int) valuesOf(variable)];
    }

    /** Infinite for a continuous variable. */
    static double valuesOf(ModelVariable variable) {
        return variable.discrete() ? variable.upper() - variable.lower() + 1 : Double.POSITIVE_INFINITY;
    }

    /** Lists the selected member's probabilities. False if there are none. */
    boolean list() {
        double highest = LogScale.ZERO;
        for (int k = 0; k < cumulative.length; k++) {
            cumulative[k] = density.at(lower + k);
            highest = Math.max(highest, cumulative[k]);
        }
        double total = 0;
        for (int k = 0; k < cumulative.length; k++) {
            total += cumulative[k] == highest ? 1 : Math.exp(cumulative[k] - highest);
            cumulative[k] = total;
        }
        return highest > LogScale.ZERO;
    }

    double draw() {
        double share = chain.random.nextDouble() * cumulative[cumulative.length - 1];
        int k = 0;
        while (k < cumulative.length - 1 && cumulative[k] <= share) {
            k++;
        }
        return lower + k;
    }
}

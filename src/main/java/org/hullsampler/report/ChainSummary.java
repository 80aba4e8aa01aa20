package org.hullsampler.report;

import java.util.List;

/**
 * What the chains of one scalar say of its posterior, and how far to trust them. A figure that the draws do not define,
 * as when they are all equal or too few, is NaN.
 *
 * @param quantiles at {@link #PROBABILITIES}, interpolated as R and NumPy do by default
 * @param mcse the Monte Carlo standard error of the mean
 * @param ess the bulk effective sample size, of all chains together
 * @param essTail the lesser effective sample size of the 5% and 95% quantiles
 */
public record ChainSummary(
        double mean, double sd, List<Double> quantiles, double mcse, double ess, double essTail, double rhat) {
    public static final List<Double> PROBABILITIES = List.of(0.025, 0.25, 0.5, 0.75, 0.975);
}

package org.hullsampler.gibbs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chains that are wanted.
 *
 * @param n the draws kept from each chain, one every {@code thin} sweeps after {@code burnIn}
 * @param keep names of variables or of their elements; null for all
 */
public record ChainPlan(
        int chains, int n, int burnIn, int thin, @Nullable List<String> keep, long seed, long stream) {}

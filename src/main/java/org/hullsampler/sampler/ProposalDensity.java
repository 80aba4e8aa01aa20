package org.hullsampler.sampler;

import java.util.function.Supplier;
import org.hullsampler.target.Target;

/**
 * A proposal that is ready for use.
 *
 * @param ratio makes the target over the proposal, on the target's support as it is known by then
 * @param fromCatalog whether the density is known to be normalized, and positive all over its support
 */
public record ProposalDensity(Target density, Supplier<Target> ratio, boolean fromCatalog) {}

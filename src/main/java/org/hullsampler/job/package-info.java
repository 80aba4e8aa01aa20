/** Turns a valid request into a target and a sampler, and runs it within the service's limits. */
@NullMarked
package org.hullsampler.job;

import org.jspecify.annotations.NullMarked;

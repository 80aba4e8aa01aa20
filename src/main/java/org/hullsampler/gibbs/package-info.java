/** Gibbs sampling of a joint density: starts, the schedule of a sweep, burn-in, and the chains' result. */
@NullMarked
package org.hullsampler.gibbs;

import org.jspecify.annotations.NullMarked;

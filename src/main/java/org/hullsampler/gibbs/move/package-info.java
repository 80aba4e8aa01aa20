/** The Markov kernels. Each leaves the joint law invariant once its tuning is frozen. */
@NullMarked
package org.hullsampler.gibbs.move;

import org.jspecify.annotations.NullMarked;

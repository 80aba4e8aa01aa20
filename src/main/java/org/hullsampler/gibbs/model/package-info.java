/** The structure of a joint density: its terms, and its conditional along each way that a chain can move. */
@NullMarked
package org.hullsampler.gibbs.model;

import org.jspecify.annotations.NullMarked;

/** A joint density's expressions over rows of data: how they are built, rewritten and evaluated. */
@NullMarked
package org.hullsampler.gibbs.graph;

import org.jspecify.annotations.NullMarked;

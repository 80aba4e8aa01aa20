/** The distribution function and the quantiles of a target or a table. */
@NullMarked
package org.hullsampler.cdf;

import org.jspecify.annotations.NullMarked;

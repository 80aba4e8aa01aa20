/** A log density on a support: its value and slope at points, its bounds over intervals, and where its mass is. */
@NullMarked
package org.hullsampler.target;

import org.jspecify.annotations.NullMarked;

/** A formula's tree to a flat program for the log of its density, its sign, and where it is defined. */
@NullMarked
package org.hullsampler.formula.compile;

import org.jspecify.annotations.NullMarked;

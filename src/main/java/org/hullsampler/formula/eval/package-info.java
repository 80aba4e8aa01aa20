/** Running a program at a point. */
@NullMarked
package org.hullsampler.formula.eval;

import org.jspecify.annotations.NullMarked;

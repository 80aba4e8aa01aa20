/** Running a program on an interval, or on a series toward a pole or an infinite end. */
@NullMarked
package org.hullsampler.formula.enclosure;

import org.jspecify.annotations.NullMarked;

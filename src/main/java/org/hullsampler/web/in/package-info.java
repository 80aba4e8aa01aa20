/** Reads requests as people really send them, in one pass and within the limits. */
@NullMarked
package org.hullsampler.web.in;

import org.jspecify.annotations.NullMarked;

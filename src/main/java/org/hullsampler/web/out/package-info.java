/** Writes answers in each format. */
@NullMarked
package org.hullsampler.web.out;

import org.jspecify.annotations.NullMarked;

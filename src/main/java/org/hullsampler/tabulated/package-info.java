/** Laws that are given as a table of numbers and not as a formula. */
@NullMarked
package org.hullsampler.tabulated;

import org.jspecify.annotations.NullMarked;
